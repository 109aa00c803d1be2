#include "tests/support/engine/devices.h"
#include "tests/support/qt/workbench.h"
#include "tests/support/window/driver.h"

#include <QPushButton>
#include <QTest>

namespace sarex::test {
namespace {

QWidget& remediesOf(Driver& user) {
    QWidget& bar = *user.window.findChild<QWidget*>("remedies");
    EXPECT_TRUE(QTest::qWaitFor([&] { return bar.isEnabled(); }));
    return bar;
}

} // namespace

TEST(Remedies, AreOutOfSightForADeviceThatPasses) {
    Driver user(oneChannel(1, 2480, 5));
    EXPECT_FALSE(remediesOf(user).isVisible());
}

TEST(Remedies, OneClickTakesTheOtherRulesOrTheSetting) {
    Project tag = example("uwb-tag");
    tag.options.clear();
    Driver user(tag);
    remediesOf(user).findChild<QPushButton*>("option")->click();
    EXPECT_TRUE(user.project().options.contains("one_milliwatt"));
    user.window.document().edit("", [](Project& project) { project = withOnly(fccD04, oneChannel(5, 2480, 5)); });
    remediesOf(user).findChild<QPushButton*>("otherRules")->click();
    EXPECT_EQ(user.project().chosenRules, std::vector{fccD01});
    EXPECT_FALSE(remediesOf(user).isVisible());
}

TEST(Remedies, NameTheRadioThatAddsMostToRadiosThatTakeTurns) {
    // Under D04 at 5 mm, 2 and 2.4 mW are 0.74 and 0.88 of 2.717 mW.
    Project project = withOnly(fccD04, oneChannel(20, 2480, 5));
    addRadio(project, "Stronger", tuneUp(24_mW), {2480}, 5);
    for (const int r : {0, 1}) {
        project.radios.edit(r).antennas.gains = {Dbi(0)};
        editMode(project, {r, 0}).duty = Percent(10);
    }
    Driver user(project);
    EXPECT_THAT(remediesOf(user).findChild<QPushButton*>("power")->text(), Says("Stronger"));
}

TEST(Remedies, AnEvaluationIsOfTheMarketInViewAndCanBeDeleted) {
    Driver user(oneChannel(100, 2480, 5));
    // 9 mW round to 2.8, and 10 mW to 3.1: just under 9.5 mW is 9.77 dBm.
    EXPECT_EQ(remediesOf(user).findChild<QPushButton*>("power")->text(), "Lower the Power to 9.77 dBm…");
    remediesOf(user).findChild<QPushButton*>("evaluation")->click();
    user.type("SAR-1\n");
    EXPECT_EQ(user.project().radios[0].evaluations,
              (std::vector<Evaluation>{{.markets = {marketOf(fccD01)}, .report = "SAR-1"}}));
    EXPECT_EQ(user.verdict(), "Passes with another report");
    user.click("Evaluated in other reports", 0, "Evaluated in");
    user.press(Qt::Key_Minus, Qt::ControlModifier);
    EXPECT_TRUE(user.project().radios[0].evaluations.empty());
}

TEST(UnitsInTheWindow, ARadioWithoutOneIsIncomplete) {
    Driver user(oneChannel(1, 2480, 5));
    user.command("addUnit");
    user.type("Case\n");
    EXPECT_THAT(user.verdict(), Says("Incomplete"));
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.click("Radios", 0, "Product unit");
    user.paste("Case");
    EXPECT_EQ(user.project().radios[0].unit, user.project().units[0].id);
    EXPECT_THAT(user.verdict(), Says("Excluded"));
}

} // namespace sarex::test
