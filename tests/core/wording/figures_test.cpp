#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

QString printedResult(double milliwatts, double megahertz, Rounding rounding, int decimals) {
    return resultFigure(applyRules(fccD01, rounding, {Megahertz(megahertz), 5_mm, Milliwatts(milliwatts)}), rounding,
                        decimals);
}

} // namespace

TEST(Figures, GetTheDecimalsThatShowTheirVerdict) {
    EXPECT_EQ(printedResult(15.1, 1000, Rounding::None, 1), "3.02");
    EXPECT_EQ(printedResult(15.1, 1000, Rounding::Prescribed, 1), "3.0");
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
    const auto nameAt = [](double megahertz, double millimetres) {
        Project project = oneChannel(1, megahertz, millimetres);
        project.letter.edition = fromKey<Edition>("v05r02").value();
        return clauseNameOf(assess(project).rows[0], project);
    };
    EXPECT_EQ(nameAt(2480, 5), "4.3.1 1)");
    EXPECT_EQ(nameAt(13.56, 5), "4.3.1 3) b)");
    EXPECT_EQ(nameAt(2480, 200), "1.1310");
}

TEST(Names, SayWhyNoClauseCoversARow) {
    for (const auto& [megahertz, millimetres, why] : {std::tuple{6000.1, 199.9, "ends at 6 GHz"},
                                                      {0.299, 200.0, "begin at 0.3 MHz"},
                                                      {100'001.0, 200.0, "end at 100 GHz"}})
        EXPECT_THAT(reasonOf(assess(oneChannel(1, megahertz, millimetres)).rows[0]), Says(why));
}

TEST(Names, SayWhereAnEstimateIsAssumed) {
    for (const auto& [megahertz, millimetres, basis] : {std::tuple{13.56, 5.0, "assumed below 100 MHz"},
                                                        {13.56, 60.0, "assumed below 100 MHz"},
                                                        {915.0, 60.0, "beyond 50 mm"}})
        EXPECT_THAT(wordingOf(fccD01).basisOfTerm(assess(oneChannel(1, megahertz, millimetres)).rows[0]), Says(basis));
}

} // namespace sarex::test
