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

/// What differs from one issue of RSS-102 to the next.
class Issue {
public:
    struct Facts {
        std::string_view key;
        const char* name;
        std::string_view tableName; ///< the key of its clause too
        std::string_view tableCitation;
        std::array<std::array<double, columnCount>, rowMegahertz.size()> milliwatts;
        Evidence (*evidenceOf)(Megahertz row, Millimetres column);
        bool lastColumnHoldsAtItsDistance = false; ///< and not only above it
        ReferenceCases (*referenceCases)();
        const char* replacedBy = "";
    };

    explicit Issue(const Facts& stated);
    Issue(const Issue&) = delete;
    Issue& operator=(const Issue&) = delete;

    const CitedFigure& cellAt(int row, int column) const;

    const Facts facts;
    const Clause tableClause;

private:
    std::array<std::string, rowMegahertz.size() * columnCount> meanings_;
    std::array<CitedFigure, rowMegahertz.size() * columnCount> cells_{};
};

const Issue& issueSix();

constexpr Millimetres distanceOfColumn(int column) {
    return Millimetres(5.0 * (column + 1));
}
CitedFigures tableConstants(const Issue& issue);

/// One or two neighbouring rows or columns, and how far towards the second the emission is.
struct Between {
    int first = 0;
    int last = 0;
    double share = 0; ///< above 1 past the last row
};

struct TableReading {
    const Issue& issue;
    Between rows;
    Between columns;
    const CitedFigure* factor = nullptr; ///< for limbs or controlled use

    /// At the emission's frequency.
    Milliwatts inColumn(int column) const;
    Milliwatts beforeFactor() const;
    Milliwatts limit() const { return beforeFactor() * (factor ? factor->number : 1); }
};

TableReading readTable(const Issue& issue, const Emission& emission);
void noteFiguresOfTable(const Issue& issue, const Emission& emission, RecalledFigures& figures);

} // namespace sarex::ised_rss102
