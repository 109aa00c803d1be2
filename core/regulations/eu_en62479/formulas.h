#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::eu_en62479 {

SheetDefinitions formulas();

} // namespace sarex::eu_en62479
