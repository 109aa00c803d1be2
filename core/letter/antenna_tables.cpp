#include "core/letter/antenna_tables.h"

#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/letter/channel_table.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

using enum block::Table::Kind;

/// Each alternative has a line for each gain that it has, with the modes that have it.
void addAntennaOptions(Composer& out) {
    block::Table table{
        .columns = {Words, Words, Words, Words, Figures},
        .title = "Alternative antennas",
        .header = {"Radio", "Antenna", "Type", "Modes", "Gain (dBi)" + out.suppliedMark(&CustomerData::antennas)}};
    bool anyRadiated = false;
    for (const int r : out.radios()) {
        const Radio& radio = out.project.radios[r];
        std::vector<std::pair<AntennaOption, QStringList>> lines;
        for (const int m : out.modesOf(r)) {
            for (const AntennaOption& option : radio.antennasOf(radio.modes[m]).options) {
                const auto line = std::ranges::find(lines, option, &std::pair<AntennaOption, QStringList>::first);
                (line == lines.end() ? lines.emplace_back(option, QStringList()) : *line).second
                    << modeName(out.project, {r, m});
                anyRadiated = anyRadiated ||
                              std::ranges::any_of(out.results.rowsIn(out.results.radios[r].modes[m]),
                                                  [](const Row& row) { return row.power && row.power->eirp > 0_mW; });
            }
        }
        for (const auto& [option, modes] : lines)
            table.rows.push_back({{radioName(out.project, r), fromUtf8(option.name), fromUtf8(option.type),
                                   modes.size() == std::ssize(out.modesOf(r)) ? QString(modes.size() > 1 ? "All" : "")
                                                                              : modes.join(", "),
                                   gainsFigure({option.gain}, 2)}});
    }
    if (table.rows.empty())
        return;
    table.header.back() = marked(
        table.header.back(),
        out.note(QString("The results are worked with the highest gain, so they hold for each of these antennas.") +
                 (anyRadiated ? " A radiated figure is brought to a conducted power with the lowest." : "")));
    out.add(withoutEmptyColumns(std::move(table)));
}

QStringList antennaCells(const Antennas& antennas, const std::optional<RadiatedCap>& cap) {
    const bool several = antennas.chainCount() > 1;
    const bool derived = antennas.hasGain() && antennas.gainsFitChains() && !antennas.isPlain();
    const Feed feed = derived ? feedOf(antennas, false) : Feed{};
    return {gainsFigure(antennas.gains, 2),
            several ? QString::number(antennas.chainCount()) : QString(),
            !several              ? ""
            : antennas.perChain() ? "Per chain"
                                  : "In total",
            !several                  ? ""
            : antennas.isCorrelated() ? "Correlated"
                                      : "Uncorrelated",
            antennas.directionalGain ? gainsFigure({*antennas.directionalGain}, 2) + " (stated)"
            : derived && several     ? fixed(feed.directional.value(), 2)
                                     : QString(),
            shortest(antennas.cableLoss),
            derived && antennas.cableLoss ? fixed(feed.gain().value(), 2) : QString(),
            textOf(cap)};
}

QString centimetres(Millimetres distance) {
    return asEntered(distance.value() / 10, 0);
}

void addSafeDistances(Composer& out, const std::vector<int>& radios) {
    const Millimetres mobile = regulationOf(out.results.rules).mobileDistance();
    block::Table table{
        .columns = {Words, Figures, Figures, Figures},
        .header = {"Transmitting", "Stated distance (cm)", "Limit reached at (cm)", "Safe distance (cm)"}};
    const auto addLine = [&](const QString& name, const std::vector<Row>& rows, std::optional<Millimetres> safe) {
        QStringList stated;
        for (const Row& row : rows)
            stated << centimetres(row.emission.distance);
        stated.removeDuplicates();
        const std::optional<Millimetres> reached = distanceAtLimit(rows);
        table.rows.push_back({{name, stated.join("; "), reached ? fixed(reached->value() / 10, 1) : QString(),
                               safe ? centimetres(std::max(*safe, mobile)) : QString()}});
    };
    for (const int radio : radios) {
        const std::span<const Row> rows = out.results.rowsIn(out.results.radios[radio]);
        if (const std::optional<int> furthest = furthestReaching(rows, out.project.rounding))
            addLine(radioName(out.project, radio), {rows[*furthest]},
                    safeDistanceOf(rows[*furthest], out.project.rounding));
    }
    for (const GroupResult& group : out.results.groups) {
        std::vector<Row> rows;
        for (const Member& member : group.members)
            if (member.row >= 0 && std::ranges::binary_search(radios, member.radio))
                rows.emplace_back(out.results.rows[member.row]).ruling = member.ruling;
        if (group.fault == InputFault::None && rows.size() == group.members.size() &&
            std::ranges::all_of(rows, [](const Row& row) { return row.ruling.hasFigures(); }))
            addLine(placeOf(out.project, {.position = group.position, .group = group.group}) + ", together", rows,
                    safeDistanceOf(group, out.project, out.results));
    }
    if (table.rows.empty())
        return;
    out.section("Safe distance");
    if (std::ranges::any_of(table.rows, [](const block::TableRow& row) { return !row.cells[2].isEmpty(); }))
        table.header[2] += out.note("Where the power density equals the limit, or the ratios add up to 1: √[Σ "
                                    "EIRP / (4π × limit)], rounded up.");
    table.header[3] +=
        out.note("From this distance outward every channel passes. A mobile device is kept at least " +
                 centimetres(mobile) + " cm from people, so no smaller figure is given." +
                 (out.anyRow(&Row::lacksGain) ? " An antenna without a stated gain counts as 6 dBi here." : ""));
    out.add(withoutEmptyColumns(std::move(table)));
}

