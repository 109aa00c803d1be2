#include "core/tables/page_builder.h"

#include "core/device/limits.h"
#include "core/wording/tr.h"

#include <array>

namespace sarex {

QString PageBuilder::textOf(const ShownText& shown) {
    builder_.noteRemoved(shown.removed());
    return shown.text();
}

void PageBuilder::addParagraph(const ShownText& shown) {
    if (const QString text = textOf(shown); !text.isEmpty())
        builder_.set(row_++, 0, text.left(limits::textLength));
}

void PageBuilder::addTable(const PageTable& table) {
    const bool followsTable = !tables_.empty() && tables_.back().second == row_;
    row_ += followsTable ? 1 : 0;
    const int end = row_ + static_cast<int>(table.size());
    tables_.emplace_back(followsTable ? row_ : std::max(row_ - 1, 0), end);
    std::array<int, limits::tableColumns> coveredUntil{}; // the row at which a cell from above ends
    for (const PageRow& row : table) {
        int column = 0;
        for (const PageCell& cell : row.cells) {
            while (column < limits::tableColumns && coveredUntil.at(column) > row_)
                ++column;
            const int rowEnd = std::min(row_ + cell.rows, end);
            const bool merged = cell.continuesAbove && row_ > 0 && cell.text.isEmpty();
            builder_.set(row_, column, merged ? builder_.at(row_ - 1, column) : cell.text);
            builder_.merge(row_, column, rowEnd - 1, column + cell.columns - 1);
            if (cell.hidden && !row.hidden)
                builder_.hideColumn(column);
            for (int spanned = 0; spanned < cell.columns && column < limits::tableColumns; ++spanned)
                coveredUntil.at(column++) = rowEnd;
        }
        if (row.hidden)
            builder_.hideRow(row_);
        ++row_;
    }
}

void PageBuilder::addNested(const PageTable& table, ShownText& cell) {
    const auto isWide = [](const PageRow& row) { return row.cells.size() > 1; };
    if (std::ranges::count_if(table, isWide) > 1) {
        addTable(table);
        return;
    }
    for (const PageRow& row : table) {
        for (const PageCell& each : row.cells)
            cell.add(each.text + (&each == &row.cells.back() ? "\n" : "  "), {});
    }
}

Table PageBuilder::whole() {
    return builder_.take(TableSource::Page);
}

std::vector<Table> PageBuilder::wholeAndEach() {
    constexpr std::size_t mostOffered = 200;
    std::vector<Table> tables{whole()};
    if (tables_.size() < 2 || tables_.size() > mostOffered)
        return tables;
    tables.front().name = Tr::tr("Whole document");
    for (const auto& [first, end] : tables_) {
        const std::vector<QStringList>& all = tables.front().rows;
        Table one{.name = Tr::tr("Table %1").arg(tables.size()),
                  .source = TableSource::Page,
                  .removedText = tables.front().removedText};
        for (int row = first; row < std::min<std::ptrdiff_t>(end, std::ssize(all)); ++row)
            one.rows.push_back(all[row]);
        tables.push_back(std::move(one));
    }
    return tables;
}

} // namespace sarex
