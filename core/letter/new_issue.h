#pragma once

#include "core/device/project.h"

#include <QDate>

namespace sarex {

/// Notes the inputs as they stand, for the next issue to be compared with.
void recordExport(Project& project, QDate today);

/// In English, for the revision history. Empty where nothing changed, or no export is recorded.
QString changesSinceExport(const Project& project);

/// Raises the issue, names the one that it replaces, and adds its row to the history.
void startNewIssue(Project& project, QDate today);

/// The text of this issue's row, where later edits have outdated the changes that it lists. Nothing where it still
/// holds, or is in the engineer's own words.
std::optional<QString> updatedChanges(const Project& project);

} // namespace sarex
