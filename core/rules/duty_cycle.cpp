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

const OnTime* timed(const DutyFactor& factor) {
    const auto* time = std::get_if<OnTime>(&factor);
    return time && time->period.unit != TimeUnit::None ? time : nullptr;
}

} // namespace

std::optional<Duration> enclosingOnTime(const DutyCycle& duty, const DutyFactor& factor) {
    const OnTime* inner = timed(factor);
    std::optional<Duration> shortest;
    for (const DutyFactor& other : duty.factors) {
        const OnTime* outer = timed(other);
        if (!inner || !outer)
            continue;
        // Of two with one period, the later encloses the earlier.
        const bool slower = std::pair(outer->period.length(), &other) > std::pair(inner->period.length(), &factor);
        if (slower)
            shortest = std::ranges::min(shortest.value_or(outer->on), outer->on, {}, &Duration::length);
    }
    return shortest;
}

Milliseconds windowOf(const DutyCycle& duty, const DutyFactor& factor, Milliseconds averagingTime) {
    const std::optional<Duration> enclosing = enclosingOnTime(duty, factor);
    return enclosing ? std::min(enclosing->length(), averagingTime) : averagingTime;
}

bool outlasts(const DutyFactor& factor, Milliseconds averagingTime) {
    return timed(factor) && timed(factor)->period.length() > averagingTime;
}

bool outlasts(const std::optional<DutyCycle>& duty, Milliseconds averagingTime) {
    return duty && std::ranges::any_of(duty->factors,
                                       [&](const DutyFactor& factor) { return outlasts(factor, averagingTime); });
}

Percent dutyPercent(const std::optional<DutyCycle>& duty, Milliseconds averagingTime) {
    if (!duty || duty->factors.empty())
        return Percent(100);
    const auto share = [&](const DutyFactor& factor) {
        return percentOf(factor, windowOf(*duty, factor, averagingTime));
    };
    Percent product = share(duty->factors.front());
    for (auto factor = duty->factors.begin() + 1; factor != duty->factors.end(); ++factor)
        product = product * (share(*factor) / Percent(100));
    return product;
}

Milliwatts timeAveraged(Milliwatts maximum, Percent duty) {
    return maximum * (duty.value() / 100);
}

} // namespace sarex
