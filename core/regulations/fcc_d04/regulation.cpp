#include "core/regulations/fcc_common/fcc_regulation.h"
#include "core/regulations/fcc_common/one_milliwatt.h"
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

    std::vector<Ruling> passesOf(const Emission& emission) const override {
        return emission.exposure == Exposure::Implant ? std::vector<Ruling>() : passingTests(emission);
    }

    Term ownTerm(const Emission& emission, const Ruling& ruling) const override {
        if (ruling.clause == &fcc::oneMilliwattClause)
            return {.basis = TermBasis::PowerOnly, .power = emission.power};
        return {.basis = TermBasis::Ratio, .ratio = ruling.shareOfLimit()};
    }

    GroupRuling ownSum(const std::vector<Term>& terms, Exposure, const SpacingOf& spacingOf) const override {
        GroupRuling bySum = sumOfRatios(terms);
        // (ii)(A) is open to sources that have a share too, unless a measurement speaks against it.
        if (bySum.verdict == Verdict::Excluded || std::ranges::count(terms, TermBasis::Reported, &Term::basis) > 0)
            return bySum;
        const GroupRuling byPower = fcc::oneMilliwattSources(terms, spacingOf);
        return byPower.verdict == Verdict::Excluded ? byPower : bySum;
    }
};

} // namespace

const Regulation& regulation() {
    static const D04 rules;
    return rules;
}

} // namespace sarex::fcc_d04
