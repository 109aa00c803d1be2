#pragma once

#include "core/import/import.h"

#include <QTableWidget>

namespace sarex {

/// A line for each column of a table: how it is read, and what became of its figures.
class ImportLedger : public QTableWidget {
    Q_OBJECT

public:
    enum Cell { HeaderCell, SampleCell, RoleCell, UnitCell, StandingCell, CellCount };

    ImportLedger();
    void showColumns(const sarex::Shape& shape);
    /// For the columns that are shown.
    void showReading(const std::vector<std::vector<Column>>& parts);

signals:
    void corrected(int part, int column, const sarex::Answer& answer);

private:
    void addLine(const Listing& listing, int part, int column);
    void fitColumns();

    std::vector<std::pair<int, int>> lines_; ///< part and column
};

/// The rows that an import would give.
class ImportedRows : public QTableWidget {
public:
    ImportedRows();
    void showRows(const Project& project);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace sarex
