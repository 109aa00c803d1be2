#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// Adds the findings on which radios transmit together, and on their sums.
void reviewGroups(const Project& project, const Assessment& results, std::vector<Finding>& findings);

/// Among several, the radios that are in no group and are not stated to transmit alone.
std::vector<int> undeclaredRadios(const Project& project);

/// True where the radio's modes may well transmit together, and nobody has said that they do not.
bool hasUndeclaredModes(const Project& project, int radio);

} // namespace sarex
