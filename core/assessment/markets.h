#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

bool hasOneForEachMarket(const std::vector<RuleSet>& chosen);

struct MarketResults {
    Project project;
    Assessment results;
};

/// In the order in which they were chosen.
std::vector<MarketResults> assessMarkets(const Project& project);
Verdict worstVerdictOf(const std::vector<MarketResults>& markets);
bool anyErrors(const std::vector<MarketResults>& markets);

struct MarketFinding {
    const MarketResults* market;
    const Finding* finding;
    bool inAll = false; ///< every market has it
};

/// The findings of all markets, errors first. One about the inputs alone is listed once.
std::vector<MarketFinding> findingsOf(const std::vector<MarketResults>& markets);

} // namespace sarex
