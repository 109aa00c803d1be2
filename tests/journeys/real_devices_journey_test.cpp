#include "tests/support/window/driver.h"

#include <QtWidgets>

namespace sarex::test {
namespace {

void pick(Driver& user, const QString& setting, const QString& choice) {
    for (QComboBox* box : user.window.findChildren<QComboBox*>())
        if (box->accessibleName() == setting && box->isVisible())
            emit box->activated(box->findText(choice, Qt::MatchStartsWith));
}

void addPreset(Driver& user, const QString& kind, const QString& keys) {
    user.onDialog([&user, kind, keys](QDialog& dialog) {
        auto* kinds = dialog.findChild<QListWidget*>();
        kinds->setCurrentItem(kinds->findItems(kind, Qt::MatchExactly).at(0));
        user.type(keys + "\n");
    });
    user.command("addRadio");
}

} // namespace

TEST(RealDevices, AMimoGatewayTakesTwoRadiosAndOneGroup) {
    Driver user;
    addPreset(user, "Wi-Fi multi-band", "\t\t200\t\t3\t2");
    user.type("20\n20\n20\n20\n20\n");
    addPreset(user, "Bluetooth LE", "\t\t\t\t2");
    user.type("8\n8\n");
    EXPECT_THAT(visibleText(user.window), Says("still open which radios transmit together"));
    user.press(Qt::Key_5, Qt::ControlModifier);
    user.click("Antennas of each radio", 0, "Radio");
    user.click("Where a mode differs", 2, "Gain (dBi)");
    user.type("4; 5\n");
    EXPECT_EQ(user.cell("Where a mode differs", 2, "Directional"), "7.52");
    user.press(Qt::Key_4, Qt::ControlModifier);
    user.click("Groups", 0, "Group");
    user.type("Both\n");
    for (const int radio : {0, 1}) {
        user.click("Members", radio, "In the group");
        if (!user.project().groups[0].contains(user.project().radios[radio].id))
            user.press(Qt::Key_Space);
    }
    // (200 mW × 5.655 + 10 mW) / 5026.5 cm²
    EXPECT_EQ(user.cell("Results", 0, "Deciding"), "0.227 ≤ 1");
    EXPECT_EQ(user.verdict(), "Complies with MPE");
    QSettings().setValue("folder", scratchPath({}));
    user.onDialog([&](QDialog&) { user.type("\n"); });
    user.command("exportLetter");
    EXPECT_THAT(textOfPdf(readFile(scratchPath("Untitled MPE report.pdf"))), Says("47 CFR 2.1091"));
}

TEST(RealDevices, MobileIsAChoiceAndLeavingItAsksForTheDistance) {
    Driver user(oneChannel(100, 2450, 5));
    pick(user, "Exposure", "Mobile");
    EXPECT_EQ(user.verdict(), "Complies with MPE");
    // At 6 dBi in place of the missing gain, too, 4.3.1(b) allows 96 + 10 mW from 51 mm.
    EXPECT_EQ(user.cell("Channels", 0, "Safe distance"), "200");
    pick(user, "Population", "Occupational");
    EXPECT_EQ(user.cell("Channels", 0, "Limit"), "5.000");
    pick(user, "Exposure", "Implant");
    EXPECT_EQ(user.verdict(), "Incomplete");
}

TEST(RealDevices, DeletingAGroupedRadioAsksFirst) {
    Driver user(example("tablet"));
    user.click("Radios", 2, "Radio");
    user.onMessage("Wi-Fi MIMO + Bluetooth", "Cancel");
    user.press(Qt::Key_Minus, Qt::ControlModifier);
    EXPECT_EQ(user.project().radios.size(), 3);
    user.onMessage("transmits together", "Delete");
    user.press(Qt::Key_Minus, Qt::ControlModifier);
    EXPECT_EQ(user.project().radios.size(), 2);
}

TEST(RealDevices, RadiosThatTakeTurnsNeedTheirStatement) {
    Project project = oneChannel(5, 2450, 5);
    addRadio(project, "Second", tuneUp(5_mW), {2450}, 5);
    project.chosenRules = {fccD04};
    for (const int radio : {0, 1}) {
        project.radios.edit(radio).antennas.gains = {Dbi(0)};
        editMode(project, {radio, 0}).duty = Percent(50);
    }
    Driver user(project);
    user.press(Qt::Key_4, Qt::ControlModifier);
    // 2 × 2.5 / 2.7438
    EXPECT_EQ(user.cell("Results", 0, "Deciding"), "1.822 > 1");
    clickButton(user.window, "Radios that share no group are never active within the same 30 min");
    EXPECT_EQ(user.verdict(), "Exempt");
}

} // namespace sarex::test
