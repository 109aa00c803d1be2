#pragma once

#include "core/wording/message.h"

namespace sarex {

void reviewRevisions(const Project& project, Findings& findings);

/// True for "2", "02" and "Issue 2".
bool isSameIssue(const std::string& a, const std::string& b);

/// "01" gives "02", "Rev. B" gives "Rev. C", and nothing gives "2".
std::string issueAfter(const std::string& issue);

} // namespace sarex