QString frequenciesOf(const Composer& out, std::vector<int> rows) {
    const Assessment& results = out.results;
    std::erase_if(rows, [&](int row) { return !out.lists(results.rows[row]); });
    if (rows.empty())
        return {};
    const auto [low, high] =
        std::ranges::minmax(rows, {}, [&](int row) { return results.rows[row].emission.frequency.value(); });
    const auto figure = [&](int row) { return shortest(results.rows[row].emission.frequency.value()); };
    return figure(low) == figure(high) ? figure(low) : figure(low) + "–" + figure(high);
}

void addHighestGains(Composer& out) {
    block::Table table{
        .columns = {Words, Words, Figures, Figures, Figures, Words, Figures},
        .header = {"Radio", "Band", out.project.letter.worstCasesOnly ? "Channels listed (MHz)" : "Frequency (MHz)",
                   "Gain used (dBi)", "Highest gain (dBi)", "Limited by", "With the other radios (dBi)"}};

    const bool chained =
        out.anyMode([](const Radio& radio, const Mode& mode) { return radio.antennasOf(mode).chainCount() > 1; });
    const bool cabled =
        out.anyMode([](const Radio& radio, const Mode& mode) { return radio.antennasOf(mode).cableLoss.has_value(); });
    for (const BandGain& band : highestGainsByBand(out.project, out.results)) {
        const Row& strongest = out.results.rows[std::ranges::max(
            band.rows, {}, [&](int row) { return out.results.rows[row].emission.gain.value(); })];

        table.rows.push_back({{radioName(out.project, band.radio),
                               band.name.empty() ? modeName(out.project, strongest.at) : fromUtf8(band.name),
                               frequenciesOf(out, band.rows), fixed(strongest.emission.gain.value(), 2),
                               fixed(band.alone.gain->value(), 2),
                               band.alone.byCap                        ? "Radiated power cap"
                               : modeAt(out.project, strongest.at).cap ? "RF exposure"
                                                                       : "RF exposure alone",
                               band.together ? fixed(band.together->value(), 2) : QString()}});
    }
    if (table.rows.empty())
        return;
    out.section("Highest antenna gain");
    table.header[4] +=
        out.note(QString("At the stated power and distance, for the radio transmitting alone. The "
                         "limits of the radio's own rule part count only where a cap is stated.") +
                 (chained ? " For several chains it is their directional gain, and not the gain of one antenna." : "") +
                 (cabled ? " It is the gain less the cable loss." : ""));
    if (std::ranges::any_of(table.rows, [](const block::TableRow& row) { return !row.cells.back().isEmpty(); }))
        table.header.back() += out.note("The highest gain at which the sums of ratios pass too. It holds for one "
                                        "band at a time, with every other gain as stated.");
    out.add(withoutEmptyColumns(std::move(table)));
}

} // namespace

void addAntennas(Composer& out) {
    const bool oneGainSaysAll = !out.anyMode(
        [](const Radio& radio, const Mode& mode) { return mode.cap || !radio.antennasOf(mode).isPlain(); });
    const bool gainsByMode = std::ranges::any_of(out.radios(), [&](int r) {
        const Radio radio = out.asUsed(r);
        return !sharedGain(radio) && std::any_of(radio.modes.begin(), radio.modes.end(),
                                                 [&](const Mode& mode) { return radio.antennasOf(mode).hasGain(); });
    });
    if (oneGainSaysAll && !(gainsByMode && out.style().isFormal))
        return;
    out.section("Antennas");
    block::Table table{
        .columns = {Words, Words, Figures, Figures, Figures, Figures, Figures, Figures, Figures, Figures},
        .header = {"Radio", "Modes", "Antenna gain (dBi)", "Chains", "Power stated", "Signals",
                   "Directional gain (dBi)", "Cable loss (dB)", "Less cable loss (dBi)", "Cap"}};
    bool computed = false;
    for (const int r : out.radios()) {
        const Radio& radio = out.project.radios[r];
        const std::size_t first = table.rows.size();
        for (const int m : out.modesOf(r)) {
            const Antennas antennas = withHighestOption(radio.antennasOf(radio.modes[m]));
            const QStringList cells = antennaCells(antennas, radio.modes[m].cap);
            computed = computed || (antennas.chainCount() > 1 && !antennas.gains.empty() && !antennas.directionalGain);
            const auto alike = std::find_if(table.rows.begin() + first, table.rows.end(),
                                            [&](const block::TableRow& row) { return row.cells.mid(2) == cells; });
            if (alike == table.rows.end())
                table.rows.push_back({QStringList{radioName(out.project, r), modeName(out.project, {r, m})} + cells});
            else
                alike->cells[1] += ", " + modeName(out.project, {r, m});
        }
        if (table.rows.size() == first + 1)
            table.rows.back().cells[1] = out.modesOf(r).size() > 1 ? "All" : table.rows.back().cells[1];
    }
    if (std::ranges::any_of(table.rows, [](const block::TableRow& row) { return !row.cells[3].isEmpty(); }))
        for (block::TableRow& row : table.rows)
            row.cells[3] = row.cells[3].isEmpty() ? "1" : row.cells[3];
    table.header[2] += out.suppliedMark(&CustomerData::antennas);
    if (computed)
        table.header[6] += out.note(out.wording().directionalGainRule());
    out.add(withoutEmptyColumns(std::move(table)));
    addAntennaOptions(out);
}

void addMobileLimits(Composer& out) {
    const std::vector<int> radios = mobileRadios(out.results);
    if (radios.empty())
        return;
    addSafeDistances(out, radios);
    addHighestGains(out);
}

} // namespace sarex
