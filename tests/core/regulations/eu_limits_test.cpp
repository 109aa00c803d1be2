#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

/// Two radios at 2450 MHz and 0 dBi that transmit together.
Project twoAt(double millimetres, Milliwatts each, Exposure exposure = Exposure::Body) {
    Project project = withOnly(europe, oneChannel(each.value(), 2450, millimetres, exposure));
    addRadio(project, "Second", tuneUp(each), {2450}, millimetres);
    for (const int r : {0, 1})
        project.radios.edit(r).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    return project;
}

double groupSumOf(const Project& project) {
    return assess(project).groups.at(0).ruling.ratio.value();
}

} // namespace

TEST(EuSums, CountByPowerWithinTwentyCentimetresAndByFieldFromThere) {
    EXPECT_NEAR(groupSumOf(twoAt(199, 8_mW)), 16.0 / 20, 1e-12);
    EXPECT_NEAR(groupSumOf(twoAt(199, 8_mW, Exposure::Extremity)), 16.0 / 40, 1e-12);
    // 0.016 W / (4π × 0.2²) over 10 W/m²
    EXPECT_NEAR(groupSumOf(twoAt(200, 8_mW)), 0.0031831, 1e-7);
}

TEST(EuSums, TheFieldStrengthsMustAddUpToo) {
    // 61 V/m is 9.870 W/m², so two radios reach it with 2480.7 mW each, and 10 W/m² with 2513.3 mW.
    EXPECT_EQ(assess(twoAt(200, 2480_mW)).verdict, Verdict::Excluded);
    EXPECT_EQ(assess(twoAt(200, 2481_mW)).verdict, Verdict::EvaluationRequired);
}

TEST(EuSums, AReportedSarCountsOverTwoOrFourWattsPerKilogram) {
    for (const auto& [exposure, sum] :
         {std::pair{Exposure::Body, 8.0 / 20 + 1.0 / 2}, {Exposure::Extremity, 8.0 / 40 + 1.0 / 4}}) {
        Project project = twoAt(5, 8_mW, exposure);
        project.radios.edit(1).evaluations = {{.report = "R-1"}};
        project.radios.edit(1).placements[0].reportedSar = WattsPerKg(1);
        EXPECT_NEAR(groupSumOf(project), sum, 1e-12);
    }
}

} // namespace sarex::test
