#pragma once

#include "core/import/shape/header_rows.h"

/// One reader for each shape of table. Each starts at a row, adds what it finds to the shape, and returns the row at
/// which something else begins.
namespace sarex {

struct Surroundings {
    const Grid& grid;
    Shape& shape;
    std::vector<int> titles; ///< the rows of text since the last table

    QStringList titleTexts() const;
    void addNote(int row);
};

/// A row for each channel, under a header.
int readUpright(Surroundings& around, const HeaderRows& header);

/// Channels across the top, and modes or conditions down the side. Returns `row` if that is not what starts there.
int readAcross(Surroundings& around, int row);
bool startsAcross(const Grid& grid, int row, const QStringList& titles);

/// Labels down the side: parameter sheets, and tune-up tables with the channels across.
int readLabelled(Surroundings& around, int row);

/// Where a header repeats its columns side by side, the rows of each repeat go below one another.
void unfoldRepeats(Listing& listing, const QStringList& over);

/// Gives the rows of each table the figures of the small tables that belong to them.
void joinSmallTables(Shape& shape);

/// Gives each table a column for each kind of figure that its headers and the notes state.
void addStatedFigures(Shape& shape);

} // namespace sarex
