#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// Adds the findings on which radios transmit together, and on their sums.
void reviewGroups(const Project& project, const Assessment& results, std::vector<Finding>& findings);

} // namespace sarex
