#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// The sums of the radios that transmit together, and of those that take turns.
void addSimultaneous(Composer& out);

} // namespace sarex
