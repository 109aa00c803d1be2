#pragma once

#include "core/files/failure.h"
#include "core/grammar/grammar.h"
#include "core/import/record.h"
#include "core/tables/delimited.h"
#include "core/wording/tr.h"

namespace sarex {

/// What holds for all rows of a table.
struct TableReading {
    TableReading(const Listing& rows, const std::vector<Column>& roles);

    const Listing& listing;
    const std::vector<Column>& columns;
    std::array<std::vector<int>, static_cast<int>(Role::SomeThreshold) + 1> byRole;
    std::optional<Metres> headerRange;
    std::optional<Decibels> headerTolerance;
};

/// The cells of one row, by their role.
class RowReader {
public:
    RowReader(const TableReading& table, int row, const QStringList& cells, ImportLog& log)
        : table_(table), listing_(table.listing), cells_(cells), log_(log), row_(row) {}

protected:
    const std::vector<int>& columnsOf(Role role) const { return table_.byRole.at(static_cast<int>(role)); }

    /// Visits the row's cells of a role that hold anything, and logs what the visitor refuses.
    template <class Visit>
    void each(Role role, Visit visit) {
        for (const int c : columnsOf(role)) {
            if (c >= cells_.size() || isNothing(cells_[c]))
                continue;
            try {
                visit(holdsQuantity(role) ? unguardedText(cells_[c]) : cells_[c],
                      Reading{table_.columns[c].unit, listing_.mark}, c);
            } catch (const Failure& failure) {
                log_.error(listing_.placeOf(row_, c) + ": " + failure.message());
            }
        }
    }

    Failure disagreement(const QString& cell, int other) const {
        return Failure(Tr::tr("“%1” disagrees with column “%2”. Keep one of the two.")
                           .arg(excerpt(cell), excerpt(listing_.headers[other])));
    }

    /// The value of a role. Where several columns give it, they must agree.
    template <class T, class Same = std::equal_to<T>>
    std::optional<T> one(Role role, T (*parse)(const QString&, Reading), Same same = {}) {
        std::optional<T> value;
        int source = 0;
        each(role, [&](const QString& cell, Reading reading, int column) {
            T parsed = parse(cell, reading);
            if (value && !same(*value, parsed))
                throw disagreement(cell, source);
            if (!value)
                value = std::move(parsed);
            source = column;
        });
        return value;
    }

    const TableReading& table_;
    const Listing& listing_;
    const QStringList& cells_;
    ImportLog& log_;
    int row_;
};

/// Sets the record's power and measurement. Its gain and duty cycle must have been read.
void readPower(const RowReader& row, Record& record);

} // namespace sarex
