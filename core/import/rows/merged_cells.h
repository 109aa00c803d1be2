#pragma once

#include "core/import/rows/row_reader.h"

namespace sarex {

/// As text, a cell that is merged down over several rows is empty in all but the first.
class MergedCells {
public:
    explicit MergedCells(const TableReading& table) : table_(table) {}

    /// Call it for each row in order. An empty radio or mode is that of the row above. Under it, so is any figure
    /// without which the row would count too low. A figure that the row needs anyway is never filled in.
    const QStringList& filled(int row, ImportLog& log);

private:
    const TableReading& table_;
    QStringList cells_;
};

} // namespace sarex
