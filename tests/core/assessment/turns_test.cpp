#include "core/assessment/turns.h"
#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

/// At 20 cm and 2450 MHz the threshold of (i)(B) is 3060 mW.
struct Turn {
    double ratio;
    bool claimsDuty;
};

/// At 199 mm only the SAR-based test passes, and a radio with a duty cycle would fail without it.
Project takingTurns(const std::vector<Turn>& turns) {
    const double threshold = 3060 * std::pow(199.0 / 200, -std::log10(60 / (3060 * std::sqrt(2.45))));
    Project project = identifiedProject();
    project.chosenRules = {fccD04};
    for (const Turn& turn : turns) {
        Radio& radio =
            addRadio(project, "", tuneUp(Milliwatts(turn.ratio * threshold * (turn.claimsDuty ? 20 : 1))), {2450}, 199);
        radio.antennas.gains = {Dbi(0)};
        if (turn.claimsDuty)
            radio.modes.edit(0).duty = Percent(5);
    }
    return project;
}

double sumOf(const Project& project) {
    return assess(project).turns.at(0).sum;
}

} // namespace

TEST(Turns, TwoRadiosWithADutyCycleFillOneAveragingPeriod) {
    Project project = takingTurns({{0.91, true}, {0.91, true}});
    EXPECT_NEAR(sumOf(project), 1.82, 1e-12);
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(findingsOf(project, "same-averaging-period").at(0).severity, Severity::Error);
    EXPECT_THAT(calculate(project, fccD01).turns, testing::IsEmpty());
    project.neverInSamePeriod = true;
    EXPECT_EQ(assess(project).verdict, Verdict::Excluded);
    EXPECT_FALSE(hasErrors(assess(project)));
}

TEST(Turns, OnlyTheHighestOfThoseWithoutADutyCycleCounts) {
    EXPECT_NEAR(sumOf(takingTurns({{0.2, false}, {0.1, true}, {0.6, false}, {0.3, true}, {0.4, false}})), 1, 1e-12);
    EXPECT_EQ(assess(takingTurns({{0.1, true}, {0.6, false}, {0.3, true}})).verdict, Verdict::Excluded);
    EXPECT_EQ(assess(takingTurns({{0.1, true}, {0.601, false}, {0.3, true}})).verdict, Verdict::EvaluationRequired);
    EXPECT_THAT(assess(takingTurns({{0.9, false}, {0.9, false}})).turns, testing::IsEmpty());
}

TEST(Turns, AnyDutyCycleUnderAHundredPercentIsClaimed) {
    Project project = takingTurns({{0.5, false}, {0.5, false}});
    editMode(project, {0, 0}).duty = Percent(99.5);
    EXPECT_NEAR(sumOf(project), 0.9975, 1e-12);
}

TEST(Turns, ARadioThatPassesWithoutItsDutyCycleNeedNotClaimIt) {
    Project project = takingTurns({{0.9, false}, {0.8, false}});
    editMode(project, {1, 0}).duty = Percent(50);
    EXPECT_NEAR(sumOf(project), 0.9, 1e-12);
    EXPECT_EQ(assess(project).verdict, Verdict::Excluded);
}

TEST(Turns, ARadioOfAnotherReportStandsAtItsLimitUntilItsFigureIsEntered) {
    Project project = takingTurns({{0.3, true}, {9, false}});
    project.radios.edit(1).evaluations = {{.report = "R-1"}};
    EXPECT_NEAR(sumOf(project), 1.3, 1e-12);
    EXPECT_EQ(assess(project).verdict, Verdict::Incomplete);
    project.radios.edit(1).evaluations[0].ratio = 0.6;
    EXPECT_EQ(assess(project).verdict, Verdict::Evaluated);
}

TEST(Turns, CountByMpeOnlyWhereTheCitedTestsFail) {
    // At 200 mm the SAR-based threshold is 3060 mW, and MPE allows 4π × 20² mW.
    for (const auto& [milliwatts, sum] : {std::pair{1224.0, 0.8}, {2448.0, 2 * 2448 / 5026.5482}}) {
        Project project = takingTurns({{1, true}, {1, true}});
        for (const int r : {0, 1}) {
            project.radios.edit(r).placements[0].distance = 200_mm;
            editMode(project, {r, 0}).power = tuneUp(Milliwatts(20 * milliwatts));
        }
        EXPECT_NEAR(sumOf(project), sum, 1e-6);
    }
}

