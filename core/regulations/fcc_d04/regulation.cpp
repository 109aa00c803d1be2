#include "core/regulations/fcc_common/fcc_regulation.h"
#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_d04/clauses.h"

namespace sarex::fcc_d04 {
namespace {

class D04 : public fcc::FccRegulation {
    std::string_view key() const override { return "fcc-d04"; }
    CitedFigures ownConstants() const override { return standaloneConstants(); }
    std::vector<Millimetres> boundaries() const override { return clauseBoundaries(); }
    Ruling standalone(const Emission& emission, Rounding) const override { return ruleOn(emission); }

    Term termOfPass(const Emission& emission, const Ruling& ruling) const override {
        if (ruling.clause == &fcc::oneMilliwattClause)
            return {.basis = TermBasis::PowerOnly, .power = emission.power};
        return {.basis = TermBasis::Ratio, .ratio = ruling.shareOfLimit(), .power = emission.power};
    }

    // (ii)(B), or (ii)(A) where a member is exempt only by (i)(A).
    GroupRuling judgeTerms(const std::vector<Term>& terms, Exposure, const SpacingOf& spacingOf) const override {
        return std::ranges::all_of(terms, &Term::hasRatio) ? sumOfRatios(terms)
                                                           : fcc::oneMilliwattSources(terms, spacingOf);
    }
};

} // namespace

const Regulation& regulation() {
    static const D04 rules;
    return rules;
}

} // namespace sarex::fcc_d04
