#include "core/letter/printed_inputs.h"

#include "core/assessment/turns.h"
#include "core/device/editing.h"
#include "core/device/families.h"
#include "core/wording/names.h"

#include <map>
#include <set>

namespace sarex {
namespace {

/// The channels on which anything that the letter says depends.
std::unordered_set<Id> decisiveChannels(const Project& project, const Assessment& results) {
    std::unordered_set<Id> kept;
    const auto keep = [&](const Address& at) { kept.insert(channelAt(project, at).id); };
    for (const RadioRows& radio : results.radios) {
        for (const RowRange& mode : radio.modes) {
            // Under each clause, in each position and, where a highest gain is printed, in each band.
            std::map<std::tuple<int, const Clause*, bool, std::string>, const Row*> worst;
            const Address& of = results.rows[mode.first].at;
            const Signal signal = recogniseSignal(project.radios[of.radio].name, modeAt(project, of).name);
            for (const Row& row : results.rowsIn(mode)) {
                const std::string band = results.use != Use::Portable ? bandNameOf(signal, row.emission.frequency) : "";
                const Row*& known = worst[{row.at.position, row.ruling.clause, row.extremityOnly, band}];
                known = !known || isWorse(row, *known) ? &row : known;
                if (!row.ruling.excluded())
                    keep(row.at);
                // A cap holds for the strongest channel, whatever its ratio.
                const Row*& strongest = worst[{-1, nullptr, false, band}];
                if (modeAt(project, of).cap && (!strongest || row.emission.power > strongest->emission.power))
                    strongest = &row;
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
        if ((finding.severity == Severity::Error || limitsTheConclusion(finding)) && finding.at.channel >= 0)
            keep(finding.at);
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

/// A reported SAR and an antenna spacing are printed only where a group's working uses them.
void trimGroupInputs(Project& printed, const Project& project, const Assessment& results) {
    std::set<std::pair<int, Id>> usedSar;
    printed.spacings.clear();
    for (const GroupResult& group : results.groups) {
        for (const Member& member : group.members)
            if (member.term.basis == TermBasis::Reported)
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
    for (const Finding& finding : results.findings)
        if (finding.field == Field::ReportedSar)
            usedSar.emplace(finding.at.radio, project.positions[finding.at.position].id);
    for (int r = 0; r < printed.radios.size(); ++r)
        for (Placement& placement : printed.radios.edit(r).placements)
            if (!usedSar.contains({r, placement.position}))
                placement.reportedSar.reset();
}

/// A statement is printed only where it settles something.
void trimStatements(Project& printed, const Assessment& results) {
    const bool several = printed.radios.size() > 1;
    printed.neverSimultaneous = printed.neverSimultaneous && printed.groups.empty() && several;
    printed.neverInSamePeriod = printed.neverInSamePeriod && needsPeriodStatement(printed, results);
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

} // namespace

Project printedInputs(const Project& project) {
    const Assessment results = assess(project);
    // The tune-up layout lists every channel's power whatever the option.
    const bool dropsChannels = project.letter.worstCasesOnly && project.letter.layout != Layout::TuneUp;
    const std::unordered_set<Id> kept = dropsChannels ? decisiveChannels(project, results) : std::unordered_set<Id>();
    Project printed = project;
    printed.importRemarks.clear();
    for (int r = 0; r < printed.radios.size(); ++r) {
        for (int m = 0; m < printed.radios[r].modes.size(); ++m) {
            Mode& mode = editMode(printed, {r, m});
            mode.channels.removeIf([&](const Channel& channel) { return dropsChannels && !kept.contains(channel.id); });
            trimMode(mode);
        }
        trimAntennas(printed.radios.edit(r));
    }
    trimGroupInputs(printed, project, results);
    trimStatements(printed, results);
    return printed;
}

} // namespace sarex
