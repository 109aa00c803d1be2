#pragma once

#include "core/grammar/scanner.h"

#include <QStringList>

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
    Antenna,
    Correction, ///< in dB, added to a measured power
    ArrayGain,  ///< in dB, added to the antenna's gain
    Density,
    Markets,
    Option,
    EvaluatedIn,
    EvaluatedRatio,
    ProductUnit,
    AntennaOptions,
    Scope,
    // The header alone leaves these open; the cells decide.
    SomePower,
    SomeThreshold,
};

inline constexpr int roleCount = static_cast<int>(Role::SomeThreshold) + 1;

/// Conducted or radiated, but not a tolerance.
bool isPower(Role role);
bool isRadiated(Role role);
bool isName(Role role);
/// False for names, results and other free text.
bool holdsQuantity(Role role);

QString nameOf(Role role);
/// The units that a column of this role can be in, the usual one first. Empty where it needs none.
std::vector<Unit> unitsOf(Role role);

/// Whose channel numbers a column holds, where the names leave that open.
enum class Numbering { ByName, WiFi, WiFiSixGigahertz, BluetoothClassic, BluetoothLe, LeLinkLayer, Ieee802154 };

/// What somebody says a column is.
struct Answer {
    Role role = Role::Unused;
    Unit unit = Unit::None;
    int chains = 0; ///< for a power: it is that of each of so many chains
    Numbering numbering = Numbering::ByName;
    bool operator==(const Answer&) const = default;
};

/// Sarex's own name for such a column: "Tune-up (dBm)", "Tune-up (dBm) x2" or "ignore". Always in English.
QString columnNameOf(const Answer& answer);
std::optional<Answer> answerNamed(const QString& columnName);
/// For a button.
QString labelOf(const Answer& answer);

} // namespace sarex
