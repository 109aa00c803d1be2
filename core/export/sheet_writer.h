#pragma once

#include "core/export/results_table.h"

#include <xlsxwriter.h>

namespace sarex {

/// Fills one sheet of a workbook, a line at a time. Throws Failure.
class SheetWriter {
public:
    SheetWriter(lxw_workbook* book, const char* name, const QStringList& headers);

    /// With a formula, the value is what it gives.
    void write(int column, const CellValue& value, const QString& formula = {});
    void endLine() { ++row_; }
    /// The line that is being written, counted from 1 as a formula does.
    int line() const { return row_ + 1; }
    /// Fits each column to its text, and folds away those that hold nothing.
    void finish();

private:
    lxw_worksheet* sheet_;
    lxw_format* figure_;
    std::vector<int> widths_;
    int row_ = 1;
};

} // namespace sarex
