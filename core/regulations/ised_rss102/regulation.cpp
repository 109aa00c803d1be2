#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"

namespace sarex::ised_rss102 {
namespace {

class Rss102 : public Regulation {
    std::string_view key() const override { return "ised-rss102"; }
    std::string_view marketKey() const override { return "ca"; }

    std::vector<RuleOption> options() const override { return {interpolation}; }
    ReferenceCases referenceCases() const override { return ised_rss102::referenceCases(); }

    CitedFigures constants() const override {
        CitedFigures all{&minutes, &highestSum, &tableWeight, &lowPowerWeight, &trunkSar, &limbSar};
        std::ranges::copy(standaloneConstants(), std::back_inserter(all));
        return all;
    }

    Milliseconds averagingTime(Population) const override { return Duration{*minutes, TimeUnit::Minute}.length(); }
    Ruling standalone(const Emission& emission, Rounding) const override { return ruleOn(emission); }
    std::vector<Millimetres> boundaries() const override { return {mobileFrom()}; }
    std::vector<Megahertz> turningFrequencies() const override {
        return std::vector<Megahertz>(rowMegahertz.begin(), rowMegahertz.end());
    }
    Millimetres mobileDistance() const override { return mobileFrom(); }
    bool addsTurns(Exposure exposure) const override { return exposure == Exposure::Implant; }
    WattsPerKg sarLimit(Exposure exposure) const override {
        return exposure == Exposure::Extremity ? *limbSar : *trunkSar;
    }

    Term termOfPass(const Emission& emission, const Ruling& ruling) const override {
        if (ruling.clause == &implantClause)
            return {.basis = TermBasis::PowerOnly, .power = emission.power};
        const double weight = ruling.clause == &tableClause      ? *tableWeight
                              : ruling.clause == &lowPowerClause ? *lowPowerWeight
                                                                 : 1;
        return {.basis = TermBasis::Ratio, .ratio = weight * ruling.shareOfLimit()};
    }

    GroupRuling judgeTerms(const std::vector<Term>& terms, Exposure, const SpacingOf& spacingOf) const override {
        return std::ranges::all_of(terms, &Term::hasRatio) ? sumOfRatios(terms)
                                                           : fcc::oneMilliwattSources(terms, spacingOf);
    }

    void noteFigures(const Emission& emission, const Ruling& ruling, RecalledFigures& figures) const override {
        noteFiguresOf(emission, ruling, figures);
    }

    void noteFiguresOfSum(const Emission& emission, const Ruling& ruling, const Term& term, const GroupRuling&,
                          RecalledFigures& figures) const override {
        figures.note(highestSum);
        if (term.basis == TermBasis::Reported)
            figures.note(emission.exposure == Exposure::Extremity ? limbSar : trunkSar);
        else if (ruling.clause == &tableClause)
            figures.note(tableWeight);
    }
};

} // namespace

const Regulation& regulation() {
    static const Rss102 rules;
    return rules;
}

} // namespace sarex::ised_rss102
