#pragma once

#include "core/grammar/scanner.h"
#include "core/tables/table.h"

namespace sarex {

struct CellPlace {
    int row = 0;
    int column = 0;
};

/// A table of any shape, brought to one: a header, and a row for each channel.
struct Listing {
    QStringList headers;
    std::vector<QStringList> rows;
    std::vector<int> sourceRows;
    /// Where each cell came from; only for a table that was turned, whose labels ran down its side.
    std::vector<std::vector<CellPlace>> sourceCells;
    DecimalMark mark = DecimalMark::Unknown;
    QStringList notices;
    QStringList errors;

    bool turned() const { return !sourceCells.empty(); }
    /// "Row 5, column 3 (Frequency)", counted in the source.
    QString placeOf(int row, int column) const;
};

/// How much of a table's first rows reads as a header. Under 2, it has none that Sarex knows.
int headerScore(const Table& table);

/// Finds the header and sets titles and notes aside. Without a known header, the first full row is taken for one.
Listing listingOf(const Table& table);

/// For tables with their labels down the first column: parameter sheets, and tune-up tables with the channels
/// across the top.
Listing turnedListingOf(const Table& table);

/// The cells that hold anything; a title merged across the table counts once.
int filledCells(const QStringList& row);
int firstFilled(const QStringList& row);

/// A notice that the row was set aside as a title or a note.
QString skippedRowNotice(const Table& table, int row);

} // namespace sarex
