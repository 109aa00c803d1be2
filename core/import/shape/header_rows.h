#pragma once

#include "core/import/shape/grid.h"

namespace sarex {

/// The rows that head a table with a row for each channel.
struct HeaderRows {
    int first = 0;
    int end = 0;
    QStringList names; ///< the rows joined, for each column
    QStringList over;  ///< a row above that groups the columns: "Ant 1", "Ant 2"
};

/// The header that starts at this row, if one does. With `known`, only one whose words Sarex knows.
std::optional<HeaderRows> headerAt(const Grid& grid, int row, bool known);

/// "Power" above "dBm" is "Power (dBm)". A heading reaches to the right over cells that are empty above filled ones.
QStringList joinedHeader(const QStringList& top, const QStringList& below);

/// `titles` may name the unit that a header leaves out.
std::vector<Header> headersOf(const Grid& grid, const HeaderRows& rows, const QStringList& titles);

/// The heading again, in the unit that a title gives for its kind of quantity.
Heading withUnitOfTitles(const Grid& grid, const QString& header, const QStringList& titles);

} // namespace sarex
