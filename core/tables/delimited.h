#pragma once

#include "core/tables/table.h"

namespace sarex {

/// CSV and its kin, with RFC 4180's quotes. Throws Failure for a quote that is never closed.
Table splitDelimited(QStringView text, QChar separator);

/// Lines of cells between bars. Any other line is a row of one cell.
Table splitMarkdown(QStringView text);

/// The cell as it must be written between these separators.
QString quotedCell(const QString& text, QChar separator);

/// A spreadsheet runs a cell that starts with =, +, - or @. An apostrophe in front keeps it text.
QString guardedText(const QString& text);
QString unguardedText(const QString& text);

} // namespace sarex
