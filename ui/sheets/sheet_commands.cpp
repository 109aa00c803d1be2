#include "ui/sheets/sheet_commands.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/import/import.h"
#include "core/tables/delimited.h"
#include "core/tables/html_table.h"
#include "core/wording/names.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <set>

namespace sarex {
namespace {

bool isFreeText(const SheetColumn& column) {
    return column.kind == SheetColumn::Words || column.field == Field::ChannelNumber;
}

/// Each once, in the order of the project.
std::vector<Address> chosenItems(const SheetView& view) {
    const SheetModel& model = view.sheetModel();
    const auto order = [&](const Address& at) {
        return std::tuple(at.radio, at.mode, at.channel, model.sheet().kind == ItemKind::Position ? at.position : 0,
                          at.group, at.revision, at.unit, at.evaluation);
    };
    std::vector<Address> items;
    for (const QModelIndex& cell : view.chosenCells())
        if (const Line* line = model.lineAt(cell.row()); line && (items.empty() || items.back() != line->at))
            items.push_back(line->at);
    std::ranges::sort(items, {}, order);
    items.erase(std::unique(items.begin(), items.end(),
                            [&](const Address& a, const Address& b) { return order(a) == order(b); }),
                items.end());
    return items;
}

} // namespace

void copyCells(const SheetView& view, bool withHeaders) {
    const SheetModel& model = view.sheetModel();
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& cell : view.chosenCells()) {
        if (model.lineAt(cell.row()))
            rows.insert(cell.row());
        columns.insert(cell.column());
    }
    QString text;
    QString html =
        R"(<html><head><meta charset="utf-8"></head><body><table border="1" style="border-collapse:collapse">)";
    const auto addLine = [&](const QString& tag, const auto& textOf) {
        QStringList cells;
        html += "<tr>";
        for (const int column : columns) {
            const QString cell = textOf(column);
            const QString guarded = isFreeText(model.columns()[column]) ? guardedText(cell) : cell;
            cells << quotedCell(guarded, u'\t');
            // Excel's and LibreOffice's marks for a cell that is text.
            html += "<" + tag + (guarded != cell ? R"( style='mso-number-format:"\@"' sdnum="1033;0;@">)" : ">") +
                    cell.toHtmlEscaped() + "</" + tag + ">";
        }
        text += cells.join(u'\t') + u'\n';
        html += "</tr>";
    };
    if (withHeaders)
        addLine("th", [&](int column) { return model.columns()[column].title.simplified(); });
    for (const int row : rows)
        addLine("td", [&](int column) { return model.cellAt(model.index(row, column)).text; });
    auto* data = new QMimeData;
    data->setText(text.count(u'\n') == 1 ? text.chopped(1) : text);
    data->setHtml(html + "</table></body></html>");
    QGuiApplication::clipboard()->setMimeData(data);
}

void cutCells(SheetView& view) {
    copyCells(view, false);
    std::vector<CellEntry> entries;
    for (const QModelIndex& cell : view.chosenCells())
        entries.push_back({cell.row(), cell.column(), {}});
    view.sheetModel().enter(Tr::tr("Cut"), entries);
}

void pasteCells(SheetView& view, const QString& text) {
    SheetModel& model = view.sheetModel();
    const QModelIndexList chosen = view.chosenCells();
    const Table block = splitDelimited(text, u'\t');
    if (chosen.isEmpty() || block.rows.empty())
        return;
    const int width = static_cast<int>(std::ranges::max(block.rows, {}, &QStringList::size).size());
    const int height = static_cast<int>(block.rows.size());
    const QModelIndex corner = chosen.front();
    if (corner.column() + width > model.columnCount())
        throw Failure(Tr::tr("The block has more columns than fit here."));
    std::vector<CellEntry> entries;
    QStringList skipped;
    const auto add = [&](int row, int column, const QString& cell) {
        entries.push_back({row, column, unguardedText(cell)});
        if (!model.columns()[column].write && !cell.isEmpty() &&
            !skipped.contains(model.columns()[column].title.simplified()))
            skipped << model.columns()[column].title.simplified();
    };
    if (width == 1 && height == 1 && chosen.size() > 1) {
        for (const QModelIndex& cell : chosen)
            if (model.lineAt(cell.row()))
                add(cell.row(), cell.column(), block.rows[0][0]);
    } else {
        for (int r = 0; r < height; ++r)
            for (int c = 0; c < width; ++c)
                add(corner.row() + r, corner.column() + c, block.rows[r].value(c));
    }
    model.enter(Tr::tr("Paste"), std::move(entries));
    if (!skipped.isEmpty())
        emit view.remark(
            Tr::tr("Nothing was pasted into columns that cannot be edited here: %1.").arg(skipped.join(", ")));
}

