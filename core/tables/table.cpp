#include "core/tables/table.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

namespace sarex {

void TableBuilder::set(int row, int column, const QString& text) {
    if (text.isEmpty())
        return;
    if (row >= limits::tableRows)
        throw Failure(Tr::tr("The table has more than the limit of %1 rows.").arg(limits::tableRows));
    if (column >= limits::tableColumns)
        throw Failure(Tr::tr("Row %1 has more than the limit of %2 columns.").arg(row + 1).arg(limits::tableColumns));
    if (text.size() > limits::textLength)
        throw Failure(Tr::tr("Row %1, column %2: the text is longer than the limit of %3 characters.")
                          .arg(row + 1)
                          .arg(column + 1)
                          .arg(limits::textLength));
    if (row >= std::ssize(table_.rows))
        table_.rows.resize(row + 1);
    QStringList& cells = table_.rows[row];
    cells_ += std::max<qsizetype>(column + 1 - cells.size(), 1);
    if (cells_ > limits::tableCells)
        throw Failure(Tr::tr("The table has more than the limit of %1 cells.").arg(limits::tableCells));
    if (column >= cells.size())
        cells.resize(column + 1);
    cells[column] = text;
}

void TableBuilder::merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    if (isFree(firstRow, firstColumn))
        return;
    const QString text = table_.rows[firstRow][firstColumn];
    for (int row = firstRow; row <= lastRow; ++row)
        for (int column = firstColumn; column <= std::clamp(lastColumn, firstColumn, limits::tableColumns - 1);
             ++column)
            set(row, column, text);
}

bool TableBuilder::isFree(int row, int column) const {
    return row >= std::ssize(table_.rows) || table_.rows[row].value(column).isEmpty();
}

void TableBuilder::noteRemoved(const QString& text) {
    constexpr int mostListed = 20;
    if (table_.removedText.size() < mostListed && std::ranges::any_of(text, [](QChar c) { return c.isDigit(); }))
        table_.removedText << excerpt(text);
}

Table TableBuilder::take(TableSource source) {
    table_.source = source;
    return std::move(table_);
}

QString columnLetters(int column) {
    return (column < 26 ? QString() : columnLetters(column / 26 - 1)) + QChar('A' + column % 26);
}

} // namespace sarex
