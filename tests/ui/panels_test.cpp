#include "core/assessment/mobile.h"
#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/pdf/pages/pages.h"
#include "tests/support/window/driver.h"
#include "ui/panels/calculation_panel.h"
#include "ui/panels/chart_panel.h"
#include "ui/panels/findings_panel.h"
#include "ui/panels/preview_pane.h"
#include "ui/sheets/sheet_commands.h"
#include "ui/window/preferences.h"
#include "ui/window/printing.h"

#include <QSignalSpy>
#include <QTest>
#include <QtWidgets>

namespace sarex::test {
namespace {

void clickFinding(Driver& user, int column) {
    auto* findings = user.window.findChild<QTableView*>("findings");
    ASSERT_TRUE(QTest::qWaitFor([&] { return findings->columnWidth(column) > 0; }));
    QTest::mouseClick(findings->viewport(), Qt::LeftButton, {},
                      findings->visualRect(findings->model()->index(0, column)).center());
}

double contrastOf(const QColor& a, const QColor& b) {
    const auto luminance = [](const QColor& c) {
        return 0.2126 * std::pow(c.redF(), 2.2) + 0.7152 * std::pow(c.greenF(), 2.2) +
               0.0722 * std::pow(c.blueF(), 2.2) + 0.05;
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

} // namespace

TEST(Panels, AFindingLeadsToItsCellAndItsMendIsOneClick) {
    Project project = example("dual-band-module");
    editChannel(project, {1, 2, 1}).frequency = 2.437_MHz;
    Driver user(project);
    EXPECT_EQ(user.verdict(), "Incomplete");
    clickFinding(user, 1);
    EXPECT_EQ(user.table("Channels").currentIndex().data().toString(), "2.437");
    EXPECT_NE(user.table("Channels").sheetModel().findingAt(user.table("Channels").currentIndex()), nullptr);
    clickFinding(user, 2);
    EXPECT_EQ(user.project(), example("dual-band-module"));
}

TEST(Panels, APassWithAnErrorIsNotShownAsAPass) {
    Project project = oneChannel(5, 2450, 5);
    Driver user(project);
    EXPECT_THAT(visibleText(user.window), Says("Under D04 it would be: Evaluation required"));
    user.click("Channels", 0, "Measured");
    user.type("6 mW\n");
    EXPECT_EQ(user.verdict(), "Errors to fix");
}

TEST(Panels, PositionsAndGroupsAreEnteredInTheirTabs) {
    Project project = oneChannel(9, 2480, 5);
    addRadio(project, "NFC", tuneUp(1_mW), {13.56}, 5);
    Driver user(project);
    user.press(Qt::Key_3, Qt::ControlModifier);
    user.click("Positions", 1, "Position");
    user.type("Head\n");
    user.click("Distance and verdict", 0, "Head");
    user.type("10\n");
    EXPECT_THAT(user.cell("Distance and verdict", 0, "Head") + user.cell("Distance and verdict", 1, "Head"),
                Says("10 ExcludedNot assessed"));
    user.press(Qt::Key_4, Qt::ControlModifier);
    user.click("Groups", 0, "Group");
    user.type("Both\n");
    for (const int radio : {0, 1}) {
        user.click("Members", radio, "In the group");
        if (!user.project().groups[0].contains(user.project().radios[radio].id))
            user.press(Qt::Key_Space);
    }
    // 9 / 5 × √2.48 / 7.5 + 0.4
    EXPECT_EQ(user.cell("Results", 0, "Sum"), "0.778");
    EXPECT_EQ(user.cell("Results", 1, "Verdict"), "Incomplete");
}

TEST(Panels, AClickOnTheChartSelectsItsRow) {
    Project project = oneChannel(9, 2480, 5);
    addRadio(project, "Far", tuneUp(200_mW), {915}, 100);
    Driver user(project);
    user.press(Qt::Key_6, Qt::ControlModifier);
    auto* chart = user.window.findChild<ChartPanel*>();
    QTest::mouseClick(chart, Qt::LeftButton, {}, chart->pointOf(1));
    user.press(Qt::Key_1, Qt::ControlModifier);
    EXPECT_EQ(user.cell("Channels", 0, "Frequency"), "915");
}

TEST(Panels, ThePreviewIsTheExportAndKeepsItsPlace) {
    Project project = example("smartwatch");
    project.identification.date = "2026-03-31";
    Driver user(project);
    auto* preview = user.window.findChild<PreviewPane*>();
    QSignalSpy shown(preview, &PreviewPane::upToDate);
    user.press(Qt::Key_7, Qt::ControlModifier);
    const auto showsTheExport = [&] {
        return preview->letter() && textOfPdf(renderPdf(*preview->letter()).bytes) == textOfPdf(pdfOf(user.project()));
    };
    ASSERT_TRUE(QTest::qWaitFor(showsTheExport, 30'000));
    preview->verticalScrollBar()->setValue(700);
    user.press(Qt::Key_End);
    user.type(" Two");
    shown.clear();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !shown.isEmpty() && showsTheExport(); }, 30'000));
    EXPECT_THAT(textOfPdf(renderPdf(*preview->letter()).bytes), Says("Example Applicant Two"));
    EXPECT_EQ(preview->verticalScrollBar()->value(), 700);
    EXPECT_EQ(user.undoSteps(), 1);
}

TEST(Panels, ThePreviewZoomsFitsAndGoesToTheSelectedRadio) {
    Driver user(example("dual-band-module"));
    auto* preview = user.window.findChild<PreviewPane*>();
    QSignalSpy shown(preview, &PreviewPane::upToDate);
    // On a wide screen it is open from the start.
    if (!preview->isVisible())
        user.press(Qt::Key_F9);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !shown.isEmpty(); }, 30'000));
    const int fitted = preview->pageWidth();
    EXPECT_NEAR(fitted, preview->viewport()->width(), 30);
    preview->zoomBy(2);
    EXPECT_NEAR(preview->pageWidth(), 2 * fitted, 1);
    user.click("Radios", 2, "Radio");
    EXPECT_GT(preview->verticalScrollBar()->value(), 0);
    preview->fitWidth();
    EXPECT_EQ(preview->pageWidth(), fitted);
    user.window.resize(1920, 1050);
    EXPECT_TRUE(QTest::qWaitFor([&] { return preview->pageWidth() > fitted + 100; }));
}

TEST(Panels, FindingsOfOneKindAreOneLineWithOneFixAndAreCopiedInFull) {
    Project project = example("dual-band-module");
    editChannel(project, {1, 2, 1}).frequency = 2.437_MHz;
    editChannel(project, {1, 0, 1}).frequency = 2.437_MHz;
    Driver user(project);
    const QAbstractItemModel& lines = *user.window.findChild<QTableView*>("findings")->model();
    EXPECT_THAT(lines.index(0, 1).data().toString(), Says("And 1 more of this kind"));
    user.window.workspace().findings()->copy();
    EXPECT_THAT(QApplication::clipboard()->text(), testing::AllOf(Says("802.11b"), Says("802.11n")));
    clickFinding(user, 2);
    EXPECT_EQ(user.project(), example("dual-band-module"));
    EXPECT_EQ(user.undoSteps(), 1);
}

TEST(Panels, TheBannerNamesTheLowestMarginTheOtherRulesReasonAndWrongReportedResults) {
    // 9 mW at 5 mm has 0.3 dB left; 100 mW at 100 mm, of 596 mW allowed, has 7.8 dB.
    Project project = oneChannel(9, 2480, 5);
    project.radios.edit(0).name = "Near";
    addRadio(project, "Far", tuneUp(100_mW), {2450}, 100);
    project.neverSimultaneous = true;
    Driver user(project);
    EXPECT_THAT(visibleText(user.window),
                testing::AllOf(Says("Closest to its limit: Near"), Says("9.000 mW > 2.72 mW")));
    user.window.document().replace(
        std::make_shared<Snapshot>(importBytes("MHz,Tune-up (mW),Distance (mm),Result\n2480,9,5,1.1\n").project), {},
        false);
    EXPECT_THAT(visibleText(user.window), Says("Wrong reported results: 1"));
}

TEST(Panels, TypingGoesOnWhenAnEntryBringsNewColumns) {
    Driver user(oneChannel(1, 2480, 5));
    user.press(Qt::Key_5, Qt::ControlModifier);
    user.click("Antennas of each radio", 0, "Chains");
    user.type("2\t");
    EXPECT_TRUE(user.table("Antennas of each radio").hasFocus());
    user.type("3; 4\n");
    EXPECT_EQ(user.project().radios[0].antennas.gains, (std::vector{Dbi(3), Dbi(4)}));
}

TEST(Panels, ARefusedEntryStaysInSight) {
    Driver user(oneChannel(1, 2480, 5));
    user.click("Channels", 0, "Tune-up");
    user.type("20 dBn");
    QTabBar* tabs = user.window.workspace().tabs()->tabBar();
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(Workspace::LetterTab).center());
    EXPECT_TRUE(QTest::qWaitFor([&] { return tabs->currentIndex() == Workspace::DeviceTab; }));
    user.press(Qt::Key_Escape);
    EXPECT_TRUE(user.window.workspace().commitEditors());
}

TEST(Panels, TheBannerWarnsOfAnOpenSumAndAMovedRadioLosesItsMobileJustification) {
    // 3 W at 20 cm is 0.597 mW/cm², against 1.
    Project project = oneChannel(3000, 2450, 200);
    addRadio(project, "Second", tuneUp(3000_mW), {2450}, 200);
    for (const int radio : {0, 1}) {
        project.radios.edit(radio).antennas.gains = {Dbi(0)};
        project.radios.edit(radio).placements[0].basis.clear();
    }
    project.neverSimultaneous = false;
    makeMobile(project, fccD01);
    Driver user(project);
    EXPECT_THAT(visibleText(user.window), Says("would not pass: 1.194 > 1"));
    user.click("Radios", 0, "Distance");
    user.type("100 mm\n");
    EXPECT_EQ(user.project().radios[0].placements[0].basis, "");
    EXPECT_NE(user.project().radios[1].placements[0].basis, "");
}

TEST(Panels, TheCalculationIsThatOfTheMarkedChannel) {
    Driver user(example("bluetooth-headset"));
    const auto calculation = [&] { return user.window.findChild<CalculationPanel*>()->toPlainText(); };
    const auto marked = [&] {
        return user.cell("Channels", user.table("Channels").currentIndex().row(), "Frequency") + " MHz";
    };
    EXPECT_THAT(calculation(), Says(marked()));
    user.click("Channels", 0, "Frequency");
    user.click("Modes", 0, "Mode");
    EXPECT_THAT(calculation(), Says(marked()));
}

TEST(Panels, ATypedDateReplacesTheOldOneAndABadOneStopsTheExport) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.date = "2026-03-31";
    Driver user(project);
    user.press(Qt::Key_7, Qt::ControlModifier);
    user.window.findChild<QLineEdit*>("date")->setFocus();
    user.press(Qt::Key_A, Qt::ControlModifier);
    user.type("2017-10-04");
    EXPECT_EQ(user.project().identification.date, "2017-10-04");
    user.press(Qt::Key_A, Qt::ControlModifier);
    user.type("2017-02-30");
    user.command("exportLetter");
    EXPECT_THAT(visibleText(user.window), Says("Write the date as"));
}

TEST(Panels, ADuplicatedRadioGetsANameOfItsOwn) {
    Project project = oneChannel(1, 2480, 5);
    project.radios.edit(0).name = "Bud";
    Driver user(project);
    user.click("Radios", 0, "Radio");
    duplicateRows(user.table("Radios"));
    EXPECT_EQ(user.cell("Radios", 1, "Radio"), "Bud (2)");
}

TEST(Panels, APowerThatLooksLikeAFieldStrengthGetsAHint) {
    Driver user(oneChannel(1, 2480, 5));
    user.click("Channels", 0, "Tune-up");
    user.type("80.5\n");
    user.window.workspace().findings()->copy();
    EXPECT_THAT(QApplication::clipboard()->text(), Says("field strength"));
}

TEST(Panels, AnEmptyCheckboxShowsInBothThemes) {
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
        applyTheme(theme);
        QCheckBox box;
        const QImage picture = box.grab().toImage();
        double best = 1;
        for (int x = 0; x < picture.width(); ++x)
            best = std::max(
                best, contrastOf(picture.pixelColor(x, picture.height() / 2), box.palette().color(QPalette::Window)));
        EXPECT_GE(best, 3); // WCAG 2.1, 1.4.11
    }
    applyTheme(Theme::System);
}

