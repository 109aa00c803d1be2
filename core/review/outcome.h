#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// What the results come to. The banner, the letter, the JSON and the exit status all take it from here.
struct Outcome {
    Verdict verdict = Verdict::Excluded;
    int errors = 0;

    bool passes() const { return isCleared(verdict) && errors == 0; }
    /// A draft draws no conclusion, and cannot be signed.
    bool isDraft() const { return verdict == Verdict::Incomplete || errors > 0; }
    bool operator==(const Outcome&) const = default;
};

inline Outcome outcomeOf(const Assessment& results) {
    return {results.verdict, results.count(Severity::Error)};
}

} // namespace sarex
