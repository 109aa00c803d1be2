#include "core/rules/ruling.h"

#include "core/units/rounding.h"

namespace sarex {

Ruling compareWithLimit(const Clause& clause, double value, double limit) {
    return {.verdict = withinLimit(value, limit) ? Verdict::Excluded : Verdict::EvaluationRequired,
            .clause = &clause,
            .value = value,
            .limit = limit};
}

} // namespace sarex
