#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// Chains, gains, cable loss and caps, where the project has any.
void addAntennas(Composer& out);

/// For the radios that are mobile: their safe distances, and the highest antenna gain of each band.
void addMobileLimits(Composer& out);

/// The radios that are mobile in every position in which they are assessed.
std::vector<int> mobileRadios(const Assessment& results);

} // namespace sarex
