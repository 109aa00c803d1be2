#include "core/rules/regulation.h"

#include <algorithm>

namespace sarex {

std::uint8_t Regulation::optionsOn(const Project& project) const {
    const std::vector<RuleOption> own = options();
    std::uint8_t bits = 0;
    for (std::size_t i = 0; i < own.size(); ++i)
        bits |= project.options.contains(own[i].key) ? 1 << i : 0;
    return bits;
}

std::vector<RuleOption> allOptions() {
    std::vector<RuleOption> all;
    for (const RuleSet rules : ruleSets())
        for (const RuleOption& option : regulationOf(rules).options())
            if (std::ranges::count(all, std::string_view(option.key), &RuleOption::key) == 0)
                all.push_back(option);
    return all;
}

Term Regulation::termOf(const Emission& emission, const Ruling& ruling) const {
    return ruling.excluded() ? termOfPass(emission, ruling) : Term{};
}

Claim Regulation::claimOf(const Emission& emission, const Ruling& ruling, Shares shares) const {
    if (!ruling.excluded())
        return {ruling};
    Claim claim{testForSums(emission, ruling)};
    claim.term = termOf(emission, claim.ruling);
    for (const Ruling& other : shares == Shares::Smallest ? passesOf(emission) : std::vector<Ruling>())
        if (const Term term = termOf(emission, other);
            term.hasRatio() && (!claim.term.hasRatio() || term.ratio < claim.term.ratio))
            claim = {other, term};
    return claim;
}

GroupRuling Regulation::simultaneous(const std::vector<Term>& terms, Exposure exposure,
                                     const SpacingOf& spacingOf) const {
    if (std::ranges::any_of(terms, [](const Term& term) { return term.basis == TermBasis::None; }))
        return {.verdict = Verdict::EvaluationRequired};
    return judgeTerms(terms, exposure, spacingOf);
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

} // namespace sarex
