#pragma once

#include "core/review/markets.h"

#include <QStringList>

#include <map>

namespace sarex {

/// Nothing, text or a number.
using CellValue = std::variant<std::monostate, QString, double>;

/// What a row that passes would add to a sum; all zero for any other.
struct RowShares {
    WattsPerKg sar;
    double share = 0;
    double cautious = 0; ///< with a missing gain at 6 dBi
    bool powerOnly = false;
};

RowShares sharesOf(const Row& row, Rounding rounding);

/// A project as one flat table that imports again: a row per result in each market, inputs first, then what follows
/// from them.
class ResultsTable {
public:
    enum Extent { Plain, WithShares };

    explicit ResultsTable(const std::vector<MarketResults>& markets, Extent extent = Plain);

    int rowCount() const { return rowCount_; }

    /// Unique in the table.
    const QString& nameOfRadio(int radio) const { return radioNames_[radio]; }

    const QStringList& headers() const { return headers_; }
    /// In the order of the headers.
    std::vector<CellValue> cellsOf(const Row& row) const;

private:
    using NamedCells = std::vector<std::pair<const char*, CellValue>>;

    NamedCells inputsOf(const Row& row) const;
    NamedCells resultsOf(const Row& row) const;

    const Project& project_;
    int rowCount_ = 0;
    Extent extent_;
    QStringList headers_;
    std::vector<int> shown_;
    QStringList radioNames_;
    QStringList groupsOfRadio_;
    std::map<std::pair<Id, Id>, QStringList> spacings_; ///< by radio, and by the position of the peaks
};

/// Says so where a table would lack modes, since they are used in none of these markets. Else empty.
QString modesLeftOut(const std::vector<MarketResults>& markets);

/// UTF-8. Excel needs a byte order mark to see that; a pipe is better off without.
QByteArray resultsCsv(const std::vector<MarketResults>& markets, bool byteOrderMark);

} // namespace sarex
