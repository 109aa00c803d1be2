#pragma once

#include "core/tables/table.h"

namespace sarex {

/// The tables in a file, by its content: a workbook's sheets, a document, or one table of text. Throws Failure.
std::vector<Table> readTables(const QByteArray& bytes);

/// HTML, or text that is cut in the way that gives the best header: at tabs, bars, semicolons, commas or spaces.
Table readTextTable(const QString& text);

/// The indexes of those that look like a device's table. A hidden sheet counts only where no other does.
std::vector<int> likelyTables(const std::vector<Table>& tables);

} // namespace sarex
