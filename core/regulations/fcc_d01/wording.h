#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::fcc_d01 {

/// For a row under one of the five clauses of 4.3.1.
std::vector<Step> workingOf(const Row& row, const Project& project);
SheetDefinitions formulas();

} // namespace sarex::fcc_d01
