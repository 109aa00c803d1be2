#include "core/files/progress.h"
#include "core/pdf/pages/slices.h"

#include <numeric>

namespace sarex {
namespace {

constexpr Points cellMargin = 3;
constexpr Points cellPadding = 2;
constexpr TextStyle headerStyle{7.5, true, ink::accent};
/// A row is never split, unless it could not fit on any page.
constexpr int mostLinesInRow = 28;

TextStyle cellStyle(const block::Table& table, int column, bool strong) {
    const bool label = table.columns[column] == block::Table::Label;
    return {table.header.isEmpty() && table.columns.back() == block::Table::Words ? 9 : 8.0, strong || label,
            label ? ink::accent : ink::black};
}

struct ColumnNeeds {
    std::vector<Points> least;
    std::vector<Points> wanted;
    std::vector<bool> plain; ///< no cell has a line break, or a character that may have to be composed
};

bool isPlainLine(const QString& text) {
    constexpr char16_t firstCombining = 0x300;
    return std::ranges::all_of(text,
                               [](QChar c) { return c.unicode() < firstCombining ? c != u'\n' : isMark(c.unicode()); });
}

Points sumOf(const std::vector<Points>& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

ColumnNeeds needsOf(Typefaces& typefaces, const block::Table& table) {
    constexpr Points widestFigure = 75;
    constexpr Points widestName = 62;
    ColumnNeeds needs;
    for (int c = 0; c < std::ssize(table.columns); ++c) {
        Points widest = 0;
        bool plain = true;
        for (const block::TableRow& row : table.rows) {
            widest = std::max(widest, typefaces.width(row.cells[c], cellStyle(table, c, row.strong)));
            plain = plain && isPlainLine(row.cells[c]);
        }
        needs.plain.push_back(plain);
        const Points header = std::min(typefaces.widestWord(table.header.value(c), headerStyle), widestFigure);
        const Points least =
            std::max(header, std::min(widest, table.columns[c] == block::Table::Figures ? widestFigure : widestName));
        needs.least.push_back(least + 2 * cellMargin);
        needs.wanted.push_back(std::max(least, widest) + 2 * cellMargin);
    }
    return needs;
}

std::vector<Points> edgesOf(const block::Table& table, const ColumnNeeds& needs, Points left, Points width) {
    std::vector<Points> widths = needs.least;
    const std::vector<Points>& wanted = needs.wanted;
    // Those that lack little are satisfied first, so that one long name does not make the others wrap.
    std::vector<std::size_t> order(widths.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t c) { return wanted[c] - widths[c]; });
    for (std::size_t i = 0; i < order.size(); ++i)
        widths[order[i]] += std::clamp((width - sumOf(widths)) / static_cast<double>(order.size() - i), 0.0,
                                       wanted[order[i]] - widths[order[i]]);

    const bool listsValues = table.columns.front() == block::Table::Label;
    const bool endsInWords = table.columns.back() == block::Table::Words;
    Points spare = width - sumOf(widths);
    // What is spare goes to the words, or else to all figures alike.
    const auto shares = [&](std::size_t c) {
        return endsInWords ? table.columns[c] == block::Table::Words && (listsValues || c + 1 == table.columns.size())
                           : !(listsValues && c == 0);
    };
    const auto sharers = static_cast<double>(std::ranges::count_if(order, shares));
    // Before the words take what is left, every column gets some air.
    for (Points& each : widths) {
        const Points air = std::clamp(spare / static_cast<double>(widths.size()), 0.0, 10.0);
        each += air;
        spare -= air;
    }
    // The labels of neighbouring tables line up.
    if (const Points toAlign = std::clamp(spare, 0.0, std::max(112 - widths.front(), 0.0)); listsValues) {
        widths.front() += toAlign;
        spare -= toAlign;
    }
    std::vector<Points> edges{left};
    for (std::size_t c = 0; c < widths.size(); ++c)
        edges.push_back(edges.back() + (spare < 0 ? widths[c] * width / sumOf(widths)
                                                  : widths[c] + (shares(c) ? spare / sharers : 0)));
    edges.back() = left + width;
    return edges;
}

double scaleOf(const ColumnNeeds& needs, Points width) {
    return std::clamp(width / sumOf(needs.least), smallestTableScale, 1.0);
}

std::vector<int> notesIn(const QStringList& cells) {
    std::vector<int> notes;
    for (const QString& cell : cells)
        addNotesOf(cell, notes);
    return notes;
}

/// Cells are wrapped again when they are drawn, so that a long table does not hold its text twice.
class TableSetter {
public:
    TableSetter(Galley& galley, const block::Table& table, const ColumnNeeds& needs)
        : typefaces_(galley.typefaces), table_(table), edges_(edgesOf(table, needs, galley.left, galley.width)),
          scale_(scaleOf(needs, galley.width)) {
        for (std::size_t c = 0; c < needs.plain.size(); ++c)
            neverWraps_.push_back(needs.plain[c] && needs.wanted[c] <= edges_[c + 1] - edges_[c] + 0.001);
    }

