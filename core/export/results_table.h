#pragma once

#include "core/assessment/assessment.h"

#include <QStringList>

#include <map>

namespace sarex {

/// Nothing, text or a number.
using CellValue = std::variant<std::monostate, QString, double>;

/// A project as one flat table that imports again: a row per result, inputs first, then what follows from them.
class ResultsTable {
public:
    ResultsTable(const Project& project, const Assessment& results);

    const QStringList& headers() const { return headers_; }
    /// In the order of the headers.
    std::vector<CellValue> cellsOf(const Row& row) const;

private:
    std::vector<std::pair<const char*, CellValue>> allCellsOf(const Row& row) const;

    const Project& project_;
    QStringList headers_;
    std::vector<int> shown_;
    QStringList radioNames_;
    QStringList groupsOfRadio_;
    std::map<std::pair<Id, Id>, QStringList> spacings_; ///< by radio, and by the position of the peaks
};

/// UTF-8. Excel needs a byte order mark to see that; a pipe is better off without.
QByteArray resultsCsv(const Project& project, const Assessment& results, bool byteOrderMark);

} // namespace sarex
