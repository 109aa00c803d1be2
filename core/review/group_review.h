#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds the findings on which radios transmit together, and on their sums.
void reviewGroups(const Project& project, const Assessment& results, Findings& findings);

} // namespace sarex
