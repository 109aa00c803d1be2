#pragma once

#include "core/import/record.h"

namespace sarex {

/// The tables in a file, by its content: a workbook's sheets, or one table of text. Throws Failure.
std::vector<Table> readTables(const QByteArray& bytes);

/// CSV, TSV, Markdown or HTML, whichever gives the best header.
Table readTextTable(const QString& text);

/// What a table leaves out and the user supplies.
struct Supplement {
    std::optional<Millimetres> distance;
    std::string radio;         ///< for rows that name none
    bool needsDistance = true; ///< false where the rows go into a radio that has its own
};

/// The project is to be used only if there are no errors.
struct Import : ImportLog {
    Project project;
};

Import importListing(const Listing& listing, const std::vector<Column>& columns, const Supplement& supplement = {});

/// Without anybody to ask: whatever is in doubt is an error.
Import importTable(const Table& table, const Supplement& supplement = {});

} // namespace sarex