TEST(Turns, AReportedSarDoesNotLowerTheShareOfAChannelAboveSixGigahertz) {
    Project project = takingTurns({{0.3, true}, {0.1, false}});
    editChannel(project, {1, 0, 0}).frequency = 60'000_MHz;
    // (i)(C) allows an ERP of 19.2 × 0.199² W.
    editMode(project, {1, 0}).power = tuneUp(Milliwatts(0.5 * 19'200 * 0.199 * 0.199 * std::pow(10, 0.215)));
    project.radios.edit(1).placements[0].reportedSar = WattsPerKg(0.16);
    EXPECT_NEAR(sumOf(project), 0.8, 1e-9);
    project.radios.edit(1).placements[0].reportedSar = WattsPerKg(0.96);
    EXPECT_NEAR(sumOf(project), 0.9, 1e-9);
}

TEST(Turns, OfARadiosTechnologiesInAGroupTheOneThatAddsMostIsOnThroughout) {
    Project project = takingTurns({{0.1, false}, {0.2, false}, {0.3, true}});
    editMode(project, {0, 0}).name = "Bluetooth LE";
    Mode stronger = takingTurns({{0.4, false}}).radios[0].modes[0];
    stronger.name = "802.11b";
    project.radios.edit(0).modes.append(stronger);
    project.groups.append({Id{900}, "", {project.radios[0].id, project.radios[1].id}});
    EXPECT_NEAR(sumOf(project), 0.9, 1e-12);
}

TEST(Turns, TheTechnologiesOfOneRadioAddUpUnlessItsSarWasMeasured) {
    Project project = takingTurns({{0.3, true}, {0.2, false}});
    editMode(project, {0, 0}).name = "Bluetooth LE";
    Mode other = project.radios[0].modes[0];
    other.name = "802.11b";
    project.radios.edit(0).modes.append(other);
    EXPECT_NEAR(sumOf(project), 0.8, 1e-12);
    project.radios.edit(0).placements[0].reportedSar = WattsPerKg(0.16);
    EXPECT_NEAR(sumOf(project), 0.3, 1e-12);
}

TEST(Turns, ALoneRadioOrOneThatFailsAloneMakesNoSum) {
    EXPECT_THAT(assess(takingTurns({{0.9, true}})).turns, testing::IsEmpty());
    EXPECT_THAT(assess(takingTurns({{0.5, true}, {9, true}})).turns, testing::IsEmpty());
}

TEST(Turns, TheSumStandsWhereTheOnlyRadioWithADutyCycleGainsMostByBeingOn) {
    Project project = takingTurns({{0.1, true}, {0.2, false}});
    Mode steady = project.radios[0].modes[0];
    steady.duty.reset();
    project.radios.edit(0).modes.append(steady).power = tuneUp(3000_mW);
    EXPECT_NEAR(sumOf(project), 0.3, 1e-12);
}

TEST(Turns, OfTwoRadiosInAGroupEachMayBeOnAlone) {
    Project project = takingTurns({{0.4, false}, {0.3, false}, {0.2, true}});
    groupAllRadios(project);
    std::erase(project.groups.edit(0).radios, project.radios[1].id);
    project.groups.append({Id{900}, "", {project.radios[1].id}});
    EXPECT_NEAR(sumOf(project), 0.5, 1e-12);
}

TEST(Turns, WorkersDoNotShortenThePeriodThatRadiosMustStayApart) {
    Project project = takingTurns({});
    project.population = Population::Occupational;
    EXPECT_EQ(turnsPeriod(), Milliseconds(30 * 60 * 1000));
}

TEST(Turns, AGroupIsOnThroughoutAsAWhole) {
    Project project = takingTurns({{0.4, false}, {0.4, false}, {0.3, true}});
    groupAllRadios(project);
    EXPECT_THAT(assess(project).turns, testing::IsEmpty());
    project.groups.edit(0).radios.pop_back();
    EXPECT_NEAR(sumOf(project), 1.1, 1e-12);
}

TEST(Turns, ARadioCountsWithItsWorstModeThatHasADutyCycle) {
    Project project = takingTurns({{0.5, true}, {0.6, false}});
    Mode steady = project.radios[0].modes[0];
    steady.duty.reset();
    steady.power = tuneUp(3000_mW);
    project.radios.edit(0).modes.append(steady);
    EXPECT_NEAR(sumOf(project), 1.1, 1e-12);
}

TEST(Turns, AMissingGainCannotCarryTheSum) {
    // At 6 dBi the ERP is 2.43 times the power.
    Project project = takingTurns({{0.3, true}, {0.3, true}});
    project.radios.edit(0).antennas = {};
    EXPECT_EQ(assess(project).verdict, Verdict::Incomplete);
    EXPECT_EQ(findingsOf(project, "gain-missing").at(0).severity, Severity::Error);
}

TEST(Turns, ImplantsAddUpUnderEitherRuleSet) {
    Project project = oneChannel(1.2, 403, 0, Exposure::Implant);
    addRadio(project, "Second", tuneUp(0.5_mW), {2450}, 0);
    editMode(project, {0, 0}).duty = Percent(50);
    EXPECT_NEAR(sumOf(project), 1.1, 1e-12);
}

} // namespace sarex::test
