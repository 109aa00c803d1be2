#include "core/device/limits.h"

#include <algorithm>

namespace sarex {
namespace {

bool isDutyFactor(const DutyFactor& factor) {
    constexpr double lowestShare = 1e-9;
    if (const auto* percent = std::get_if<Percent>(&factor))
        return percent->value() >= 100 * lowestShare && percent->value() <= 100;
    if (const auto* step = std::get_if<Decibels>(&factor))
        return step->value() >= -90 && step->value() <= 0;
    const auto& [on, period] = std::get<OnTime>(factor);
    const bool unitsAgree = (on.unit == TimeUnit::None) == (period.unit == TimeUnit::None);
    return unitsAgree && on.count > 0 && on.length() <= period.length() && on.length() / period.length() >= lowestShare;
}

} // namespace

bool inRange(const Antennas& antennas) {
    return antennas.chainCount() >= 1 && antennas.chainCount() <= limits::chains &&
           std::ssize(antennas.gains) <= limits::chains &&
           std::ranges::all_of(antennas.gains, [](Dbi gain) { return inRange(gain); }) &&
           std::ssize(antennas.options) <= limits::antennaOptions &&
           std::ranges::all_of(antennas.options, [](const AntennaOption& option) { return inRange(option.gain); }) &&
           inRange(antennas.directionalGain.value_or(Dbi(0))) && isCableLoss(antennas.cableLoss.value_or(Decibels(0)));
}

bool inRange(const Level& level) {
    return std::visit([](auto power) { return inRange(power); }, level);
}

bool inRange(const DeclaredPower& power) {
    if (power.tolerance && !isTolerance(*power.tolerance))
        return false;
    if (power.form == PowerForm::FieldStrength)
        return inRange(power.field.strength) && inRange(power.field.range);
    return !power.hasLevel() || inRange(power.level);
}

bool inRange(const DutyCycle& duty) {
    return !duty.factors.empty() && std::ssize(duty.factors) <= limits::dutyFactors &&
           std::ranges::all_of(duty.factors, isDutyFactor);
}

} // namespace sarex
