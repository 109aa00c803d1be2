#include "core/assessment/turns.h"

#include "core/assessment/groups.h"
#include "core/device/families.h"
#include "core/units/rounding.h"

#include <map>
#include <set>

namespace sarex {
namespace {

/// What one mode counts for in one position.
struct Turn {
    std::pair<int, Family> source; ///< the technologies of one radio take turns as radios do
    Member member;
    bool claimsDuty = false;
    std::optional<Member> atFullDuty; ///< where it would pass without its duty cycle
};

/// The radios of one unit in one position.
using Stage = std::pair<int, Id>;

bool claimsDuty(const Project& project, const Assessment& results, const Row& row) {
    return row.at.mode >= 0 && results.dutyOf(project.radios[row.at.radio].modes[row.at.mode]) < Percent(100);
}

void keepHigher(std::optional<Member>& kept, const Member& member) {
    kept = std::ranges::max(kept.value_or(member), member, {}, [](const Member& of) { return of.term.ratio; });
}

/// A figure that another report does not give stands at its limit, with no basis.
Member memberOf(const Project& project, const Row& row, int index, Shares shares) {
    if (row.evaluated)
        return {row.at.radio, index, evaluatedTerm(project, row).value_or(Term{.ratio = 1})};
    Ruling ruling = row.ruling;
    for (const Ruling& other :
         shares == Shares::Smallest ? regulationOf(row.rules).passesOf(row.emission) : std::vector<Ruling>())
        ruling = other.shareOfLimit() < ruling.shareOfLimit() ? other : ruling;
    const Term own{.basis = TermBasis::Ratio, .ratio = ruling.shareOfLimit()};
    const Term term = reportedTerm(project, row.rules, row.at.radio, row.at.position).value_or(own);
    return {row.at.radio, index, isBeyondSar(row) && own.ratio > term.ratio ? own : term, ruling};
}

/// Nothing where a row needs its duty cycle, or its figure is one that was measured with it.
std::optional<Member> memberAtFullDuty(const Project& project, const Assessment& results,
                                       const std::vector<int>& rows) {
    std::optional<Member> worst;
    for (const int index : rows) {
        Row row = results.rows[index];
        if (row.evaluated || reportedTerm(project, row.rules, row.at.radio, row.at.position))
            return std::nullopt;
        row.emission.power = row.power->maximum;
        row.ruling = applyRules(row.rules, project.rounding, row.emission);
        if (!row.ruling.excluded())
            return std::nullopt;
        keepHigher(worst, memberOf(project, row, index, Shares::Smallest));
        worst->atFullDuty = true;
    }
    return worst;
}

/// A row that fails alone fails the device anyway, and has no share.
std::map<Stage, std::vector<Turn>> turnsByStage(const Project& project, const Assessment& results, Shares shares) {
    std::map<Stage, std::vector<Turn>> stages;
    for (const int r : results.scope.radios) {
        const Radio radio = results.scope.asUsed(project.radios[r]);
        const std::vector<Family> families = familiesOf(radio);
        const std::vector<int> modes = results.scope.modesOf(project.radios[r]);
        for (std::size_t m = 0; m < modes.size(); ++m) {
            const RowRange& range = results.radios[r].modes[modes[m]];
            std::map<int, std::vector<int>> byPosition;
            for (int index = range.first; index < range.first + range.count; ++index)
                if (const Row& row = results.rows[index];
                    (isCleared(row.verdict()) || row.fault == InputFault::NoGain) &&
                    regulationOf(results.rules).addsTurns(row.emission.exposure))
                    byPosition[row.at.position].push_back(index);
            for (const auto& [position, rows] : byPosition) {
                std::optional<Member> worst;
                for (const int index : rows)
                    keepHigher(worst, memberOf(project, results.rows[index], index, shares));
                // A figure that was measured is that of the whole radio.
                const Family family = worst->term.basis == TermBasis::Ratio ? families[m] : Family::Unknown;
                Turn turn{{r, family}, *worst, claimsDuty(project, results, results.rows[rows.front()])};
                if (turn.claimsDuty && shares == Shares::Smallest)
                    turn.atFullDuty = memberAtFullDuty(project, results, rows);
                stages[{position, radio.unit}].push_back(turn);
            }
        }
    }
    return stages;
}

/// What a source counts for when it is on throughout, and when it keeps to its duty cycles.
struct Source {
    std::optional<Member> throughout;
    std::optional<Member> withDuty;

