#pragma once

#include "core/assessment/assessment.h"

#include <functional>

namespace sarex {

struct ChartPoint {
    Millimetres distance;
    Milliwatts power;
};

/// The power that one rule set allows. It is broken where the rule set does not apply.
struct ChartCurve {
    RuleSet rules;
    std::vector<std::vector<ChartPoint>> stretches;
};

struct ChartMarker {
    ChartPoint at;
    int row = -1;
    bool excluded = false;
    bool onCurve = false; ///< at the frequency and exposure for which the curves are drawn
};

/// Allowed power against distance, with the device's rows as points.
struct Chart {
    Emission reference;
    RuleSet cited{};
    std::vector<ChartCurve> curves;
    std::vector<ChartMarker> markers; ///< the reference row's is the last
    Millimetres nearest;
    Millimetres furthest;
    bool mobileOnly = false; ///< it leaves out the distances of a portable device
};

/// For the frequency, gain and exposure of a row that was ruled on.
Chart chartOf(const Project& project, const Assessment& results, int row, const std::vector<RuleSet>& ruleSets,
              bool mobileOnly = false, const std::function<bool(const Row&)>& isShown = {});

} // namespace sarex
