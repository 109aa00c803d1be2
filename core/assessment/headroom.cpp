#include "core/assessment/headroom.h"

#include "core/assessment/search.h"

namespace sarex {
namespace {

/// `summed` is the number of chains that the advised power is entered for.
std::optional<Dbm> highestMaximum(Emission emission, Percent duty, double summed, RuleSet rules, Rounding rounding) {
    const auto hundredths = lastPassing(-15'000, 20'000, [&](int step) {
        emission.power = timeAveraged(toMilliwatts(Dbm(step / 100.0)) * summed, duty);
        return applyRules(rules, rounding, emission).excluded();
    });
    return hundredths ? std::optional(Dbm(*hundredths / 100.0)) : std::nullopt;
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
    Headroom headroom{.maxTuneUp =
                          highestMaximum(row.atDoubtfulGain(), row.power->duty, row.power->summed, rules, rounding)};
    adviseDistance(headroom, row.atDoubtfulGain(), rules, rounding);

    Emission trial = row.atDoubtfulGain();
    const auto duty = lastPassing(1, 10'000, [&](int hundredths) {
        trial.power = timeAveraged(row.power->maximum, Percent(hundredths / 100.0));
        return applyRules(rules, rounding, trial).excluded();
    });
    if (duty)
        headroom.maxDuty = Percent(*duty / 100.0);

    if (headroom.maxTuneUp) {
        const double margin =
            std::floor((*headroom.maxTuneUp - toDbm(row.power->maximum * (1 / row.power->summed))).value() * 100 +
                       1e-6) /
            100;
        headroom.margin = Decibels(row.ruling.excluded() ? std::max(margin, 0.0) : std::min(margin, -0.01));
    }
    return headroom;
}

int tightestRow(const Assessment& results, Rounding rounding) {
    int tightest = results.worstOf({});
    const auto marginOf = [&](const Row& row) { return headroomOf(row, row.rules, rounding).margin; };
    std::optional<Decibels> lowest = tightest < 0 ? std::nullopt : marginOf(results.rows[tightest]);
    for (int index = 0; lowest && index < std::ssize(results.rows); ++index) {
        const Row& row = results.rows[index];
        if (!row.ruling.hasFigures() || row.verdict() != results.rows[tightest].verdict())
            continue;
        // Most rows pass with the lowest margin added, and need no search.
        Emission raised = row.atDoubtfulGain();
        raised.power = raised.power * toRatio(*lowest);
        if (const auto margin = applyRules(row.rules, rounding, raised).excluded() ? std::nullopt : marginOf(row);
            margin && margin < lowest) {
            lowest = margin;
            tightest = index;
        }
    }
    return tightest;
}

std::optional<Milliwatts> allowedPower(Emission emission, RuleSet rules, Rounding rounding) {
    const std::optional<Dbm> highest = highestMaximum(emission, Percent(100), 1, rules, rounding);
    return highest ? std::optional(toMilliwatts(*highest)) : std::nullopt;
}

} // namespace sarex
