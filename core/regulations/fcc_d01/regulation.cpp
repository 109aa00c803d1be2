#include "core/regulations/fcc_common/fcc_regulation.h"
#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_d01/clauses.h"
#include "core/regulations/fcc_d01/constants.h"
#include "core/regulations/fcc_d01/groups.h"
#include "core/regulations/fcc_mpe/clauses.h"

namespace sarex::fcc_d01 {
namespace {

class D01 : public fcc::FccRegulation {
    std::string_view key() const override { return "fcc-d01"; }
    std::vector<std::string_view> editions() const override { return {"v06", "v05r02"}; }
    std::vector<RuleOption> options() const override { return {oneMilliwattOption}; }
    bool rounds() const override { return true; }
    bool estimatesSar() const override { return true; }
    std::vector<Millimetres> boundaries() const override { return clauseBoundaries(); }

    CitedFigures ownConstants() const override {
        CitedFigures all = standaloneConstants();
        std::ranges::copy(groupConstants(), std::back_inserter(all));
        all.push_back(&implantPower);
        return all;
    }
    ReferenceCases referenceCases() const override { return fcc_d01::referenceCases(); }

    void noteFigures(const Emission& emission, const Ruling&, RecalledFigures& figures) const override {
        if (emission.exposure == Exposure::Implant)
            figures.note(implantPower);
    }
    void noteFiguresOfSum(const Emission& emission, const Ruling& ruling, const Term& term, const GroupRuling& sum,
                          RecalledFigures& figures) const override {
        noteFiguresOfTerm(emission, ruling, term, sum, figures);
        if (ruling.clause == &fcc::oneMilliwattClause && emission.distance < mobileDistance())
            figures.note(averagingArea);
    }

    bool addsTurns(Exposure exposure) const override { return exposure == Exposure::Implant; }
    Ruling outsideTheBody(const Emission& emission, Rounding rounding) const override {
        return ruleOn(emission, rounding);
    }

    Term ownTerm(const Emission& emission, const Ruling& ruling) const override {
        if (ruling.clause == &fcc::oneMilliwattClause)
            return {.basis = TermBasis::Ratio, .ratio = densityOfOneMilliwatt(emission).shareOfLimit()};
        if (ruling.clause == &mpe::clause)
            return {.basis = TermBasis::Ratio, .ratio = ruling.shareOfLimit()};
        return sarTerm(TermBasis::Estimated, estimatedSar(emission, ruling), sarLimit(emission.exposure));
    }

    GroupRuling ownSum(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf) const override {
        return judgeGroup(terms, exposure, spacingOf);
    }
};

} // namespace

const Regulation& regulation() {
    static const D01 rules;
    return rules;
}

} // namespace sarex::fcc_d01
