#pragma once

#include "ui/sheets/cell_delegate.h"

#include <QTableView>

namespace sarex {

/// Widths that show every figure whole and fill the view. Where room is short, words give way, and expendable
/// columns get none.
std::vector<int> fittedWidths(const QTableView& view, const SheetModel& model, const CellDelegate& delegate,
                              const QHash<int, int>& dragged);

} // namespace sarex
