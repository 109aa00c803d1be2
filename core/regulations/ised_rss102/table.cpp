#include "core/regulations/ised_rss102/table.h"

#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102/constants.h"

namespace sarex::ised_rss102 {
namespace {

/// Past the last row, the line through the last two goes on.
Between rowsAround(Megahertz frequency) {
    const double f = std::max(frequency, *firstRowUpTo).value();
    const auto* above = std::min(std::ranges::lower_bound(rowMegahertz, f), rowMegahertz.end() - 1);
    const int last = static_cast<int>(above - rowMegahertz.begin());
    if (*above == f || last == 0)
        return {last, last};
    return {last - 1, last, (f - above[-1]) / (*above - above[-1])};
}

Between columnsAround(const Issue& issue, const Emission& emission) {
    constexpr int last = columnCount - 1;
    if (issue.facts.lastColumnHoldsAtItsDistance ? emission.distance >= distanceOfColumn(last)
                                                 : emission.distance > distanceOfColumn(last))
        return {last, last};
    const Millimetres counted = std::clamp(emission.distance, *firstColumnUpTo, distanceOfColumn(last - 1));
    const int below = static_cast<int>(counted / *columnStep) - 1;
    const double share = (counted - distanceOfColumn(below)) / *columnStep;
    return emission.hasOption(0) && share > 0 ? Between{below, below + 1, share} : Between{below, below};
}

Milliwatts along(const Between& between, Milliwatts first, Milliwatts last) {
    return first + (last - first) * between.share;
}

} // namespace

Issue::Issue(const Facts& stated)
    : facts(stated), tableClause{stated.tableName,     TestUnit::Milliwatt,
                                 Pass::Exemption,      Tested::ConductedAndRadiated,
                                 {*lowest, *tableEnd}, true} {
    for (std::size_t i = 0; i < cells_.size(); ++i) {
        const std::size_t row = i / columnCount;
        const int column = static_cast<int>(i % columnCount);
        const Millimetres distance = distanceOfColumn(column);
        meanings_.at(i) = std::to_string(std::lround(rowMegahertz.at(row))) + " MHz, " +
                          std::to_string(std::lround(distance.value())) + " mm";
        cells_.at(i) = {facts.milliwatts.at(row).at(column), "mW", meanings_.at(i), facts.tableCitation,
                        facts.evidenceOf(Megahertz(rowMegahertz.at(row)), distance)};
    }
}

const CitedFigure& Issue::cellAt(int row, int column) const {
    return cells_.at(static_cast<std::size_t>(row) * columnCount + column);
}

const Issue& issueSix() {
    static const Issue issue({.key = "ised-rss102",
                              .name = "RSS-102 Issue 6",
                              .tableName = "Table 11",
                              .tableCitation = tableEleven,
                              .milliwatts = {{{45, 116, 139, 163, 189, 216, 246, 280, 319, 362},
                                              {32, 71, 87, 104, 124, 147, 175, 208, 248, 296},
                                              {21, 32, 41, 54, 72, 96, 129, 172, 228, 298},
                                              {6, 10, 18, 33, 57, 92, 138, 194, 257, 323},
                                              {3, 7, 16, 32, 56, 89, 128, 170, 209, 245},
                                              {2, 6, 15, 29, 50, 72, 94, 114, 134, 158},
                                              {1, 5, 13, 23, 32, 41, 54, 74, 102, 128}}},
                              .evidenceOf =
                                  [](Megahertz row, Millimetres column) {
                                      const bool seenInAnAccount =
                                          (row == 2450_MHz || row == 5800_MHz) && column <= 25_mm;
                                      return seenInAnAccount ? Evidence::SecondHand : Evidence::Recalled;
                                  },
                              .referenceCases = referenceCases});
    return issue;
}

CitedFigures tableConstants(const Issue& issue) {
    CitedFigures all{&limbFactor, &controlledFactor, &firstRowUpTo, &firstColumnUpTo, &columnStep};
    for (int row = 0; row < std::ssize(rowMegahertz); ++row)
        for (int column = 0; column < columnCount; ++column)
            all.push_back(&issue.cellAt(row, column));
    return all;
}

Milliwatts TableReading::inColumn(int column) const {
    return along(rows, Milliwatts(issue.cellAt(rows.first, column).number),
                 Milliwatts(issue.cellAt(rows.last, column).number));
}

Milliwatts TableReading::beforeFactor() const {
    return along(columns, inColumn(columns.first), inColumn(columns.last));
}

// The two factors do not multiply: the greater applies.
TableReading readTable(const Issue& issue, const Emission& emission) {
    return {issue, rowsAround(emission.frequency), columnsAround(issue, emission),
            emission.population == Population::Occupational ? &controlledFactor
            : emission.exposure == Exposure::Extremity      ? &limbFactor
                                                            : nullptr};
}

void noteFiguresOfTable(const Issue& issue, const Emission& emission, RecalledFigures& figures) {
    const TableReading reading = readTable(issue, emission);
    for (int row = reading.rows.first; row <= reading.rows.last; ++row)
        for (int column = reading.columns.first; column <= reading.columns.last; ++column)
            figures.note(issue.cellAt(row, column));
    if (reading.factor)
        figures.note(*reading.factor);
    if (emission.frequency < *firstRowUpTo)
        figures.note(firstRowUpTo);
    if (emission.distance < *firstColumnUpTo)
        figures.note(firstColumnUpTo);
    if (reading.columns.share > 0)
        figures.note(columnStep);
}

} // namespace sarex::ised_rss102
