#pragma once

#include "core/grammar/scanner.h"

#include <vector>

namespace sarex {

/// What a column of a lab's table holds. The window remembers mappings by these numbers: append only.
enum class Role {
    Unused,
    Radio,
    Mode,
    Channel,
    Frequency,
    Target,
    Tolerance,
    TuneUp,
    Measured,
    Averaged,
    Eirp,
    Erp,
    FieldStrength,
    Range,
    Gain,
    Duty,
    OnTime,
    Period,
    DutyBasis,
    Position,
    Exposure,
    Distance,
    DistanceBasis,
    ReportedSar,
    Group,
    Spacings,
    Simultaneous,
    Reported,
    Limit,
    Rules,
    Rounding,
    Chains,
    PowerPer,
    Correlated,
    DirectionalGain,
    CableLoss,
    Cap,
    Population,
    PeakDistances,
    // The header alone leaves these open; the cells decide.
    SomePower,
    SomeThreshold,
};

struct Heading {
    Role role = Role::Unused;
    Unit unit = Unit::None;
    std::optional<double> rangeInMetres; ///< of "Field strength @ 3 m"
    std::optional<double> toleranceInDb; ///< of "Power (dBm) ± 2 dB"
    bool saysMaximum = false;
    bool saysAverage = false; ///< over time, and not merely over a burst
    QString words;            ///< in lower case, without the unit
    bool weak = false;        ///< a word that stands for the role only where no better column does
};

Heading readHeading(const QString& header);

bool isPower(Role role);
/// False for names and other free text.
bool holdsQuantity(Role role);

QString nameOf(Role role);
/// The units that a column of this role can be in, the usual one first. Empty where it needs none.
std::vector<Unit> unitsOf(Role role);

} // namespace sarex
