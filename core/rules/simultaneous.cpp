#include "core/rules/simultaneous.h"

#include "core/rules/fcc_d01.h"
#include "core/rules/fcc_d04.h"
#include "core/units/rounding.h"

namespace sarex {

// 47 CFR 1.1310(c): 1-g SAR for head and body, 10-g SAR for extremities.
WattsPerKg sarLimit(Exposure exposure) {
    return WattsPerKg(exposure == Exposure::Extremity ? 4.0 : 1.6);
}

Term sarTerm(TermBasis basis, WattsPerKg sar, Exposure exposure) {
    return {.basis = basis, .sar = sar, .ratio = sar / sarLimit(exposure)};
}

GroupRuling sumOfRatios(const std::vector<Term>& terms) {
    double sum = 0;
    for (const Term& term : terms)
        sum += term.ratio;
    return {.verdict = withinLimit(sum, 1) ? Verdict::Excluded : Verdict::EvaluationRequired,
            .test = GroupTest::Sum,
            .ratio = sum};
}

std::vector<std::pair<int, int>> pairsOf(std::size_t count) {
    std::vector<std::pair<int, int>> pairs;
    for (std::size_t second = 0; second < count; ++second)
        for (std::size_t first = 0; first < second; ++first)
            pairs.emplace_back(static_cast<int>(first), static_cast<int>(second));
    return pairs;
}

bool allPass(const std::vector<PairTest>& pairs) {
    return std::ranges::all_of(pairs, &PairTest::passes);
}

Term termOf(RuleSet rules, const Emission& emission, const Ruling& ruling) {
    if (!ruling.excluded())
        return {};
    return rules == RuleSet::FccD01 ? d01::termOf(emission, ruling) : d04::termOf(emission, ruling);
}

GroupRuling applyGroupRules(RuleSet rules, const std::vector<Term>& terms, Exposure exposure,
                            const SpacingOf& spacingOf) {
    if (std::ranges::any_of(terms, [](const Term& term) { return term.basis == TermBasis::None; }))
        return {.verdict = Verdict::EvaluationRequired};
    return rules == RuleSet::FccD01 ? d01::simultaneous(terms, exposure, spacingOf)
                                    : d04::simultaneous(terms, spacingOf);
}

} // namespace sarex
