#pragma once

#include "ui/sheets/sheet.h"

#include <QAbstractTableModel>
#include <QSet>

namespace sarex {

struct CellEntry {
    int row = 0; ///< past the last line, it adds one
    int column = 0;
    QString text;
};

/// Shows a Sheet. Lines are told apart by key, so that selection and an open editor survive every change.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    SheetModel(Document& document, Sheet sheet, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Sorting and filtering are done once, so that no row moves or vanishes under an edit. Column -1 undoes it.
    void sort(int column, Qt::SortOrder order) override;
    void filter(const QString& text);
    bool isRearranged() const { return !ranks_.isEmpty() || !hidden_.isEmpty(); }

    /// The line with this key in the parent's table is the scope. Call it again whenever the parent has changed.
    void follow(const SheetModel* parent, quint64 key);

    /// As one undo step. Throws Failure, and then enters nothing.
    void enter(const QString& description, std::vector<CellEntry> entries);

    Document& document() const { return document_; }
    const Sheet& sheet() const { return sheet_; }
    const Snapshot& snapshot() const { return *snapshot_; }
    const Address& scope() const { return scope_; }
    const SheetColumns& columns() const { return columns_; }
    const std::vector<Line>& lines() const { return lines_; }
    /// Null for the empty row at the end.
    const Line* lineAt(int row) const { return row >= 0 && row < std::ssize(lines_) ? &lines_[row] : nullptr; }
    bool isRefreshing() const { return refreshing_; }
    int rowOf(quint64 key) const;
    Cell cellAt(const QModelIndex& index) const;
    const Finding* findingAt(const QModelIndex& index) const;

signals:
    void refreshed();
    void refused(const QString& reason);

private:
    void refresh();
    void showLines(std::shared_ptr<const Snapshot> snapshot, std::vector<Line> lines);
    void reorderLines(std::shared_ptr<const Snapshot> snapshot, std::vector<Line> lines);

    Document& document_;
    Sheet sheet_;
    int emptyRows_ = sheet_.invitation.isEmpty() ? 0 : 1;
    std::shared_ptr<const Snapshot> snapshot_; ///< the one that the lines point into
    SheetColumns columns_;
    std::vector<Line> lines_;
    const SheetModel* parent_ = nullptr;
    quint64 parentKey_ = 0;
    Address scope_;
    QHash<quint64, int> ranks_;
    QSet<quint64> hidden_;
    bool refreshing_ = false;
};

} // namespace sarex
