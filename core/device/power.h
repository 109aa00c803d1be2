#pragma once

#include "core/units/quantities.h"

#include <optional>
#include <variant>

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
    bool operator==(const DeclaredPower&) const = default;
};

struct OnTime {
    Milliseconds on;
    Milliseconds period;
    bool operator==(const OnTime&) const = default;
};

using DutyCycle = std::variant<Percent, Decibels, OnTime>;

} // namespace sarex
