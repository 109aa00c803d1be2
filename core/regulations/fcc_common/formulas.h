#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::fcc {

/// The 1 mW tests, and the averaging time. They leave ownClause, ownValue, ownLimit, ownSafeFrom, ownHighestGain,
/// powerOnly, sumPasses and cautiousSumPasses to the rule set.
SheetDefinitions commonFormulas();

} // namespace sarex::fcc
