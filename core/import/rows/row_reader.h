#pragma once

#include "core/files/failure.h"
#include "core/import/rows/cells.h"
#include "core/import/rows/record.h"
#include "core/wording/tr.h"

#include <array>

namespace sarex {

/// What holds for all rows of a table.
struct TableReading {
    TableReading(const Listing& rows, const std::vector<Column>& roles);

    const std::vector<int>& columnsOf(Role role) const { return byRole.at(static_cast<int>(role)); }

    const Listing& listing;
    const std::vector<Column>& columns;
    std::array<std::vector<int>, roleCount> byRole;
    std::optional<Metres> headerRange;
    std::optional<Decibels> headerTolerance;
    bool ownExport;
    bool hasTotal = false;
};

/// The cells of one row, by their role.
class RowReader {
public:
    RowReader(const TableReading& table, int row, const QStringList& cells, ImportLog& log)
        : table_(table), listing_(table.listing), cells_(cells), log_(log), row_(row) {}

protected:
    const Heading& headingOf(int column) const { return listing_.headers[column].heading; }
    QString headerOf(int column) const { return excerpt(listing_.nameOf(column)); }

    /// Visits the row's cells of a role that hold anything, and logs what the visitor refuses.
    template <class Visit>
    void each(Role role, Visit visit) {
        for (const int c : table_.columnsOf(role)) {
            if (c >= cells_.size() || isNothing(cells_[c]))
                continue;
            try {
                if (cells_[c] == notCalculated)
                    throw Failure(
                        Tr::tr("The formula was never calculated. Open the workbook in a spreadsheet, and save it."));
                visit(holdsQuantity(role) ? unguardedText(cells_[c]) : cells_[c],
                      Reading{table_.columns[c].unit, listing_.mark}, c);
            } catch (const Failure& failure) {
                log_.error(listing_.placeOf(row_, c) + ": " + failure.message());
            }
        }
    }

    Failure disagreement(const QString& cell, int other) const {
        return Failure(
            Tr::tr("“%1” disagrees with column “%2”. Keep one of the two.").arg(excerpt(cell), headerOf(other)));
    }

    /// The value of a role. Where several columns give it, they must agree.
    template <class T>
    std::optional<T> one(Role role, T (*parse)(const QString&, Reading)) {
        std::optional<T> value;
        int source = 0;
        each(role, [&](const QString& cell, Reading reading, int column) {
            T parsed = parse(cell, reading);
            if (value && !(*value == parsed))
                throw disagreement(cell, source);
            value = std::move(parsed);
            source = column;
        });
        return value;
    }

    /// The highest value of a role.
    template <class T>
    std::optional<T> highest(Role role, T (*parse)(const QString&, Reading)) {
        std::optional<T> value;
        each(role, [&](const QString& cell, Reading reading, int) {
            value = std::max(value, std::optional(parse(cell, reading)));
        });
        return value;
    }

    const TableReading& table_;
    const Listing& listing_;
    const QStringList& cells_;
    ImportLog& log_;
    int row_;
};

/// Sets the record's antennas. Its names must have been read.
void readAntennas(const RowReader& row, Record& record);

/// Sets the record's power and measurement. Its antennas and duty cycle must have been read.
void readPower(const RowReader& row, Record& record);

} // namespace sarex
