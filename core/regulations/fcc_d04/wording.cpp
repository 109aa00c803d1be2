#include "core/regulations/fcc_d04/wording.h"

#include "core/regulations/fcc_common/fcc_wording.h"
#include "core/regulations/fcc_d04/clauses.h"
#include "core/regulations/fcc_d04/constants.h"
#include "core/wording/limit_text.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::fcc_d04 {
namespace {

std::vector<Step> sarBasedSteps(const Row& row) {
    const SarBasedThreshold terms = sarBasedThreshold(row.emission);
    const QString base = asEntered(terms.at20cm.value(), 0);
    std::vector<Step> steps{erpStep(row.emission)};
    Formula threshold = base + " mW";
    if (terms.distance < *referenceDistance) {
        steps.push_back(
            {Tr::tr("Exponent"),
             "−log " + fraction(stated(exponentBase), base + " × " + root(gigahertzFigure(row.emission.frequency))) +
                 (" = " + fixed(terms.exponent, 4))});
        threshold = threshold + (" × (" + shortest(terms.distance.value()) + " / " + stated(referenceDistance) + ")") +
                    superscript(fixed(terms.exponent, 4));
    }
    if (row.ruling.extremityLimit)
        threshold = threshold + (" × " + shortest(terms.extremityFactor));
    steps.push_back(thresholdStep(threshold, row.ruling));
    steps.push_back({Tr::tr("Greater of P and ERP"), comparisonStep(row.ruling).formula});
    return steps;
}

std::vector<Step> mpeBasedSteps(const Row& row) {
    const Formula terms = workingOf(erpThreshold, row.emission.frequency,
                                    " × " + asEntered(row.emission.distance.value() / 1000, 0) + "²");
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

    ClauseStatement ownStatement(const Clause& clause, const StatementContext& context) const override {
        const QString power = context.power + ". ERP is P with the antenna gain, less 2.15 dB.";
        const QString near =
            context.results.use == Use::Mobile
                ? ""
                : QString(
                      "A distance under %1 counts as %1. For extremities within %2 the threshold is multiplied by %3. ")
                      .arg(textOf(closestDistance), textOf(referenceDistance), stated(extremityFactor));
        // From there the two figures for the ERP at 20 cm meet.
        const QString knee = shortest(*highestAt20cm / *perGigahertz);
        if (&clause == &mpeBasedClause)
            return {fromTo(erpThreshold.from, erpBands.back().upTo) + ", at separation distances ≥ λ/2π",
                    "ERP ≤ the threshold of Table 1 for f and R",
                    {power},
                    WorkingTable{"47 CFR 1.1307(b)(3)(i)(C), Table 1, with R in m",
                                 {"Frequency f (MHz)", "ERP threshold (W)"},
                                 tableRowsOf(erpThreshold, " R²")},
                    "With R in m and f in MHz, the threshold in W is " + inWords(erpThreshold, " R²") + "."};
        return {
            fromTo(*lowFrequency, *highFrequency) + ", at separation distances ≤ " + textOf(furthestDistance),
            "max(P, ERP) ≤ ERP" + subscript("20 cm") + (" × (d / " + textOf(referenceDistance) + ")") +
                superscript("x") + ",  x = −log " +
                fraction(stated(exponentBase), "ERP" + subscript("20 cm") + " × " + root("f (GHz)")),
            {power, near + "Nothing is rounded."},
            WorkingTable{"47 CFR 1.1307(b)(3)(i)(B): the threshold from 20 to 40 cm",
                         {"Frequency f (GHz)", "ERP at 20 cm (mW)"},
                         {{gigahertzFigure(*lowFrequency) + "–" + knee, stated(perGigahertz) + " f"},
                          {knee + "–" + gigahertzFigure(*highFrequency), stated(highestAt20cm)}}},
            QString(
                "The ERP at 20 cm is %1 × f (GHz) mW below %2 GHz and %3 from there. It is the threshold beyond %4.")
                .arg(stated(perGigahertz), knee, textOf(highestAt20cm), textOf(referenceDistance))};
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
