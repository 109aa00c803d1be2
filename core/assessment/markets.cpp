#include "core/assessment/markets.h"

#include <map>
#include <set>

namespace sarex {
namespace {

/// The rules have no say in it, so it reads the same in every market.
bool concernsInputsAlone(const Finding& finding) {
    using enum FindingCode;
    const std::array byRules{RuleUnconfirmed, RoundingDecides, ExtremityOnly,
                             AveragingTime,   WirelessPower,   SameAveragingPeriod};
    return std::ranges::count(byRules, finding.code) == 0 && finding.field != Field::Result;
}

} // namespace

bool hasOneForEachMarket(const std::vector<RuleSet>& chosen) {
    std::set<Market> markets;
    return std::ranges::all_of(chosen, [&](RuleSet rules) { return markets.insert(marketOf(rules)).second; });
}

std::vector<MarketResults> assessMarkets(const Project& project) {
    std::vector<MarketResults> markets;
    markets.reserve(project.chosenRules.size());
    for (const RuleSet rules : project.chosenRules)
        markets.push_back({project, assess(project, rules)});
    return markets;
}

Verdict worstVerdictOf(const std::vector<MarketResults>& markets) {
    Verdict worst = Verdict::Excluded;
    for (const MarketResults& market : markets)
        worst = std::max(worst, market.results.verdict);
    return worst;
}

bool anyErrors(const std::vector<MarketResults>& markets) {
    return std::ranges::any_of(markets, [](const MarketResults& market) { return market.results.hasErrors(); });
}

std::vector<MarketFinding> findingsOf(const std::vector<MarketResults>& markets) {
    std::vector<MarketFinding> all;
    // Each finding's place in the list, and how many markets have it.
    std::map<std::tuple<FindingCode, Severity, Field, Gap, Address>, std::pair<std::size_t, std::size_t>> known;
    for (const MarketResults& market : markets) {
        for (const Finding& finding : market.results.findings) {
            if (markets.size() > 1 && concernsInputsAlone(finding)) {
                auto& [index, count] =
                    known
                        .try_emplace({finding.code, finding.severity, finding.field, finding.gap, finding.at},
                                     all.size(), 0)
                        .first->second;
                if (index < all.size() && all[index].market != &market) {
                    all[index].inAll = ++count + 1 == markets.size();
                    continue;
                }
            }
            all.push_back({&market, &finding, markets.size() == 1});
        }
    }
    std::ranges::stable_sort(all, {}, [](const MarketFinding& each) { return each.finding->severity; });
    return all;
}

} // namespace sarex
