#include "core/assessment/headroom.h"

namespace sarex {
namespace {

/// The step furthest from `safe` towards `risky` that passes, given that passing stops only once on the way.
template <class Passes>
std::optional<int> lastPassing(int safe, int risky, Passes passes) {
    if (!passes(safe))
        return std::nullopt;
    if (passes(risky))
        return risky;
    while (std::abs(risky - safe) > 1) {
        const int middle = safe + (risky - safe) / 2;
        (passes(middle) ? safe : risky) = middle;
    }
    return safe;
}

std::optional<Dbm> highestMaximum(Emission emission, Percent duty, RuleSet rules, Rounding rounding) {
    const auto hundredths = lastPassing(-15'000, 20'000, [&](int step) {
        emission.power = timeAveraged(toMilliwatts(Dbm(step / 100.0)), duty);
        return applyRules(rules, rounding, emission).excluded();
    });
    return hundredths ? std::optional(Dbm(*hundredths / 100.0)) : std::nullopt;
}

/// Within each of these spans of whole mm more distance never hurts. Between them the clause changes.
std::vector<std::pair<int, int>> distanceSpans(RuleSet rules) {
    constexpr int furthest = 1'000'000;
    std::vector<std::pair<int, int>> spans{{5, furthest}};
    for (const Millimetres boundary : regulationOf(rules).boundaries()) {
        const int first = static_cast<int>(std::ceil(boundary.value()));
        spans.back().second = first - 1;
        spans.emplace_back(first, furthest);
    }
    return spans;
}

void adviseDistance(Headroom& headroom, Emission emission, RuleSet rules, Rounding rounding) {
    const auto passes = [&](int distance) {
        emission.distance = Millimetres(distance);
        return applyRules(rules, rounding, emission).excluded();
    };
    for (const auto& [nearest, furthest] : distanceSpans(rules)) {
        if (!headroom.minDistance) {
            if (const auto distance = lastPassing(furthest, nearest, passes))
                headroom.minDistance = Millimetres(*distance);
        } else if (!passes(nearest)) {
            headroom.failsAgainAt = Millimetres(nearest);
            return;
        }
    }
}

} // namespace

Headroom headroomOf(const Row& row, RuleSet rules, Rounding rounding) {
    if (!row.ruledOn())
        return {};
    Headroom headroom{.maxTuneUp = highestMaximum(row.emission, row.power->duty, rules, rounding)};
    adviseDistance(headroom, row.emission, rules, rounding);

    Emission trial = row.emission;
    const auto duty = lastPassing(1, 10'000, [&](int hundredths) {
        trial.power = timeAveraged(row.power->maximum, Percent(hundredths / 100.0));
        return applyRules(rules, rounding, trial).excluded();
    });
    if (duty)
        headroom.maxDuty = Percent(*duty / 100.0);

    if (headroom.maxTuneUp) {
        const double margin = std::floor((*headroom.maxTuneUp - toDbm(row.power->maximum)).value() * 100 + 1e-6) / 100;
        headroom.margin = Decibels(row.ruling.excluded() ? std::max(margin, 0.0) : std::min(margin, -0.01));
    }
    return headroom;
}

std::optional<Milliwatts> allowedPower(Emission emission, RuleSet rules, Rounding rounding) {
    const std::optional<Dbm> highest = highestMaximum(emission, Percent(100), rules, rounding);
    return highest ? std::optional(toMilliwatts(*highest)) : std::nullopt;
}

} // namespace sarex
