#include "core/rules/simultaneous.h"

#include "core/units/rounding.h"

namespace sarex {

Term sarTerm(TermBasis basis, WattsPerKg sar, WattsPerKg limit) {
    return {.basis = basis, .sar = sar, .ratio = sar / limit};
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

} // namespace sarex
