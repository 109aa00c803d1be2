#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::mpe {

ClauseStatement statement(const StatementContext& context);
std::vector<Step> steps(const Row& row);
QString whyNotCovered(Megahertz frequency);
SheetDefinitions sheetDefinitions();

} // namespace sarex::mpe
