#pragma once

#include "core/review/review.h"

namespace sarex {

bool hasOneForEachMarket(const std::vector<RuleSet>& chosen);

struct MarketResults {
    Project project;
    Assessment results;
};

/// In the order in which they were chosen.
std::vector<MarketResults> assessMarkets(const Project& project);
/// The worst verdict, and the errors of all.
Outcome outcomeOf(const std::vector<MarketResults>& markets);

struct MarketFinding {
    const MarketResults* market;
    const Finding* finding;
    bool inAll = false; ///< every market has it
};

/// The findings of all markets, errors first. One about the inputs alone is listed once.
std::vector<MarketFinding> findingsOf(const std::vector<MarketResults>& markets);
/// After its market's name, unless every market has it.
QString describe(const MarketFinding& finding);

} // namespace sarex
