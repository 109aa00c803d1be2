#include "core/project_file/project_file.h"
#include "tests/support/engine/properties.h"
#include "tests/support/window/driver.h"
#include "ui/sheets/sheet_commands.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>

namespace sarex::test {
namespace {

using testing::AllOf;

Project threeChannels() {
    Project project = identifiedProject();
    addRadio(project, "BLE", target(2, 1), {2440, 2480, 2402}, 5);
    return project;
}

} // namespace

TEST(Editing, TypingPastTheEndBuildsADeviceAndResultsFollow) {
    Driver user;
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.click("Radios", 0, "Radio");
    user.type("Wi-Fi\t5\n");
    user.click("Modes", 0, "Mode");
    user.type("802.11b\t8,5+-1\n");
    user.click("Channels", 0, "Channel");
    user.type("1\n11\n");
    EXPECT_EQ(user.cell("Channels", 1, "Frequency"), "2462");
    EXPECT_EQ(user.cell("Channels", 1, "Averaged"), "8.913");
    EXPECT_EQ(user.verdict(), "Excluded");
    user.click("Modes", 0, "Tune-up");
    user.type("16.6 mW\n");
    EXPECT_EQ(user.verdict(), "Evaluation required");
    EXPECT_THAT(user.window.findChild<QTextBrowser*>("calculation")->toPlainText(),
                AllOf(Says("(17 mW / 5 mm) × √(2.462 GHz) = 5.3 > 3.0"), Says("up to 9.77 dBm")));
    user.press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(user.verdict(), "Excluded");
}

TEST(Editing, AFrequencyFillsItsChannelAndABandAddsBothEdges) {
    Driver user(threeChannels());
    user.click("Channels", 3, "Frequency");
    user.type("2.404-2.478 GHz\n");
    EXPECT_EQ(user.cell("Channels", 3, "Channel") + " " + user.cell("Channels", 4, "Channel"), "1 38");
    EXPECT_EQ(user.undoSteps(), 1);
}

TEST(Editing, ARefusedEntryStaysWithItsReasonAndBlocksSaving) {
    Driver user(threeChannels());
    user.click("Channels", 0, "Frequency");
    user.type("2,480\n");
    user.click("Channels", 2, "Channel");
    user.press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(qobject_cast<QLineEdit*>(QApplication::focusWidget())->text(), "2,480");
    EXPECT_THAT(visibleText(user.window), Says("thousands separator"));
    user.press(Qt::Key_Escape);
    EXPECT_THAT(visibleText(user.window), testing::Not(Says("thousands separator")));
    EXPECT_EQ(user.project(), threeChannels());
}

TEST(Editing, ARefreshKeepsTheEditorAndTheSelection) {
    Driver user(threeChannels());
    user.click("Channels", 1, "Measured");
    user.type("2.");
    user.window.document().edit("", [](Project& project) {
        editMode(project, {0, 0}).channels.insert(0, {Id{90}, "", 2404_MHz});
    });
    user.type("75\n");
    EXPECT_EQ(user.project().radios[0].modes[0].channels[2].measured, Level(Dbm(2.75)));
    user.click("Channels", 0, "Frequency");
    user.click("Channels", 2, "Frequency", Qt::ShiftModifier);
    user.window.document().edit("", [](Project& project) { project.radios.edit(0).antennas.gains = {Dbi(1)}; });
    EXPECT_EQ(user.table("Channels").chosenCells().size(), 3);
}

TEST(Editing, APasteFromExcelIsOneStepAndAddsNoEmptyRow) {
    Driver user(threeChannels());
    user.click("Channels", 2, "Channel");
    user.paste("5\t2402\t1\r\n6\t2414\t-1,5\r\n");
    EXPECT_EQ(user.project().channelCount(), 4);
    EXPECT_EQ(user.cell("Channels", 2, "Channel") + " " + user.cell("Channels", 3, "Tune-up"), "5 -1.5 dBm");
    EXPECT_EQ(user.undoSteps(), 1);
    user.onMessage("Row 4, column 2", "OK");
    user.paste("1\t2404\n2\thigh\n");
    EXPECT_EQ(user.undoSteps(), 1);
}

TEST(Editing, AGermanLocaleChangesNoFigure) {
    QLocale::setDefault(QLocale::German);
    Driver user(threeChannels());
    user.click("Modes", 0, "Tune-up");
    user.type("8.765\n");
    EXPECT_EQ(user.project().radios[0].modes[0].power, tuneUp(Dbm(8.765)));
    EXPECT_EQ(user.cell("Channels", 0, "Averaged"), "7.525");
    QLocale::setDefault(QLocale::c());
}

TEST(Editing, OpeningAnEditorOrScrollingPastChangesNothing) {
    Project project = threeChannels();
    editChannel(project, {0, 0, 0}).frequency = Megahertz(2440.123456789012);
    project.identification.date = "2026-03-31";
    Driver user(project);
    for (const char* column : {"Frequency", "Tune-up"}) {
        user.click("Channels", 0, column);
        user.press(Qt::Key_F2);
        user.press(Qt::Key_Return);
    }
    for (QWidget* field : user.window.findChildren<QWidget*>()) {
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        if (qobject_cast<QComboBox*>(field) || qobject_cast<QAbstractSpinBox*>(field))
            QApplication::sendEvent(field, &wheel);
    }
    EXPECT_EQ(user.project(), project);
}

TEST(Editing, InASortedAndFilteredTableTheEditLandsOnItsRow) {
    Driver user(threeChannels());
    user.press(Qt::Key_F, Qt::ControlModifier);
    user.table("All").sortByColumn(3, Qt::AscendingOrder);
    user.type("240");
    EXPECT_EQ(user.table("All").model()->rowCount(), 1);
    user.click("All", 0, "Frequency");
    user.type("2478\n");
    EXPECT_EQ(user.project().radios[0].modes[0].channels[2].frequency, 2478_MHz);
    user.window.findChild<QLineEdit*>("filter")->clear();
    EXPECT_EQ(user.cell("All", 0, "Frequency") + " " + user.cell("All", 2, "Frequency"), "2478 2480");
}

TEST(Editing, OneValueFillsASelectionAndDeleteClearsIt) {
    Driver user(threeChannels());
    user.click("Channels", 0, "Measured");
    user.click("Channels", 2, "Measured", Qt::ShiftModifier);
    user.type("1.5\n");
    EXPECT_EQ(user.cell("Channels", 0, "Measured") + user.cell("Channels", 1, "Measured"), "1.5 dBm1.5 dBm");
    user.click("Channels", 1, "Measured");
    user.click("Channels", 2, "Measured", Qt::ShiftModifier);
    user.press(Qt::Key_Delete);
    EXPECT_EQ(user.cell("Channels", 2, "Measured"), "");
    user.click("Channels", 0, "Measured", Qt::ShiftModifier);
    user.press(Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(user.cell("Channels", 1, "Measured"), "1.5 dBm");
    EXPECT_EQ(user.undoSteps(), 3);
}

TEST(Editing, RowsAreDuplicatedMovedAndDeleted) {
    Driver user(threeChannels());
    user.click("Channels", 2, "Frequency");
    user.press(Qt::Key_Up, Qt::AltModifier);
    user.press(Qt::Key_Up, Qt::AltModifier);
    EXPECT_EQ(user.cell("Channels", 0, "Frequency"), "2402");
    user.click("Radios", 0, "Radio");
    user.press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(user.project().channelCount(), 6);
    user.click("Modes", 0, "Mode");
    user.press(Qt::Key_Minus, Qt::ControlModifier);
    EXPECT_EQ(user.project().radios[1].modes.size(), 0);
    EXPECT_EQ(user.verdict(), "Incomplete");
}

TEST(Editing, CopiesAsTextAndAsAnHtmlTable) {
    Project project = threeChannels();
    project.radios.edit(0).name = "=<b>";
    Driver user(project);
    user.click("Radios", 0, "Radio");
    user.click("Radios", 0, "Distance", Qt::ShiftModifier);
    user.press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text(), "'=<b>\t5");
    EXPECT_THAT(QApplication::clipboard()->mimeData()->html(),
                AllOf(Says("<table"), Says(">=&lt;b&gt;</td><td>5</td>")));
    user.click("Radios", 1, "Radio");
    user.press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(user.project().radios[1].name, "=<b>");
    EXPECT_THAT(user.table("Radios").model()->index(0, 0).data(Qt::ToolTipRole).toString(), Says("&lt;b&gt;"));
}

TEST(Editing, AnyEditsMatchAFreshAssessmentAndUndoToTheStart) {
    Driver user;
    const QList<SheetView*> views = user.window.findChildren<SheetView*>();
    for (QTableView* view : user.window.findChildren<QTableView*>())
        if (view->objectName() == "findings" || qobject_cast<SheetView*>(view))
            new QAbstractItemModelTester(view->model(), QAbstractItemModelTester::FailureReportingMode::Fatal, view);
    const QStringList entries{"", "5", "8±1", "2402-2480", "40%", "x", "Extremity (10-g)", "1\t2\n3\t4"};
    const std::function<void(SheetView&)> rowCommands[]{addRow, duplicateRows, removeRows,
                                                        [](SheetView& view) { moveRows(view, 1); }};
    forAll(12, [&] {
        const Project first = anyProject();
        Document& document = user.window.document();
        document.replace(std::make_shared<Snapshot>(first), {}, false);
        for (int step = 0; step < 25; ++step) {
            SheetView& view = *views[anyInt(0, static_cast<int>(views.size()) - 1)];
            view.goTo(anyInt(0, view.model()->rowCount()), anyInt(0, std::min(view.model()->columnCount() - 1, 4)));
            const bool onRows = view.sheetModel().sheet().kind != ItemKind::Fixed && oneIn(2);
            failureOf([&] { onRows ? rowCommands[anyInt(0, 3)](view) : pasteCells(view, entries[anyInt(0, 7)]); });
            const bool allCurrent = std::all_of(views.begin(), views.end(), [&](SheetView* each) {
                return &each->sheetModel().snapshot() == document.snapshot().get();
            });
            if (!allCurrent || document.results() != assess(readProject(writeProject(document.project()))))
                return false;
        }
        document.history().setIndex(0);
        return document.project() == first && !document.isModified();
    });
}

} // namespace sarex::test
