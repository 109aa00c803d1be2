#include "core/device/limits.h"

namespace sarex {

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
    constexpr double lowestShare = 1e-9;
    if (const auto* percent = std::get_if<Percent>(&duty))
        return percent->value() >= 100 * lowestShare && percent->value() <= 100;
    if (const auto* factor = std::get_if<Decibels>(&duty))
        return factor->value() >= -90 && factor->value() <= 0;
    const auto& time = std::get<OnTime>(duty);
    return time.on > Milliseconds(0) && time.on <= time.period && time.on / time.period >= lowestShare;
}

} // namespace sarex
