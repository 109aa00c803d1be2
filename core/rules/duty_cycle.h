#pragma once

#include "core/device/power.h"

namespace sarex {

/// For comparing two statements of one duty cycle, where no rule is applied.
inline constexpr Milliseconds noAveragingLimit{1e300};

/// True where the period is longer than the time that a rule lets power be averaged over.
bool outlasts(const DutyFactor& factor, Milliseconds averagingTime);
bool outlasts(const std::optional<DutyCycle>& duty, Milliseconds averagingTime);

/// The shortest on-time of a slower factor: a pattern that runs inside it is averaged over no more than that.
std::optional<Duration> enclosingOnTime(const DutyCycle& duty, const DutyFactor& factor);
/// What `factor`, which must be an element of `duty`, is averaged over.
Milliseconds windowOf(const DutyCycle& duty, const DutyFactor& factor, Milliseconds averagingTime);

/// The share of the worst averaging time for which the source transmits.
Percent dutyPercent(const std::optional<DutyCycle>& duty, Milliseconds averagingTime);

Milliwatts timeAveraged(Milliwatts maximum, Percent duty);

} // namespace sarex
