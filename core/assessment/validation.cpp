#include "core/assessment/validation.h"

#include "core/rules/far_field.h"

namespace sarex {
namespace {

std::optional<double> figureOf(const ReferenceCase& reference, const Ruling& ruling, RuleSet rules) {
    if (!ruling.hasFigures())
        return std::nullopt;
    switch (reference.measure) {
    case Measure::Value: return ruling.value;
    case Measure::RoundedValue: return ruling.roundedValue;
    case Measure::Limit: return ruling.limit;
    case Measure::ShareOfGroup: return regulationOf(rules).termOf(reference.emission, ruling).ratio;
    case Measure::FieldStrength: return fieldStrengthOf(reference.emission).value();
    case Measure::Verdict: break;
    }
    return std::nullopt;
}

} // namespace

std::vector<CaseOutcome> runReferenceCases(RuleSet rules) {
    std::vector<CaseOutcome> outcomes;
    for (const ReferenceCase& reference : regulationOf(rules).referenceCases()) {
        const Ruling ruling = applyRules(rules, Rounding::Prescribed, reference.emission);
        outcomes.push_back({reference, ruling, figureOf(reference, ruling, rules)});
    }
    return outcomes;
}

} // namespace sarex
