#include "core/rules/far_field.h"
#include "tests/support/engine/devices.h"

namespace sarex::test {

TEST(Europe, FieldStrengthsThatAReportPrints) {
    for (const auto& [dbm, printed] : {std::pair{7.67, 2.4890},
                                       {3.81, 1.5960},
                                       {2.15, 1.3183},
                                       {15.89, 6.4125},
                                       {14.88, 5.7086},
                                       {7.50, 2.4408},
                                       {7.25, 2.3715},
                                       {2.59, 1.3869}})
        EXPECT_NEAR(fieldStrengthOf({2402_MHz, 200_mm, toMilliwatts(Dbm(dbm)), Dbi(1.5)}).value(), printed, 0.00005);
}

TEST(Europe, EveryEdgeOfRangeAndLevel) {
    using enum Verdict;
    // At 200 mm, 1 W/m² is 502.65 mW, and 61 V/m is 4961.3 mW.
    const std::tuple<double, double, double, Verdict> edges[]{{9.99, 5, 1, NotApplicable},
                                                              {10, 0, 20, Excluded},
                                                              {300'000, 5, 20, Excluded},
                                                              {2450, 199.9, 20.01, EvaluationRequired},
                                                              {2450, 200, 20.01, Excluded},
                                                              {10, 200, 1005, Excluded},
                                                              {400, 200, 1006, EvaluationRequired},
                                                              {1000, 200, 2513, Excluded},
                                                              {1000, 200, 2514, EvaluationRequired},
                                                              {2000, 200, 4961, Excluded},
                                                              {2000, 200, 4962, EvaluationRequired},
                                                              {5800, 200, 4962, EvaluationRequired}};
    for (const auto& [megahertz, millimetres, milliwatts, verdict] : edges)
        EXPECT_EQ(
            applyRules(europe, {}, {Megahertz(megahertz), Millimetres(millimetres), Milliwatts(milliwatts)}).verdict,
            verdict)
            << megahertz << " " << milliwatts;
    EXPECT_EQ(applyRules(europe, {}, {403_MHz, 5_mm, 0.01_mW, {}, Exposure::Implant}).verdict, NotApplicable);
}

TEST(Europe, WorkersHaveHigherExclusionLevelsButThePublicsReferenceLevels) {
    const auto limit = [](Exposure exposure, Millimetres distance) {
        return applyRules(europe, {}, {2450_MHz, distance, 300_mW, {}, exposure, Population::Occupational}).limit;
    };
    EXPECT_EQ(limit(Exposure::Body, 5_mm), 100);
    EXPECT_EQ(limit(Exposure::Extremity, 5_mm), 200);
    EXPECT_EQ(limit(Exposure::Body, 200_mm), 10);
}

TEST(Europe, AGroupMustKeepTheFieldStrengthToo) {
    // 5 W at 0.2 m is 9.947 W/m², but 61.24 V/m.
    Project project = identifiedProject();
    project.chosenRules = {europe};
    for (const char* name : {"A", "B"})
        addRadio(project, name, tuneUp(2500_mW), {2450}, 200).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
}

TEST(Europe, AReportedSarDoesNotLowerASum) {
    Project project = identifiedProject();
    project.chosenRules = {europe};
    for (const char* name : {"A", "B"})
        addRadio(project, name, tuneUp(12_mW), {2450}, 5).antennas.gains = {Dbi(0)};
    project.radios.edit(0).placements[0].reportedSar = WattsPerKg(0.01);
    groupAllRadios(project);
    EXPECT_NEAR(assess(project).groups.at(0).ruling.ratio.value(), 1.2, 1e-12);
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
}

} // namespace sarex::test
