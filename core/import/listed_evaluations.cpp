#include "core/import/listed_evaluations.h"

#include "core/rules/regulation.h"

namespace sarex {

void ListedEvaluations::note(const RowInputs& row, Id position) {
    for (const RuleSet rules : firstRuleSetsOfMarkets()) {
        const Market market = marketOf(rules);
        const bool holds = row.rules ? marketOf(*row.rules) == market
                                     : row.markets.empty() || std::ranges::count(row.markets, market) > 0;
        if (holds)
            listed_.try_emplace({position, market}, row.evaluatedIn, row.evaluatedRatio);
    }
}

void ListedEvaluations::take(const ListedEvaluations& other) {
    for (const auto& [where, stated] : other.listed_) {
        std::optional<double>& ratio = listed_.try_emplace(where, stated).first->second.second;
        ratio = std::max(ratio, stated.second);
    }
}

bool ListedEvaluations::agreesWith(const ListedEvaluations& other) const {
    return std::ranges::all_of(other.listed_, [this](const auto& entry) {
        const auto own = listed_.find(entry.first);
        return own == listed_.end() || own->second.first == entry.second.first;
    });
}

std::vector<Evaluation> ListedEvaluations::evaluations() const {
    std::vector<Evaluation> all;
    for (const auto& [where, stated] : listed_) {
        if (stated.first.empty() && !stated.second)
            continue;
        if (all.empty() || all.back().position != where.first ||
            std::pair(all.back().report, all.back().ratio) != stated)
            all.push_back({where.first, {}, stated.first, stated.second});
        all.back().markets.push_back(where.second);
    }
    for (Evaluation& evaluation : all)
        if (evaluation.markets.size() == firstRuleSetsOfMarkets().size())
            evaluation.markets.clear();
    return all;
}

} // namespace sarex
