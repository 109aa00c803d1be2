#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// One market's results in the project's layout, from the antennas to the chart.
void addBody(Composer& out);

} // namespace sarex
