#pragma once

#include "core/import/columns/columns.h"
#include "core/own_table/row_inputs.h"

namespace sarex {

/// One row of a table in one position, read.
struct Record : RowInputs {
    int row = 0; ///< of the listing
    std::string antenna;
    std::optional<Dbi> impliedGain;     ///< where there is none, but a radiated power beside the conducted one
    std::optional<Percent> impliedDuty; ///< where there is none, but a time-averaged power beside the burst's
    bool isAsExported = false;          ///< its names say exactly which radio and mode it belongs to
    bool radioUnnamed = false;          ///< the table does not say which radio the row belongs to
};

std::vector<Record> readRecords(const Listing& listing, const std::vector<Column>& columns, ImportLog& log);

/// Nothing unless the listing is an export of Sarex's, with every cell as it was written.
std::optional<std::vector<Record>> readOwnRecords(const Listing& listing);

} // namespace sarex
