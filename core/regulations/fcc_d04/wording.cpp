#include "core/regulations/fcc_d04/wording.h"

#include "core/regulations/fcc_common/fcc_wording.h"
#include "core/regulations/fcc_d04/clauses.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::fcc_d04 {
namespace {

std::vector<Step> sarBasedSteps(const Row& row) {
    const SarBasedThreshold terms = sarBasedThreshold(row.emission);
    const QString base = asEntered(terms.at20cm.value(), 0);
    std::vector<Step> steps{erpStep(row.emission)};
    Formula threshold = base + " mW";
    if (terms.distance < 200_mm) {
        steps.push_back({Tr::tr("Exponent"),
                         "−log " + fraction("60", base + " × " + root(gigahertzFigure(row.emission.frequency))) +
                             (" = " + fixed(terms.exponent, 4))});
        threshold =
            threshold + (" × (" + shortest(terms.distance.value()) + " / 200)") + superscript(fixed(terms.exponent, 4));
    }
    if (row.ruling.extremityLimit)
        threshold = threshold + (" × " + shortest(terms.extremityFactor));
    steps.push_back(thresholdStep(threshold, row.ruling));
    steps.push_back({Tr::tr("Greater of P and ERP"), comparisonStep(row.ruling).formula});
    return steps;
}

std::vector<Step> mpeBasedSteps(const Row& row) {
    constexpr std::array tableOne{"1920 × %1²", "3450 × %1² / %2²", "3.83 × %1²", "0.0128 × %1² × %2", "19.2 × %1²"};
    QString terms = tableOne.at(erpThresholdBand(row.emission.frequency));
    terms.replace("%1", asEntered(row.emission.distance.value() / 1000, 0))
        .replace("%2", shortest(row.emission.frequency.value()));
    return {erpStep(row.emission), thresholdStep(terms + " W", row.ruling), comparisonStep(row.ruling)};
}

class D04Wording : public fcc::FccWording {
    QString name() const override { return "KDB 447498 D04"; }
    QString shortName() const override { return "D04"; }
    QString summary() const override { return Tr::tr("The exemptions of 47 CFR 1.1307(b)(3)."); }
    Pass pass() const override { return Pass::Exemption; }
    SheetDefinitions ownDefinitions() const override { return formulas(); }

    QString citation(const Project&, const Assessment& results) const override {
        return QString("47 CFR %1, with FCC KDB 447498 D04 Interim General RF Exposure Guidance")
            .arg(results.use == Use::Portable ? "2.1093 and 1.1307(b)(3)"
                 : results.use == Use::Mobile ? "2.1091 and 1.1307(b)(3)"
                                              : "2.1091, 2.1093 and 1.1307(b)(3)");
    }

    Statement ownStatement(const Clause& clause, const StatementContext& context) const override {
        const QString power = context.power + ". ERP is P with the antenna gain, less 2.15 dB.";
        const QString near = context.results.use == Use::Mobile
                                 ? ""
                                 : "A distance under 5 mm counts as 5 mm. For extremities "
                                   "within 200 mm the threshold is multiplied by 2.5. ";
        if (&clause == &mpeBasedClause)
            return {
                "from 0.3 MHz to 100 GHz, at separation distances ≥ λ/2π",
                "ERP ≤ the threshold of Table 1 for f and R",
                {power},
                WorkingTable{"47 CFR 1.1307(b)(3)(i)(C), Table 1, with R in m",
                             {"Frequency f (MHz)", "ERP threshold (W)"},
                             {{"0.3–1.34", "1920 R²"},
                              {"1.34–30", "3450 R² / f²"},
                              {"30–300", "3.83 R²"},
                              {"300–1500", "0.0128 R² f"},
                              {"1500–100,000", "19.2 R²"}}},
                "With R in m and f in MHz, the threshold in W is 1920 R² up to 1.34 MHz, 3450 R²/f² to 30 MHz, 3.83 "
                "R² to 300 MHz, 0.0128 R² f to 1500 MHz and 19.2 R² above."};
        return {"from 300 MHz to 6 GHz, at separation distances ≤ 400 mm",
                "max(P, ERP) ≤ ERP" + subscript("20 cm") + " × (d / 200 mm)" + superscript("x") + ",  x = −log " +
                    fraction("60", "ERP" + subscript("20 cm") + " × " + root("f (GHz)")),
                {power, near + "Nothing is rounded."},
                WorkingTable{"47 CFR 1.1307(b)(3)(i)(B): the threshold from 20 to 40 cm",
                             {"Frequency f (GHz)", "ERP at 20 cm (mW)"},
                             {{"0.3–1.5", "2040 f"}, {"1.5–6", "3060"}}},
                "The ERP at 20 cm is 2040 × f (GHz) mW below 1.5 GHz and 3060 mW from there. It is the threshold "
                "beyond 200 mm."};
    }

    std::vector<Step> ownSteps(const Row& row, const Project&) const override {
        return row.ruling.clause == &sarBasedClause ? sarBasedSteps(row) : mpeBasedSteps(row);
    }

    QStringList ownSumRule(const Assessment& results) const override {
        const bool reported =
            results.anyMember([](const Member& member) { return member.term.basis == TermBasis::Reported; });
        return {
            QString("By 47 CFR 1.1307(b)(3)(ii)(B), each radio's worst channel is divided by its threshold or limit%1. "
                    "The ratios, added unrounded, may come to at most 1.")
                .arg(reported ? ", or its reported SAR by the SAR limit" : "")};
    }
};

} // namespace

const RegulationWording& wording() {
    static const D04Wording words;
    return words;
}

} // namespace sarex::fcc_d04
