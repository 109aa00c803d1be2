#pragma once

#include "core/units/quantities.h"

#include <array>
#include <optional>
#include <variant>
#include <vector>

namespace sarex {

/// A power in the unit that the engineer gave it.
using Level = std::variant<Dbm, Milliwatts>;

inline Milliwatts toMilliwatts(const Level& level) {
    const auto* dbm = std::get_if<Dbm>(&level);
    return dbm ? toMilliwatts(*dbm) : std::get<Milliwatts>(level);
}

struct FieldStrength {
    DbuvPerMetre strength;
    Metres range;
    bool operator==(const FieldStrength&) const = default;
};

enum class PowerForm {
    TuneUp, ///< the maximum itself; a tolerance beside it is already included
    Target, ///< the tolerance is added, and must be given
    Eirp,
    Erp,
    FieldStrength,
    Measured, ///< no level of its own: each channel's measured power, plus the tolerance
};

struct DeclaredPower {
    PowerForm form = PowerForm::TuneUp;
    Level level;         ///< for TuneUp, Target, Eirp and Erp
    FieldStrength field; ///< for FieldStrength
    std::optional<Decibels> tolerance;

    bool hasLevel() const { return form != PowerForm::FieldStrength && form != PowerForm::Measured; }
    bool isRadiated() const {
        return form == PowerForm::Eirp || form == PowerForm::Erp || form == PowerForm::FieldStrength;
    }
    /// True for a measurement, conducted or radiated, that nothing raises to the most that production allows.
    bool lacksTolerance() const { return !tolerance && (isRadiated() || form == PowerForm::Measured); }
    bool operator==(const DeclaredPower&) const = default;
};

/// None is for a plain ratio, such as 2 time slots of 8.
enum class TimeUnit { None, Microsecond, Millisecond, Second, Minute, Hour, Day };

/// A time in the unit that the engineer gave it.
struct Duration {
    double count = 0;
    TimeUnit unit = TimeUnit::None;

    /// A count without a unit stands for that many ms.
    Milliseconds length() const {
        constexpr std::array milliseconds{1.0, 1e-3, 1.0, 1e3, 60e3, 3600e3, 86'400e3};
        return Milliseconds(count * milliseconds.at(static_cast<int>(unit)));
    }
    bool operator==(const Duration&) const = default;
};

struct OnTime {
    Duration on;
    Duration period;
    bool operator==(const OnTime&) const = default;
};

inline OnTime onTimeOf(Milliseconds on, Milliseconds period) {
    return {{on.value(), TimeUnit::Millisecond}, {period.value(), TimeUnit::Millisecond}};
}

using DutyFactor = std::variant<Percent, Decibels, OnTime>;

/// A product of factors, such as time slots × the application's pattern.
struct DutyCycle {
    DutyCycle() = default;
    template <std::convertible_to<DutyFactor> Factor>
    DutyCycle(Factor factor) : factors{factor} {}

    /// Null unless that is all there is.
    template <class Factor>
    const Factor* only() const {
        return factors.size() == 1 ? std::get_if<Factor>(&factors.front()) : nullptr;
    }
    bool operator==(const DutyCycle&) const = default;

    std::vector<DutyFactor> factors;
};

} // namespace sarex
