#include "core/review/markets.h"

#include <map>
#include <set>

namespace sarex {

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

Outcome outcomeOf(const std::vector<MarketResults>& markets) {
    Outcome all;
    for (const MarketResults& market : markets) {
        const Outcome own = outcomeOf(market.results);
        all = {std::max(all.verdict, own.verdict), all.errors + own.errors};
    }
    return all;
}

QString describe(const MarketFinding& finding) {
    const auto& [project, results] = *finding.market;
    return (finding.inAll ? QString() : nameOf(results.scope.market) + ": ") +
           describe(*finding.finding, project, results);
}

std::vector<MarketFinding> findingsOf(const std::vector<MarketResults>& markets) {
    std::vector<MarketFinding> all;
    // Each finding's place in the list, and how many markets have it.
    std::map<std::tuple<const Message*, Field, InputFault, Address>, std::pair<std::size_t, std::size_t>> known;
    for (const MarketResults& market : markets) {
        for (const Finding& finding : market.results.findings) {
            if (markets.size() > 1 && !finding.message->byRules && finding.field != Field::Result) {
                auto& [index, count] =
                    known.try_emplace({finding.message, finding.field, finding.fault, finding.at}, all.size(), 0)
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
