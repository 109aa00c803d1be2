#include "core/regulations/fcc_d04/constants.h"
#include "tests/support/engine/devices.h"
#include "tests/support/engine/properties.h"

#include <numbers>

namespace sarex::test {
namespace {

constexpr std::string_view partA = "4.3.1(a)", partB1 = "4.3.1(b)(1)", partB2 = "4.3.1(b)(2)", partC1 = "4.3.1(c)(1)",
                           partC2 = "4.3.1(c)(2)", blanket = "1.1307(b)(3)(i)(A)", sarBased = "1.1307(b)(3)(i)(B)",
                           mpeBased = "1.1307(b)(3)(i)(C)", density = "1.1310";

Ruling d01Of(double milliwatts, double megahertz, double millimetres, Rounding rounding = Rounding::Prescribed,
             Exposure exposure = Exposure::Body) {
    return applyRules(fccD01, rounding,
                      {Megahertz(megahertz), Millimetres(millimetres), Milliwatts(milliwatts), Dbi(0), exposure});
}

/// With the gain of a dipole, the ERP is the power.
Ruling d04Of(double milliwatts, double megahertz, double millimetres, double gain = 2.15,
             Exposure exposure = Exposure::Body) {
    return applyRules(fccD04, Rounding::Prescribed,
                      {Megahertz(megahertz), Millimetres(millimetres), Milliwatts(milliwatts), Dbi(gain), exposure});
}

} // namespace

TEST(Rulings, SayWhereTheDistanceWasRaisedAndWhereTheLimitIsThatOfAnExtremity) {
    for (const RuleSet rules : {fccD01, fccD04}) {
        const auto at = [&](double millimetres, Exposure exposure) {
            return applyRules(rules, {}, {2450_MHz, Millimetres(millimetres), 2_mW, Dbi(0), exposure});
        };
        EXPECT_TRUE(at(4.9, Exposure::Body).raisedDistance);
        EXPECT_FALSE(at(5, Exposure::Body).raisedDistance);
        EXPECT_TRUE(at(5, Exposure::Extremity).extremityLimit);
        EXPECT_FALSE(at(5, Exposure::Body).extremityLimit);
    }
    EXPECT_FALSE(d04Of(2, 2450, 200, 0, Exposure::Extremity).extremityLimit);
}

TEST(Rulings, TheClauseChangesAtEachBoundaryAndNotBefore) {
    for (const RuleSet rules : {fccD01, fccD04}) {
        const auto at = [&](Millimetres distance) {
            const Ruling ruling = applyRules(rules, {}, {2450_MHz, distance, 100_mW, Dbi(0), Exposure::Extremity});
            return std::pair(ruling.clause, ruling.extremityLimit);
        };
        for (const Millimetres boundary : regulationOf(rules).boundaries())
            EXPECT_NE(at(boundary - 0.011_mm), at(boundary)) << boundary.value();
    }
}

TEST(Constants, EachHasItsCitation) {
    for (const RuleSet rules : ruleSets())
        for (const CitedFigure* figure : regulationOf(rules).constants())
            EXPECT_FALSE(figure->citation.empty() || figure->meaning.empty()) << figure->number;
}

TEST(ClauseA, BothRoundingsAtTheEdge) {
    const std::tuple<double, double, double, double, double, bool, bool> edges[]{
        {9.4, 2480, 5, 2.96, 2.8, true, true},   {9.5, 2480, 5, 2.99, 3.1, false, false},
        {6.45, 5800, 5, 3.11, 2.9, true, false}, {61, 250, 10, 3.05, 3.1, false, false},
        {0.4, 2480, 5, 0.126, 0.0, true, true},  {15, 1000, 5, 3.0, 3.0, true, true},
        {15, 1000, 0, 3.0, 3.0, true, true},     {16, 1000, 5.4, 2.963, 3.2, false, false}};
    for (const auto& [milliwatts, megahertz, millimetres, value, rounded, byKdb, unrounded] : edges) {
        const Ruling ruling = d01Of(milliwatts, megahertz, millimetres);
        EXPECT_NEAR(ruling.value, value, 0.005);
        EXPECT_EQ(ruling.roundedValue, rounded);
        EXPECT_EQ(ruling.excluded(), byKdb) << milliwatts;
        EXPECT_EQ(d01Of(milliwatts, megahertz, millimetres, Rounding::None).excluded(), unrounded) << milliwatts;
    }
}

TEST(D01, ThresholdsInMilliwatts) {
    const std::tuple<double, double, std::string_view, double> thresholds[]{
        {2450, 50.5, partB2, 101},    {835, 100, partB1, 442.333},  {2450, 100, partB2, 596},
        {13.56, 50, partC2, 442.654}, {13.56, 51, partC1, 886.554}, {1500, 100, partB1, 622},
        {1501, 100, partB2, 622},     {100, 65, partB1, 484},       {10, 199, partC1, 1146.667},
        {6000, 199.9, partB2, 1560}};
    for (const auto& [megahertz, millimetres, clause, limit] : thresholds) {
        EXPECT_EQ(d01Of(1, megahertz, millimetres).clauseKey(), clause) << megahertz;
        EXPECT_NEAR(d01Of(1, megahertz, millimetres).limit, limit, 0.001) << megahertz;
        EXPECT_TRUE(d01Of(limit - 0.01, megahertz, millimetres).excluded());
        EXPECT_FALSE(d01Of(limit + 0.01, megahertz, millimetres).excluded());
    }
    EXPECT_TRUE(d01Of(740, 2450, 100, Rounding::Prescribed, Exposure::Extremity).excluded());
    EXPECT_EQ(d01Of(700, 2450, 100, Rounding::Prescribed, Exposure::Extremity).limit, 740);
}

TEST(D01, EachBoundaryBelongsToOneClause) {
    EXPECT_EQ(d01Of(90, 2450, 50.4).clauseKey(), partA);
    EXPECT_NEAR(d01Of(90, 2450, 50.4).value, 2.80, 0.005);
    EXPECT_EQ(d01Of(1, 100, 5).clauseKey(), partA);
    EXPECT_EQ(d01Of(1, 99.99, 5).clauseKey(), partC2);
    EXPECT_EQ(d01Of(1, 6000, 5).clauseKey(), partA);
    EXPECT_EQ(d01Of(1, 6001, 200).clauseKey(), density);
}

TEST(D01, OutsideItsRangeNothingPasses) {
    for (const auto& [megahertz, millimetres] : {std::pair{6000.1, 199.9}, {0.299, 200.0}, {100'001.0, 200.0}}) {
        EXPECT_EQ(d01Of(1e-6, megahertz, millimetres).verdict, Verdict::NotApplicable);

        EXPECT_EQ(d01Of(1e-6, megahertz, millimetres).shareOfLimit(), 0);
    }
}

TEST(Mpe, LimitsWithTheLowerValueOnASharedEdge) {
    const std::pair<double, double> limits[]{{0.3, 100}, {1.34, 100},     {1.35, 98.7654}, {10, 1.8},  {29.9, 0.20134},
                                             {30, 0.2},  {30.1, 0.2},     {299, 0.2},      {300, 0.2}, {301, 0.20067},
                                             {900, 0.6}, {1499, 0.99933}, {1500, 1},       {1501, 1},  {100'000, 1}};
    for (const auto& [megahertz, limit] : limits)
        EXPECT_NEAR(d01Of(1, megahertz, 200).limit, limit, limit * 3e-5) << megahertz;
    EXPECT_NEAR(d01Of(1000, 2400, 200).value, 0.198944, 1e-6);
    EXPECT_TRUE(d01Of(5026, 2400, 200).excluded());
    EXPECT_FALSE(d01Of(5027, 2400, 200).excluded());
}

TEST(D04, TheWorkingNamesTheBandThatWasUsed) {
    const std::pair<double, int> bands[]{{1.335, 0}, {1.345, 1}, {29.5, 1},   {30.5, 2},  {299.5, 2},
                                         {300, 2},   {300.5, 3}, {1499.5, 3}, {1500.5, 4}};
    for (const auto& [megahertz, band] : bands)
        EXPECT_EQ(&fcc_d04::erpThreshold.bandAt(Megahertz(megahertz)) - fcc_d04::erpBands.data(), band) << megahertz;
}

TEST(D04, ErpThresholdsBeginExactlyAtLambdaOverTwoPi) {
    // At 299.792458 MHz the wavelength is 1 m.
    const double nearest = 1000 * (1 / (2 * std::numbers::pi));
    EXPECT_EQ(d04Of(2, 299.792458, nearest * (1 + 1e-9)).clauseKey(), mpeBased);
    EXPECT_EQ(d04Of(2, 299.792458, nearest * (1 - 1e-9)).clauseKey(), blanket);
    EXPECT_EQ(d04Of(2, 299.792458, 299'792.458 / 299.792458 * (1 / (2 * std::numbers::pi))).clauseKey(), mpeBased);
}

TEST(D04, SarBasedThreshold) {
    const std::tuple<double, double, double> thresholds[]{
        {2450, 0, 2.743834}, {2450, 10, 10.255646}, {2450, 199, 3030.962705}, {835, 20, 65.661079},
        {6000, 5, 1.338965}, {300, 5, 38.882573},   {1499, 200, 3057.96},     {1500, 400, 3060}};
    for (const auto& [megahertz, millimetres, limit] : thresholds) {
        EXPECT_EQ(d04Of(1, megahertz, millimetres).clauseKey(), sarBased);
        EXPECT_NEAR(d04Of(1, megahertz, millimetres).limit, limit, 1e-6);
    }
    EXPECT_NEAR(d04Of(1, 2450, 199, 0, Exposure::Extremity).limit, 2.5 * 3030.962705, 1e-5);
    EXPECT_EQ(d04Of(1, 2450, 200, 0, Exposure::Extremity).limit, 3060);
}

TEST(D04, ComparesTheGreaterOfPowerAndErp) {
    EXPECT_NEAR(d04Of(2, 2450, 5, 12.15).value, 20, 1e-9);
    EXPECT_EQ(d04Of(2, 2450, 5, -10).value, 2);
    EXPECT_FALSE(d04Of(2, 2450, 5, 12.15).excluded());
}

TEST(D04, ErpThresholdsWithTheLowerValueOnASharedEdge) {
    const std::tuple<double, double, double> watts[]{{1, 100, 1920e4}, {1.34, 100, 1920e4}, {10, 10, 3450},
                                                     {30, 2, 15.32},   {100, 1, 3.83},      {300, 1, 3.83},
                                                     {1000, 1, 12.8},  {1500, 1, 19.2},     {100'000, 0.1, 0.192}};
    for (const auto& [megahertz, metres, limit] : watts) {
        const Ruling ruling = d04Of(2, megahertz, metres * 1000);
        EXPECT_EQ(ruling.clauseKey(), mpeBased) << megahertz;
        EXPECT_NEAR(ruling.limit, limit * 1000, limit * 1e-6) << megahertz;
    }
    EXPECT_NEAR(d04Of(2, 100, 1000, 5.15).value, 3.99052, 1e-5);
}

TEST(D04, CitesTheFirstClauseThatPassesOrElseTheFirstInRange) {
    // At 100 MHz, λ/2π is 477.13 mm.
    const std::tuple<double, double, double, std::string_view, bool> cases[]{
        {1, 13.56, 5, blanket, true},      {1.001, 13.56, 5, blanket, false}, {1, 299.9, 5, blanket, true},
        {0.1, 6000.1, 5, blanket, true},   {2, 2450, 400.1, mpeBased, true},  {2, 100, 477.2, mpeBased, true},
        {2, 100, 477.1, density, true},    {2, 100, 200, density, true},      {2, 100, 199.9, blanket, false},
        {3, 2450, 5, sarBased, false},     {3061, 2450, 200, density, true},  {1e6, 2450, 200, sarBased, false},
        {1e6, 2450, 500, mpeBased, false}, {2, 0.2, 1e6, blanket, false}};
    for (const auto& [milliwatts, megahertz, millimetres, clause, passes] : cases) {
        const Ruling ruling = d04Of(milliwatts, megahertz, millimetres);
        EXPECT_EQ(std::pair(ruling.clauseKey(), ruling.excluded()), std::pair(clause, passes))
            << milliwatts << " mW, " << megahertz << " MHz, " << millimetres << " mm";
    }
}

TEST(RuleProperties, MorePowerNeverTurnsAFailureIntoAPass) {
    forAll(3000, [] {
        const auto rules = static_cast<RuleSet>(anyInt(0, 1));
        const auto rounding = static_cast<Rounding>(anyInt(0, 1));
        Emission emission = anyEmission();
        const bool passed = applyRules(rules, rounding, emission).excluded();
        emission.power = emission.power * (1 + anyInt(1, 2000) / 1000.0);
        return passed || !applyRules(rules, rounding, emission).excluded();
    });
}

TEST(RuleProperties, NoneNeverPassesWhatKdbFails) {
    forAll(3000, [] {
        const Emission emission = anyEmission();
        return applyRules(fccD01, Rounding::Prescribed, emission).excluded() ||
               !applyRules(fccD01, Rounding::None, emission).excluded();
    });
}

} // namespace sarex::test
