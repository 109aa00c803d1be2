#pragma once

#include <QStringList>

#include <vector>

namespace sarex {

/// Cells as text, as they stand in the source. Empty rows are kept, so that row numbers stay true.
struct Table {
    QString name;
    std::vector<QStringList> rows;
    bool fromWorkbook = false;
    QString guessedEncoding; ///< empty for Unicode
};

/// Fills a table, and throws Failure as soon as it passes a limit.
class TableBuilder {
public:
    void set(int row, int column, const QString& text);
    /// Copies the top left cell over a merged range. Both ends are included.
    void merge(int firstRow, int firstColumn, int lastRow, int lastColumn);
    /// True where a cell was never set, or is empty.
    bool isFree(int row, int column) const;
    Table take() { return std::move(table_); }

private:
    Table table_;
    std::int64_t cells_ = 0;
};

/// "A" for 0, "AA" for 26.
QString columnLetters(int column);

} // namespace sarex
