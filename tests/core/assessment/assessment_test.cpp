#include "core/assessment/headroom.h"
#include "tests/support/engine/devices.h"
#include "tests/support/engine/properties.h"

#include <limits>

namespace sarex::test {

TEST(Assessment, FindsTheWorstChannel) {
    Project project = identifiedProject();
    addRadio(project, "", target(2, 1), {2402, 2480, 2441}, 5);
    EXPECT_EQ(assess(project).radios[0].worst, 1);
    editChannel(project, {0, 0, 0}).power = target(3, 1);
    EXPECT_EQ(assess(project).radios[0].worst, 0);
}

TEST(Assessment, NothingMissingOrOutOfRangeEverPasses) {
    const double nan = std::numeric_limits<double>::quiet_NaN();
    const std::function<void(Project&)> faults[]{
        [](Project& p) { p.radios = {}; },
        [](Project& p) { p.radios.edit(0).modes = {}; },
        [](Project& p) { p.radios.edit(0).placements.clear(); },
        [](Project& p) { p.radios.edit(0).placements[0].distance = Millimetres(-1); },
        [=](Project& p) { p.radios.edit(0).antennas.gains = {Dbi(nan)}; },
        [](Project& p) {
            editMode(p, {0, 0}).channels = {};
        },
        [](Project& p) {
            editMode(p, {0, 0}).power.reset();
        },
        [](Project& p) {
            editMode(p, {0, 0}).power = tuneUp(0_mW);
        },
        [](Project& p) {
            editMode(p, {0, 0}).power = target(0, -1);
        },
        [](Project& p) {
            editMode(p, {0, 0}).power = DeclaredPower{PowerForm::Target, Dbm(0)};
        },
        [](Project& p) {
            editMode(p, {0, 0}).duty = Percent(0);
        },
        [](Project& p) {
            editMode(p, {0, 0}).duty = Percent(101);
        },
        [](Project& p) {
            editChannel(p, {0, 0, 0}).frequency.reset();
        },
        [=](Project& p) {
            editChannel(p, {0, 0, 0}).frequency = Megahertz(nan);
        },
        [](Project& p) {
            editChannel(p, {0, 0, 0}).frequency = 0.008_MHz;
        },
        [](Project& p) { addPosition(p, "Head", Exposure::Body); },
        groupAllRadios};
    for (const auto& fault : faults) {
        Project project = oneChannel(1, 2480, 5);
        ASSERT_EQ(assess(project).verdict, Verdict::Excluded);
        fault(project);
        EXPECT_EQ(assess(project).verdict, Verdict::Incomplete) << &fault - faults;
        EXPECT_THAT(findingsOf(project, "incomplete"), testing::Not(testing::IsEmpty())) << &fault - faults;
    }
}

TEST(Assessment, AGroupMemberWithoutADistanceMakesItIncomplete) {
    Project project = oneChannel(1, 2480, 5);
    addPosition(project, "Wrist", Exposure::Extremity);
    addRadio(project, "Second", tuneUp(1_mW), {915}, 5);
    groupAllRadios(project);
    const Assessment results = assess(project);
    EXPECT_EQ(results.rows.size(), 3U);
    EXPECT_EQ(results.groups.at(0).ruling.verdict, Verdict::Excluded);
    EXPECT_EQ(results.groups.at(1).ruling.verdict, Verdict::Incomplete);
    EXPECT_EQ(results.verdict, Verdict::Incomplete);
}

TEST(Assessment, TellsWhatTheOtherRuleSetConcludes) {
    EXPECT_EQ(calculate(oneChannel(5, 2450, 5), fccD01).verdict, Verdict::Excluded);
    EXPECT_EQ(calculate(oneChannel(5, 2450, 5), fccD04).verdict, Verdict::EvaluationRequired);
}

TEST(Headroom, OfAFiledRow) {
    // 58 mW / 30 mm × √2.441 rounds to 3.0 and 59 mW to 3.1; 58.5 mW is 17.672 dBm.
    const Headroom headroom = headroomOf(assess(oneChannel(50.1187, 2441, 30)).rows[0], fccD01, Rounding::Prescribed);
    EXPECT_EQ(headroom.maxTuneUp, Dbm(17.67));
    EXPECT_EQ(headroom.minDistance, 26_mm);
    EXPECT_EQ(headroom.maxDuty, Percent(100));
    EXPECT_EQ(headroom.margin, Decibels(0.67));
}

TEST(Headroom, WarnsWhereMoreDistanceFailsAgain) {
    // From 200 mm no clause covers 125 kHz.
    const Headroom headroom = headroomOf(assess(oneChannel(10, 0.125, 5)).rows[0], fccD01, Rounding::Prescribed);
    EXPECT_EQ(headroom.minDistance, 5_mm);
    EXPECT_EQ(headroom.failsAgainAt, 200_mm);
}

TEST(Headroom, TheAdvisedValuePassesAndOneStepFurtherDoesNot) {
    forAll(400, [] {
        const Emission given = anyEmission();
        Project project =
            oneChannel(given.power.value(), given.frequency.value(), given.distance.value(), given.exposure);
        project.radios.edit(0).antennas.gains = {given.gain};
        project.chosenRules = {static_cast<RuleSet>(anyInt(0, 1))};
        project.rounding = static_cast<Rounding>(anyInt(0, 1));
        const Headroom advice = headroomOf(assess(project).rows[0], project.chosenRules.front(), project.rounding);
        const auto passes = [&](Milliwatts power, Millimetres distance) {
            return applyRules(project.chosenRules.front(), project.rounding,
                              {given.frequency, distance, power, given.gain, given.exposure})
                .excluded();
        };
        for (int nearer = 5; nearer < std::min(advice.minDistance.value_or(600_mm).value(), 600.0); ++nearer)
            if (passes(given.power, Millimetres(nearer)))
                return false;
        const auto atDuty = [&](double percent) { return passes(given.power * (percent / 100), given.distance); };
        return (!advice.minDistance || passes(given.power, *advice.minDistance)) &&
               (!advice.maxTuneUp || (passes(toMilliwatts(*advice.maxTuneUp), given.distance) &&
                                      !passes(toMilliwatts(*advice.maxTuneUp + Decibels(0.01)), given.distance))) &&
               (!advice.maxDuty || (atDuty(advice.maxDuty->value()) &&
                                    (*advice.maxDuty == Percent(100) || !atDuty(advice.maxDuty->value() + 0.01))));
    });
}

} // namespace sarex::test
