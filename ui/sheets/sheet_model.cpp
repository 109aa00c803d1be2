#include "ui/sheets/sheet_model.h"

#include "core/files/failure.h"
#include "core/grammar/scanner.h"
#include "core/review/markets.h"
#include "ui/look/widgets.h"

#include <map>
#include <set>

namespace sarex {
namespace {

/// Figures by their value, verdicts by their weight, and the rest as text.
std::tuple<int, double, QString> sortKeyOf(const Cell& cell, SheetColumn::Kind kind) {
    const std::optional<Numeral> number = kind == SheetColumn::Words ? std::nullopt : Scanner(cell.text).numeral();
    if (number && std::isfinite(number->value()))
        return {0, number->value(), cell.text};
    return {cell.text.isEmpty() ? 2 : 1, cell.verdict ? static_cast<double>(*cell.verdict) : 0.0,
            cell.text.toCaseFolded()};
}

} // namespace

SheetModel::SheetModel(Document& document, Sheet sheet, QObject* parent)
    : QAbstractTableModel(parent), document_(document), sheet_(std::move(sheet)) {
    connect(&document, &Document::changed, this, &SheetModel::refresh);
    refresh();
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(lines_.size()) + emptyRows_;
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

Cell SheetModel::cellAt(const QModelIndex& index) const {
    const Line* line = lineAt(index.row());
    return line ? columns_[index.column()].read(*snapshot_, *line) : Cell();
}

const Finding* SheetModel::findingAt(const QModelIndex& index) const {
    const Line* line = lineAt(index.row());
    if (!line || columns_[index.column()].field == Field::None)
        return nullptr;
    const SheetColumn& column = columns_[index.column()];
    Address at = line->at;
    at.position = column.position < 0 ? at.position : column.position;
    return snapshot_->findingOn(at, column.field);
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const bool tick = columns_[index.column()].kind == SheetColumn::Tick;
    if (role == Qt::CheckStateRole && tick)
        return cellAt(index).text.isEmpty() ? Qt::Unchecked : Qt::Checked;
    if (role == Qt::EditRole)
        return cellAt(index).text;
    if (role == Qt::DisplayRole && !tick)
        return cellAt(index).shown();
    if (role != Qt::ToolTipRole)
        return {};
    const Cell cell = cellAt(index);
    if (const Finding* finding = findingAt(index))
        return plainTip(nameOf(finding->severity) + ": " + messageOf(*finding, snapshot_->project, snapshot_->results));
    return plainTip(cell.tip.isEmpty() && columns_[index.column()].kind == SheetColumn::Words ? cell.text : cell.tip);
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role != Qt::DisplayRole ? QVariant() : lineAt(section) ? QString::number(section + 1) : "+";
    if (section < 0 || section >= columnCount())
        return {};
    return role == Qt::DisplayRole   ? columns_[section].title
           : role == Qt::ToolTipRole ? plainTip(columns_[section].tip)
                                     : QVariant();
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (index.isValid() && columns_[index.column()].write)
        flags |= columns_[index.column()].kind == SheetColumn::Tick ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable;
    return flags;
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole))
        return false;
    try {
        const QString text = role == Qt::EditRole ? value.toString() : value.toInt() == Qt::Checked ? "x" : "";
        enter(Tr::tr("Edit"), {{index.row(), index.column(), text}});
        return true;
    } catch (const Failure& failure) {
        emit refused(failure.message());
        return false;
    }
}

void SheetModel::enter(const QString& description, std::vector<CellEntry> entries) {
    std::erase_if(entries, [&](const CellEntry& entry) {
        return !columns_[entry.column].write || (!lineAt(entry.row) && entry.text.trimmed().isEmpty());
    });
    if (entries.empty())
        return;
    document_.edit(description, [&](Project& project) {
        IdSource ids(project);
        std::map<int, std::pair<Line, int>> rows; // each row's line, and how many of its cells are entered
        for (const CellEntry& entry : entries)
            ++rows[entry.row].second;
        Address end = scope_;
        for (auto& [row, target] : rows) {
            if (!lineAt(row) && emptyRows_ == 0)
                throw Failure(Tr::tr("The block has more rows than the table."));
            target.first = lineAt(row) ? *lineAt(row) : Line{.at = end = addItem(project, sheet_.kind, end, ids)};
        }
        // A band adds a channel after its own. So frequencies go last, and from the end of the mode backwards.
        std::ranges::stable_sort(entries, {}, [&](const CellEntry& entry) {
            return columns_[entry.column].field == Field::Frequency ? std::pair(1, -rows[entry.row].first.at.channel)
                                                                    : std::pair(0, 0);
        });
        // A channel has a row in each position, and gets its frequency once.
        std::set<std::tuple<int, int, int>> tuned;
        for (const CellEntry& cell : entries) {
            const auto& [line, cellsInRow] = rows[cell.row];
            const SheetColumn& column = columns_[cell.column];
            if (column.field == Field::Frequency && !tuned.emplace(line.at.radio, line.at.mode, line.at.channel).second)
                continue;
            Entry entry{project, line, cell.text.trimmed(), ids, cellsInRow == 1};
            try {
                column.write(entry);
            } catch (const Failure& failure) {
                if (entries.size() == 1)
                    throw;
                throw Failure(Tr::tr("Row %1, column %2 (%3)")
                                  .arg(QString::number(cell.row + 1), QString::number(cell.column + 1),
                                       column.title.simplified()) +
                              ": " + failure.message());
            }
        }
    });
}

