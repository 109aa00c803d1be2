#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::ised_rss102 {

/// From P to the comparison with the limit.
std::vector<Step> workingOf(const Row& row);
/// The cells of the table that these rows use, and the interpolation between them.
std::vector<WorkingTable> cellsUsedBy(std::span<const Row> rows);
SheetDefinitions formulas(const Project& project);

} // namespace sarex::ised_rss102
