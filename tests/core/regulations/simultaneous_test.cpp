#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

struct Source {
    double milliwatts;
    double megahertz = 1000;
    double millimetres = 5;
    std::optional<double> reportedSar;
};

Project deviceOf(const std::vector<Source>& sources, std::optional<double> spacing = {},
                 Exposure exposure = Exposure::Body, RuleSet rules = fccD01) {
    Project project = identifiedProject();
    project.chosenRules = {rules};
    project.positions.edit(0).exposure = exposure;
    for (const Source& source : sources) {
        Radio& radio =
            addRadio(project, "", tuneUp(Milliwatts(source.milliwatts)), {source.megahertz}, source.millimetres);
        radio.antennas.gains = {Dbi(0)};
        if (source.reportedSar)
            radio.placements[0].reportedSar = WattsPerKg(*source.reportedSar);
    }
    groupAllRadios(project);
    for (int second = 0; spacing && second < project.radios.size(); ++second)
        for (int first = 0; first < second; ++first)
            setSpacing(project, project.radios[first].id, project.radios[second].id, Millimetres(*spacing));
    return project;
}

GroupRuling together(const std::vector<Source>& sources, std::optional<double> spacing = {},
                     Exposure exposure = Exposure::Body, RuleSet rules = fccD01) {
    return assess(deviceOf(sources, spacing, exposure, rules)).groups.at(0).ruling;
}

Source measuredAt(double sar) {
    return {.milliwatts = 100, .reportedSar = sar};
}

GroupRuling underD04(const std::vector<Source>& sources, std::optional<double> spacing = {}) {
    return together(sources, spacing, Exposure::Body, fccD04);
}

} // namespace

TEST(SimultaneousD01, EstimatesAndSums) {
    // 15 mW / 5 mm × √1 GHz = 3; beyond 50 mm and below 100 MHz the estimate is fixed.
    const std::vector<Source> sources{{15, 1000, 2}, {1, 1000, 60}, {1, 13.56}};
    EXPECT_NEAR(together(sources).sarSum->value(), 0.4 + 0.4 + 0.4, 1e-12);
    EXPECT_NEAR(*together(sources).ratio, 0.75, 1e-12);
    EXPECT_NEAR(together(sources, {}, Exposure::Extremity).sarSum->value(), 0.16 + 1 + 1, 1e-12);
    EXPECT_NEAR(*together(sources, {}, Exposure::Extremity).ratio, 0.54, 1e-12);
}

TEST(SimultaneousD01, ASumOnTheLimitPasses) {
    EXPECT_EQ(together({{15}, {15}, {15}, {15}}).verdict, Verdict::Excluded);
    EXPECT_EQ(together({{15}, {15}, {15}, {15}, {0.01}}).verdict, Verdict::EvaluationRequired);
}

TEST(SimultaneousD01, MpeRatiosJoinTheSum) {
    const GroupRuling ruling = together({{15}, {1000, 2400, 200}});
    EXPECT_NEAR(ruling.sarSum->value(), 0.4, 1e-12);
    EXPECT_NEAR(*ruling.ratio, 0.25 + 0.198944, 1e-6);
}