    static constexpr int headerRow = -1;

    int linesIn(int row) const {
        qsizetype lines = 1;
        for (int c = 0; c < std::ssize(table_.columns); ++c)
            if (mayWrap(row, c))
                lines = std::max(lines, wrapped(row, c).size());
        return static_cast<int>(lines);
    }

    Points heightOf(int row, int lines) const { return lines * styleOf(row, 0).leading() + 2 * cellPadding; }

    void draw(Canvas& canvas, Points top, int row, int firstLine, int lines) const {
        const Points height = heightOf(row, lines);
        if (row == headerRow || table_.rows[row].strong || table_.rows[row].failing)
            canvas.fill({edges_.front(), top, edges_.back() - edges_.front(), height}, row == headerRow ? ink::shade
                                                                                       : table_.rows[row].failing
                                                                                           ? ink::failing
                                                                                           : ink::highlight);
        for (int c = 0; c < std::ssize(table_.columns); ++c) {
            if (row != headerRow && table_.columns[c] == block::Table::Label && table_.title.isEmpty() &&
                table_.header.isEmpty())
                canvas.fill({edges_[c], top, edges_[c + 1] - edges_[c], height}, ink::shade);
            if (row != headerRow && !table_.rows[row].failing && table_.rows[row].failsIn(c))
                canvas.fill({edges_[c], top, edges_[c + 1] - edges_[c], height}, ink::failing);
            const TextStyle style = styleOf(row, c);
            const bool centred = table_.columns[c] == block::Table::Figures;
            const Points x = centred ? (edges_[c] + edges_[c + 1]) / 2 : edges_[c] + cellMargin * scale_;
            const Qt::AlignmentFlag anchor = centred ? Qt::AlignHCenter : Qt::AlignLeft;
            if (mayWrap(row, c)) {
                const QStringList text = wrapped(row, c).mid(firstLine, lines);
                canvas.lines(x, top + (height - text.size() * style.leading()) / 2, text, style, anchor);
            } else if (firstLine == 0) {
                canvas.text(x, top + (height - style.leading()) / 2 + style.size, table_.rows[row].cells[c], style,
                            anchor);
            }
        }
        for (const Points edge : edges_)
            canvas.verticalRule(edge, top, top + height);
        canvas.horizontalRule(edges_.front(), edges_.back(), top + height);
    }

