#include "core/assessment/groups.h"

#include "core/device/limits.h"

#include <limits>
#include <map>

namespace sarex {
namespace {

/// A reported SAR says nothing of a channel above it.
constexpr Megahertz highestSarFrequency{6000};
/// Unless a report is named for that channel: Wi-Fi 6E has a SAR, and IEC/IEEE 62209-1528 reaches this far (recalled).
constexpr Megahertz highestMeasuredSar{10'000};

Member memberIn(const Project& project, const Assessment& standalone, const Address& at, Shares shares) {
    const Regulation& regulation = regulationOf(standalone.rules);
    const Placement* placement = project.radios[at.radio].placementIn(project.positions[at.position].id);
    if (!placement || !placement->distance)
        return {.radio = at.radio};
    const auto memberAt = [&](int index) {
        const Row& row = standalone.rows[index];
        const Claim claim = row.evaluated ? Claim{row.ruling, evaluatedTerm(project, row).value_or(Term{})}
                                          : regulation.claimOf(row.emission, row.ruling, shares);
        return Member{at.radio, index, claim.term, claim.ruling};
    };
    Member member = memberAt(standalone.worstOf(at));
    std::optional<Member> beyondSar;
    Milliwatts highestPower;
    const RadioRows& range = standalone.radios[at.radio];
    for (int i = range.first; i < range.first + range.count; ++i) {
        const Row& row = standalone.rows[i];
        if (row.at.position != at.position)
            continue;
        highestPower = std::max(highestPower, row.emission.power);
        const Member own = memberAt(i);
        member = outweighs(own.term, member.term) ? own : member;
        if (isBeyondSar(row) && own.term.hasRatio() && (!beyondSar || outweighs(own.term, beyondSar->term)))
            beyondSar = own;
    }
    const std::optional<Term> reported = reportedTerm(project, standalone.rules, at.radio, at.position);
    if (reported && !standalone.rows[member.row].evaluated &&
        (regulation.prefersReportedSar() || !member.term.hasRatio())) {
        member.term = *reported;
        member = beyondSar && outweighs(beyondSar->term, member.term) ? *beyondSar : member;
    }
    // The power behind another report is not known, so no test on powers can pass it.
    member.term.power =
        standalone.rows[member.row].evaluated ? Milliwatts(std::numeric_limits<double>::infinity()) : highestPower;
    return member;
}

GroupResult judge(const Project& project, const Assessment& standalone, GroupResult result) {
    std::vector<Term> terms;
    Verdict withoutTerm = Verdict::Excluded;
    for (const Member& member : result.members) {
        const Row* row = member.row < 0 ? nullptr : &standalone.rows[member.row];
        if (!row)
            result.fault = InputFault::MemberWithoutDistance;
        else if (result.fault == InputFault::None && row->verdict() == Verdict::Incomplete)
            result.fault = InputFault::MemberIncomplete;
        else if (result.fault == InputFault::None && row->evaluated && member.term.basis == TermBasis::None)
            result.fault = InputFault::NoEvaluatedFigure;
        if (row && member.term.basis == TermBasis::None)
            withoutTerm = std::max(withoutTerm, row->verdict());
        terms.push_back(member.term);
    }
    if (result.fault != InputFault::None)
        return result;
    result.ruling = regulationOf(standalone.rules)
                        .simultaneous(terms, project.positions[result.position].exposure, spacingsOf(project, result));
    // No limit is exceeded where no test applies.
    if (withoutTerm == Verdict::NotApplicable)
        result.ruling.verdict = withoutTerm;
    return result;
}

} // namespace

std::optional<Term> evaluatedTerm(const Project& project, const Row& row) {
    std::optional<Term> term = row.emission.frequency > highestMeasuredSar
                                   ? std::nullopt
                                   : reportedTerm(project, row.rules, row.at.radio, row.at.position);
    const std::optional<double> ratio = evaluationOf(project, row)->ratio;
    if (ratio && (!term || *ratio > term->ratio))
        term = {.basis = TermBasis::Evaluated, .ratio = *ratio};
    if (ratio)
        term->hasUnplacedRatio = true;
    return term;
}

bool outweighs(const Term& a, const Term& b) {
    const auto weight = [](const Term& term) {
        return std::tuple(term.basis == TermBasis::None, term.basis == TermBasis::PowerOnly, term.ratio,
                          term.power.value());
    };
    return weight(a) > weight(b);
}

std::optional<Term> reportedTerm(const Project& project, RuleSet rules, int radio, int position) {
    const Position& where = project.positions[position];
    const Placement* placement = project.radios[radio].placementIn(where.id);
    if (!placement || !placement->reportedSar || where.exposure == Exposure::Implant)
        return std::nullopt;
    if (!inRange(*placement->reportedSar))
        return Term{};
    return sarTerm(TermBasis::Reported, *placement->reportedSar, regulationOf(rules).sarLimit(where.exposure));
}

bool isBeyondSar(const Row& row) {
    return row.emission.frequency > highestSarFrequency && !row.mobile;
}

SpacingOf spacingsOf(const Project& project, const GroupResult& result) {
    return [&](int first, int second) {
        const auto entered = [&](Id position) {
            const auto spacing = project.spacing(project.radios[result.members[first].radio].id,
                                                 project.radios[result.members[second].radio].id, position);
            return spacing && isSpacing(*spacing) ? spacing : std::nullopt;
        };
        return Spacing{entered(Id::None), entered(project.positions[result.position].id)};
    };
}

std::vector<GroupResult> assessGroups(const Project& project, const Assessment& standalone) {
    std::vector<GroupResult> results;
    std::map<std::tuple<int, int, Shares>, Member> known; // a radio may be in many groups
    for (const int g : standalone.scope.groups) {
        std::vector<int> radios;
        for (const Id id : project.groups[g].radios)
            if (const int radio = indexOf(project.radios, id); radio < 0 || standalone.scope.hasRadio(radio))
                radios.push_back(radio);
        std::ranges::sort(radios);
        if (radios.size() < 2 || radios.front() < 0) {
            results.push_back({.group = g, .fault = InputFault::TooFewMembers});
            continue;
        }
        const auto isOfAnotherUnit = [&](int r) {
            return project.radios[r].unit != project.radios[radios.front()].unit;
        };
        if (std::ranges::any_of(radios, isOfAnotherUnit)) {
            results.push_back({.group = g, .fault = InputFault::GroupAcrossUnits});
            continue;
        }
        for (const int p : standalone.scope.positions) {
            const auto judgedWith = [&](Shares shares) {
                GroupResult result{.group = g, .position = p, .shares = shares};
                for (const int radio : radios) {
                    const auto [entry, isNew] = known.try_emplace({radio, p, shares});
                    if (isNew)
                        entry->second = memberIn(project, standalone, {.radio = radio, .position = p}, shares);
                    result.members.push_back(entry->second);
                }
                return judge(project, standalone, std::move(result));
            };
            GroupResult result = judgedWith(Shares::Cited);
            if (result.ruling.verdict == Verdict::EvaluationRequired)
                if (GroupResult again = judgedWith(Shares::Smallest); again.members != result.members)
                    result = std::move(again);
            if (std::ranges::any_of(result.members, [](const Member& member) { return member.row >= 0; }))
                results.push_back(std::move(result));
        }
    }
    return results;
}

} // namespace sarex
