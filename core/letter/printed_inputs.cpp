#include "core/letter/printed_inputs.h"

#include "core/assessment/confirmations.h"
#include "core/assessment/groups.h"
#include "core/assessment/turns.h"
#include "core/device/editing.h"
#include "core/device/families.h"
#include "core/letter/formal_report.h"
#include "core/review/channel_review.h"
#include "core/review/markets.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"

#include <map>
#include <set>

namespace sarex {
namespace {

/// The channels on which anything that the letter says depends.
std::unordered_set<Id> decisiveChannels(const Project& project, const Assessment& results) {
    std::unordered_set<Id> kept;
    RecalledFigures recalled;
    const bool awaitsConfirmation = regulationOf(results.rules).requiresConfirmation() &&
                                    !unconfirmed(project, results.rules, results.recalled).empty();
    const auto keep = [&](const Address& at) { kept.insert(channelAt(project, at).id); };
    for (const RadioRows& radio : results.radios) {
        for (const RowRange& mode : radio.modes) {
            if (mode.count == 0)
                continue;
            // Under each clause, in each position and, where a highest gain is printed, in each band.
            std::map<std::tuple<int, const Clause*, bool, std::string>, const Row*> worst;
            const Address& of = results.rows[mode.first].at;
            const Signal signal = recogniseSignal(project.radios[of.radio].name, modeAt(project, of).name);
            for (const Row& row : results.rowsIn(mode)) {
                const std::string band = results.use != Use::Portable ? bandNameOf(signal, row.emission.frequency) : "";
                const Row*& known = worst[{row.at.position, row.ruling.clause, row.extremityOnly, band}];
                known = !known || isWorse(row, *known) ? &row : known;
                // Leaving a channel out must not hide a figure that is to be confirmed.
                const std::size_t noted = recalled.size();
                if (row.ruling.hasFigures())
                    regulationOf(results.rules).noteFigures(row.emission, row.ruling, recalled);
                if (row.verdict() == Verdict::Incomplete || (awaitsConfirmation && recalled.size() > noted))
                    keep(row.at);
                // A cap holds for the strongest channel, whatever its ratio.
                const Row*& strongest = worst[{-1, nullptr, false, band}];
                if (modeAt(project, of).cap && (!strongest || row.emission.power > strongest->emission.power))
                    strongest = &row;
            }
            for (const Megahertz frequency : regulationOf(results.rules).turningFrequencies()) {
                if (const auto around = channelsAround(modeAt(project, of), frequency)) {
                    keep({of.radio, of.mode, around->first});
                    keep({of.radio, of.mode, around->second});
                }
            }
            for (const auto& [where, row] : worst)
                if (row)
                    keep(row->at);
        }
    }
    for (const GroupResult& group : results.groups) {
        for (const Member& member : group.members) {
            if (member.row >= 0)
                keep(results.rows[member.row].at);
            if (group.ruling.powerSum)
                keep(std::ranges::max(results.rowsIn(results.radios[member.radio]), {}, [](const Row& row) {
                         return row.emission.power;
                     }).at);
        }
    }
    for (const TurnsResult& turns : results.turns)
        for (const Member& member : turns.members)
            keep(results.rows[member.row].at);
    for (const Finding& finding : results.findings)
        if ((finding.severity == Severity::Error || finding.message->notAssessed) && finding.at.channel >= 0)
            keep(finding.at);
    return kept;
}

/// The formal report describes each radio by its frequency ranges.
std::unordered_set<Id> channelsAtEdges(const Radio& radio) {
    std::set<Megahertz> edges;
    for (const FrequencyRange& range : channelRangesOf(radio))
        edges.insert({range.low, range.high});
    std::unordered_set<Id> kept;
    for (const Mode& mode : radio.modes)
        for (const Channel& channel : mode.channels)
            if (channel.frequency && edges.erase(*channel.frequency) > 0)
                kept.insert(channel.id);
    return kept;
}

void trimMode(Mode& mode) {
    for (int c = 0; c < mode.channels.size(); ++c)
        if (!mode.channels[c].reported.empty())
            mode.channels.edit(c).reported.clear();
    if (std::all_of(mode.channels.begin(), mode.channels.end(),
                    [](const Channel& channel) { return channel.power.has_value(); }))
        mode.power.reset();
}

/// A reported SAR and an antenna spacing are printed only where a group's working or a failure calls for them.
void keepGroupInputs(Project& printed, std::set<std::pair<int, Id>>& usedSar, const Project& project,
                     const Assessment& results) {
    for (const GroupResult& group : results.groups) {
        for (const Member& member : group.members)
            if (reportedTerm(project, results.rules, member.radio, group.position))
                usedSar.emplace(member.radio, project.positions[group.position].id);
        for (const PairTest& pair : group.ruling.pairs)
            setSpacing(printed, project.radios[group.members[pair.first].radio].id,
                       project.radios[group.members[pair.second].radio].id, pair.spacing,
                       pair.betweenPeaks ? project.positions[group.position].id : Id::None);
    }
    for (const TurnsResult& turns : results.turns)
        for (const Member& member : turns.members)
            if (member.term.basis == TermBasis::Reported)
                usedSar.emplace(member.radio, project.positions[turns.position].id);
    for (const Row& row : results.rows)
        if (row.at.position >= 0 && !row.ruling.excluded())
            usedSar.emplace(row.at.radio, project.positions[row.at.position].id);
    for (const Finding& finding : results.findings)
        if (finding.field == Field::ReportedSar)
            usedSar.emplace(finding.at.radio, project.positions[finding.at.position].id);
}

void trimGroupInputs(Project& printed, const std::vector<MarketResults>& markets) {
    std::set<std::pair<int, Id>> usedSar;
    printed.spacings.clear();
    for (const MarketResults& market : markets)
        keepGroupInputs(printed, usedSar, market.project, market.results);
    for (int r = 0; r < printed.radios.size(); ++r)
        for (Placement& placement : printed.radios.edit(r).placements)
            if (!usedSar.contains({r, placement.position}))
                placement.reportedSar.reset();
}

/// A statement is printed only where it settles something.
void trimStatements(Project& printed, const std::vector<MarketResults>& markets) {
    const bool several = printed.radios.size() > 1;
    printed.neverSimultaneous = printed.neverSimultaneous && printed.groups.empty() && several;
    printed.neverInSamePeriod =
        printed.neverInSamePeriod && std::ranges::any_of(markets, [](const MarketResults& market) {
            return needsPeriodStatement(market.project, market.results);
        });
    for (int r = 0; r < printed.radios.size(); ++r) {
        Radio& radio = printed.radios.edit(r);
        radio.transmitsAlone =
            radio.transmitsAlone && several && !printed.neverSimultaneous && !printed.isGrouped(radio.id);
        radio.modesTakeTurns = radio.modesTakeTurns && mixesFamilies(radio);
    }
}

/// What every mode overrides is not printed.
void trimAntennas(Radio& radio) {
    if (std::all_of(radio.modes.begin(), radio.modes.end(),
                    [](const Mode& mode) { return mode.antennas == Antennas{}; }))
        return;
    for (int m = 0; m < radio.modes.size(); ++m)
        radio.modes.edit(m).antennas = radio.antennasOf(radio.modes[m]);
    radio.antennas = {};
}

void trimReportDetails(Project& printed) {
    printed.lastExport = {};

    if (styleOf(printed.letter.layout).isFormal)
        return;
    printed.report = {};
    printed.lab = {printed.lab.name, printed.lab.address, printed.lab.logo};
    for (int r = 0; r < printed.radios.size(); ++r)
        printed.radios.edit(r).antennaType.clear();
}

/// What concerns only the markets that the letter is not for.
void trimOtherMarkets(Project& printed, const std::vector<MarketResults>& markets) {
    const auto inAny = [&](auto test) { return std::ranges::any_of(markets, test); };
    for (int r = 0; r < printed.radios.size(); ++r) {
        for (int m = 0; m < printed.radios[r].modes.size(); ++m) {
            if (!inAny([&](const MarketResults& market) { return market.results.radios[r].modes[m].count > 0; })) {
                Mode& mode = editMode(printed, {r, m});
                mode = {.id = mode.id, .name = mode.name, .markets = mode.markets};
            }
        }
    }
    printed.identification.numbers.clear();
    for (const Identifier& identifier : identifiersOf(printed.chosenRules))
        printed.identification.setNumber(identifier.key, markets.front().project.identification.number(identifier.key));

    printed.confirmations.clear();
    for (const auto& [project, results] : markets) {
        for (Confirmation confirmation : project.confirmations) {
            std::erase_if(confirmation.figures, [&, &used = results.recalled](const std::string& key) {
                return std::ranges::none_of(
                    used, [&](const CitedFigure* figure) { return confirmationKeyOf(*figure) == key; });
            });
            addConfirmation(printed, std::move(confirmation));
        }
    }
}

} // namespace

Project printedInputs(const Project& project) {
    const std::vector<MarketResults> markets = assessMarkets(project);
    const bool dropsChannels = project.letter.worstCasesOnly;
    std::unordered_set<Id> kept;
    for (const MarketResults& market : markets)
        if (dropsChannels)
            kept.merge(decisiveChannels(market.project, market.results));
    if (dropsChannels && styleOf(project.letter.layout).isFormal)
        for (const Radio& radio : project.radios)
            kept.merge(channelsAtEdges(radio));
    Project printed = markets.front().project;
    printed.importRemarks.clear();
    for (int r = 0; r < printed.radios.size(); ++r) {
        for (int m = 0; m < printed.radios[r].modes.size(); ++m) {
            Mode& mode = editMode(printed, {r, m});
            mode.channels.removeIf([&](const Channel& channel) { return dropsChannels && !kept.contains(channel.id); });
            trimMode(mode);
        }
        trimAntennas(printed.radios.edit(r));
    }
    trimReportDetails(printed);
    trimOtherMarkets(printed, markets);
    trimGroupInputs(printed, markets);
    trimStatements(printed, markets);
    return printed;
}

} // namespace sarex
