#include "core/export/results_table.h"

#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/export/sheet_formulas.h"
#include "core/files/progress.h"
#include "core/tables/delimited.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {

RowShares sharesOf(const Row& row, Rounding rounding) {
    if (!row.ruling.excluded())
        return {};
    const Regulation& regulation = regulationOf(row.rules);
    const Term smallest = regulation.claimOf(row.emission, row.ruling, Shares::Smallest).term;
    const double ofPower = row.ruling.shareOfLimit();
    if (!smallest.hasRatio())
        return {.share = ofPower, .cautious = ofPower, .powerOnly = true, .smallest = ofPower};

    const Term cited = regulation.claimOf(row.emission, row.ruling, Shares::Cited).term;
    const Emission doubtful = row.atDoubtfulGain();
    const Term cautious =
        regulation.claimOf(doubtful, regulation.standalone(doubtful, rounding), Shares::Smallest).term;
    return {cited.sar.value_or(WattsPerKg(0)), cited.hasRatio() ? cited.ratio : ofPower,
            cautious.hasRatio() ? std::max(cautious.ratio, cautious.fieldRatio.value_or(0)) : failsAnySum, false,
            smallest.ratio};
}

ResultsTable::ResultsTable(const std::vector<MarketResults>& markets, Extent extent)
    : project_(markets.front().project), inputs_(markets), extent_(extent) {
    const std::vector<OwnColumn>& columns = ownColumns();
    std::vector<bool> isShown;
    isShown.reserve(columns.size());
    for (const OwnColumn& column : columns)
        isShown.push_back(column.presence == OwnColumn::Always);
    const auto count = [&](const RowInputs& row) {
        ++rowCount_;
        for (std::size_t c = 0; c < columns.size(); ++c)
            isShown[c] = isShown[c] || columns[c].write(row).index() > 0;
    };
    for (const MarketResults& market : markets) {
        for (const Row& row : market.results.rows)
            count(inputs_.of(market, row));
        std::ranges::for_each(inputs_.withoutRadio(market), count);
    }
    for (std::size_t c = 0; c < columns.size(); ++c) {
        if (isShown[c]) {
            headers_ << columns[c].header;
            shown_.push_back(&columns[c]);
        }
    }
    headers_ += computedHeaders().first(computedHeaders().size() - (extent == WithShares ? 0 : shareColumnCount));
}

std::vector<CellValue> ResultsTable::cellsOf(const MarketResults& market, const Row& row) const {
    return cellsOf(inputs_.of(market, row), row);
}

std::vector<std::vector<CellValue>> ResultsTable::linesWithoutRadio(const MarketResults& market) const {
    std::vector<std::vector<CellValue>> lines;
    for (const RowInputs& inputs : inputs_.withoutRadio(market))
        lines.push_back(cellsOf(inputs, {}));
    return lines;
}

std::vector<CellValue> ResultsTable::cellsOf(const RowInputs& inputs, const Row& row) const {
    std::vector<CellValue> cells;
    cells.reserve(headers_.size());
    for (const OwnColumn* column : shown_)
        cells.push_back(column->write(inputs));
    const Ruling& ruling = row.ruling;
    const bool ruled = row.at.radio >= 0 && row.ruledOn();
    // In the order of computedHeaders().
    cells.insert(cells.end(), {row.power ? CellValue(row.power->maximum.value()) : CellValue(),
                               row.power ? CellValue(row.power->averaged.value()) : CellValue(),
                               cellOf(fromUtf8(ruling.clauseKey())), onlyIf(ruling.hasFigures(), ruling.value),
                               onlyIf(ruling.roundedValue.has_value(), ruling.roundedValue.value_or(0)),
                               onlyIf(ruling.hasFigures(), ruling.limit), cellOf(keyText(ruling.unit())),
                               keyText(ruling.verdict), row.power ? CellValue(row.power->duty.value()) : CellValue(),
                               onlyIf(ruled, row.emission.gain.value()), onlyIf(ruled, row.emission.eirp().value()),
                               onlyIf(ruling.hasFigures(), ruling.shareOfLimit()),
                               ruled ? cellOf(safeDistanceOf(row, project_.rounding)) : CellValue(),
                               ruled ? cellOf(highestGainOf(row, project_).gain) : CellValue()});
    if (extent_ == WithShares) {
        const RowShares shares = sharesOf(row, project_.rounding);
        cells.insert(cells.end(), {shares.sar.value(), shares.share, shares.cautious, shares.powerOnly ? 1.0 : 0.0,
                                   shares.smallest});
    }
    return cells;
}

QString modesLeftOut(const std::vector<MarketResults>& markets) {
    QStringList modes;
    for (const Finding& finding : markets.front().results.findings)
        if (finding.code == code::marketNotChosen)
            modes << placeOf(markets.front().project, finding.at);
    return modes.isEmpty() ? QString()
                           : Tr::tr("The table leaves out what is used in none of the project's markets: %1")
                                 .arg(excerpt(modes.join("; "), 400));
}

QByteArray resultsCsv(const std::vector<MarketResults>& markets, bool byteOrderMark) {
    const ResultsTable table(markets);
    QByteArray csv = (byteOrderMark ? "\xEF\xBB\xBF" : "") + table.headers().join(',').toUtf8() + "\r\n";
    int written = 0;
    const auto addLine = [&](const std::vector<CellValue>& cells) {
        reportProgress(written++, table.rowCount());
        for (const CellValue& cell : cells) {
            if (const auto* text = std::get_if<QString>(&cell))
                csv += quotedCell(guardedText(*text), u',').toUtf8();
            else if (const auto* number = std::get_if<double>(&cell))
                csv += shortest(*number).toLatin1();
            csv += ',';
        }
        csv.chop(1);
        csv += "\r\n";
    };
    for (const MarketResults& market : markets) {
        for (const Row& row : market.results.rows)
            addLine(table.cellsOf(market, row));
        std::ranges::for_each(table.linesWithoutRadio(market), addLine);
    }
    return csv;
}

} // namespace sarex
