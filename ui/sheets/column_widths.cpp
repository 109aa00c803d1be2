#include "ui/sheets/column_widths.h"

#include <numeric>

namespace sarex {
namespace {

/// Words that lack room get it first, from the left. The rest is shared.
void widen(std::vector<int>& widths, const std::vector<ColumnNeed>& needs, int spare) {
    int shares = 0;
    for (std::size_t c = 0; c < widths.size(); ++c) {
        const int extra = widths[c] == 0 ? 0 : std::clamp(spare, 0, needs[c].wanted - widths[c]);
        widths[c] += extra;
        spare -= extra;
        shares += widths[c] == 0 ? 0 : needs[c].stretch;
    }
    for (std::size_t c = 0; c < widths.size() && shares > 0 && spare > 0; ++c) {
        if (widths[c] == 0)
            continue;
        const int extra = spare * needs[c].stretch / shares;
        widths[c] += extra;
        spare -= extra;
        shares -= needs[c].stretch;
    }
}

} // namespace

std::vector<ColumnNeed> columnNeedsOf(const QTableView& view, const SheetModel& model, const CellDelegate& delegate,
                                      const QHash<int, int>& dragged) {
    constexpr int sampledRows = 40;
    constexpr int headerInset = 14;
    const QFontMetrics metrics = view.fontMetrics();
    const int em = metrics.height();
    const int first = std::max(view.rowAt(0), 0);
    std::vector<ColumnNeed> needs;
    for (int c = 0; c < model.columnCount(); ++c) {
        const SheetColumn& column = model.columns()[c];
        const bool pinned = column.pinned || c == 0;
        const bool words = column.kind == SheetColumn::Words;
        int content = c == 0 ? metrics.horizontalAdvance(model.sheet().invitation) + headerInset : 0;
        for (int row = first; row < std::min(first + sampledRows, model.rowCount()); ++row)
            content = std::max(content, delegate.widthOf(model.index(row, c), metrics));
        const int roomToType = column.write && column.kind == SheetColumn::Figure ? 3 * em : 0;
        // A name is whole unless it is very long; a justification may end in an ellipsis.
        const int least = std::max({metrics.size(0, column.title).width() + headerInset, roomToType,
                                    words ? std::min(content, (pinned ? 15 : 7) * em) : content});
        if (dragged.contains(c))
            needs.push_back({dragged[c], dragged[c], pinned, false, 0});
        else
            needs.push_back({least, std::max(least, content), pinned, column.expendable, words ? 3 : 1});
    }
    return needs;
}

int leastWidthOf(const std::vector<ColumnNeed>& needs) {
    int pinned = 0;
    int widest = 0;
    for (const ColumnNeed& need : needs) {
        pinned += need.pinned ? need.least : 0;
        widest = std::max(widest, need.pinned || need.expendable ? 0 : need.least);
    }
    return pinned + widest;
}

ColumnFit fitColumnsInto(int room, const std::vector<ColumnNeed>& needs, int skipped) {
    ColumnFit fit{std::vector<int>(needs.size())};
    std::vector<std::size_t> scrolling;
    for (std::size_t c = 0; c < needs.size(); ++c) {
        if (needs[c].pinned)
            room -= fit.widths[c] = needs[c].least;
        else if (!needs[c].expendable)
            scrolling.push_back(c);
    }
    fit.mostSkipped = static_cast<int>(scrolling.size());
    for (int left = room; fit.mostSkipped > 0; --fit.mostSkipped) {
        left -= needs[scrolling[fit.mostSkipped - 1]].least;
        if (left < 0 && fit.mostSkipped < std::ssize(scrolling))
            break;
    }
    const int first = std::min(skipped, fit.mostSkipped);
    for (int n = first; n < std::ssize(scrolling) && (n == first || needs[scrolling[n]].least <= room); ++n)
        room -= fit.widths[scrolling[n]] = needs[scrolling[n]].least;
    for (std::size_t c = 0; c < needs.size() && fit.mostSkipped == 0; ++c)
        if (needs[c].expendable && needs[c].least <= room)
            room -= fit.widths[c] = needs[c].least;
    widen(fit.widths, needs, room);
    return fit;
}

} // namespace sarex
