#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// Adds the findings on one radio, its modes and their channels.
void reviewRadio(const Project& project, const Assessment& results, int radio, std::vector<Finding>& findings);

} // namespace sarex