    /// The top rule, the title and the header: what starts the table on each page.
    Slice head(const std::shared_ptr<const TableSetter>& self) const {
        const TextStyle titleStyle{8.5, true, ink::accent};
        const Points left = edges_.front();
        const Points right = edges_.back();
        const QStringList title = table_.title.isEmpty() ? QStringList()
                                                         : typefaces_.wrap(table_.title.simplified(), titleStyle,
                                                                           right - left - 2 * cellMargin);
        const Points titleHeight = title.isEmpty() ? 0 : title.size() * titleStyle.leading() + 2 * cellPadding;
        const int lines = table_.header.isEmpty() ? 0 : std::min(linesIn(headerRow), mostLinesInRow / 2);
        const auto draw = [=](Canvas& canvas, Points top) {
            canvas.horizontalRule(left, right, top);
            if (!title.isEmpty()) {
                canvas.fill({left, top, right - left, titleHeight}, ink::shade);
                canvas.lines(left + cellMargin, top + cellPadding, title, titleStyle);
                canvas.verticalRule(left, top, top + titleHeight);
                canvas.verticalRule(right, top, top + titleHeight);
                canvas.horizontalRule(left, right, top + titleHeight);
            }
            if (lines > 0)
                self->draw(canvas, top + titleHeight, headerRow, 0, lines);
        };
        return {titleHeight + (lines > 0 ? heightOf(headerRow, lines) : 0),
                draw,
                7,
                true,
                -1,
                nullptr,
                {},
                notesIn(table_.header)};
    }

private:
    TextStyle styleOf(int row, int column) const {
        TextStyle style = row == headerRow ? headerStyle : cellStyle(table_, column, table_.rows[row].strong);
        if (row != headerRow && table_.rows[row].failsIn(column))
            style.colour = ink::alert;
        if (scale_ < 1)
            style.size = std::floor(style.size * scale_ * unitsPerPoint) / unitsPerPoint;
        return style;
    }

    bool mayWrap(int row, int column) const { return row == headerRow || !neverWraps_[column]; }

    QStringList wrapped(int row, int column) const {
        return typefaces_.wrap((row == headerRow ? table_.header : table_.rows[row].cells)[column],
                               styleOf(row, column), edges_[column + 1] - edges_[column] - 2 * cellMargin * scale_);
    }

    Typefaces& typefaces_;
    const block::Table& table_;
    std::vector<Points> edges_;
    std::vector<bool> neverWraps_; ///< by column
    double scale_;                 ///< of the type, where the table is too wide
};

} // namespace

TableFit fitOf(Typefaces& typefaces, const block::Table& table, Points width) {
    const ColumnNeeds needs = needsOf(typefaces, table);
    return {edgesOf(table, needs, 0, width), scaleOf(needs, width)};
}

Points narrowestWidth(Typefaces& typefaces, const block::Table& table) {
    return sumOf(needsOf(typefaces, table).least);
}

void setBlock(Galley& galley, const block::Table& table) {
    // A list of labels and values has no header to say, on the next page, what it is.
    const int rowsKeptWhole = table.header.isEmpty() ? 14 : 6;
    const auto setter = std::make_shared<const TableSetter>(galley, table, needsOf(galley.typefaces, table));
    if (table.followsOn)
        galley.slices.back().keepWithNext = true;
    const int head = static_cast<int>(galley.slices.size());
    galley.slices.push_back(setter->head(setter));
    const int rows = static_cast<int>(table.rows.size());
    for (int row = 0; row < rows; ++row) {
        reportProgress(row, rows);
        const int lines = setter->linesIn(row);
        const bool keep = row + 1 < rows ? rows <= rowsKeptWhole || row == 0 || row + 2 == rows : table.leadsIn;
        for (int first = 0; first < lines; first += mostLinesInRow) {
            const int count = std::min(lines - first, mostLinesInRow);
            galley.slices.push_back({setter->heightOf(row, count),
                                     [=](Canvas& canvas, Points top) { setter->draw(canvas, top, row, first, count); },
                                     0,
                                     keep,
                                     head,
                                     nullptr,
                                     {},
                                     notesIn(table.rows[row].cells),
                                     table.rows[row].subject});
        }
    }
}

} // namespace sarex
