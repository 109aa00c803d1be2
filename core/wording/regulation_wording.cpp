#include "core/wording/regulation_wording.h"

#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {

QString RegulationWording::clauseName(const Clause& clause, Edition) const {
    return fromUtf8(clause.key);
}

QString RegulationWording::nameOf(Pass pass) const {
    return pass == Pass::Exclusion   ? sarex::nameOf(Verdict::Excluded)
           : pass == Pass::Exemption ? Tr::tr("Exempt")
                                     : Tr::tr("Complies");
}

QString RegulationWording::nameOfExcess() const {
    return Tr::tr("Exceeds the limit");
}

QString RegulationWording::directionalGainRule() const {
    return "From the N antenna gains G: 10 log[(Σ 10^(G/20))² / N] for correlated signals, and "
           "10 log[Σ 10^(G/10) / N] for uncorrelated ones.";
}

QString RegulationWording::wirelessPowerAdvice() const {
    return Tr::tr("This looks like wireless power transfer, which has rules of its own. Sarex does not assess it.");
}

QString RegulationWording::basisOfTerm(const Row& row) const {
    const Comparison test = comparisonOf(row.ruling);
    return test.value + " / " + test.limit + " " + sarex::nameOf(row.ruling.unit());
}

QString RegulationWording::turnsRule() const {
    return "Radios that take turns within one averaging time add up. The ratios of those that claim a duty cycle are "
           "added to the highest among the others, and may come to at most 1.";
}

std::vector<Identifier> identifiersOf(const std::vector<RuleSet>& rules) {
    std::vector<Identifier> all;
    for (const RuleSet each : ruleSets())
        for (const Identifier& own : wordingOf(each).identifiers())
            if (std::ranges::count(rules, each) > 0 &&
                std::ranges::count(all, std::string_view(own.key), &Identifier::key) == 0)
                all.push_back(own);
    return all;
}

} // namespace sarex
