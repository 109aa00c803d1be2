#include "core/rules/duty_cycle.h"

#include <algorithm>

namespace sarex {
namespace {

Percent percentOf(const DutyFactor& factor, Milliseconds averagingTime) {
    if (const auto* step = std::get_if<Decibels>(&factor))
        return Percent(100 * toRatio(*step));
    if (const auto* time = std::get_if<OnTime>(&factor)) {
        const Milliseconds window = outlasts(factor, averagingTime) ? averagingTime : time->period.length();
        return Percent(100 * std::min(time->on.length() / window, 1.0));
    }
    return std::get<Percent>(factor);
}

} // namespace

bool outlasts(const DutyFactor& factor, Milliseconds averagingTime) {
    const auto* time = std::get_if<OnTime>(&factor);
    return time && time->period.unit != TimeUnit::None && time->period.length() > averagingTime;
}

bool outlasts(const std::optional<DutyCycle>& duty, Milliseconds averagingTime) {
    return duty && std::ranges::any_of(duty->factors,
                                       [&](const DutyFactor& factor) { return outlasts(factor, averagingTime); });
}

Percent dutyPercent(const std::optional<DutyCycle>& duty, Milliseconds averagingTime) {
    if (!duty || duty->factors.empty())
        return Percent(100);
    Percent product = percentOf(duty->factors.front(), averagingTime);
    for (auto factor = duty->factors.begin() + 1; factor != duty->factors.end(); ++factor)
        product = product * (percentOf(*factor, averagingTime) / Percent(100));
    return product;
}

Milliwatts timeAveraged(Milliwatts maximum, Percent duty) {
    return maximum * (duty.value() / 100);
}

} // namespace sarex
