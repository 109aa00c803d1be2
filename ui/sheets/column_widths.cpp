#include "ui/sheets/column_widths.h"

#include <numeric>

namespace sarex {

std::vector<int> fittedWidths(const QTableView& view, const SheetModel& model, const CellDelegate& delegate,
                              const QHash<int, int>& dragged) {
    constexpr int sampledRows = 40;
    constexpr int headerInset = 12;
    const QFontMetrics metrics = view.fontMetrics();
    const int em = metrics.height();
    const int first = std::max(view.rowAt(0), 0);
    const int columns = model.columnCount();
    std::vector<int> widths(columns);
    std::vector<int> wanted(columns);
    for (int c = 0; c < columns; ++c) {
        const SheetColumn& column = model.columns()[c];
        int content = c == 0 ? metrics.horizontalAdvance(model.sheet().invitation) + headerInset : 0;
        for (int row = first; row < std::min(first + sampledRows, model.rowCount()); ++row)
            content = std::max(content, delegate.widthOf(model.index(row, c), metrics));
        const int header = metrics.size(0, column.title).width() + headerInset;
        const int roomToType = column.write && column.kind == SheetColumn::Figure ? 3 * em : 0;
        widths[c] = dragged.value(
            c, std::max({header, roomToType,
                         column.kind == SheetColumn::Words ? std::min(content, (c == 0 ? 7 : 4) * em) : content}));
        wanted[c] = dragged.value(c, std::max(widths[c], content));
    }
    int spare = view.viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
    for (int c = columns - 1; c >= 0 && spare < wanted[0] - widths[0]; --c)
        if (model.columns()[c].expendable) {
            spare += std::exchange(widths[c], 0);
            wanted[c] = 0;
        }
    for (int c = 0; c < columns; ++c) {
        const int extra = std::clamp(spare, 0, wanted[c] - widths[c]);
        widths[c] += extra;
        spare -= extra;
    }
    const auto shareOf = [&](int c) {
        return dragged.contains(c) || widths[c] == 0 ? 0 : model.columns()[c].kind == SheetColumn::Words ? 3 : 1;
    };
    int shares = 0;
    for (int c = 0; c < columns; ++c)
        shares += shareOf(c);
    for (int c = 0; c < columns && shares > 0 && spare > 0; ++c) {
        const int extra = spare * shareOf(c) / shares;
        widths[c] += extra;
        spare -= extra;
        shares -= shareOf(c);
    }
    return widths;
}

} // namespace sarex
