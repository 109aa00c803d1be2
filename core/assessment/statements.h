#pragma once

#include "core/assessment/assessment.h"

/// What the engineer's statements on simultaneous transmission come to, once the groups are held against them.
namespace sarex {

bool neverTransmitTogether(const Project& project);

/// As stated; or because the groups account for every radio, and its partners are all absent from the market.
std::vector<int> radiosAlone(const Project& project, const MarketScope& scope);

/// Among several of one unit, the radios that are in no group and do not transmit alone.
std::vector<int> undeclaredRadios(const Project& project, const MarketScope& scope);

/// True where the radio's modes may well transmit together, and nobody has said that they do not.
bool hasUndeclaredModes(const Project& project, const Assessment& results, int radio);
/// Those of different technologies, and those of a mobile radio in different bands.
bool modesMayTransmitTogether(const Project& project, const Assessment& results, int radio);

/// Where a radio has no distance, and another of its unit has.
std::vector<Address> positionsLeftOut(const Project& project, const MarketScope& scope);

} // namespace sarex
