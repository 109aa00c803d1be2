#include "core/assessment/assessment.h"

#include "core/assessment/confirmations.h"
#include "core/assessment/groups.h"
#include "core/assessment/turns.h"
#include "core/device/limits.h"

namespace sarex {
namespace {

struct Site {
    int position;
    std::optional<Millimetres> distance;
    Exposure exposure;
};

/// A radio that is placed nowhere still gets rows, in the first position, where they lack a distance.
std::vector<Site> sitesOf(const Project& project, const MarketScope& scope, const Radio& radio) {
    std::vector<Site> sites;
    for (const int p : scope.positions)
        if (const Placement* placement = radio.placementIn(project.positions[p].id))
            sites.push_back({p, placement->distance, project.positions[p].exposure});
    if (sites.empty())
        sites.push_back({scope.positions.empty() ? -1 : scope.positions.front(), std::nullopt, Exposure::Body});
    return sites;
}

template <class T>
bool outOfRange(const std::optional<T>& input) {
    return input && !inRange(*input);
}

/// What the channels of a mode have in common.
struct ModeFeed {
    ModeFeed(const Radio& radio, const Mode& mode, Percent share) : antennas(radio.antennasOf(mode)), duty(share) {
        if (!inRange(antennas) || outOfRange(mode.duty))
            fault = InputFault::OutOfRange;
        else if (!antennas.gainsFitChains())
            fault = InputFault::GainsForChains;
        if (fault != InputFault::None)
            return;
        conducted = feedOf(antennas, false);
        radiated = feedOf(antennas, true);
        power = channelPower(mode.power, {}, duty, feedFor(mode.power));
    }

    const Feed& feedFor(const std::optional<DeclaredPower>& declared) const {
        return declared && declared->isRadiated() ? radiated : conducted;
    }

