#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// Adds the findings on the channels of one mode.
void reviewChannels(const Project& project, const Assessment& results, const Address& mode,
                    std::vector<Finding>& findings);

} // namespace sarex
