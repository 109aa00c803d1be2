#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

Ruling inCanada(double megahertz, double millimetres, double milliwatts = 1, Exposure exposure = Exposure::Body,
                Population population = Population::General, bool interpolated = false) {
    return applyRules(canada, {},
                      {Megahertz(megahertz),
                       Millimetres(millimetres),
                       Milliwatts(milliwatts),
                       {},
                       exposure,
                       population,
                       static_cast<std::uint8_t>(interpolated)});
}

} // namespace

TEST(Canada, LimitsThatFiledReportsPrint) {
    EXPECT_NEAR(inCanada(2412, 200).limit, 2684.03, 0.005);
    EXPECT_NEAR(inCanada(2440, 200, 3000).limit, 5.409, 0.0005);
    EXPECT_NEAR(inCanada(2437, 200, 3000).limit, 5.404, 0.0005);
}

TEST(Canada, EveryEdgeOfTheTable) {
    const std::tuple<double, double, double> edges[]{{10, 5, 45},
                                                     {300, 0, 45},
                                                     {375, 5, 38.5},
                                                     {2450, 4.9, 3},
                                                     {2450, 9.99, 3},
                                                     {2450, 10, 7},
                                                     {2450, 49.9, 209},
                                                     {2450, 50, 209},
                                                     {2450, 50.01, 245},
                                                     {2450, 199.9, 245},
                                                     {2175, 10, 8.5},
                                                     {5800, 25, 32},
                                                     {6000, 45, 102 - 32 * 2 / 23.0}};
    for (const auto& [megahertz, millimetres, limit] : edges)
        EXPECT_NEAR(inCanada(megahertz, millimetres).limit, limit, 1e-9) << megahertz << " " << millimetres;
    EXPECT_TRUE(inCanada(2450, 5, 3).excluded());
    EXPECT_FALSE(inCanada(2450, 5, 3.001).excluded());
}

TEST(Canada, DistanceIsInterpolatedOnlyOnRequestAndNotIntoTheLastColumn) {
    for (const auto& [millimetres, limit] :
         {std::pair{2.0, 3.0}, {12.5, 11.5}, {44.0, 201.2}, {48.0, 209.0}, {51.0, 245.0}})
        EXPECT_NEAR(inCanada(2450, millimetres, 1, Exposure::Body, Population::General, true).limit, limit, 1e-9);
}

TEST(Canada, TheGreaterFactorAloneApplies) {
    EXPECT_EQ(inCanada(2450, 10, 1, Exposure::Extremity).limit, 17.5);
    EXPECT_EQ(inCanada(2450, 10, 1, Exposure::Body, Population::Occupational).limit, 35);
    EXPECT_EQ(inCanada(2450, 10, 1, Exposure::Extremity, Population::Occupational).limit, 35);
    EXPECT_EQ(inCanada(8000, 10, 1.1, Exposure::Extremity, Population::Occupational).verdict, Verdict::NotApplicable);
}

TEST(Canada, ThePowerIsTheGreaterOfConductedAndEirp) {
    EXPECT_NEAR(applyRules(canada, {}, {2450_MHz, 5_mm, 2_mW, Dbi(-10)}).value, 2, 1e-12);
    EXPECT_NEAR(applyRules(canada, {}, {2450_MHz, 5_mm, 2_mW, Dbi(10)}).value, 20, 1e-12);
}

TEST(Canada, EveryEdgeOfRange) {
    using enum Verdict;
    const std::tuple<double, double, double, Verdict> edges[]{{9.99, 5, 0.001, NotApplicable},
                                                              {9.99, 200, 0.001, NotApplicable},
                                                              {6000, 10, 4, Excluded},
                                                              {6000.1, 10, 4, NotApplicable},
                                                              {6000.1, 10, 1, Excluded},
                                                              {30'000, 199, 1, Excluded},
                                                              {30'001, 199, 1, NotApplicable},
                                                              {30'001, 200, 5000, Excluded},
                                                              {150'000, 1000, 5001, Excluded},
                                                              {150'001, 1000, 5001, EvaluationRequired},
                                                              {2450, 199.9, 246, EvaluationRequired},
                                                              {2450, 200, 246, Excluded}};
    for (const auto& [megahertz, millimetres, milliwatts, verdict] : edges)
        EXPECT_EQ(inCanada(megahertz, millimetres, milliwatts).verdict, verdict) << megahertz << " " << millimetres;
    EXPECT_TRUE(inCanada(403, 300, 1, Exposure::Implant).excluded());
    EXPECT_FALSE(inCanada(403, 300, 1.01, Exposure::Implant).excluded());
}

TEST(Canada, EveryEdgeFrom20cm) {
    // Worked with a calculator: the exemption in mW, then the levels for the public and for controlled use.
    const std::tuple<double, double, double, double> edges[]{
        {19.9, 1000, 2, 10},      {20, 1003.99, 1.99994, 9.9997}, {48, 600, 1.29096, 6.45478},
        {100, 600, 1.291, 6.455}, {300, 645.86, 1.291, 11.1804},  {6000, 5000, 10, 50}};
    for (const auto& [megahertz, exempt, general, controlled] : edges) {
        EXPECT_NEAR(inCanada(megahertz, 200).limit, exempt, 0.01) << megahertz;
        EXPECT_NEAR(inCanada(megahertz, 200, 6000).limit, general, 1e-4) << megahertz;
        EXPECT_NEAR(inCanada(megahertz, 200, 6000, Exposure::Body, Population::Occupational).limit, controlled, 1e-4)
            << megahertz;
    }
}

TEST(Canada, ABandWhoseMiddleFailsIsNoPass) {
    // At 45 mm the limits are 235.1 and 231.4 mW at the edges, and 228 mW at 835 MHz.
    Project project = identifiedProject();
    project.chosenRules = {canada};
    addRadio(project, "A", tuneUp(230_mW), {699, 960}, 45).antennas.gains = {Dbi(0)};
    const Finding finding = findingsOf(project, "band-edge-missing").at(0);
    EXPECT_EQ(std::pair(finding.severity, finding.frequency), std::pair(Severity::Error, std::optional(835_MHz)));
}

TEST(Canada, AReportedSarDoesNotStandForAChannelAbove6GHz) {
    Project project = identifiedProject();
    project.chosenRules = {canada};
    addRadio(project, "A", tuneUp(1_mW), {2450, 8000}, 5).placements[0].reportedSar = WattsPerKg(0.016);
    addRadio(project, "B", tuneUp(300_mW), {100}, 200);
    project.radios.edit(0).antennas.gains = project.radios.edit(1).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    EXPECT_NEAR(assess(project).groups.at(0).ruling.ratio.value(), 0.1 + 0.5, 1e-12);
}

TEST(Canada, EachKindOfTermInAGroup) {
    Project project = identifiedProject();
    project.chosenRules = {canada};
    addRadio(project, "A", tuneUp(1.5_mW), {2450}, 5);
    addRadio(project, "B", tuneUp(0.5_mW), {8000}, 5);
    addRadio(project, "C", tuneUp(60_mW), {100}, 200);
    addRadio(project, "D", tuneUp(100_mW), {2450}, 5).placements[0].reportedSar = WattsPerKg(0.8);
    for (int r = 0; r < 4; ++r)
        project.radios.edit(r).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    // 0.25 × 1.5 / 3 + 0.1 × 0.5 + 60 / 600 + 0.8 / 1.6
    EXPECT_NEAR(assess(project).groups.at(0).ruling.ratio.value(), 0.775, 1e-12);
}

} // namespace sarex::test