    Antennas antennas;
    Percent duty;
    InputFault fault = InputFault::None;
    Feed conducted;
    Feed radiated;
    std::optional<ChannelPower> power;
};

/// The part of a row that is the same in every position.
Row channelRow(const Radio& radio, const Mode& mode, const Channel& channel, const ModeFeed& ofMode) {
    const std::optional<DeclaredPower>& declared = mode.powerOf(channel);
    if (outOfRange(channel.frequency) || outOfRange(declared) || outOfRange(channel.measured))
        return {.fault = InputFault::OutOfRange};
    if (ofMode.fault != InputFault::None)
        return {.fault = ofMode.fault};
    const Feed& feed = ofMode.feedFor(declared);
    Row row{.gainAssumed = !ofMode.antennas.hasGain() && !(declared && declared->isRadiated()),
            .power = channel.power || channel.measured ? channelPower(declared, channel.measured, ofMode.duty, feed)
                                                       : ofMode.power};
    if (!channel.frequency)
        row.fault = InputFault::NoFrequency;
    else if (!row.power)
        row.fault = declared && declared->form == PowerForm::Target ? InputFault::NoTolerance : InputFault::NoPower;
    else if (isImpossibleFrequency(radio, mode, *channel.frequency))
        row.fault = InputFault::SuspectFrequency;
    else
        row.emission = {.frequency = *channel.frequency, .power = row.power->averaged, .gain = feed.gain()};
    return row;
}

void ruleOn(Row& row, const Site& site, const Project& project) {
    row.mobile = site.exposure != Exposure::Implant && site.distance >= regulationOf(row.rules).mobileDistance();
    if (row.fault == InputFault::None && (!site.distance || !inRange(*site.distance)))
        row.fault = site.distance ? InputFault::OutOfRange : InputFault::NoDistance;
    if (row.fault != InputFault::None)
        return;
    row.emission.distance = *site.distance;
    row.emission.exposure = site.exposure;
    row.ruling = applyRules(row.rules, project.rounding, row.emission);
    if (row.ruling.excluded() && row.lacksGain() &&
        !applyRules(row.rules, project.rounding, row.atDoubtfulGain()).excluded()) {
        row.fault = InputFault::NoGain;
        row.ruling.verdict = Verdict::Incomplete;
    }
    if (site.exposure == Exposure::Extremity && row.ruling.excluded()) {
        Emission againstBody = row.atDoubtfulGain();
        againstBody.exposure = Exposure::Body;
        row.extremityOnly = !applyRules(row.rules, project.rounding, againstBody).excluded();
    }
}

/// It needs no power, but the letter must be able to say which frequencies and distances the other report covers.
void takeFromReport(Row& row, const Project& project, const Evaluation& evaluation) {
    const Radio& radio = project.radios[row.at.radio];
    const Position& position = project.positions[row.at.position];
    const Placement* placement = radio.placementIn(position.id);
    const bool lacksOnlyPower = row.fault == InputFault::NoPower || row.fault == InputFault::NoTolerance;
    if (row.fault != InputFault::None && row.fault != InputFault::NoGain && !lacksOnlyPower)
        return;
    row = {.at = row.at, .rules = row.rules, .mobile = row.mobile};
    if (!placement || !placement->distance) {
        row.fault = InputFault::NoDistance;
        return;
    }
    row.evaluated = true;
    row.emission = {.frequency = *radio.modes[row.at.mode].channels[row.at.channel].frequency,
                    .distance = *placement->distance,
                    .exposure = position.exposure};
    const bool isOver =
        evaluation.ratio > 1.0 || placement->reportedSar > regulationOf(row.rules).sarLimit(position.exposure);
    row.ruling.verdict = isOver ? Verdict::EvaluationRequired : Verdict::Evaluated;
}

int worstIn(const std::vector<Row>& rows, int first, int count, int position) {
    int worst = -1;
    for (int i = first; i < first + count; ++i)
        if ((position < 0 || rows[i].at.position == position) && (worst < 0 || isWorse(rows[i], rows[worst])))
            worst = i;
    return worst;
}

RowRange rangeFrom(const std::vector<Row>& rows, int first) {
    const int count = static_cast<int>(rows.size()) - first;
    return {first, count, worstIn(rows, first, count, -1)};
}

RadioRows assessRadio(const Project& project, int r, Assessment& result) {
    std::vector<Row>& rows = result.rows;
    const Radio& radio = project.radios[r];
    const std::vector<Site> sites = sitesOf(project, result.scope, radio);
    const std::uint8_t options = regulationOf(result.rules).optionsOn(project);
    const auto addInEverySite = [&](const Row& common, int m, int c) {
        for (const Site& site : sites) {
            Row& row = rows.emplace_back(common);
            row.at = {r, m, c, site.position};
            row.rules = result.rules;
            row.emission.population = result.population;
            row.emission.options = options;
            ruleOn(row, site, project);
            if (const Evaluation* evaluation =
                    site.position < 0 ? nullptr
                                      : radio.evaluationIn(project.positions[site.position].id, result.scope.market))
                takeFromReport(row, project, *evaluation);
        }
    };
    const int first = static_cast<int>(rows.size());
    std::vector<RowRange> modes(radio.modes.size());
    if (radio.modes.empty())
        addInEverySite({.fault = InputFault::NoModes}, -1, -1);
    for (const int m : result.scope.modesOf(radio)) {
        const Mode& mode = radio.modes[m];
        const int firstOfMode = static_cast<int>(rows.size());
        if (mode.channels.empty())
            addInEverySite({.fault = InputFault::NoChannels}, m, -1);
        const ModeFeed ofMode(radio, mode, result.dutyOf(mode));
        for (int c = 0; c < mode.channels.size(); ++c)
            addInEverySite(channelRow(radio, mode, mode.channels[c], ofMode), m, c);
        modes[m] = rangeFrom(rows, firstOfMode);
    }
    return {rangeFrom(rows, first), static_cast<int>(sites.size()), std::move(modes)};
}

Verdict worstVerdict(const Assessment& results) {
    Verdict verdict = Verdict::Excluded;
    for (const Row& row : results.rows)
        verdict = std::max(verdict, row.verdict());
    for (const GroupResult& group : results.groups)
        verdict = std::max(verdict, group.ruling.verdict);
    for (const TurnsResult& turns : results.turns)
        verdict = std::max(verdict, turns.verdict);
    return verdict;
}

/// A row without a distance says nothing either way.
Use useOf(const Project& project, const Assessment& results) {
    const auto isPortable = [&](const Row& row) {
        const Placement* placement =
            row.mobile || row.at.position < 0
                ? nullptr
                : project.radios[row.at.radio].placementIn(project.positions[row.at.position].id);
        return placement && placement->distance;
    };
    const auto isMobile = [&](const RadioRows& radio) {
        return std::ranges::any_of(results.rowsIn(radio), &Row::mobile) &&
               std::ranges::none_of(results.rowsIn(radio), isPortable);
    };
    if (std::ranges::none_of(results.radios, isMobile))
        return Use::Portable;
    return std::ranges::any_of(results.rows, isPortable) ? Use::Both : Use::Mobile;
}

/// As for a row, a sum that passes only because a missing gain counts as 0 dBi is no pass.
void doubtSumsWithoutGain(const Project& project, Assessment& results) {
    if ((results.groups.empty() && results.turns.empty()) || std::ranges::none_of(results.rows, &Row::gainAssumed))
        return;
    const Assessment cautious =
        retried(project, results, [](const Row& row, Emission& emission) { emission = row.atDoubtfulGain(); });
    const auto noteGainInSum = [&](const Member& member, const Member& tried, int position) {
        const RadioRows& radio = results.radios[member.radio];
        for (int i = radio.first; member.term != tried.term && i < radio.first + radio.count; ++i)
            results.rows[i].gainCountsInSum =
                results.rows[i].gainCountsInSum || results.rows[i].at.position == position;
    };
    for (std::size_t g = 0; g < results.groups.size(); ++g) {
        GroupResult& group = results.groups[g];
        for (std::size_t m = 0; m < group.members.size(); ++m)
            noteGainInSum(group.members[m], cautious.groups[g].members[m], group.position);
        if (group.ruling.verdict == Verdict::Excluded && cautious.groups[g].ruling.verdict != Verdict::Excluded) {
            group.fault = InputFault::NoGain;
            group.ruling.verdict = Verdict::Incomplete;
        }
    }
    for (TurnsResult& turns : results.turns) {
        const auto tried = std::ranges::find_if(cautious.turns, [&](const TurnsResult& each) {
            return each.position == turns.position && each.unit == turns.unit;
        });
        for (const Member& member : turns.members)
            if (member.ruling.clause && member.ruling.clause->tested != Tested::Conducted)
                noteGainInSum(member, {}, turns.position);
        if (turns.verdict == Verdict::Excluded && tried != cautious.turns.end() && tried->verdict != Verdict::Excluded)
            turns.verdict = Verdict::Incomplete;
    }
}

} // namespace

Assessment calculate(const Project& project, RuleSet rules) {
    const Regulation& regulation = regulationOf(rules);
    Assessment result{.rules = rules, .scope = {project, marketOf(rules)}};
    result.population = regulation.populationOf(project, result.scope);
    result.averagingTime = regulation.averagingTime(result.population);
    result.rows.reserve(resultRowCount(project));
    for (int r = 0; r < project.radios.size(); ++r)
        result.radios.push_back(result.scope.hasRadio(r)
                                    ? assessRadio(project, r, result)
                                    : RadioRows{{}, 0, std::vector<RowRange>(project.radios[r].modes.size())});
    result.use = useOf(project, result);
    result.groups = assessGroups(project, result);
    result.turns = assessTurns(project, result);
    doubtSumsWithoutGain(project, result);
    const bool isWhole = !result.rows.empty() && unusedPositions(project, result.scope).empty() &&
                         std::ranges::none_of(result.scope.radios, [&](int r) {
                             return !project.units.empty() && project.radios[r].unit == Id::None;
                         });
    result.verdict = isWhole ? worstVerdict(result) : Verdict::Incomplete;
    result.recalled = recalledFiguresOf(result);
    return result;
}

Emission Row::atDoubtfulGain() const {
    Emission tried = emission;
    tried.gain = Dbi(emission.gain.value() + (gainAssumed ? gainInDoubt.value() : 0));
    return tried;
}

bool isWorse(const Row& a, const Row& b) {
    return a.verdict() != b.verdict() ? a.verdict() > b.verdict() : a.ruling.shareOfLimit() > b.ruling.shareOfLimit();
}

RowRange Assessment::rangeOf(const Address& at) const {
    if (at.radio < 0)
        return rangeFrom(rows, 0);
    const RadioRows& radio = radios.at(at.radio);
    if (at.mode < 0)
        return {radio.first, radio.count, radio.worst};
    const RowRange& mode = radio.modes.at(at.mode);
    if (at.channel < 0 || mode.count == 0)
        return mode;
    const int first = mode.first + at.channel * radio.positions;
    return {first, radio.positions, worstIn(rows, first, radio.positions, -1)};
}

int Assessment::worstOf(const Address& at) const {
    const RowRange range = rangeOf(at);
    return at.position < 0 ? range.worst : worstIn(rows, range.first, range.count, at.position);
}

int Assessment::count(Severity severity) const {
    return static_cast<int>(std::ranges::count(findings, severity, &Finding::severity));
}

Assessment retried(const Project& project, const Assessment& results,
                   const std::function<void(const Row&, Emission&)>& change) {
    Assessment trial{.rules = results.rules,
                     .scope = results.scope,
                     .population = results.population,
                     .averagingTime = results.averagingTime,
                     .rows = results.rows,
                     .radios = results.radios};
    for (std::size_t index = 0; index < trial.rows.size(); ++index) {
        Row& row = trial.rows[index];
        Emission emission = row.emission;
        if (row.ruledOn())
            change(results.rows[index], emission);
        if (emission != row.emission) {
            row.emission = emission;
            row.ruling = applyRules(row.rules, project.rounding, emission);
        }
    }
    trial.groups = assessGroups(project, trial);
    trial.turns = assessTurns(project, trial);
    trial.verdict = worstVerdict(trial);
    return trial;
}

std::vector<int> mobileRadios(const Assessment& results) {
    std::vector<int> radios;
    for (const int r : results.scope.radios)
        if (std::ranges::all_of(results.rowsIn(results.radios[r]), &Row::mobile))
            radios.push_back(r);
    return radios;
}

const Evaluation* evaluationOf(const Project& project, const Row& row) {
    return row.evaluated
               ? project.radios[row.at.radio].evaluationIn(project.positions[row.at.position].id, marketOf(row.rules))
               : nullptr;
}

bool isImpossibleFrequency(const Radio& radio, const Mode& mode, Megahertz frequency) {
    // Combination modules are often named after their Bluetooth or Wi-Fi half.
    const bool inductive = frequency == 13.56_MHz || frequency == 6.78_MHz || frequency < 0.21_MHz;
    return frequency < 100_MHz && !inductive && recogniseSignal(radio.name, mode.name).aboveHundredMegahertz;
}

std::vector<int> unusedPositions(const Project& project, const MarketScope& scope) {
    std::vector<int> unused;
    for (const int p : scope.positions)
        if (scope.positions.size() > 1 &&
            std::none_of(project.radios.begin(), project.radios.end(),
                         [&](const Radio& radio) { return radio.placementIn(project.positions[p].id); }))
            unused.push_back(p);
    return unused;
}

std::int64_t resultRowCount(const Project& project) {
    std::int64_t count = 0;
    for (const Radio& radio : project.radios) {
        std::int64_t channels = radio.modes.empty() ? 1 : 0;
        for (const Mode& mode : radio.modes)
            channels += std::max(mode.channels.size(), 1);
        count += channels * std::max<std::int64_t>(std::ssize(radio.placements), 1);
    }
    return count;
}

} // namespace sarex
