#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::fcc_d04 {

SheetDefinitions formulas();

} // namespace sarex::fcc_d04
