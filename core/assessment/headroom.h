#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// How far a row is from its limit. Each piece of advice changes one input and leaves the others; it is found
/// by asking the rules, so the advised value is excluded and one step further is not.
struct Headroom {
    std::optional<Dbm> maxTuneUp;           ///< in steps of 0.01 dB; per chain where the power is entered so
    std::optional<Millimetres> minDistance; ///< in whole mm, from 5
    std::optional<Percent> maxDuty;         ///< in steps of 0.01 %
    std::optional<Decibels> margin;         ///< rounded down; negative where the row is not excluded
    /// The start of a greater distance at which the row fails again, past a clause boundary.
    std::optional<Millimetres> failsAgainAt;
};

/// Among the rows with the worst verdict, the one with the lowest margin; -1 if there are none.
int tightestRow(const Assessment& results, Rounding rounding);

Headroom headroomOf(const Row& row, RuleSet rules, Rounding rounding);

/// The highest time-averaged power at which the emission is excluded, to 0.01 dB.
std::optional<Milliwatts> allowedPower(Emission emission, RuleSet rules, Rounding rounding);

} // namespace sarex
