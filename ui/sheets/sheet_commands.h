#pragma once

#include "core/tables/table.h"
#include "ui/sheets/sheet_view.h"

class QMimeData;

/// What the Edit menu does to a table. Each is one undo step, or throws Failure and changes nothing.
namespace sarex {

/// As text for spreadsheets and as an HTML table for word processors.
void copyCells(const SheetView& view, bool withHeaders);
void cutCells(SheetView& view);
void pasteCells(SheetView& view, const QString& text);
void fillDown(SheetView& view);

void addRow(SheetView& view);
void duplicateRows(SheetView& view);
void moveRows(SheetView& view, int step);
void removeRows(SheetView& view);
/// The names of the groups from which removeRows() would take a radio.
QStringList groupsLosingARadio(const SheetView& view);

/// True where the text starts as a table that can be imported, and not as a bare block of cells.
bool hasHeader(const QString& text);

/// The table in a clipboard or a drop. HTML is preferred, since only it shows which cells are merged.
Table tableIn(const QMimeData& data);

} // namespace sarex
