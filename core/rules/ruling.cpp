#include "core/rules/ruling.h"

#include "core/rules/fcc_d01.h"
#include "core/rules/fcc_d04.h"
#include "core/units/rounding.h"

namespace sarex {

Ruling compareWithLimit(Clause clause, double value, double limit, const Working& working) {
    return {.verdict = withinLimit(value, limit) ? Verdict::Excluded : Verdict::EvaluationRequired,
            .clause = clause,
            .value = value,
            .limit = limit,
            .working = working};
}

Ruling applyRules(RuleSet rules, Rounding rounding, const Emission& emission) {
    switch (rules) {
    case RuleSet::FccD01: return d01::standalone(emission, rounding);
    case RuleSet::FccD04: return d04::standalone(emission);
    }
    return {};
}

} // namespace sarex
