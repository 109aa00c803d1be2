#pragma once

#include "core/import/rows/record.h"
#include "core/import/shape/shape.h"
#include "core/import/table_files.h"

namespace sarex {

/// What a table leaves out and the user supplies.
struct Supplement {
    std::optional<Millimetres> distance;
    std::string radio;                ///< for rows that name none
    bool needsDistance = true;        ///< false where the rows go into a radio that has its own
    const Project* updated = nullptr; ///< the table need not be whole, and changes the radios of this that it matches
    std::map<int, Answers> answers;   ///< by part of the shape
    QStringList otherSheets;          ///< that are not read
};

/// The project is to be used only if it is ok().
struct Import : ImportLog {
    Project project;
    std::vector<std::vector<Column>> columns; ///< the ledger, by part
    std::vector<Question> questions;

    bool ok() const { return errors.isEmpty() && questions.empty(); }
};

Import importShape(const Shape& shape, const Supplement& supplement = {});

/// The names of those beside the chosen one that hold figures of a device, or could not be read.
QStringList otherSheetsOf(const std::vector<Table>& tables, int chosen);

} // namespace sarex
