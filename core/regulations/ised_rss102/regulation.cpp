#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"

namespace sarex::ised_rss102 {
namespace {

class Rss102 : public Regulation {
public:
    explicit Rss102(const Issue& issue) : issue_(issue) {}

private:
    const Issue& issue_;

    std::string_view key() const override { return issue_.facts.key; }
    std::string_view marketKey() const override { return "ca"; }

    std::vector<RuleOption> options() const override { return {interpolation}; }
    ReferenceCases referenceCases() const override { return issue_.facts.referenceCases(); }

    CitedFigures constants() const override {
        CitedFigures all{&minutes, &highestSum, &tableWeight, &lowPowerWeight, &trunkSar, &limbSar};
        std::ranges::copy(standaloneConstants(issue_), std::back_inserter(all));
        return all;
    }

    Milliseconds averagingTime(Population) const override { return Duration{*minutes, TimeUnit::Minute}.length(); }
    Ruling standalone(const Emission& emission, Rounding) const override { return ruleOn(issue_, emission); }
    std::vector<Ruling> passesOf(const Emission& emission) const override { return passingTests(emission); }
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
        const double weight = ruling.clause == &issue_.tableClause ? *tableWeight
                              : ruling.clause == &lowPowerClause   ? *lowPowerWeight
                                                                   : 1;
        return {.basis = TermBasis::Ratio, .ratio = weight * ruling.shareOfLimit()};
    }

    GroupRuling judgeTerms(const std::vector<Term>& terms, Exposure, const SpacingOf& spacingOf) const override {
        return std::ranges::all_of(terms, &Term::hasRatio) ? sumOfRatios(terms)
                                                           : fcc::oneMilliwattSources(terms, spacingOf);
    }

    void noteFigures(const Emission& emission, const Ruling& ruling, RecalledFigures& figures) const override {
        noteFiguresOf(issue_, emission, ruling, figures);
    }

    void noteFiguresOfSum(const Emission& emission, const Ruling& ruling, const Term& term, const GroupRuling&,
                          RecalledFigures& figures) const override {
        figures.note(highestSum);
        if (term.basis == TermBasis::Reported)
            figures.note(emission.exposure == Exposure::Extremity ? limbSar : trunkSar);
        else if (ruling.clause == &issue_.tableClause)
            figures.note(tableWeight);
    }
};

} // namespace

std::unique_ptr<const Regulation> regulationUnder(const Issue& issue) {
    return std::make_unique<Rss102>(issue);
}

const Regulation& regulation() {
    static const Rss102 rules(issueSix());
    return rules;
}

} // namespace sarex::ised_rss102