    double rise() const { return throughout->term.ratio - (withDuty ? withDuty->term.ratio : 0); }
};

/// True where a group's own sum covers them.
bool areOneGroup(const Project& project, const std::vector<Member>& members) {
    std::set<int> radios;
    return std::ranges::all_of(members, [&](const Member& member) { return radios.insert(member.radio).second; }) &&
           std::any_of(project.groups.begin(), project.groups.end(), [&](const Group& group) {
               return std::ranges::all_of(radios, [&](int radio) { return group.contains(project.radios[radio].id); });
           });
}

/// One source, or one group, may be on all the time. Every other source adds what it sends under a duty cycle.
/// `waives` takes a turn, and says whether it counts at full duty and so claims no duty cycle.
template <class Waives>
std::optional<TurnsResult> worstSum(const Project& project, const std::vector<Turn>& turns, Waives waives) {
    std::map<std::pair<int, Family>, Source> sources;
    bool anyWaived = false;
    for (const Turn& turn : turns) {
        const bool isWaived = turn.atFullDuty && waives(turn);
        anyWaived = anyWaived || isWaived;
        keepHigher(sources[turn.source].throughout, isWaived ? *turn.atFullDuty : turn.member);
        if (turn.claimsDuty && !isWaived)
            keepHigher(sources[turn.source].withDuty, turn.member);
    }
    std::optional<TurnsResult> worst;
    const auto tryWith = [&](const std::set<const Source*>& onThroughout) {
        TurnsResult sum;
        for (const auto& [key, source] : sources) {
            if (const std::optional<Member>& member =
                    onThroughout.contains(&source) ? source.throughout : source.withDuty) {
                sum.members.push_back(*member);
                sum.sum += member->term.ratio;
            }
        }
        const bool needsThisSum = anyWaived || (sum.members.size() > 1 && !areOneGroup(project, sum.members));
        if (needsThisSum && (!worst || sum.sum > worst->sum))
            worst = std::move(sum);
    };
    // Of the sources in no group, only the one that gains most by being on throughout can give the worst sum.
    std::vector<const Source*> ungrouped;
    std::map<int, const Source*> mostRising;
    for (const auto& [key, source] : sources) {
        if (project.isGrouped(project.radios[key.first].id))
            tryWith({&source});
        else
            ungrouped.insert(ungrouped.begin(), &source);
        if (const Source*& known = mostRising[key.first]; !known || source.rise() > known->rise())
            known = &source;
    }
    // The second counts where the first is the only one with a duty cycle.
    std::ranges::stable_sort(ungrouped, std::greater(), &Source::rise);
    for (std::size_t i = 0; i < std::min<std::size_t>(ungrouped.size(), 2); ++i)
        tryWith({ungrouped[i]});
    for (const Group& group : project.groups) {
        std::set<const Source*> members;
        for (const auto& [radio, source] : mostRising)
            if (group.contains(project.radios[radio].id))
                members.insert(source);
        tryWith(members);
    }
    return worst;
}

bool waivesNone(const Turn&) {
    return false;
}

/// A radio that passes at full duty need not claim its duty cycle, or a lower duty cycle would turn a pass into a fail.
/// Of those that are on throughout only the highest counts, so waiving one is waiving all below it.
std::optional<TurnsResult> passingWithWaivers(const Project& project, const std::vector<Turn>& turns) {
    std::set<double> levels;
    for (const Turn& turn : turns)
        if (turn.atFullDuty)
            levels.insert(turn.atFullDuty->term.ratio);
    for (const bool inGroupsToo : {false, true}) {
        for (const double level : levels) {
            std::optional<TurnsResult> sum = worstSum(project, turns, [&](const Turn& turn) {
                return turn.atFullDuty->term.ratio <= level &&
                       (inGroupsToo || !project.isGrouped(project.radios[turn.source.first].id));
            });
            if (sum && withinLimit(sum->sum, 1))
                return sum;
        }
    }
    return std::nullopt;
}

std::vector<TurnsResult> sumsOf(const Project& project, const Assessment& standalone) {
    std::vector<TurnsResult> results;
    if (!standalone.scope.anyMode(
            project, [&](const Radio&, const Mode& mode) { return standalone.dutyOf(mode) < Percent(100); }))
        return results;
    std::map<Stage, std::vector<Turn>> smallest;
    for (const auto& [stage, turns] : turnsByStage(project, standalone, Shares::Cited)) {
        std::optional<TurnsResult> worst = worstSum(project, turns, waivesNone);
        if (worst && !withinLimit(worst->sum, 1)) {
            if (smallest.empty())
                smallest = turnsByStage(project, standalone, Shares::Smallest);
            std::optional<TurnsResult> again = worstSum(project, smallest.at(stage), waivesNone);
            if (again && !withinLimit(again->sum, 1))
                again = passingWithWaivers(project, smallest.at(stage)).value_or(*again);
            if (again && again->members != worst->members)
                worst.emplace(*again).shares = Shares::Smallest;
        }
        if (!worst)
            continue;
        std::tie(worst->position, worst->unit) = stage;
        worst->lacksFigure =
            !withinLimit(worst->sum, 1) && std::ranges::any_of(worst->members, [](const Member& member) {
                return member.term.basis == TermBasis::None;
            });
        worst->verdict = withinLimit(worst->sum, 1) ? Verdict::Excluded
                         : worst->lacksFigure       ? Verdict::Incomplete
                                                    : Verdict::EvaluationRequired;
        results.push_back(std::move(*worst));
    }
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
