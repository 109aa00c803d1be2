#pragma once

#include "core/import/shape/grid.h"

namespace sarex {

/// The channel that a column of figures belongs to.
struct ChannelKey {
    QString channel;
    QString frequency; ///< with its unit, where that is known

    bool isEmpty() const { return channel.isEmpty() && frequency.isEmpty(); }
    bool operator==(const ChannelKey&) const = default;
};

/// The rows that head a table whose channels run across the top.
struct AcrossHeader {
    int end = 0;
    int firstKeyed = 0;           ///< the columns before it hold labels
    std::vector<ChannelKey> keys; ///< for each column; empty for one that holds for the whole row
    QStringList names;            ///< for each column, what the header says besides
    QString section;              ///< a mode that stands beside the channels
};

/// With `certain`, bare numbers are taken for frequencies only beside a label that says so.
std::optional<AcrossHeader> acrossHeaderAt(const Grid& grid, int row, const QStringList& titles, bool certain = false);

} // namespace sarex
