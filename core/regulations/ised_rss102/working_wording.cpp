#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"
#include "core/regulations/ised_rss102/wording.h"
#include "core/units/rounding.h"
#include "core/wording/limit_text.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

#include <map>
#include <set>

namespace sarex::ised_rss102 {
namespace {

QString cellFigure(const Issue& issue, int row, int column) {
    return shortest(issue.cellAt(row, column).number);
}

QString limitFigure(Milliwatts limit) {
    return asEntered(roundHalfUp(limit.value(), 3), 0);
}

Formula lineBetween(const QString& low, const QString& high, double from, double at, double to) {
    return low + " + (" + high + " − " + low + ") × " +
           fraction(shortest(at) + " − " + shortest(from), shortest(to) + " − " + shortest(from));
}

Formula inFrequency(const TableReading& reading, int column, Megahertz frequency) {
    const auto [first, last, share] = reading.rows;
    if (first == last)
        return cellFigure(reading.issue, first, column);
    return lineBetween(cellFigure(reading.issue, first, column), cellFigure(reading.issue, last, column),
                       rowMegahertz.at(first), frequency.value(), rowMegahertz.at(last)) +
           (" = " + limitFigure(reading.inColumn(column)));
}

QString columnName(const Issue& issue, int column) {
    return (column < columnCount - 1                   ? ""
            : issue.facts.lastColumnHoldsAtItsDistance ? "≥ "
                                                       : "> ") +
           textOf(distanceOfColumn(column));
}

std::vector<Step> tableSteps(const Issue& issue, const Emission& emission) {
    const TableReading reading = readTable(issue, emission);
    const auto [first, last, share] = reading.columns;
    std::vector<Step> steps;
    for (int column = first; column <= last; ++column)
        steps.push_back({Tr::tr("%1 at %2").arg(fromUtf8(issue.facts.tableName), columnName(issue, column)),
                         inFrequency(reading, column, emission.frequency) + " mW"});
    if (first != last)
        steps.push_back(
            {Tr::tr("%1 at %2").arg(fromUtf8(issue.facts.tableName), textOf(emission.distance)),
             lineBetween(limitFigure(reading.inColumn(first)), limitFigure(reading.inColumn(last)),
                         distanceOfColumn(first).value(), emission.distance.value(), distanceOfColumn(last).value()) +
                 (" = " + limitFigure(reading.beforeFactor()) + " mW")});
    if (reading.factor)
        steps.push_back(
            {emission.population == Population::Occupational ? Tr::tr("For controlled use") : Tr::tr("For limbs"),
             limitFigure(reading.beforeFactor()) + " × " + shortest(reading.factor->number) + " = " +
                 limitFigure(reading.limit()) + " mW"});
    return steps;
}

WorkingTable cellsListing(const Issue& issue, const std::map<int, std::set<int>>& used) {
    std::set<int> columns;
    for (const auto& [row, own] : used)
        columns.insert(own.begin(), own.end());
    WorkingTable cells{"Cells of " + fromUtf8(issue.facts.tableName) + " that are used: exemption limits in mW",
                       {"Frequency (MHz)"}};
    for (const int column : columns)
        cells.header << (column == 0 ? "≤ " : "") + columnName(issue, column);
    for (const auto& [row, own] : used) {
        QStringList& line =
            cells.rows.emplace_back(QStringList{(row == 0 ? "≤ " : "") + shortest(rowMegahertz.at(row))});
        for (const int column : columns)
            line << (own.contains(column) ? cellFigure(issue, row, column) : "–");
    }
    return cells;
}

} // namespace

std::vector<Step> workingOf(const Issue& issue, const Row& row) {
    const Clause* clause = row.ruling.clause;
    std::vector<Step> steps{eirpStep(row.emission)};
    if (clause == &densityClause) {
        if (const BandedLimit& level = densityLevelFor(row.emission.population);
            level.bandAt(row.emission.frequency).law != Law::Flat)
            steps.push_back({Tr::tr("Reference level"), sarex::workingOf(level, row.emission.frequency) +
                                                            (" = " + comparisonOf(row.ruling).limit + " W/m²")});
        steps.push_back(densityStep(row.emission, row.ruling));
    } else if (clause == &eirpClause) {
        steps.push_back(
            {Tr::tr("Exemption limit"),
             thresholdStep(sarex::workingOf(eirpLimit, row.emission.frequency) + " W", row.ruling).formula});
        steps.push_back(comparisonStep(row.ruling));
    } else {
        if (clause == &issue.tableClause)
            std::ranges::move(tableSteps(issue, row.emission), std::back_inserter(steps));
        steps.push_back({Tr::tr("Greater of P and EIRP"), comparisonStep(row.ruling).formula});
    }
    return steps;
}

std::vector<WorkingTable> cellsUsedBy(const Issue& issue, std::span<const Row> rows) {
    std::map<int, std::set<int>> used;
    std::map<std::pair<double, int>, QStringList> between;
    for (const Row& row : rows) {
        if (row.ruling.clause != &issue.tableClause)
            continue;
        const Megahertz frequency = row.emission.frequency;
        const TableReading reading = readTable(issue, row.emission);
        for (int column = reading.columns.first; column <= reading.columns.last; ++column) {
            used[reading.rows.first].insert(column);
            used[reading.rows.last].insert(column);
            if (reading.rows.first != reading.rows.last && !between.contains({frequency.value(), column}))
                between[{frequency.value(), column}] =
                    QStringList{shortest(frequency.value()), columnName(issue, column),
                                plainText(inFrequency(reading, column, frequency))};
        }
    }
    if (used.empty())
        return {};
    WorkingTable interpolated{"Interpolation in frequency", {"Frequency (MHz)", "Column", "Exemption limit (mW)"}};
    for (const auto& [key, line] : between)
        interpolated.rows.push_back(line);
    return between.empty() ? std::vector{cellsListing(issue, used)}
                           : std::vector{cellsListing(issue, used), interpolated};
}

} // namespace sarex::ised_rss102
