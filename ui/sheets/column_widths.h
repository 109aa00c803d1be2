#pragma once

#include "ui/sheets/cell_delegate.h"

#include <QTableView>

/// A table never cuts a column off. Where they do not all fit, the pinned ones stay and the others scroll by whole
/// columns.
namespace sarex {

struct ColumnNeed {
    int least = 0;
    int wanted = 0;
    bool pinned = false;
    bool expendable = false;
    int stretch = 1; ///< its share of what is left over
};

/// From the header and the rows in sight. `dragged` has the widths that the user has set.
std::vector<ColumnNeed> columnNeedsOf(const QTableView& view, const SheetModel& model, const CellDelegate& delegate,
                                      const QHash<int, int>& dragged);

/// Those of the pinned columns, and of the widest other.
int leastWidthOf(const std::vector<ColumnNeed>& needs);

struct ColumnFit {
    std::vector<int> widths; ///< 0 for a column that is out of sight
    int mostSkipped = 0;     ///< with so many scrolled away, the last is in sight
};

ColumnFit fitColumnsInto(int room, const std::vector<ColumnNeed>& needs, int skipped);

} // namespace sarex
