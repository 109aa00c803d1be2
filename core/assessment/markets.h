#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// At most one for each market, and at least one. The market in view stays if it is among them.
void chooseRules(Project& project, const std::vector<RuleSet>& chosen);
bool hasOneForEachMarket(const std::vector<RuleSet>& chosen);
/// With that market alone.
Project withOnly(RuleSet rules, Project project);

/// Without the modes that are not used in the market in view, and the radios, groups and positions that this empties.
Project usedInMarket(Project project);
/// Makes the results of `used` point into the whole project.
void readdress(Assessment& results, const Project& used, const Project& whole);
/// Adds the findings on modes that are limited to some markets.
void reviewMarkets(const Project& project, std::vector<Finding>& findings);

struct MarketResults {
    Project project; ///< the whole of it, with this market in view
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
