#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

QString printedResult(double milliwatts, double megahertz, Rounding rounding, int decimals) {
    return resultFigure(applyRules(RuleSet::FccD01, rounding, {Megahertz(megahertz), 5_mm, Milliwatts(milliwatts)}),
                        rounding, decimals);
}

} // namespace

TEST(Figures, GetTheDecimalsThatShowTheirVerdict) {
    EXPECT_EQ(printedResult(15.1, 1000, Rounding::None, 1), "3.02");
    EXPECT_EQ(printedResult(15.1, 1000, Rounding::Kdb, 1), "3.0");
    EXPECT_EQ(printedResult(9.5, 2480, Rounding::None, 2), "3.1 (unrounded 2.99)");
    EXPECT_EQ(printedResult(0.01, 1000, Rounding::None, 1), "0.002");
    EXPECT_EQ(powerFigure(9.49996_mW), "9.49996");
}

TEST(Figures, NeverContradictTheirVerdict) {
    forAll(3000, [] {
        const auto rules = static_cast<RuleSet>(anyInt(0, 1));
        const auto rounding = static_cast<Rounding>(anyInt(0, 1));
        Emission emission = anyEmission();
        if (const double share = applyRules(rules, rounding, emission).shareOfLimit(); share > 0)
            emission.power = emission.power * ((1 + anyInt(-50, 50) * 1e-5) / share);
        const Ruling ruling = applyRules(rules, rounding, emission);
        const int decimals = anyInt(1, 3);
        const double printed = resultFigure(ruling, rounding, decimals).section(u' ', 0, 0).toDouble();
        return !ruling.hasFigures() ||
               (printed <= comparisonOf(ruling, decimals).limit.toDouble()) == ruling.excluded();
    });
}

TEST(Names, ClausesOfTheOlderVersion) {
    EXPECT_EQ(nameOf(Clause::D01a, KdbVersion::V05r02), "4.3.1 1)");
    EXPECT_EQ(nameOf(Clause::D01c2, KdbVersion::V05r02), "4.3.1 3) b)");
    EXPECT_EQ(nameOf(Clause::Mpe, KdbVersion::V05r02), "1.1310");
}

} // namespace sarex::test
