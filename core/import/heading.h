#pragma once

#include "core/import/roles.h"
#include "core/import/vocabulary.h"
#include "core/units/quantities.h"

namespace sarex {

enum class Dimension { None, Power, Frequency, Length, Gain, Step, Field, Sar, Density, Time, Share };

Dimension dimensionOf(Unit unit);

/// What a header says of its column.
struct Heading : Ideas {
    Role role = Role::Unused;
    bool harmless = false; ///< known, and of no effect on exposure
    bool weak = false;     ///< stands for the role only where no better column does
    bool isOwnName = false;
    Unit unit = Unit::None;
    std::vector<Unit> units; ///< all that it names, as in "dBm/mW"
    QString words;           ///< in lower case, without units
    QStringList unknownWords;
    QString chain;                       ///< "1" of "Ant 1"
    std::optional<Metres> range;         ///< of "Field strength @ 3 m"
    std::optional<Millimetres> distance; ///< of "Power density at 20 cm"
    std::optional<Decibels> tolerance;   ///< of "Power (dBm) ± 2 dB"

    Dimension dimension() const { return dimensionOf(unit); }
    bool isUnknown() const { return role == Role::Unused && !harmless; }
    bool saysMaximum() const { return says(Idea::Maximum) && !says(Idea::Excluding); }
    /// Over time, and not merely over a burst.
    bool saysTimeAveraged() const;
    bool includesTolerance() const;
};

/// `usualUnit` is that of the cells or of a title, for a header that names none.
Heading readHeading(const QString& header, Unit usualUnit = Unit::None);

/// Sets the role, or harmless, from the heading's ideas and unit.
void assignRole(Heading& heading);

} // namespace sarex
