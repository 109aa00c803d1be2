#pragma once

#include <QStringList>

#include <set>
#include <vector>

namespace sarex {

enum class TableSource {
    Text,
    CommaText, ///< a decimal comma or a name can split a cell in two
    Workbook,
    Page, ///< HTML or a Word document
};

/// Cells as a person sees them. Empty rows are kept, so that row numbers stay true. Raised and lowered text stands
/// between <sup> and <sub> tags.
struct Table {
    QString name;
    std::vector<QStringList> rows;
    TableSource source = TableSource::Text;
    QString guessedEncoding; ///< empty for Unicode
    bool hidden = false;
    std::set<int> hiddenRows;
    std::set<int> hiddenColumns;
    QStringList removedText; ///< figures that are struck out, deleted or hidden, and so in no cell
    QString failure;         ///< why a sheet has no rows

    /// Otherwise a merged cell is empty in all but its first place.
    bool copiesMergedCells() const { return source == TableSource::Workbook || source == TableSource::Page; }
};

/// What a workbook's cell holds in place of a formula's missing value.
inline constexpr QStringView notCalculated = u"#NOT CALCULATED";

/// Fills a table, and throws Failure as soon as it passes a limit.
class TableBuilder {
public:
    void set(int row, int column, const QString& text);
    /// Copies the top left cell over a merged range. Both ends are included.
    void merge(int firstRow, int firstColumn, int lastRow, int lastColumn);
    /// True where a cell was never set, or is empty.
    bool isFree(int row, int column) const;
    QString at(int row, int column) const { return isFree(row, column) ? QString() : table_.rows[row][column]; }
    void hideRow(int row) { table_.hiddenRows.insert(row); }
    void hideColumn(int column) { table_.hiddenColumns.insert(column); }
    void noteRemoved(const QString& text);
    Table take(TableSource source = TableSource::Text);

private:
    Table table_;
    std::int64_t cells_ = 0;
};

/// "A" for 0, "AA" for 26.
QString columnLetters(int column);

} // namespace sarex
