#pragma once

#include "core/regulations/regulation_wording.h"

namespace sarex::eu_en62479 {

SheetDefinitions formulas();

} // namespace sarex::eu_en62479
