#pragma once

#include "core/regulations/regulation_wording.h"

namespace sarex::fcc_d04 {

SheetDefinitions formulas();

} // namespace sarex::fcc_d04
