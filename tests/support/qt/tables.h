#pragma once

#include "tests/support/qt/workbench.h"

namespace sarex::test {

using Parts = std::map<QString, QByteArray>;

/// Adds the parts to a ZIP file, or replaces them.
QByteArray zipped(const Parts& parts, const QByteArray& onto = {});

/// A workbook of these worksheets' contents, by name. A name that starts with a dot is a hidden sheet.
/// Style n has the n-th of the number formats; the one after them is struck out.
QByteArray workbookOf(const std::vector<std::pair<QString, QByteArray>>& sheets, const QStringList& formats = {});
/// A sheet's row of texts and numbers. A cell that starts with "<c" stands as it is.
QByteArray sheetRow(const QStringList& cells, const QByteArray& attributes = {});

/// A .docx file with this body.
QByteArray documentOf(const QByteArray& body);
/// A Word table. A cell that starts with "<" holds runs.
QByteArray wordTable(const std::vector<QStringList>& rows);

/// Each table reads as its text says, in the words of readsAs(). After "refused: " or "asks: " a part is enough.
void expectTables(std::initializer_list<std::pair<QByteArray, const char*>> tables, const Supplement& supplement = {});

} // namespace sarex::test
