#include "core/letter/sections.h"

#include "core/letter/antenna_tables.h"
#include "core/letter/channel_table.h"
#include "core/letter/clauses.h"
#include "core/letter/group_tables.h"
#include "core/letter/titles.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <set>

namespace sarex {
namespace {

QString limitsOf(const Composer& out, int position) {
    const Exposure exposure = out.project.positions[position].exposure;
    if (!out.anyRow([&](const Row& row) { return row.at.position == position && !row.mobile; }))
        return {};
    return "\n" + exposureName(out, exposure);
}

void addPositions(Composer& out) {
    const bool keepsShort = out.project.letter.worstCasesOnly && !out.style().isFormal;
    if (!out.severalPositions() || keepsShort)
        return;
    out.section("Positions");
    // Several narrow tables, since a tablet has many faces and a phone many radios.
    constexpr int positionsInTable = 6;
    for (std::span<const int> rest = out.positions(); !rest.empty();) {
        const std::span<const int> positions = rest.first(std::min<std::size_t>(positionsInTable, rest.size()));
        rest = rest.subspan(positions.size());
        block::Table table{.columns = {block::Table::Label}, .header = {"Radio"}};
        for (const int p : positions) {
            table.columns.push_back(block::Table::Figures);
            table.header << positionName(out.project, p) + limitsOf(out, p);
        }
        for (const int r : out.radios()) {
            QStringList& cells = table.rows.emplace_back().cells;
            cells << radioName(out.project, r);
            for (const int p : positions) {
                const int worst = out.results.worstOf({.radio = r, .position = p});
                cells << (worst < 0 ? "Not assessed"
                                    : (verdictText(out.results.rows[worst]) + "\n" +
                                       textOf(placementAt(out.project, out.results.rows[worst].at).distance))
                                          .trimmed());
                if (worst >= 0 && !isCleared(out.results.rows[worst].verdict()))
                    table.rows.back().failingCells.push_back(static_cast<int>(cells.size()) - 1);
            }
        }
        out.add(std::move(table));
    }
}

void addChart(Composer& out) {
    int worst = -1;
    for (const int row : out.listedRows(out.results.rangeOf({})))
        worst = worst < 0 || isWorse(out.results.rows[row], out.results.rows[worst]) ? row : worst;
    if (!out.project.letter.chart || worst < 0 || !out.results.rows[worst].ruledOn())
        return;
    out.section("Allowed power against distance");
    out.leadIn("The curve is drawn for the worst case: " + placeOf(out.project, out.results.rows[worst].at) + ".");
    // A filing cites one rule set, so the letter draws only that one.
    out.add(chartOf(out.project, out.results, worst, {out.results.rules}, out.results.use == Use::Mobile,
                    [&](const Row& row) { return out.lists(row); }));
}

} // namespace

void addWorkedExample(Composer& out, int row) {
    const Row& worked = out.results.rows[row];
    if (!worked.ruling.hasFigures())
        return;
    out.leadIn("Sample calculation: " + placeOf(out.project, worked.at));
    std::vector<Step> steps = powerSteps(out.project, worked);
    std::ranges::move(testSteps(out.project, worked), std::back_inserter(steps));
    out.add(block::Calculation{std::move(steps)});
}

void addOtherChannels(Composer& out, const std::vector<int>& shown) {
    const bool worstOnly = out.project.letter.worstCasesOnly;
    std::vector<int> rows = out.listedRows(out.results.rangeOf({}));
    const bool allAreShown = shown.size() == rows.size();
    if (worstOnly) {
        const auto worstOfChannel = [&](int row) { return out.results.rangeOf(out.results.rows[row].at).worst; };
        std::set<int> covered;
        std::ranges::transform(shown, std::inserter(covered, covered.end()), worstOfChannel);
        std::erase_if(rows, [&](int row) { return row != worstOfChannel(row) || covered.contains(row); });
    }
    if (rows.empty() || allAreShown)
        return;
    out.section(worstOnly ? "Other channels that bear on the result" : "All channels");
    addChannelTable(out, rows, TableStyle::OfDevice, !worstOnly);
}

void addFurtherResults(Composer& out) {
    if (!out.style().isFormal)
        addWorkingTables(out);
    addPositions(out);
    addSimultaneous(out);
    addMobileLimits(out);
    addChart(out);
}

} // namespace sarex
