#pragma once

#include "core/device/project.h"

namespace sarex {

/// The part of a project that is assessed for one market, by index. It leaves out the modes of other markets, and the
/// radios, groups and positions that this empties. What was empty before stays, so that it is still reported.
struct MarketScope {
    MarketScope() = default;
    MarketScope(const Project& project, Market of);

    bool hasRadio(int radio) const { return std::ranges::binary_search(radios, radio); }
    std::vector<int> modesOf(const Radio& radio) const;
    /// The radio with those modes alone, for describing it.
    Radio asUsed(Radio radio) const;
    bool isGrouped(const Project& project, int radio) const;
    /// `test` takes a radio and one of its modes.
    template <class Test>
    bool anyMode(const Project& project, Test test) const {
        return project.anyMode(
            [&](const Radio& radio, const Mode& mode) { return mode.isUsedIn(market) && test(radio, mode); });
    }
    int countPositions(const Project& project, Exposure exposure) const;
    bool operator==(const MarketScope&) const = default;

    Market market{};
    std::vector<int> radios;
    std::vector<int> positions; ///< at least one
    std::vector<int> groups;
};

} // namespace sarex
