#pragma once

#include "core/device/antennas.h"
#include "core/device/channel_plans.h"

#include <vector>

namespace sarex {

/// A cellular uplink band that is used in the US or in Europe.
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
/// What the US service rules allow a mobile station to radiate there. Nothing where Sarex does not know it.
std::optional<RadiatedCap> usCapOf(int band, Megahertz frequency);

/// For GSM, WCDMA, LTE and NR. The test channels are those of the narrowest bandwidth, which lie nearest the edges.
std::vector<ChannelPlan> cellularPlans();

} // namespace sarex
