#include "core/regulations/ised_rss102/table.h"

#include "core/regulations/ised_rss102/constants.h"

namespace sarex::ised_rss102 {
namespace {

constexpr std::array<std::array<double, columnCount>, rowMegahertz.size()> milliwatts{
    {{45, 116, 139, 163, 189, 216, 246, 280, 319, 362},
     {32, 71, 87, 104, 124, 147, 175, 208, 248, 296},
     {21, 32, 41, 54, 72, 96, 129, 172, 228, 298},
     {6, 10, 18, 33, 57, 92, 138, 194, 257, 323},
     {3, 7, 16, 32, 56, 89, 128, 170, 209, 245},
     {2, 6, 15, 29, 50, 72, 94, 114, 134, 158},
     {1, 5, 13, 23, 32, 41, 54, 74, 102, 128}}};

struct Cells {
    Cells() {
        for (std::size_t i = 0; i < figures.size(); ++i) {
            const std::size_t row = i / columnCount;
            const int column = static_cast<int>(i % columnCount);
            const int megahertz = static_cast<int>(rowMegahertz.at(row));
            const int millimetres = static_cast<int>(distanceOfColumn(column).value());
            const bool seenInAnAccount = (megahertz == 2450 || megahertz == 5800) && millimetres <= 25;
            meanings.at(i) = std::to_string(megahertz) + " MHz, " + std::to_string(millimetres) + " mm";
            figures.at(i) = {milliwatts.at(row).at(column), "mW", meanings.at(i), tableEleven,
                             seenInAnAccount ? Evidence::SecondHand : Evidence::Recalled};
        }
    }

    std::array<std::string, rowMegahertz.size() * columnCount> meanings;
    std::array<CitedFigure, rowMegahertz.size() * columnCount> figures{};
};

/// Past the last row, the line through the last two goes on.
Between rowsAround(Megahertz frequency) {
    const double f = std::max(frequency, *firstRowUpTo).value();
    const auto* above = std::min(std::ranges::lower_bound(rowMegahertz, f), rowMegahertz.end() - 1);
    const int last = static_cast<int>(above - rowMegahertz.begin());
    if (*above == f || last == 0)
        return {last, last};
    return {last - 1, last, (f - above[-1]) / (*above - above[-1])};
}

/// The last column holds only above 50 mm.
Between columnsAround(const Emission& emission) {
    constexpr int last = columnCount - 1;
    if (emission.distance > distanceOfColumn(last))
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

const CitedFigure& cellAt(int row, int column) {
    static const Cells cells;
    return cells.figures.at(static_cast<std::size_t>(row) * columnCount + column);
}

CitedFigures tableConstants() {
    CitedFigures all{&limbFactor, &controlledFactor, &firstRowUpTo, &firstColumnUpTo, &columnStep};
    for (int row = 0; row < std::ssize(rowMegahertz); ++row)
        for (int column = 0; column < columnCount; ++column)
            all.push_back(&cellAt(row, column));
    return all;
}

Milliwatts TableReading::inColumn(int column) const {
    return along(rows, Milliwatts(cellAt(rows.first, column).number), Milliwatts(cellAt(rows.last, column).number));
}

Milliwatts TableReading::beforeFactor() const {
    return along(columns, inColumn(columns.first), inColumn(columns.last));
}

// The two factors do not multiply: the greater applies.
TableReading readTable(const Emission& emission) {
    return {rowsAround(emission.frequency), columnsAround(emission),
            emission.population == Population::Occupational ? &controlledFactor
            : emission.exposure == Exposure::Extremity      ? &limbFactor
                                                            : nullptr};
}

void noteFiguresOfTable(const Emission& emission, RecalledFigures& figures) {
    const TableReading reading = readTable(emission);
    for (int row = reading.rows.first; row <= reading.rows.last; ++row)
        for (int column = reading.columns.first; column <= reading.columns.last; ++column)
            figures.note(cellAt(row, column));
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
