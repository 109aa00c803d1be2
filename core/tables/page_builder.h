#pragma once

#include "core/tables/shown_text.h"
#include "core/tables/table.h"

namespace sarex {

struct PageCell {
    QString text;
    int rows = 1;
    int columns = 1;
    bool continuesAbove = false;
    bool hidden = false;
};

struct PageRow {
    std::vector<PageCell> cells;
    bool hidden = false;
};

using PageTable = std::vector<PageRow>;

/// Lays the paragraphs and tables of a page or a document one below the other, as one table.
class PageBuilder {
public:
    /// Notes what is removed from it.
    QString textOf(const ShownText& shown);
    void addParagraph(const ShownText& shown);
    void addTable(const PageTable& table);
    /// A table with a header of its own goes on the page. Any other only lays out the text of its cell.
    void addNested(const PageTable& table, ShownText& cell);

    Table whole();
    /// The whole, and then each of several tables with the paragraph above it.
    std::vector<Table> wholeAndEach();

private:
    TableBuilder builder_;
    std::vector<std::pair<int, int>> tables_; ///< first row and end
    int row_ = 0;
};

} // namespace sarex
