#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds the findings on the radios, positions and groups, and on the rules that they rest on.
void reviewDevice(const Project& project, const Assessment& results, Findings& findings);

} // namespace sarex