TEST(SimultaneousD01, AMemberThatFailsAloneNeedsAReportedSar) {
    EXPECT_EQ(together({{1}, {100}}, 500).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(together({{1}, measuredAt(1.1)}).verdict, Verdict::Excluded);
}

TEST(SimultaneousD01, SeparationRatioRescuesAHighSum) {
    // 2^1.5 = 2.828: 0.0449 at 63 mm and 0.0456 at 62 mm. 5^1.5 = 11.18: 0.1045 at 107 mm and 0.1055 at 106 mm.
    EXPECT_EQ(together({measuredAt(1.2), measuredAt(0.8)}, 63).test, GroupTest::SeparationRatio);
    EXPECT_EQ(together({measuredAt(1.2), measuredAt(0.8)}, 63).pairLimit, 0.04);
    EXPECT_EQ(together({measuredAt(1.2), measuredAt(0.8)}, 62).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(together({measuredAt(1.2), measuredAt(0.8)}).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(together({measuredAt(3), measuredAt(2)}, 107, Exposure::Extremity).verdict, Verdict::Excluded);
    EXPECT_EQ(together({measuredAt(3), measuredAt(2)}, 107, Exposure::Extremity).pairLimit, 0.10);
    EXPECT_EQ(together({measuredAt(3), measuredAt(2)}, 106, Exposure::Extremity).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(together({measuredAt(1), measuredAt(1), measuredAt(1)}, 500).pairs.size(), 3U);
}

TEST(SimultaneousD01, SeparationRatiosOfAFiledReport) {
    const std::tuple<double, double, double, double> printed[]{
        {1.178, 0.821, 150.4, 0.02}, {1.178, 0.834, 175.0, 0.02}, {1.178, 1.451, 174.5, 0.02},
        {1.178, 1.464, 176.2, 0.02}, {0.555, 1.464, 156.8, 0.02}, {1.007, 0.821, 151.0, 0.02},
        {1.007, 0.834, 172.2, 0.01}, {1.007, 1.451, 171.6, 0.02}, {1.007, 1.464, 173.3, 0.02},
        {1.169, 1.464, 161.7, 0.03}};
    for (const auto& [first, second, millimetres, ratio] : printed) {
        const GroupRuling ruling = together({measuredAt(first), measuredAt(second)}, millimetres);
        EXPECT_EQ(ruling.pairs.at(0).ratio, ratio);
        EXPECT_EQ(ruling.verdict, Verdict::Excluded);
    }
}

TEST(SimultaneousD01, TheDistanceBetweenPeaksComesBeforeThatBetweenAntennas) {
    Project project = deviceOf({measuredAt(1.2), measuredAt(0.8)}, 100);
    EXPECT_EQ(findingsOf(project, "peak-distance-assumed").size(), 1U);
    setSpacing(project, project.radios[0].id, project.radios[1].id, 63_mm, project.positions[0].id);
    EXPECT_THAT(findingsOf(project, "peak-distance-assumed"), testing::IsEmpty());
    setSpacing(project, project.radios[0].id, project.radios[1].id, 62_mm, project.positions[0].id);
    EXPECT_EQ(assess(project).groups[0].ruling.verdict, Verdict::EvaluationRequired);
}

TEST(Implant, IsExemptOnlyUpToOneMilliwatt) {
    for (const RuleSet rules : {fccD01, fccD04}) {
        for (const double millimetres : {0.0, 30.0, 200.0}) {
            EXPECT_TRUE(
                applyRules(rules, {}, {403_MHz, Millimetres(millimetres), 1_mW, {}, Exposure::Implant}).excluded());
            EXPECT_FALSE(
                applyRules(rules, {}, {403_MHz, Millimetres(millimetres), 1.001_mW, {}, Exposure::Implant}).excluded());
        }
        const auto verdictOf = [&](const std::vector<Source>& sources, std::optional<double> spacing = {}) {
            return together(sources, spacing, Exposure::Implant, rules).verdict;
        };
        EXPECT_EQ(verdictOf({{0.5}, {0.499}}), Verdict::Excluded);
        EXPECT_EQ(verdictOf({{0.6}, {0.6}}), Verdict::EvaluationRequired);
        EXPECT_EQ(verdictOf({{0.6}, {0.6}}, 20), Verdict::Excluded);
        EXPECT_EQ(verdictOf({measuredAt(0.1), measuredAt(0.1)}, 20), Verdict::EvaluationRequired);
    }
}

TEST(SimultaneousD01, SpacingMendsNeitherOneRadioNorMpe) {
    const Source halfOfMpe{2513, 2400, 200};
    EXPECT_EQ(together({measuredAt(1.6), measuredAt(0.1)}, 900).verdict, Verdict::Excluded);
    EXPECT_EQ(together({measuredAt(1.601), measuredAt(0.1)}, 900).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(together({measuredAt(1), measuredAt(1), halfOfMpe, halfOfMpe}, 900).verdict, Verdict::Excluded);
    EXPECT_EQ(together({measuredAt(1), measuredAt(1), halfOfMpe, {2515, 2400, 200}}, 900).verdict,
              Verdict::EvaluationRequired);
    EXPECT_EQ(together({measuredAt(1), halfOfMpe}, 900).verdict, Verdict::EvaluationRequired);
}

TEST(SimultaneousD04, SharesOfTheThresholdsAddUp) {
    EXPECT_NEAR(*underD04({{1530, 2450, 200}, measuredAt(0.4)}).ratio, 0.75, 1e-12);
    EXPECT_EQ(underD04({{1530, 2450, 200}, {1530, 2450, 200}}).verdict, Verdict::Excluded);
    // Past that, each counts by MPE: 4π × 20² cm² allow 5026.5 mW in all.
    EXPECT_EQ(underD04({{2513, 2450, 200}, {2513, 2450, 200}}, 500).verdict, Verdict::Excluded);
    EXPECT_EQ(underD04({{2513, 2450, 200}, {2514, 2450, 200}}, 500).verdict, Verdict::EvaluationRequired);
    const Emission mobile{2450_MHz, 200_mm, 4000_mW};
    EXPECT_EQ(regulationOf(fccD04).termOf(mobile, applyRules(fccD04, Rounding::Prescribed, mobile)).basis,
              TermBasis::Ratio);
}

TEST(SimultaneousD04, AOneMilliwattSourceHasNoShare) {
    const Source nfc{0.5, 13.56};
    EXPECT_EQ(underD04({nfc, {0.499, 2450}}).verdict, Verdict::Excluded);
    EXPECT_EQ(underD04({nfc, {0.5, 2450}}).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(underD04({nfc, {1, 2450}}, 20).verdict, Verdict::Excluded);
    EXPECT_EQ(underD04({nfc, {1, 2450}}, 19.9).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(underD04({nfc, {1.001, 2450}}, 500).verdict, Verdict::EvaluationRequired);
}

} // namespace sarex::test
