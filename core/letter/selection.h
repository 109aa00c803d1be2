#pragma once

#include "core/review/markets.h"

#include <unordered_set>

namespace sarex {

/// The channels that a letter lists. Its verdicts and sums are always those of all channels.
class ChannelSelection {
public:
    /// All of them, unless the project asks for worst cases only.
    explicit ChannelSelection(const std::vector<MarketResults>& markets);

    bool isEverything() const { return !kept_; }
    bool has(const Channel& channel) const { return !kept_ || kept_->contains(channel.id); }
    /// Adds more of the channels that a figure of the letter may come from; in the end, all.
    void widen();

private:
    void checkWhetherEverything();

    const std::vector<MarketResults>& markets_;
    std::optional<std::unordered_set<Id>> kept_;
    std::size_t widenings_ = 0;
};

} // namespace sarex