int SheetModel::rowOf(quint64 key) const {
    const auto found = std::ranges::find(lines_, key, &Line::key);
    return found == lines_.end() ? -1 : static_cast<int>(found - lines_.begin());
}

void SheetModel::follow(const SheetModel* parent, quint64 key) {
    // Its scope is an address in the parent's lines, so it changes after the parent and not with the document.
    if (!std::exchange(parent_, parent))
        disconnect(&document_, &Document::changed, this, &SheetModel::refresh);
    parentKey_ = key;
    refresh();
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    ranks_.clear();
    if (column >= 0 && column < columnCount()) {
        std::vector<std::pair<std::tuple<int, double, QString>, quint64>> keyed;
        for (const Line& line : sheet_.lines(*snapshot_, scope_))
            keyed.emplace_back(sortKeyOf(columns_[column].read(*snapshot_, line), columns_[column].kind), line.key);
        std::ranges::stable_sort(keyed, [order](const auto& a, const auto& b) {
            return order == Qt::AscendingOrder ? a.first < b.first : b.first < a.first;
        });
        for (const auto& [value, key] : keyed)
            ranks_.insert(key, static_cast<int>(ranks_.size()));
    }
    refresh();
}

void SheetModel::filter(const QString& text) {
    hidden_.clear();
    const QStringList words = text.split(u' ', Qt::SkipEmptyParts);
    for (const Line& line : words.isEmpty() ? std::vector<Line>() : sheet_.lines(*snapshot_, scope_)) {
        const auto isOnLine = [&](const QString& word) {
            return std::ranges::any_of(columns_, [&](const SheetColumn& column) {
                return column.read(*snapshot_, line).text.contains(word, Qt::CaseInsensitive);
            });
        };
        if (!std::all_of(words.begin(), words.end(), isOnLine))
            hidden_ << line.key;
    }
    refresh();
}

void SheetModel::refresh() {
    std::shared_ptr<const Snapshot> snapshot = parent_ ? parent_->snapshot_ : document_.snapshot();
    refreshing_ = true;
    const Line* owner = parent_ ? parent_->lineAt(parent_->rowOf(parentKey_)) : nullptr;
    scope_ = owner ? owner->at : parent_ ? parent_->scope() : Address{};
    std::vector<Line> lines = sheet_.lines(*snapshot, scope_);
    if (!hidden_.isEmpty())
        std::erase_if(lines, [this](const Line& line) { return hidden_.contains(line.key); });
    if (!ranks_.isEmpty())
        std::ranges::stable_sort(
            lines, {}, [this](const Line& line) { return ranks_.value(line.key, std::numeric_limits<int>::max()); });

    SheetColumns columns = sheet_.columns(snapshot->project, snapshot->results.rules);
    if (columns.size() != columns_.size()) {
        beginResetModel();
        columns_ = std::move(columns);
        lines_ = std::move(lines);
        snapshot_ = std::move(snapshot);
        endResetModel();
    } else {
        const bool retitled = !std::ranges::equal(columns, columns_, {}, &SheetColumn::title, &SheetColumn::title);
        showLines(std::move(snapshot), std::move(lines));
        columns_ = std::move(columns);
        if (retitled)
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        if (rowCount() > 0)
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
    refreshing_ = false;
    emit refreshed();
}

void SheetModel::showLines(std::shared_ptr<const Snapshot> snapshot, std::vector<Line> lines) {
    const int before = static_cast<int>(lines_.size());
    const int after = static_cast<int>(lines.size());
    int head = 0;
    int tail = 0;
    while (head < std::min(before, after) && lines_[head].key == lines[head].key)
        ++head;
    while (head + tail < std::min(before, after) && lines_[before - 1 - tail].key == lines[after - 1 - tail].key)
        ++tail;
    if (before == after && head + tail < before) {
        reorderLines(std::move(snapshot), std::move(lines));
        return;
    }
    if (head + tail < before) {
        beginRemoveRows({}, head, before - tail - 1);
        lines_.erase(lines_.begin() + head, lines_.end() - tail);
        endRemoveRows();
    }
    snapshot_ = std::move(snapshot);
    const int added = after - head - tail;
    if (added == 0) {
        lines_ = std::move(lines);
        return;
    }
    // What is typed in the empty row stays in that row, and a new empty one appears below.
    const int taken = tail == 0 ? emptyRows_ : 0;
    lines_ = lines;
    lines_.erase(lines_.begin() + head + taken, lines_.end() - tail);
    emptyRows_ -= taken;
    beginInsertRows({}, head + taken, head + taken + added - 1);
    lines_ = std::move(lines);
    emptyRows_ += taken;
    endInsertRows();
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

void SheetModel::reorderLines(std::shared_ptr<const Snapshot> snapshot, std::vector<Line> lines) {
    emit layoutAboutToBeChanged();
    QHash<quint64, int> newRows;
    for (const Line& line : lines)
        newRows.insert(line.key, static_cast<int>(newRows.size()));
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to;
    for (const QModelIndex& old : from)
        to << (lineAt(old.row()) ? index(newRows.value(lineAt(old.row())->key, -1), old.column()) : old);
    lines_ = std::move(lines);
    snapshot_ = std::move(snapshot);
    changePersistentIndexList(from, to);
    emit layoutChanged();
}

} // namespace sarex
