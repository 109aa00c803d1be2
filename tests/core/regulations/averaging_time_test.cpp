#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

using enum TimeUnit;

Project withDuty(const DutyCycle& duty, Population population = Population::General) {
    Project project = oneChannel(316.228, 2450, 10);
    project.population = population;
    editMode(project, {0, 0}).duty = duty;
    editMode(project, {0, 0}).dutyBasis = "The firmware";
    return project;
}

double percentOf(const DutyCycle& duty, Population population = Population::General) {
    return assess(withDuty(duty, population)).rows[0].power->duty.value();
}

} // namespace

TEST(AveragingTime, ADayIsNone) {
    const Project project = withDuty(OnTime{{600, Second}, {86'400, Second}});
    EXPECT_NEAR(assess(project).rows[0].emission.power.value(), 105.409, 1e-3);
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(findingsOf(project, "averaging-time").at(0).severity, Severity::Note);
}

TEST(AveragingTime, IsThirtyMinutesOrSixForWorkers) {
    EXPECT_DOUBLE_EQ(percentOf(OnTime{{3, Minute}, {20, Minute}}), 15);
    EXPECT_DOUBLE_EQ(percentOf(OnTime{{3, Minute}, {1, Hour}}), 10);
    EXPECT_DOUBLE_EQ(percentOf(OnTime{{2, Hour}, {1, Day}}), 100);
    EXPECT_DOUBLE_EQ(percentOf(OnTime{{3, Minute}, {20, Minute}}, Population::Occupational), 50);
    EXPECT_DOUBLE_EQ(percentOf(OnTime{{1e6}, {4e6}}), 25);
    EXPECT_THAT(findingsOf(withDuty(OnTime{{3, Minute}, {30, Minute}}), "averaging-time"), testing::IsEmpty());
    DutyCycle slotsOnceADay = OnTime{{2}, {8}};
    slotsOnceADay.factors.emplace_back(OnTime{{15, Minute}, {1, Day}});
    EXPECT_DOUBLE_EQ(percentOf(slotsOnceADay), 12.5);
}

TEST(AveragingTime, APatternInsideABurstIsAveragedOverThatBurstOnly) {
    const auto product = [](std::initializer_list<OnTime> factors) {
        DutyCycle duty;
        duty.factors.assign(factors.begin(), factors.end());
        return percentOf(duty);
    };
    EXPECT_DOUBLE_EQ(product({{{1, Minute}, {60, Minute}}, {{600, Second}, {1, Day}}}), 100.0 / 30);
    EXPECT_DOUBLE_EQ(product({{{10, Second}, {1, Hour}}, {{10, Second}, {60, Second}}}), 100.0 / 180);
    EXPECT_DOUBLE_EQ(product({{{30, Second}, {1, Minute}}, {{1, Second}, {60, Second}}}), 100.0 / 60);
    EXPECT_DOUBLE_EQ(product({{{1, Millisecond}, {8, Millisecond}}, {{6, Second}, {1, Minute}}}), 1.25);
    EXPECT_DOUBLE_EQ(product({{{1, Second}, {9, Second}}, {{5, Second}, {1, Minute}}, {{3, Minute}, {1, Day}}}),
                     100.0 / 5 / 12 / 10);
}

TEST(AveragingTime, APercentageOfADayIsQuestioned) {
    Project project = withDuty(Percent(0.69));
    EXPECT_THAT(findingsOf(project, "averaging-time"), testing::IsEmpty());
    editMode(project, {0, 0}).dutyBasis = "Sends for ten minutes a day";
    EXPECT_EQ(findingsOf(project, "averaging-time").at(0).severity, Severity::Warning);
}

TEST(Population, OccupationalLimitsChangeTheMpeTestOnly) {
    const auto limitAt = [](double megahertz, double millimetres) {
        Project project = oneChannel(1, megahertz, millimetres);
        project.population = Population::Occupational;
        return assess(project).rows[0].ruling.limit;
    };
    for (const auto& [megahertz, limit] :
         {std::pair{0.3, 100.0}, {2.0, 100.0}, {3.0, 100.0}, {10.0, 9.0}, {100.0, 1.0}, {900.0, 3.0}, {5800.0, 5.0}})
        EXPECT_DOUBLE_EQ(limitAt(megahertz, 200), limit) << megahertz;
    EXPECT_EQ(limitAt(2450, 5), 3);
}

TEST(Population, TheLowestUniiBandNeedsNoNameToBeKnown) {
    for (const auto& [megahertz, limit] : {std::pair{5149.5, 5}, {5150, 1}, {5250, 1}, {5250.5, 5}}) {
        Project project = oneChannel(1, megahertz, 200);
        project.population = Population::Occupational;
        EXPECT_EQ(assess(project).rows[0].ruling.limit, limit) << megahertz;
    }
}

TEST(Population, OccupationalLimitsAreClosedToAUniiDevice) {
    Project project = oneChannel(1, 900, 200);
    project.population = Population::Occupational;
    addRadio(project, "Wi-Fi", tuneUp(1_mW), {2412}, 200);
    EXPECT_EQ(assess(project).rows[0].ruling.limit, 3);
    EXPECT_THAT(findingsOf(project, "occupational-closed"), testing::IsEmpty());
    editChannel(project, {1, 0, 0}).frequency = 5180_MHz;
    EXPECT_EQ(assess(project).rows[0].ruling.limit, 0.6);
    EXPECT_EQ(findingsOf(project, "occupational-closed").size(), 1U);
}

} // namespace sarex::test
