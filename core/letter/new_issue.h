#pragma once

#include "core/device/project.h"

#include <QDate>
#include <QString>

namespace sarex {

/// Notes the inputs as they stand, for the next issue to be compared with. An unsigned copy of an issue does not take
/// the place of the signed one.
void recordExport(Project& project, QDate today, bool isSigned);

/// In English, for the revision history. Empty where nothing changed, or no export is recorded.
QString changesSince(const ExportRecord& record, const Project& project);

/// What has changed since a letter of this number and issue was signed. Empty where there is no such letter.
QString changesSinceSigning(const Project& project);

/// Raises the issue, names the one that it replaces, and adds its row to the history.
void startNewIssue(Project& project, QDate today);

/// The text of this issue's row, where later edits have outdated the changes that it lists.
std::optional<QString> updatedChanges(const Project& project);
/// Gives the row that text, or keeps what it has. Either way it counts as up to date.
void acknowledgeChanges(Project& project, bool update);

} // namespace sarex
