#pragma once

#include "core/rules/regulation.h"

#include <array>

/// 47 CFR 1.1310, which both of the FCC's rule sets use for mobile devices.
namespace sarex::mpe {

extern const Clause clause;

CitedFigures constants();
ReferenceCases referenceCases();

/// From here a device is mobile and not portable.
Millimetres mobileDistance();

bool belowBands(Megahertz frequency);
bool inBands(Megahertz frequency);

/// The MPE test; not applicable outside 0.3 MHz to 100 GHz. The distance must be at least mobileDistance().
Ruling evaluate(const Emission& emission);

} // namespace sarex::mpe