TEST(Panels, PrintingGivesThePagesOfTheExport) {
    const Letter letter = composeLetter(example("tablet"), {2026, 3, 31});
    Pages pages(letter);
    QPrinter printer(QPrinter::HighResolution);
    printer.setOutputFileName(scratchPath("printed.pdf"));
    printer.setPageLayout(pages.layout());
    printPages(pages, printer);
    EXPECT_EQ(textOfPdf(readFile(scratchPath("printed.pdf"))).simplified(),
              textOfPdf(pdfOf(example("tablet"))).simplified());
}

TEST(Panels, TheDarkThemeIsReadableAndStaysOutOfTheLetter) {
    const QByteArray light = pdfOf(example("smartwatch"));
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
        applyTheme(theme);
        const QPalette palette = QApplication::palette();
        for (const QColor& text : {colourOf(Tone::Good, palette), colourOf(Tone::Caution, palette),
                                   colourOf(Tone::Bad, palette), mutedText(palette)})
            EXPECT_GE(contrastOf(text, palette.color(QPalette::Base)), 4.5);
        EXPECT_TRUE(pdfOf(example("smartwatch")) == light);
    }
    applyTheme(Theme::System);
}

TEST(Panels, TheManualOpensWithF1AndEveryPageIsThere) {
    Driver user;
    user.press(Qt::Key_F1);
    auto* manual = user.window.findChild<QDialog*>("manual");
    ASSERT_NE(manual, nullptr);
    auto* contents = manual->findChild<QListWidget*>();
    EXPECT_EQ(contents->count(), QDir(SAREX_SOURCE "/docs").entryList({"*.md"}).size());
    for (int page = 0; page < contents->count(); ++page) {
        contents->setCurrentRow(page);
        EXPECT_GT(manual->findChild<QTextBrowser*>()->toPlainText().size(), 500) << page;
    }
}

} // namespace sarex::test
