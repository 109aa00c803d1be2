#pragma once

#include "core/device/market_scope.h"

/// What the engineer's statements on simultaneous transmission come to, once the groups are held against them.
namespace sarex {

bool neverTransmitTogether(const Project& project);

/// As stated; or because the groups account for every radio, and its partners are all absent from the market.
std::vector<int> radiosAlone(const Project& project, const MarketScope& scope);

/// Among several, the radios that are in no group and do not transmit alone.
std::vector<int> undeclaredRadios(const Project& project, const MarketScope& scope);

/// True where the radio's modes may well transmit together, and nobody has said that they do not.
bool hasUndeclaredModes(const Radio& radio, const MarketScope& scope);

} // namespace sarex
