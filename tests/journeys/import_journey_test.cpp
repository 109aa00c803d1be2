#include "core/export/results_workbook.h"
#include "tests/support/window/driver.h"
#include "ui/dialogs/import_ledger.h"

#include <QTest>
#include <QtWidgets>

namespace sarex::test {

TEST(ImportJourney, ATuneUpTablePastesIntoARadioAsOneStep) {
    Project project = identifiedProject();
    addRadio(project, "Wi-Fi", target(0, 1), {2412}, 5);
    Driver user(project);
    user.click("Modes", 1, "Mode");
    user.onDialog([](QDialog& dialog) { clickButton(dialog, "Import"); });
    user.paste("IEEE 802.11b (Peak)\t\t\t\nChannel\tChannel 01\tChannel 06\tChannel 11\nTarget "
               "(dBm)\t8.5\t8.5\t8.5\nTolerance ±(dB)\t1.0\t1.0\t1.0\n");
    EXPECT_EQ(user.project().radios.size(), 1);
    EXPECT_EQ(user.cell("Modes", 1, "Mode") + ", " + user.cell("Modes", 1, "Tune-up") + ", " +
                  user.cell("Modes", 1, "Worst"),
              "802.11b, 8.5 dBm ± 1 dB, 2462");
    EXPECT_EQ(user.undoSteps(), 1);
}

TEST(ImportJourney, AsksForWhatIsMissingAndRemembersACorrection) {
    const QString table = "Freq (MHz)\tQ\n2480\t10\n";
    const auto choose = [](QDialog& dialog, ImportLedger::Cell cell, const QString& text) {
        auto* box = qobject_cast<QComboBox*>(dialog.findChild<ImportLedger*>()->cellWidget(1, cell));
        box->setCurrentText(text);
        emit box->activated(box->currentIndex());
    };
    Driver user;
    user.onDialog([&](QDialog& dialog) {
        EXPECT_THAT(visibleText(dialog), testing::AllOf(Says("No column holds a power"), Says("separation distance"),
                                                        Says("not used: “Q”")));
        choose(dialog, ImportLedger::RoleCell, "Tune-up maximum");
        user.type("7");
        EXPECT_THAT(visibleText(dialog), Says("has no unit"));
        choose(dialog, ImportLedger::UnitCell, "mW");
        clickButton(dialog, "Import");
    });
    user.paste(table);
    EXPECT_EQ(user.cell("Radios", 0, "Distance") + ", " + user.cell("Channels", 0, "Averaged"), "7, 10.00");
    user.onDialog([&](QDialog& dialog) {
        EXPECT_THAT(visibleText(dialog), Says("as you set it last time"));
        user.type("5\n");
    });
    user.click("Radios", 1, "Radio");
    user.command("pasteTable");
    EXPECT_EQ(user.project().radios.size(), 2);
}

TEST(ImportJourney, AQuestionIsOneClick) {
    Driver user;
    user.onDialog([](QDialog& dialog) {
        EXPECT_THAT(visibleText(dialog), Says("How many transmit together?"));
        clickButton(dialog, "Tune-up maximum (dBm) x2");
        EXPECT_EQ(dialog.findChild<QTableWidget*>("importedRows")->item(0, 2)->text(), "20.00");
        clickButton(dialog, "Import");
    });
    user.paste("Freq (MHz)\tPower per chain (dBm)\tDistance (mm)\n2450\t10\t5\n");
    EXPECT_EQ(user.project().radios[0].antennas.chains, 2);
}

TEST(ImportJourney, ATableOfGainsUpdatesTheOpenProject) {
    Project project = identifiedProject();
    addRadio(project, "Wi-Fi", target(0, 1), {2412}, 5);
    Driver user(project);
    user.onDialog([](QDialog& dialog) { clickButton(dialog, "Import"); });
    user.paste("Radio\tAntenna gain (dBi)\nWLAN\t3.5\n");
    ASSERT_EQ(user.project().radios.size(), 1);
    EXPECT_EQ(user.project().radios[0].antennas.gains, std::vector{Dbi(3.5)});
}

TEST(ImportJourney, AMappingThatTheFirstReleaseRememberedStillHolds) {
    const QByteArray key =
        QCryptographicHash::hash("freq (mhz)\tk\tdistance (mm)", QCryptographicHash::Sha256).toHex().left(32);
    QSettings().setValue("mappings/" + key, QStringList{"1 7 mW"});
    Driver user;
    user.onDialog([](QDialog& dialog) { clickButton(dialog, "Import"); });
    user.paste("Freq (MHz)\tK\tDistance (mm)\n2480\t4\t5\n");
    EXPECT_EQ(user.cell("Channels", 0, "Averaged"), "4.000");
}

TEST(ImportJourney, AReviewerPastesAWordTableAndSeesWhichResultIsWrong) {
    Driver user;
    auto* copied = new QMimeData;
    copied->setHtml("<table><tr><td>Freq (MHz)<td>Tune-up (dBm)<td>Distance (mm)<td>Result<tr><td>2440<td>-12<td "
                    "rowspan=2>5<td>0.197<tr><td>2480<td>-12<td>0.0199</table>");
    QApplication::clipboard()->setMimeData(copied);
    user.onDialog([](QDialog& dialog) { clickButton(dialog, "Import"); });
    user.press(Qt::Key_V, Qt::ControlModifier);
    ASSERT_EQ(findingsOf(user.project(), "reported-mismatch").size(), 1U);
    EXPECT_EQ(user.cell("Channels", 0, "Reported"), "0.197");
}

TEST(ImportJourney, ADroppedWorkbookOffersItsSheets) {
    Driver user;
    QMimeData dropped;
    dropped.setUrls(
        {QUrl::fromLocalFile(scratchFile("手表.xlsx", resultsWorkbook(assessMarkets(example("smartwatch")))))});
    bool asked = false;
    user.onDialog([&](QDialog& dialog) {
        asked = visibleText(dialog).contains("Sheet");
        clickButton(dialog, "Import");
    });
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dropped, {}, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &dropped, {}, {});
    QApplication::sendEvent(&user.window, &enter);
    QApplication::sendEvent(&user.window, &drop);
    EXPECT_TRUE(QTest::qWaitFor([&] { return user.project().groups.size() == 2; }, 30'000));
    EXPECT_TRUE(asked);
}

} // namespace sarex::test
