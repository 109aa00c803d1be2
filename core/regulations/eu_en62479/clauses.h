#pragma once

#include "core/rules/regulation.h"

/// EN 62479, and where that fails EN 62311. Nothing is rounded.
namespace sarex::eu_en62479 {

extern const Clause lowPowerClause;
extern const Clause densityClause;
/// Where the power density passes and the field strength does not. Its limit is the density of that field.
extern const Clause fieldClause;

ReferenceCases referenceCases();
Megahertz lowestFrequency();
VoltsPerMetre fieldLimitAt(Megahertz frequency);

} // namespace sarex::eu_en62479
