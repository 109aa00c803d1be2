#include "core/assessment/safe_distance.h"

#include "core/assessment/groups.h"
#include "core/assessment/search.h"

#include <set>

namespace sarex {
namespace {

/// Walks inward for as long as whole spans pass.
template <class Passes>
std::optional<Millimetres> nearestSafe(const std::vector<DistanceSpan>& spans, Passes passes) {
    std::optional<Millimetres> safe;
    for (auto span = spans.rbegin(); span != spans.rend(); ++span) {
        const std::optional<int> nearest = lastPassing(span->furthest, span->nearest, passes);
        if (nearest)
            safe = Millimetres(*nearest);
        if (nearest != span->nearest)
            break;
    }
    return safe;
}

class GroupAtDistance {
public:
    GroupAtDistance(const GroupResult& group, const Project& project, const Assessment& results)
        : group_(group), project_(project), rules_(results.rules), regulation_(regulationOf(rules_)) {
        for (const Member& member : group.members) {
            std::vector<Emission>& channels = members_.emplace_back();
            for (const Row& row : results.rowsIn(results.radios[member.radio]))
                if (row.at.position == group.position)
                    channels.push_back(row.atDoubtfulGain());
        }
    }

    bool passes(int distance) const { return passes(distance, Shares::Cited) || passes(distance, Shares::Smallest); }

    bool passes(int distance, Shares shares) const {
        std::vector<Term> terms;
        for (const std::vector<Emission>& channels : members_) {
            std::optional<Term> worst;
            Milliwatts highestPower;
            for (Emission emission : channels) {
                emission.distance = Millimetres(distance);
                const Term term =
                    regulation_.claimOf(emission, regulation_.standalone(emission, project_.rounding), shares).term;
                worst = !worst || outweighs(term, *worst) ? term : worst;
                highestPower = std::max(highestPower, emission.power);
            }
            terms.emplace_back(worst.value()).power = highestPower;
        }
        const Exposure exposure = project_.positions[group_.position].exposure;
        return regulation_.simultaneous(terms, exposure, spacingsOf(project_, group_)).verdict == Verdict::Excluded;
    }

    /// A channel that moves to another clause may count for more there, so each such move starts a span.
    std::vector<DistanceSpan> spans() const {
        const std::vector<DistanceSpan> ofRules = distanceSpans(rules_);
        std::set<int> starts;
        for (const DistanceSpan& span : ofRules) {
            starts.insert(span.nearest);
            for (const std::vector<Emission>& channels : members_)
                for (const Emission& emission : channels)
                    addClauseChanges(emission, span, starts);
        }
        std::vector<DistanceSpan> all;
        for (const int start : starts) {
            if (!all.empty())
                all.back().furthest = start - 1;
            all.push_back({start, ofRules.back().furthest});
        }
        return all;
    }

private:
    void addClauseChanges(Emission emission, DistanceSpan span, std::set<int>& starts) const {
        const auto passingClause = [&](int distance) {
            emission.distance = Millimetres(distance);
            const Ruling ruling = regulation_.standalone(emission, project_.rounding);
            return ruling.excluded() ? ruling.clause : nullptr;
        };
        while (const Clause* clause = span.furthest > span.nearest ? passingClause(span.furthest) : nullptr) {
            const int start = lastPassing(span.furthest, span.nearest, [&](int distance) {
                                  return passingClause(distance) == clause;
                              }).value();
            if (start > span.nearest && passingClause(start - 1))
                starts.insert(start);
            span.furthest = start - 1;
        }
    }

    const GroupResult& group_;
    const Project& project_;
    RuleSet rules_;
    const Regulation& regulation_;
    std::vector<std::vector<Emission>> members_;
};

} // namespace

std::optional<Millimetres> safeDistanceOf(const Row& row, Rounding rounding) {
    if (!row.ruledOn())
        return std::nullopt;
    Emission emission = row.atDoubtfulGain();
    return nearestSafe(distanceSpans(row.rules), [&](int distance) {
        emission.distance = Millimetres(distance);
        return applyRules(row.rules, rounding, emission).excluded();
    });
}

std::optional<Millimetres> safeDistanceOf(const GroupResult& group, const Project& project, const Assessment& results) {
    const bool anyReported = std::ranges::any_of(group.members, [&](const Member& member) {
        return member.term.basis == TermBasis::Reported || (member.row >= 0 && results.rows[member.row].evaluated);
    });
    if (anyReported || (group.fault != InputFault::None && group.fault != InputFault::NoGain))
        return std::nullopt;
    const GroupAtDistance moved(group, project, results);
    return nearestSafe(moved.spans(), [&](int distance) { return moved.passes(distance); });
}

std::optional<Millimetres> statedSafeDistanceOf(const GroupResult& group, const Project& project,
                                                const Assessment& results) {
    const std::optional<Millimetres> safe = safeDistanceOf(group, project, results);
    const auto isMobile = [&](const Member& member) { return results.rows[member.row].mobile; };
    return safe && std::ranges::any_of(group.members, isMobile)
               ? std::max(*safe, regulationOf(results.rules).mobileDistance())
               : safe;
}

std::optional<int> furthestReaching(std::span<const Row> rows, Rounding rounding) {
    std::optional<int> furthest;
    std::pair<double, double> reach;
    for (int i = 0; i < std::ssize(rows); ++i) {
        const std::optional<Millimetres> safe = safeDistanceOf(rows[i], rounding);
        if (!safe)
            return std::nullopt;
        // Those that are safe wherever they are mobile differ by how far their ratios reach.
        const Millimetres counted =
            std::max(*safe, rows[i].mobile ? regulationOf(rows[i].rules).mobileDistance() : 0_mm);
        const std::pair own(counted.value(),
                            rows[i].ruling.shareOfLimit() * std::pow(rows[i].emission.distance.value(), 2));
        if (!furthest || own > reach) {
            furthest = i;
            reach = own;
        }
    }
    return furthest;
}

std::optional<Millimetres> statedSafeDistanceOf(const Row& row, Rounding rounding) {
    const std::optional<Millimetres> safe = safeDistanceOf(row, rounding);
    return safe && row.mobile ? std::max(*safe, regulationOf(row.rules).mobileDistance()) : safe;
}

std::optional<Millimetres> distanceAtLimit(std::span<const Row> rows) {
    double squareMillimetres = 0;
    for (const Row& row : rows) {
        if (!row.ruling.isPass(Pass::Compliance))
            return std::nullopt;
        squareMillimetres += row.ruling.shareOfLimit() * std::pow(row.emission.distance.value(), 2);
    }
    return Millimetres(std::ceil(std::sqrt(squareMillimetres)));
}

} // namespace sarex
