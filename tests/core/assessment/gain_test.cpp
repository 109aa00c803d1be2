#include "core/assessment/headroom.h"
#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "tests/support/engine/devices.h"
#include "tests/support/engine/properties.h"

namespace sarex::test {
namespace {

Project withGain(Project project, double dbi) {
    for (int r = 0; r < project.radios.size(); ++r)
        project.radios.edit(r).antennas.gains = {Dbi(dbi)};
    return project;
}

std::optional<Dbi> highestGain(const Project& project) {
    return highestGainOf(assess(project).rows[0], project).gain;
}

Project twoMobileRadios(double milliwatts) {
    Project project = oneChannel(milliwatts, 2450, 200);
    addRadio(project, "Second", tuneUp(Milliwatts(milliwatts)), {5500}, 200);
    groupAllRadios(project);
    return project;
}

} // namespace

TEST(HighestGain, InASumIsThatOfTheTestWithTheSmallestShare) {
    // Under (i)(B) at 40 cm the threshold is 3060 mW. Past it a row goes to MPE, where it counts for less in a sum.
    Project project = oneChannel(1500, 2450, 400);
    project.chosenRules = {fccD04};
    // 1500 mW into G dBi is an ERP of 3060 mW at 5.246 dBi, and of 3072 mW, which is (i)(C), at 5.263 dBi.
    EXPECT_EQ(highestAssumedGain(project, assess(project)), Dbi(5.26));
    addRadio(project, "Second", tuneUp(300_mW), {2450}, 400).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    // By MPE, 4π × 40² cm² allow an EIRP of 20 106 mW in all. Less 300 mW, 1500 mW reach it at 11.207 dBi.
    EXPECT_EQ(highestAssumedGain(project, assess(project)), Dbi(5.26));
    EXPECT_EQ(highestGainsByBand(project, assess(project)).at(0).together, Dbi(11.2));
}

TEST(MissingGain, AnImplantsRadiatedPowerSaysLittleOfItsConductedPower) {
    Project project = oneChannel(0.025, 403, 0, Exposure::Implant);
    EXPECT_FALSE(hasErrors(assess(project)));
    editMode(project, {0, 0}).power->form = PowerForm::Eirp;
    EXPECT_EQ(findingsOf(project, "gain-missing").at(0).severity, Severity::Error);
    EXPECT_EQ(assess(withGain(project, -20)).verdict, Verdict::EvaluationRequired);
    EXPECT_FALSE(hasErrors(assess(withGain(project, -10))));
}

TEST(MissingGain, ARowThatWouldFailAtSixDbiIsIncomplete) {
    // 1 mW/cm² at 20 cm is 5026.5 mW, which 6 dBi makes of 1262.6 mW.
    const Project project = oneChannel(1263, 2450, 200);
    EXPECT_EQ(assess(project).verdict, Verdict::Incomplete);
    EXPECT_NEAR(assess(project).rows[0].ruling.value, 0.25127, 1e-5);
    EXPECT_EQ(findingsOf(project, "gain-missing").at(0).severity, Severity::Error);
    EXPECT_EQ(assess(withGain(project, 0)).verdict, Verdict::Excluded);
    EXPECT_EQ(assess(oneChannel(1262, 2450, 200)).verdict, Verdict::Excluded);
    EXPECT_EQ(headroomOf(assess(project).rows[0], fccD01, Rounding::Prescribed).maxTuneUp, Dbm(31.01));
}

TEST(MissingGain, ARadiatedPowerNeedsNone) {
    Project project = oneChannel(1, 2450, 200);
    editMode(project, {0, 0}).power = DeclaredPower{PowerForm::Eirp, 5000_mW, {}, Decibels(0)};
    EXPECT_EQ(assess(project).verdict, Verdict::Excluded);
    EXPECT_THAT(findingsOf(project, "gain-missing"), testing::IsEmpty());
    EXPECT_FALSE(highestGain(project));
}

TEST(MissingGain, ASumThatWouldFailAtSixDbiIsIncomplete) {
    EXPECT_EQ(assess(twoMobileRadios(632)).groups[0].ruling.verdict, Verdict::Incomplete);
    EXPECT_EQ(assess(twoMobileRadios(632)).count(Severity::Error), 2);
    const Project passing = twoMobileRadios(250);
    EXPECT_EQ(assess(passing).verdict, Verdict::Excluded);
    // 10 log(5026.5 / 500) = 10.023
    EXPECT_EQ(highestAssumedGain(passing, assess(passing)), Dbi(10.02));
}

TEST(HighestGain, OfAModuleMakersManual) {
    const std::tuple<double, double, double> printed[]{{1852.4, 33, 8},      {826.4, 40.6, 9.42},  {2502.5, 33, 8},
                                                       {779.5, 36.92, 9.16}, {706.5, 36.92, 8.74}, {814.7, 52.15, 9.36},
                                                       {1710.7, 30, 5},      {665.5, 36.92, 8.48}};
    for (const auto& [megahertz, cap, dbi] : printed) {
        Project project = identifiedProject();
        addRadio(project, "", tuneUp(Dbm(25)), {megahertz}, 200).modes.edit(0).cap = {Dbm(cap)};
        EXPECT_EQ(highestGain(project), Dbi(dbi)) << megahertz;
    }
}

TEST(HighestGain, ACapHoldsForThePeakAndNotTheAverage) {
    Project project = withGain(oneChannel(1000, 1850.2, 200), 5.16);
    editMode(project, {0, 0}).duty = Percent(12.5);
    editMode(project, {0, 0}).cap = {Dbm(33), true};
    EXPECT_EQ(highestGain(project), Dbi(5.15));
    EXPECT_EQ(findingsOf(project, "above-eirp-cap").size(), 1U);
    EXPECT_THAT(findingsOf(withGain(project, 5.15), "above-eirp-cap"), testing::IsEmpty());
}

TEST(HighestGain, IsNothingWhereTheGainDoesNotDecide) {
    EXPECT_FALSE(highestGain(oneChannel(1, 2450, 5)));
    EXPECT_FALSE(highestGain(oneChannel(100, 2450, 5)));
}

TEST(HighestGain, OfABandCountsItsGroups) {
    const Project project = withGain(twoMobileRadios(1000), 0);
    const BandGain band = highestGainsByBand(project, assess(project)).at(0);
    // 10 log(5026.5 / 1000) = 7.013, and with 1000 mW taken by the other radio, 10 log(4026.5 / 1000) = 6.049.
    EXPECT_EQ(band.alone.gain, Dbi(7.01));
    EXPECT_EQ(band.together, Dbi(6.04));
}

TEST(SafeDistance, IsBeyondTheLastDistanceThatFails) {
    const Row row = assess(withGain(oneChannel(550, 5785, 99), 35)).rows[0];
    EXPECT_EQ(headroomOf(row, fccD01, Rounding::Prescribed).minDistance, 99_mm);
    // √(550 × 10^3.5 / 4π) = 372.03 cm
    EXPECT_EQ(safeDistanceOf(row, Rounding::Prescribed), 3721_mm);
    EXPECT_EQ(safeDistanceOf(assess(oneChannel(1, 2450, 5)).rows[0], Rounding::Prescribed), 5_mm);
    EXPECT_FALSE(safeDistanceOf(assess(oneChannel(1, 0.125, 5)).rows[0], Rounding::Prescribed));
}

TEST(SafeDistance, OfAGroupIsWhereItsSumComesToOne) {
    const Project project = withGain(twoMobileRadios(5000), 0);
    const Assessment results = assess(project);
    // √(10000 / 4π) = 28.21 cm
    EXPECT_EQ(safeDistanceOf(results.groups[0], project, results), 283_mm);
}

TEST(SafeDistance, NoGreaterDistanceFailsAndOneMillimetreLessDoes) {
    forAll(40, [] {
        Project project = identifiedProject();
        project.chosenRules = {static_cast<RuleSet>(anyInt(0, 1))};
        for (int r = 0; r < 2; ++r)
            addRadio(project, "", tuneUp(Dbm(anyInt(0, 37))), {anyInt(30, 700) * 10.0}, 200).antennas.gains = {
                Dbi(anyInt(0, 6))};
        groupAllRadios(project);
        const Assessment results = assess(project);
        const int safe = static_cast<int>(safeDistanceOf(results.groups[0], project, results).value().value());
        const auto passesAt = [&](int distance) {
            return retried(project, results, [&](const Row&, Emission& emission) {
                       emission.distance = Millimetres(distance);
                   }).verdict == Verdict::Excluded;
        };
        for (int distance = safe; distance < safe + 1500; distance += 3)
            if (!passesAt(distance))
                return false;
        return safe == 5 || !passesAt(safe - 1);
    });
}

} // namespace sarex::test
