#pragma once

#include "core/letter/composer.h"

/// The parts that all layouts share.
namespace sarex {

void addWorkedExample(Composer& out, int row);

/// Completes a layout that has shown only these rows: with all rows, or with the worst of each channel that is missing.
void addOtherChannels(Composer& out, const std::vector<int>& shown);

/// The limits applied, positions, simultaneous transmission, safe distances and gains, and the chart.
void addFurtherResults(Composer& out);

} // namespace sarex
