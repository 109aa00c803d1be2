#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

#include <set>

namespace sarex {

/// One line for the findings of a kind, which opens to a line for each. They are worded only when they are shown.
class FindingsModel : public QAbstractTableModel {
public:
    enum Column { SeverityColumn, MessageColumn, FixColumn, ColumnCount };
    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(lines_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;

    void show(std::shared_ptr<const Snapshot> snapshot);
    /// For a kind's line, its first.
    const Finding& findingAt(int row) const { return now_->results.findings[lines_[row].finding]; }
    bool standsForSeveral(int row) const { return lines_[row].count > 1; }
    void toggle(int row);

private:
    struct Entry {
        int finding;
        int count; ///< of its kind; 0 for a line under an open kind
    };

    bool isOpen(const Finding& finding) const;
    QString textAt(int row, int column) const;

    std::shared_ptr<const Snapshot> now_;
    std::vector<Entry> lines_;
    std::vector<Finding> open_;
};

} // namespace sarex
