#pragma once

#include "core/device/antennas.h"

namespace sarex {

/// What a mode's antennas make of a power that was entered for it.
struct Feed {
    double summed = 1; ///< the entered power times this is that of all chains
    Dbi directional;   ///< the gain that goes with the sum of the chains
    Decibels cableLoss;
    double conductedPerEirp = 1; ///< an entered EIRP times this is the conducted power of all chains

    Dbi gain() const { return Dbi(directional.value() - cableLoss.value()); }
};

/// With the antenna of the highest gain in place of the alternatives.
Antennas withHighestOption(const Antennas& antennas);

/// An antenna without a gain counts as 0 dBi. The gains must fit the chains.
Feed feedOf(const Antennas& antennas, bool radiatedEntry);

/// As the FCC's guidance on multiple transmitter outputs has it. One gain stands for that many equal antennas.
Dbi directionalGainOf(const std::vector<Dbi>& gains, int chains, bool correlated);

} // namespace sarex
