#pragma once

#include "core/regulations/ised_rss102/table.h"
#include "core/wording/regulation_wording.h"

#include <memory>

namespace sarex::ised_rss102 {

/// From P to the comparison with the limit.
std::vector<Step> workingOf(const Issue& issue, const Row& row);
/// The cells of the table that these rows use, and the interpolation between them.
std::vector<WorkingTable> cellsUsedBy(const Issue& issue, std::span<const Row> rows);
SheetDefinitions formulas(const Issue& issue, const Project& project);

std::unique_ptr<const RegulationWording> wordingUnder(const Issue& issue);

} // namespace sarex::ised_rss102
