#pragma once

#include "core/import/heading.h"
#include "core/import/log.h"
#include "core/tables/table.h"

namespace sarex {

struct CellPlace {
    int row = -1;
    int column = -1;
};

enum class Source {
    Own,
    Hidden,  ///< a column that the sheet does not show
    Section, ///< the line that a run of rows stands under
    Beside,  ///< a small table above or below
    Note,    ///< a figure in a title, a note or a header
};

struct Header {
    QString text;
    Heading heading;
    Source source = Source::Own;
    CellPlace place; ///< the row is that of all its cells; -1 where each has its own
};

/// A table of any shape, brought to one: a header, and a row for each channel.
struct Listing {
    std::vector<Header> headers;
    std::vector<QStringList> rows;
    std::vector<int> sourceRows;
    /// Where each cell came from, for a table whose channels ran across.
    std::vector<std::vector<CellPlace>> sourceCells;
    /// What corrections are remembered by: the header as the table has it.
    QString key;
    DecimalMark mark = DecimalMark::Unknown;
    bool noteSaysAveraged = false; ///< a title or note speaks of a power that has the duty cycle in it

    bool turned() const { return !sourceCells.empty(); }
    int columnCount() const { return static_cast<int>(headers.size()); }
    int rowCount() const { return static_cast<int>(rows.size()); }
    /// The first such column, or -1.
    int columnOf(Role role) const;
    bool hasPower() const;
    QStringList headerTexts() const;
    int addColumn(Header header);
    void set(int row, int column, const QString& text);
    /// Its header on one line, or its number.
    QString nameOf(int column) const;
    /// "Row 5, column 3 (Frequency)", counted in the source.
    QString placeOf(int row, int column) const;
};

/// Text that belongs to no column.
struct Note {
    int row = 0;
    QString text;
};

/// The tables of a sheet, and the text around them.
struct Shape : ImportLog {
    std::vector<Listing> parts;
    std::vector<Note> notes;
};

} // namespace sarex