void fillDown(SheetView& view) {
    SheetModel& model = view.sheetModel();
    const QModelIndexList chosen = view.chosenCells();
    // With one row selected, it is filled from the row above.
    const bool oneRow = !chosen.isEmpty() && chosen.front().row() == chosen.back().row();
    QHash<int, QString> sources;
    std::vector<CellEntry> entries;
    for (const QModelIndex& cell : chosen) {
        if (oneRow && cell.row() > 0)
            entries.push_back({cell.row(), cell.column(), model.cellAt(cell.siblingAtRow(cell.row() - 1)).text});
        else if (!sources.contains(cell.column()))
            sources.insert(cell.column(), model.cellAt(cell).text);
        else if (model.lineAt(cell.row()))
            entries.push_back({cell.row(), cell.column(), sources[cell.column()]});
    }
    model.enter(Tr::tr("Fill Down"), std::move(entries));
}

void addRow(SheetView& view) {
    SheetModel& model = view.sheetModel();
    const Line* current = model.lineAt(view.currentIndex().row());
    const Address after = current ? current->at : model.scope();
    Address added;
    model.document().edit(Tr::tr("Add Row"), [&](Project& project) {
        IdSource ids(project);
        added = addItem(project, model.sheet().kind, after, ids);
    });
    view.reveal(added, model.sheet().kind == ItemKind::Channel ? Field::Frequency : Field::None);
    view.setFocus();
}

void duplicateRows(SheetView& view) {
    const std::vector<Address> items = chosenItems(view);
    view.sheetModel().document().edit(Tr::tr("Duplicate"), [&](Project& project) {
        IdSource ids(project);
        std::for_each(items.rbegin(), items.rend(),
                      [&](const Address& at) { duplicateItem(project, view.sheetModel().sheet().kind, at, ids); });
    });
    if (items.size() == 1)
        view.goTo(view.currentIndex().row() + 1, view.currentIndex().column());
}

void moveRows(SheetView& view, int step) {
    std::vector<Address> items = chosenItems(view);
    if (step > 0)
        std::ranges::reverse(items);
    view.showInOrder();
    view.sheetModel().document().edit(Tr::tr("Move"), [&](Project& project) {
        for (const Address& at : items)
            if (!moveItem(project, view.sheetModel().sheet().kind, at, step))
                return;
    });
    // These have no id for the selection to follow.
    if (const ItemKind kind = view.sheetModel().sheet().kind;
        kind == ItemKind::Revision || kind == ItemKind::Evaluation)
        view.goTo(view.currentIndex().row() + step, view.currentIndex().column());
}

void removeRows(SheetView& view) {
    const std::vector<Address> items = chosenItems(view);
    if (items.empty())
        return;
    const QModelIndex first = view.chosenCells().front();
    view.sheetModel().document().edit(Tr::tr("Delete Rows"), [&](Project& project) {
        removeItemsAt(project, view.sheetModel().sheet().kind, items);
    });
    view.goTo(std::min(first.row(), static_cast<int>(view.sheetModel().lines().size()) - 1),
              std::min(first.column(), view.sheetModel().columnCount() - 1));
}

QStringList groupsLosingARadio(const SheetView& view) {
    const Project& project = view.sheetModel().snapshot().project;
    const ItemKind kind = view.sheetModel().sheet().kind;
    QStringList names;
    for (const Address& at : chosenItems(view)) {
        // Among all channels, an empty radio has a row of its own.
        const bool isRadio = kind == ItemKind::Radio || (kind == ItemKind::Channel && at.mode < 0);
        for (int g = 0; isRadio && g < project.groups.size(); ++g)
            if (project.groups[g].contains(project.radios[at.radio].id))
                names << groupName(project, g);
    }
    names.removeDuplicates();
    return names;
}

bool hasHeader(const QString& text) {
    try {
        return headerScore(readTextTable(text.left(8000))) > 1;
    } catch (const Failure&) {
        return headerScore(readTextTable(text)) > 1;
    }
}

Table tableIn(const QMimeData& data) {
    const QString html = data.html();
    const QString text = html.contains("<table", Qt::CaseInsensitive) ? QString() : data.text();
    if (std::max(html.size(), text.size()) > limits::fileBytes)
        throw Failure(Tr::tr("The file is larger than the limit of %1 MiB.").arg(limits::fileBytes / limits::mebibyte));
    return text.isEmpty() ? splitHtml(html) : readTextTable(text);
}

} // namespace sarex
