#include "core/regulations/fcc_common/fcc_regulation.h"
#include "core/regulations/fcc_d04/clauses.h"

namespace sarex::fcc_d04 {
namespace {

class D04 : public fcc::FccRegulation {
    std::string_view key() const override { return "fcc-d04"; }
    CitedFigures ownConstants() const override { return standaloneConstants(); }
    std::vector<Millimetres> boundaries() const override { return clauseBoundaries(); }
    Ruling outsideTheBody(const Emission& emission, Rounding) const override { return ruleOn(emission); }

    ReferenceCases referenceCases() const override { return fcc_d04::referenceCases(); }
    void noteFigures(const Emission&, const Ruling& ruling, RecalledFigures& figures) const override {
        noteFiguresOf(ruling, figures);
    }
    void noteFiguresOfSum(const Emission&, const Ruling&, const Term&, const GroupRuling&,
                          RecalledFigures&) const override {}

    // (ii)(B) covers sources in the same averaging period, and not only at the same instant.
    bool addsTurns(Exposure) const override { return true; }

    Term ownTerm(const Emission&, const Ruling& ruling) const override {
        return {.basis = TermBasis::Ratio, .ratio = ruling.shareOfLimit()};
    }

    GroupRuling ownSum(const std::vector<Term>& terms, Exposure, const SpacingOf&) const override {
        return sumOfRatios(terms);
    }
};

} // namespace

const Regulation& regulation() {
    static const D04 rules;
    return rules;
}

} // namespace sarex::fcc_d04
