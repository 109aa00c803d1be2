#pragma once

#include "core/rules/regulation.h"

#include <array>

/// The exemption limits for routine SAR evaluation, and how they are read.
namespace sarex::ised_rss102 {

inline constexpr std::string_view tableEleven = "RSS-102 Issue 6, Table 11";
inline constexpr std::array<double, 7> rowMegahertz{300, 450, 835, 1900, 2450, 3500, 5800};
inline constexpr int columnCount = 10;
/// Its only option.
inline constexpr RuleOption interpolation{"interpolate_distance", "Interpolated in distance"};

const CitedFigure& cellAt(int row, int column);
constexpr Millimetres distanceOfColumn(int column) {
    return Millimetres(5.0 * (column + 1));
}
CitedFigures tableConstants();

/// One or two neighbouring rows or columns, and how far towards the second the emission is.
struct Between {
    int first = 0;
    int last = 0;
    double share = 0; ///< above 1 past the last row
};

struct TableReading {
    Between rows;
    Between columns;
    const CitedFigure* factor = nullptr; ///< for limbs or controlled use

    /// At the emission's frequency.
    Milliwatts inColumn(int column) const;
    Milliwatts beforeFactor() const;
    Milliwatts limit() const { return beforeFactor() * (factor ? factor->number : 1); }
};

TableReading readTable(const Emission& emission);
void noteFiguresOfTable(const Emission& emission, RecalledFigures& figures);

} // namespace sarex::ised_rss102
