#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// Judges each group in every position where a member is placed. `standalone` must hold the rows.
std::vector<GroupResult> assessGroups(const Project& project, const Assessment& standalone);

} // namespace sarex
