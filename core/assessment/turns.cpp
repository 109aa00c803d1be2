#include "core/assessment/turns.h"

#include "core/assessment/groups.h"
#include "core/units/rounding.h"

#include <map>

namespace sarex {
namespace {

/// What a radio counts for in one position.
struct Shares {
    std::optional<Member> worst;
    std::optional<Member> worstWithDuty; ///< among the modes that claim a duty cycle
};

bool claimsDuty(const Row& row) {
    return row.power && row.power->duty < Percent(100);
}

void keepHigher(std::optional<Member>& kept, const Member& member) {
    kept = std::ranges::max(kept.value_or(member), member, {}, [](const Member& of) { return of.term.ratio; });
}

/// A row that fails alone fails the device anyway, and has no share.
std::map<int, std::map<int, Shares>> sharesByPosition(const Project& project, const Assessment& standalone) {
    std::map<int, std::map<int, Shares>> shares;
    for (int index = 0; index < std::ssize(standalone.rows); ++index) {
        const Row& row = standalone.rows[index];
        const bool counts = row.ruling.excluded() || row.fault == InputFault::NoGain;
        if (!counts || !regulationOf(standalone.rules).addsTurns(row.emission.exposure))
            continue;
        const Member member{row.at.radio, index,
                            reportedTerm(project, row.rules, row.at.radio, row.at.position)
                                .value_or(Term{.basis = TermBasis::Ratio, .ratio = row.ruling.shareOfLimit()})};
        Shares& ofRadio = shares[row.at.position][row.at.radio];
        keepHigher(ofRadio.worst, member);
        if (claimsDuty(row))
            keepHigher(ofRadio.worstWithDuty, member);
    }
    return shares;
}

bool inOneGroup(const Project& project, const std::vector<Member>& members) {
    return std::any_of(project.groups.begin(), project.groups.end(), [&](const Group& group) {
        return std::ranges::all_of(
            members, [&](const Member& member) { return group.contains(project.radios[member.radio].id); });
    });
}

/// One radio, or one group, may be on all the time. Every other radio adds what it sends under a duty cycle.
std::optional<TurnsResult> worstTurns(const Project& project, int position, const std::map<int, Shares>& shares) {
    std::optional<TurnsResult> worst;
    const auto tryWith = [&](auto isOnThroughout) {
        TurnsResult turns{.position = position};
        for (const auto& [radio, share] : shares) {
            if (const std::optional<Member>& member = isOnThroughout(radio) ? share.worst : share.worstWithDuty) {
                turns.members.push_back(*member);
                turns.sum += member->term.ratio;
            }
        }
        turns.verdict = withinLimit(turns.sum, 1) ? Verdict::Excluded : Verdict::EvaluationRequired;
        if (turns.members.size() > 1 && !inOneGroup(project, turns.members) && (!worst || turns.sum > worst->sum))
            worst = std::move(turns);
    };
    // Of the radios in no group, only the one that gains most by being on throughout can give the worst sum.
    const auto rise = [](const auto& entry) {
        return std::pair(entry.second.worst->term.ratio - entry.second.worstWithDuty.value_or(Member{}).term.ratio,
                         entry.first);
    };
    std::vector<std::pair<double, int>> ungrouped;
    for (const auto& entry : shares) {
        if (project.isGrouped(project.radios[entry.first].id))
            tryWith([&](int radio) { return radio == entry.first; });
        else
            ungrouped.push_back(rise(entry));
    }
    // The second counts where the first is the only radio with a duty cycle.
    std::ranges::sort(ungrouped, std::greater());
    ungrouped.resize(std::min<std::size_t>(ungrouped.size(), 2));
    for (const auto& candidate : ungrouped)
        tryWith([&](int radio) { return radio == candidate.second; });
    for (const Group& group : project.groups)
        tryWith([&](int radio) { return group.contains(project.radios[radio].id); });
    return worst;
}

std::vector<TurnsResult> sumsOf(const Project& project, const Assessment& standalone) {
    std::vector<TurnsResult> results;
    if (std::ranges::none_of(standalone.rows, claimsDuty))
        return results;
    for (const auto& [position, shares] : sharesByPosition(project, standalone))
        if (std::optional<TurnsResult> worst = worstTurns(project, position, shares))
            results.push_back(std::move(*worst));
    return results;
}

} // namespace

std::vector<TurnsResult> assessTurns(const Project& project, const Assessment& standalone) {
    return project.neverInSamePeriod ? std::vector<TurnsResult>() : sumsOf(project, standalone);
}

Milliseconds turnsPeriod() {
    Milliseconds longest;
    for (const RuleSet rules : ruleSets())
        longest = std::max(longest, regulationOf(rules).averagingTime(Population::General));
    return longest;
}

bool needsPeriodStatement(const Project& project, const Assessment& standalone) {
    return !sumsOf(project, standalone).empty();
}

} // namespace sarex
