#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds the findings on one radio, its modes and their channels.
void reviewRadio(const Project& project, const Assessment& results, int radio, Findings& findings);

} // namespace sarex
