#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds a warning for each gain or power of the radio that is never used, and is higher than all that overrides it.
void reviewOverrides(const Project& project, int radio, Findings& findings);

} // namespace sarex
