#include "core/assessment/assessment.h"

#include "core/assessment/groups.h"
#include "core/assessment/review.h"
#include "core/device/limits.h"

namespace sarex {
namespace {

struct Site {
    int position;
    std::optional<Millimetres> distance;
    Exposure exposure;
};

/// A radio that is placed nowhere still gets rows, in the first position, where they lack a distance.
std::vector<Site> sitesOf(const Project& project, const Radio& radio) {
    std::vector<Site> sites;
    for (int p = 0; p < project.positions.size(); ++p)
        if (const Placement* placement = radio.placementIn(project.positions[p].id))
            sites.push_back({p, placement->distance, project.positions[p].exposure});
    if (sites.empty())
        sites.push_back({project.positions.empty() ? -1 : 0, std::nullopt, Exposure::Body});
    return sites;
}

template <class T>
bool outOfRange(const std::optional<T>& input) {
    return input && !inRange(*input);
}

/// The part of a row that is the same in every position.
Row channelRow(const Radio& radio, const Mode& mode, const Channel& channel, Percent duty,
               const std::optional<ChannelPower>& ofMode) {
    const std::optional<DeclaredPower>& declared = mode.powerOf(channel);
    if (outOfRange(channel.frequency) || outOfRange(declared) || outOfRange(channel.measured) ||
        outOfRange(mode.duty) || outOfRange(radio.gain))
        return {.gap = Gap::OutOfRange};
    const Dbi gain = radio.gain.value_or(Dbi(0));
    Row row{.power = channel.power || channel.measured ? channelPower(declared, channel.measured, duty, gain) : ofMode};
    if (!channel.frequency)
        row.gap = Gap::NoFrequency;
    else if (!row.power)
        row.gap = declared && declared->form == PowerForm::Target ? Gap::NoTolerance : Gap::NoPower;
    else if (isImpossibleFrequency(radio, mode, *channel.frequency))
        row.gap = Gap::SuspectFrequency;
    else
        row.emission = {.frequency = *channel.frequency, .power = row.power->averaged, .gain = gain};
    return row;
}

void ruleOn(Row& row, const Site& site, const Project& project) {
    if (row.gap == Gap::None && (!site.distance || !inRange(*site.distance)))
        row.gap = site.distance ? Gap::OutOfRange : Gap::NoDistance;
    if (row.gap != Gap::None)
        return;
    row.emission.distance = *site.distance;
    row.emission.exposure = site.exposure;
    row.ruling = applyRules(project.rules, project.rounding, row.emission);
    if (site.exposure == Exposure::Extremity && row.ruling.excluded()) {
        Emission againstBody = row.emission;
        againstBody.exposure = Exposure::Body;
        row.extremityOnly = !applyRules(project.rules, project.rounding, againstBody).excluded();
    }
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
    const std::vector<Site> sites = sitesOf(project, radio);
    const auto addInEverySite = [&](const Row& common, int m, int c) {
        for (const Site& site : sites) {
            Row& row = rows.emplace_back(common);
            row.at = {r, m, c, site.position};
            row.rules = project.rules;
            row.emission.population = result.population;
            ruleOn(row, site, project);
        }
    };
    const int first = static_cast<int>(rows.size());
    std::vector<RowRange> modes;
    if (radio.modes.empty())
        addInEverySite({.gap = Gap::NoModes}, -1, -1);
    for (int m = 0; m < radio.modes.size(); ++m) {
        const Mode& mode = radio.modes[m];
        const int firstOfMode = static_cast<int>(rows.size());
        if (mode.channels.empty())
            addInEverySite({.gap = Gap::NoChannels}, m, -1);
        const Percent duty = result.dutyOf(mode);
        const std::optional<ChannelPower> ofMode = channelPower(mode.power, {}, duty, radio.gain.value_or(Dbi(0)));
        for (int c = 0; c < mode.channels.size(); ++c)
            addInEverySite(channelRow(radio, mode, mode.channels[c], duty, ofMode), m, c);
        modes.push_back(rangeFrom(rows, firstOfMode));
    }
    return {rangeFrom(rows, first), static_cast<int>(sites.size()), std::move(modes)};
}

Assessment assessResults(const Project& project) {
    const Regulation& regulation = regulationOf(project.rules);
    Assessment result{.population = regulation.populationOf(project)};
    result.averagingTime = regulation.averagingTime(result.population);
    result.rows.reserve(resultRowCount(project));
    for (int r = 0; r < project.radios.size(); ++r)
        result.radios.push_back(assessRadio(project, r, result));
    result.groups = assessGroups(project, result);

    result.verdict = result.rows.empty() || !unusedPositions(project).empty() ? Verdict::Incomplete : Verdict::Excluded;
    for (const RadioRows& radio : result.radios)
        result.verdict = std::max(result.verdict, result.rows[radio.worst].verdict());
    for (const GroupResult& group : result.groups)
        result.verdict = std::max(result.verdict, group.ruling.verdict);
    return result;
}

} // namespace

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
    if (at.channel < 0)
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

Assessment assess(const Project& project) {
    Assessment result = assessResults(project);
    result.findings = review(project, result);
    return result;
}

Verdict verdictUnder(RuleSet rules, Project project) {
    project.rules = rules;
    return assessResults(project).verdict;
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
