#include "core/regulations/regulation.h"

#include <array>

namespace sarex {

#define SAREX_RULE_SET(folder)                                                                                         \
    namespace folder {                                                                                                 \
    const Regulation& regulation();                                                                                    \
    }
#include "core/regulations/rule_sets.inc"
#undef SAREX_RULE_SET

namespace {

constexpr std::array regulations{
#define SAREX_RULE_SET(folder) &folder::regulation,
#include "core/regulations/rule_sets.inc"
#undef SAREX_RULE_SET
};

} // namespace

Term Regulation::termOf(const Emission& emission, const Ruling& ruling) const {
    return ruling.excluded() ? termOfPass(emission, ruling) : Term{};
}

GroupRuling Regulation::simultaneous(const std::vector<Term>& terms, Exposure exposure,
                                     const SpacingOf& spacingOf) const {
    if (std::ranges::any_of(terms, [](const Term& term) { return term.basis == TermBasis::None; }))
        return {.verdict = Verdict::EvaluationRequired};
    return judgeTerms(terms, exposure, spacingOf);
}

std::vector<RuleSet> ruleSets() {
    std::vector<RuleSet> all(regulations.size());
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = static_cast<RuleSet>(i);
    return all;
}

const std::vector<RuleSet>& firstRuleSetsOfMarkets() {
    static const std::vector<RuleSet> firsts = [] {
        std::vector<RuleSet> all;
        for (const RuleSet rules : ruleSets())
            if (all.empty() || regulationOf(all.back()).marketKey() != regulationOf(rules).marketKey())
                all.push_back(rules);
        return all;
    }();
    return firsts;
}

Market marketOf(RuleSet rules) {
    const std::vector<RuleSet>& firsts = firstRuleSetsOfMarkets();
    return static_cast<Market>(std::ranges::upper_bound(firsts, rules) - firsts.begin() - 1);
}

std::vector<RuleSet> ruleSetsOf(Market market) {
    std::vector<RuleSet> all = ruleSets();
    std::erase_if(all, [market](RuleSet rules) { return marketOf(rules) != market; });
    return all;
}

const Regulation& regulationOf(RuleSet rules) {
    return regulations.at(static_cast<std::size_t>(rules))();
}

} // namespace sarex
