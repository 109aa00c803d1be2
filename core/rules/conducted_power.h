#pragma once

#include "core/rules/duty_cycle.h"
#include "core/rules/feed.h"

namespace sarex {

/// How a channel's power was reached from what was entered.
struct ChannelPower {
    Milliwatts maximum;  ///< conducted, of all chains, with any tune-up tolerance
    Milliwatts declared; ///< differs from the maximum only where a measurement exceeds it
    Milliwatts eirp;     ///< before tolerance; only where a radiated figure was entered
    Percent duty{100};
    Milliwatts averaged; ///< P of the rules
    double summed = 1;   ///< the chains that the entered power stands for

    bool measuredAboveDeclared() const { return maximum > declared; }
    bool operator==(const ChannelPower&) const = default;
};

/// Nothing where the inputs give no maximum: no power at all, or a target without its tolerance.
std::optional<ChannelPower> channelPower(const std::optional<DeclaredPower>& declared,
                                         const std::optional<Level>& measured, Percent duty, const Feed& feed);

/// For telling which of two powers is higher, whatever their forms. A tolerance that is missing counts as none.
Milliwatts declaredMaximum(DeclaredPower power, const std::optional<Level>& measured, const Antennas& antennas);

} // namespace sarex
