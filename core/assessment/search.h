#pragma once

#include "core/rules/regulation.h"

/// Advice is found by asking the rules, so that the advised value passes and one step further does not.
namespace sarex {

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

/// In whole mm, both ends included.
struct DistanceSpan {
    int nearest;
    int furthest;
};

/// From 5 mm outward. Within a span more distance never hurts a row; between two, the clause changes.
inline std::vector<DistanceSpan> distanceSpans(RuleSet rules) {
    constexpr int furthest = 1'000'000;
    std::vector<DistanceSpan> spans{{5, furthest}};
    for (const Millimetres boundary : regulationOf(rules).boundaries()) {
        const int first = static_cast<int>(std::ceil(boundary.value()));
        spans.back().furthest = first - 1;
        spans.push_back({first, furthest});
    }
    return spans;
}

} // namespace sarex
