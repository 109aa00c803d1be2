#pragma once

#include "core/export/exported_inputs.h"
#include "core/own_table/own_columns.h"
#include "core/review/markets.h"

#include <QStringList>

namespace sarex {

/// What a row that passes would add to a sum; all zero for any other.
struct RowShares {
    WattsPerKg sar;
    double share = 0;
    double cautious = 0; ///< with a missing gain at 6 dBi
    bool powerOnly = false;
    double smallest = 0; ///< among the tests that it passes
};

RowShares sharesOf(const Row& row, Rounding rounding);

/// A project as one flat table that imports again: a row per result in each market, inputs first, then what follows
/// from them.
class ResultsTable {
public:
    enum Extent { Plain, WithShares };

    explicit ResultsTable(const std::vector<MarketResults>& markets, Extent extent = Plain);

    int rowCount() const { return rowCount_; }

    const ExportedInputs& inputs() const { return inputs_; }

    const QStringList& headers() const { return headers_; }
    /// In the order of the headers.
    std::vector<CellValue> cellsOf(const MarketResults& market, const Row& row) const;
    /// The lines that follow the market's rows: see ExportedInputs::withoutRadio().
    std::vector<std::vector<CellValue>> linesWithoutRadio(const MarketResults& market) const;

private:
    std::vector<CellValue> cellsOf(const RowInputs& inputs, const Row& row) const;

    const Project& project_;
    ExportedInputs inputs_;
    int rowCount_ = 0;
    Extent extent_;
    QStringList headers_;
    std::vector<const OwnColumn*> shown_;
};

/// Says so where a table would lack modes, since they are used in none of these markets. Else empty.
QString modesLeftOut(const std::vector<MarketResults>& markets);

/// UTF-8. Excel needs a byte order mark to see that; a pipe is better off without.
QByteArray resultsCsv(const std::vector<MarketResults>& markets, bool byteOrderMark);

} // namespace sarex
