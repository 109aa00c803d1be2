#pragma once

#include "core/device/channel_plans.h"

#include <vector>

namespace sarex {

/// A cellular uplink band that is used in the US.
struct CellularBand {
    int number;
    std::string_view label;
    FrequencyRange uplink; ///< as 3GPP defines it
    int firstEarfcn;       ///< at the lower edge; 0 for a band of NR alone
    Megahertz narrowestLte;
    Megahertz narrowestNr; ///< 0 for a band without NR
    bool timeDivision = false;
};

std::span<const CellularBand> cellularBands();
std::optional<FrequencyRange> uplinkOf(int band);

/// For GSM, WCDMA, LTE and NR. The test channels are those of the narrowest bandwidth, which lie nearest the edges.
std::vector<ChannelPlan> cellularPlans();

} // namespace sarex
