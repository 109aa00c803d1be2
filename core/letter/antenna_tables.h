#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// Chains, gains, cable loss and caps, where the project has any.
void addAntennas(Composer& out);

/// For the radios that are mobile: their safe distances, and the highest antenna gain of each band.
void addMobileLimits(Composer& out);

} // namespace sarex
