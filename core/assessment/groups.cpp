#include "core/assessment/groups.h"

#include "core/device/limits.h"

#include <map>

namespace sarex {
namespace {

/// A reported SAR says nothing of a channel above it.
constexpr Megahertz highestSarFrequency{6000};

Member memberIn(const Project& project, const Assessment& standalone, int radio, int position) {
    const Regulation& regulation = regulationOf(standalone.rules);
    Member member{.radio = radio};
    const Placement* placement = project.radios[radio].placementIn(project.positions[position].id);
    if (!placement || !placement->distance)
        return member;

    member.row = standalone.worstOf({.radio = radio, .position = position});
    const auto termAt = [&](int row) {
        return regulation.termOf(standalone.rows[row].emission, standalone.rows[row].ruling);
    };
    member.term = termAt(member.row);
    Milliwatts highestPower;
    const RadioRows& range = standalone.radios[radio];
    for (int i = range.first; i < range.first + range.count; ++i) {
        if (standalone.rows[i].at.position != position)
            continue;
        highestPower = std::max(highestPower, standalone.rows[i].emission.power);
        if (const Term term = termAt(i); outweighs(term, member.term)) {
            member.term = term;
            member.row = i;
        }
    }
    if (const std::optional<Term> reported = reportedTerm(project, standalone.rules, radio, position)) {
        member.term = *reported;
        for (int i = range.first; i < range.first + range.count; ++i) {
            const Row& row = standalone.rows[i];
            const bool beyondSar =
                row.at.position == position && row.emission.frequency > highestSarFrequency && !row.mobile;
            if (beyondSar && termAt(i).hasRatio() && outweighs(termAt(i), member.term))
                member = {radio, i, termAt(i)};
        }
    }
    member.term.power = highestPower;
    return member;
}

GroupResult judge(const Project& project, const Assessment& standalone, GroupResult result) {
    std::vector<Term> terms;
    for (const Member& member : result.members) {
        if (member.row < 0)
            result.fault = InputFault::MemberWithoutDistance;
        else if (result.fault == InputFault::None && standalone.rows[member.row].verdict() == Verdict::Incomplete)
            result.fault = InputFault::MemberIncomplete;
        terms.push_back(member.term);
    }
    if (result.fault != InputFault::None)
        return result;

    result.ruling = regulationOf(standalone.rules)
                        .simultaneous(terms, project.positions[result.position].exposure, spacingsOf(project, result));
    return result;
}

} // namespace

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
    if (!placement || !placement->reportedSar || where.exposure == Exposure::Implant ||
        !regulationOf(rules).usesReportedSar())
        return std::nullopt;
    if (!inRange(*placement->reportedSar))
        return Term{};
    return sarTerm(TermBasis::Reported, *placement->reportedSar, regulationOf(rules).sarLimit(where.exposure));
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
    std::map<std::pair<int, int>, Member> known; // a radio may be in many groups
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
        for (const int p : standalone.scope.positions) {
            GroupResult result{.group = g, .position = p};
            for (const int radio : radios) {
                const auto [entry, isNew] = known.try_emplace({radio, p});
                if (isNew)
                    entry->second = memberIn(project, standalone, radio, p);
                result.members.push_back(entry->second);
            }
            if (std::ranges::any_of(result.members, [](const Member& member) { return member.row >= 0; }))
                results.push_back(judge(project, standalone, std::move(result)));
        }
    }
    return results;
}

} // namespace sarex
