#pragma once

#include "core/import/rows/record.h"

namespace sarex {

/// Holds every figure of the open columns against the rows. A column that follows from them is checked, one that
/// could raise the exposure becomes a question, and any other stays open and is remarked on.
void auditOpenColumns(const Listing& listing, std::vector<Column>& columns, const std::vector<Record>& records,
                      ImportLog& log);

/// A printed result above Sarex's is a sign of a misreading. Where a higher reading of the row gives it, that is
/// taken. Where the table fails a row that Sarex would pass, the column becomes a question.
void auditResults(const Listing& listing, std::vector<Column>& columns, std::vector<Record>& records, ImportLog& log);

} // namespace sarex
