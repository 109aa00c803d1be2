#include "core/regulations/fcc_common/one_milliwatt.h"

#include "core/regulations/fcc_common/constants.h"
#include "core/units/rounding.h"

#include <cmath>

namespace sarex::fcc {

const Clause oneMilliwattClause{"1.1307(b)(3)(i)(A)", TestUnit::Milliwatt, Pass::Exemption, Tested::Conducted};

CitedFigures oneMilliwattConstants() {
    return {&blanketPower, &leastSpacing};
}

Ruling oneMilliwatt(const Emission& emission) {
    return compareWithLimit(oneMilliwattClause, emission.power.value(), blanketPower.number);
}

GroupRuling oneMilliwattSources(const std::vector<Term>& terms, const SpacingOf& spacingOf) {
    GroupRuling ruling{.verdict = Verdict::Excluded,
                       .test = GroupTest::TotalPower,
                       .leastSpacing = *leastSpacing,
                       .powerLimit = *blanketPower};
    Milliwatts total;
    for (const Term& term : terms)
        total = total + term.power;
    if (!std::isfinite(total.value()))
        return {.verdict = Verdict::EvaluationRequired};
    ruling.powerSum = total;
    if (!withinLimit(blanketPower.number, total.value()))
        return ruling;

    ruling.test = GroupTest::AntennaSpacing;
    for (const auto& [first, second] : pairsOf(terms.size())) {
        const std::optional<Millimetres> spacing = spacingOf(first, second).antennas;
        ruling.pairs.push_back(
            {.first = first, .second = second, .spacing = spacing, .passes = spacing && *spacing >= *leastSpacing});
    }
    const bool eachLow = std::ranges::all_of(
        terms, [](const Term& term) { return withinLimit(term.power.value(), blanketPower.number); });
    if (!eachLow || !allPass(ruling.pairs))
        ruling.verdict = Verdict::EvaluationRequired;
    return ruling;
}

} // namespace sarex::fcc
