#pragma once

#include "core/export/sheet_formulas.h"
#include "core/export/sheet_writer.h"

namespace sarex {

/// The sums of groups and of radios that take turns. Each radio's term is the highest of its rows in the sheet
/// "Channels", so it follows whichever channel is worst after an edit.
void writeSimultaneousSheet(lxw_workbook* book, const std::vector<MarketResults>& markets, const ResultsTable& table);

} // namespace sarex
