#include "core/letter/chart.h"

#include "core/assessment/headroom.h"

#include <set>

namespace sarex {
namespace {

ChartCurve curveOf(RuleSet rules, Rounding rounding, Emission emission, Millimetres nearest, Millimetres furthest) {
    constexpr int samples = 160;
    // Both sides of each clause boundary, so that a step is drawn as a step.
    std::set<double> distances;
    for (const Millimetres boundary : regulationOf(rules).boundaries())
        distances.insert({boundary.value() - 0.01, boundary.value()});
    for (int i = 0; i <= samples; ++i)
        distances.insert(std::round(nearest.value() * std::pow(furthest / nearest, static_cast<double>(i) / samples)));
    ChartCurve curve{rules, {{}}};
    for (const double distance : distances) {
        emission.distance = Millimetres(distance);
        if (emission.distance < nearest || emission.distance > furthest)
            continue;
        if (const std::optional<Milliwatts> allowed = allowedPower(emission, rules, rounding))
            curve.stretches.back().push_back({emission.distance, *allowed});
        else if (!curve.stretches.back().empty())
            curve.stretches.emplace_back();
    }
    return curve;
}

} // namespace

Chart chartOf(const Project& project, const Assessment& results, int row, const std::vector<RuleSet>& ruleSets,
              bool mobileOnly, const std::function<bool(const Row&)>& isShown) {
    Chart chart{.reference = results.rows.at(row).atDoubtfulGain(),
                .cited = results.rules,
                .nearest = mobileOnly ? regulationOf(results.rules).mobileDistance() : 5_mm,
                .furthest = mobileOnly ? 2000_mm : 300_mm,
                .mobileOnly = mobileOnly};
    const auto markerOf = [&](int index) {
        const Emission& emission = results.rows[index].emission;
        return ChartMarker{{std::max(emission.distance, 5_mm), emission.power},
                           index,
                           results.rows[index].ruling.excluded(),
                           emission.frequency == chart.reference.frequency &&
                               emission.exposure == chart.reference.exposure};
    };
    // Rows that would be drawn on the same spot share one marker.
    std::set<std::tuple<long, long, bool, bool>> spots;
    for (int index = 0; index < std::ssize(results.rows); ++index) {
        if (!results.rows[index].ruledOn() || (isShown && !isShown(results.rows[index])))
            continue;
        const ChartMarker marker = markerOf(index);
        chart.furthest = std::max(chart.furthest, marker.at.distance * 1.25);
        if (spots
                .emplace(std::lround(std::log10(marker.at.distance.value()) * 100),
                         std::lround(toDbm(marker.at.power).value() * 4), marker.excluded, marker.onCurve)
                .second)
            chart.markers.push_back(marker);
    }
    chart.markers.push_back(markerOf(row));
    for (const RuleSet rules : ruleSets)
        chart.curves.push_back(curveOf(rules, project.rounding, chart.reference, chart.nearest, chart.furthest));
    return chart;
}

} // namespace sarex
