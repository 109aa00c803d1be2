#include "core/regulations/fcc_d01/wording.h"

#include "core/regulations/fcc_common/constants.h"
#include "core/regulations/fcc_common/fcc_wording.h"
#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_d01/clauses.h"
#include "core/regulations/fcc_d01/constants.h"
#include "core/regulations/fcc_d01/groups.h"
#include "core/regulations/fcc_mpe/constants.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"
#include "core/wording/limit_text.h"
#include "core/wording/names.h"

namespace sarex::fcc_d01 {
namespace {

bool isBelow100MHz(const Clause* clause) {
    return clause == &clauseC1 || clause == &clauseC2;
}

QString roundingStatement(Rounding rounding) {
    const QString kdb = "P to the nearest mW, d to the nearest mm and the result to one decimal, halves up";
    if (rounding == Rounding::Prescribed)
        return "The KDB rounds " + kdb + ". That result is compared with the limit.";
    return "The results are unrounded. A channel passes only if it also does with KDB rounding: " + kdb + ".";
}

WorkingTable sarLimits() {
    return {"SAR limits for the general population (47 CFR 1.1310), and the KDB's thresholds for test exclusion",
            {"Exposure", "SAR limit (W/kg)", "Averaged over", "Numeric threshold N"},
            {{"Head and body", stated(fcc::bodySar, 1), "1 g", stated(bodyThreshold, 1)},
             {"Extremities", stated(fcc::extremitySar, 1), "10 g", stated(extremityThreshold, 1)}}};
}

/// "0.4 W/kg (1-g) or 1.0 W/kg (10-g)".
QString byMass(const CitedFigure& body, const CitedFigure& extremity, int decimals) {
    const auto withUnit = [decimals](const CitedFigure& figure) {
        return (stated(figure, decimals) + " " + fromUtf8(figure.unit)).trimmed();
    };
    return withUnit(body) + " (1-g) or " + withUnit(extremity) + " (10-g)";
}

ClauseStatement powerThreshold(const Clause& clause) {
    const Formula p50 = "P" + subscript("50");
    const Formula beyond = p50 + (" + (d − " + textOf(nearDistance) + ") × ");
    const Formula scaled = " × [1 + log " + fraction(stated(lowFrequency), "f (MHz)") + "]";
    const QString further = ", at separation distances > " + textOf(nearDistance);
    const QString below = "below " + inWords(*lowFrequency);
    if (&clause == &clauseB1)
        return {fromTo(*lowFrequency, *lowBandEnd) + further,
                "P ≤ " + beyond + fraction("f (MHz)", stated(lowBandSlope)) + " mW"};
    if (&clause == &clauseB2)
        return {"above " + inWords(*lowBandEnd) + " and up to " + inWords(*highFrequency) + further,
                "P ≤ " + beyond + (stated(highBandSlope) + " mW")};
    if (&clause == &clauseC1)
        return {below + further + " and < " + textOf(mpe::mobileFrom),
                "P ≤ [" + beyond + fraction(stated(lowFrequency), stated(lowBandSlope)) + "]" + scaled + " mW"};
    return {below + ", at separation distances ≤ " + textOf(nearDistance),
            "P ≤ " + fraction("1", shortest(1 / *nearShare)) + " × " + p50 + scaled + " mW"};
}

constexpr Message roundingDecides{
    "rounding-decides", Severity::Warning, Field::Result, [](const FindingContext& of) {
        const Ruling& ruling = of.row().ruling;
        return Tr::tr("Rounding decides: the figure is %1 unrounded and %2 with KDB rounding, against %3. Less power "
                      "or more distance would settle it.")
            .arg(comparisonOf(ruling, 2).value, fixed(*ruling.roundedValue, 1), fixed(ruling.limit, 1));
    }};

constexpr Fix usingOneMilliwatt{
    [](const Finding&) { return Tr::tr("Use 1 mW"); },
    [](Project& project, const Finding&) { project.options.insert(oneMilliwattOption.key); }};
constexpr Message oneMilliwattWouldPass{
    "one-milliwatt", Severity::Note, Field::Result,
    [](const FindingContext&) {
        return Tr::tr("D01 has no test here, but the 1 mW exemption of 47 CFR 1.1307(b)(3)(i)(A) would pass. Labs cite "
                      "it beside D01, though the FCC advises against mixing D01 and D04.");
    },
    &usingOneMilliwatt};

class D01Wording : public fcc::FccWording {
    QString optionName(const RuleOption&) const override { return Tr::tr("Use 1 mW where D01 has no test"); }

    void reviewRow(const Row& row, int index, Findings& findings) const override {
        Emission withOption = row.emission;
        withOption.options = 1;
        if (row.verdict() == Verdict::NotApplicable && ruleOn(withOption, {}).excluded())
            findings.push_back(oneMilliwattWouldPass.at(row.at, index));
        const Ruling& ruling = row.ruling;
        if (ruling.roundedValue &&
            withinLimit(*ruling.roundedValue, ruling.limit) != withinLimit(ruling.value, ruling.limit))
            findings.push_back(roundingDecides.at(row.at, index));
    }

    QString name() const override { return "KDB 447498 D01"; }
    QString shortName() const override { return "D01"; }
    QString summary() const override { return Tr::tr("The SAR test exclusion, and MPE from 20 cm."); }
    Pass pass() const override { return Pass::Exclusion; }
    std::vector<Step> ownSteps(const Row& row, const Project& project) const override {
        return workingOf(row, project);
    }
    SheetDefinitions ownDefinitions() const override { return formulas(); }

    QString citation(const Project& project, const Assessment& results) const override {
        QString cited = "FCC KDB 447498 D01 General RF Exposure Guidance " + keyText(project.letter.edition);
        const auto any = [&](auto test) { return std::ranges::any_of(results.rows, test); };
        cited = (results.use == Use::Mobile ? "47 CFR 2.1091 and 1.1310, with " : "47 CFR 2.1093, with ") + cited;
        if (results.use == Use::Both)
            cited += "; 47 CFR 2.1091 and 1.1310 from 20 cm";
        else if (results.use == Use::Portable &&
                 any([](const Row& row) { return row.ruling.isPass(Pass::Compliance); }))
            cited += "; 47 CFR 1.1310 from 20 cm";
        if (any([](const Row& row) {
                return row.ruling.isPass(Pass::Exemption) && row.emission.exposure == Exposure::Implant;
            }))
            cited += "; 47 CFR 1.1307(b)(3) for implants";
        if (any([](const Row& row) {
                return row.ruling.isPass(Pass::Exemption) && row.emission.exposure != Exposure::Implant;
            }))
            cited += "; 47 CFR 1.1307(b)(3)(i)(A) where the KDB has no test";
        return cited;
    }

    // v05r02 has the formulas of v06 under other numbers.
    QString clauseName(const Clause& clause, Edition edition) const override {
        for (const auto& [own, older] : {std::pair{&clauseA, "4.3.1 1)"},
                                         {&clauseB1, "4.3.1 2) a)"},
                                         {&clauseB2, "4.3.1 2) b)"},
                                         {&clauseC1, "4.3.1 3) a)"},
                                         {&clauseC2, "4.3.1 3) b)"}})
            if (own == &clause && edition != Edition{})
                return older;
        return FccWording::clauseName(clause, edition);
    }

    ClauseStatement ownStatement(const Clause& clause, const StatementContext& context) const override {
        if (&clause == &clauseA)
            return {fromTo(*lowFrequency, *highFrequency) + ", at separation distances ≤ " + textOf(nearDistance),
                    fraction("P (mW)", "d (mm)") + " × " + root("f (GHz)") +
                        QString("  ≤  %1 for 1-g SAR, or %2 for 10-g extremity SAR")
                            .arg(stated(bodyThreshold, 1), stated(extremityThreshold, 1)),
                    {context.power +
                         "; f is its frequency; d is the minimum test separation distance, counted as at least " +
                         textOf(closestDistance) + ".",
                     roundingStatement(context.project.rounding)},
                    sarLimits()};
        ClauseStatement statement = powerThreshold(clause);
        statement.limits = sarLimits();
        statement.notes = {context.power + ". P and d are not rounded.",
                           QString("P50 is the power that %1 allows at %3 mm and %2: N × %3 / √f (GHz), to the nearest "
                                   "mW. N is %4 for 1-g SAR and %5 for 10-g extremity SAR.")
                               .arg(clauseReference(clauseA, context.project.letter.edition),
                                    isBelow100MHz(&clause) ? inWords(*lowFrequency) : "the channel's frequency",
                                    stated(nearDistance), stated(bodyThreshold, 1), stated(extremityThreshold, 1))};
        return statement;
    }

    QString ownBasis(const Row& row) const override {
        if (row.emission.exposure == Exposure::Implant)
            return RegulationWording::basisOfTerm(row); // NOLINT(bugprone-parent-virtual-call): the parent's leads here
        if (row.ruling.clause == &fcc::oneMilliwattClause) {
            const Comparison test = comparisonOf(densityOfOneMilliwatt(row.emission));
            return Tr::tr("MPE: %1 / %2 mW/cm²").arg(test.value, test.limit);
        }
        if (row.ruling.clause == &clauseA)
            return Tr::tr("Estimated: %1 / %2")
                .arg(comparisonOf(row.ruling, 3).value, shortest(estimateDivisor(row.emission.exposure)));
        return isBelow100MHz(row.ruling.clause) ? Tr::tr("Fixed estimate, assumed below 100 MHz")
                                                : Tr::tr("Fixed estimate beyond 50 mm");
    }

    QStringList ownSumRule(const Assessment& results) const override {
        const auto anyByOneMilliwatt = [&](bool mobile) {
            return results.anyMember([&](const Member& member) {
                return member.term.basis == TermBasis::Ratio && member.ruling.clause == &fcc::oneMilliwattClause &&
                       results.rows[member.row].mobile == mobile;
            });
        };
        QStringList paragraphs = sumRuleOfTheKdb(results);
        if (anyByOneMilliwatt(false))
            paragraphs << "The KDB gives no share above " + inWords(*highFrequency) +
                              ". This document counts the greater of P and EIRP, spread over " + textOf(averagingArea) +
                              ", against the MPE limit.";
        if (anyByOneMilliwatt(true))
            paragraphs << "The MPE limits begin at " + inWords(mpe::generalLimit.from) +
                              ". This document counts a power density below that frequency against the limit there.";
        return paragraphs;
    }

    static QStringList sumRuleOfTheKdb(const Assessment& results) {
        const auto any = [&](TermBasis basis) {
            return results.anyMember([basis](const Member& member) { return member.term.basis == basis; });
        };
        if (results.use == Use::Mobile && !any(TermBasis::Reported))
            return {"Each radio counts with its worst channel. The ratios of power density to limit, added unrounded, "
                    "may come to at most 1."};
        const auto estimatedBy = [&](bool byA) {
            return results.anyMember([&](const Member& member) {
                return member.term.basis == TermBasis::Estimated &&
                       (results.rows[member.row].ruling.clause == &clauseA) == byA;
            });
        };
        QString rule = "By section 4.3.2, each radio counts with its worst channel.";
        if (any(TermBasis::Reported))
            rule += " A reported SAR takes the place of an estimate.";
        if (estimatedBy(true))
            rule += " Within " + textOf(nearDistance) + " its SAR is estimated as the unrounded result divided by " +
                    byMass(bodyDivisor, extremityDivisor, 0) + ".";
        if (estimatedBy(false))
            rule += " Beyond " + textOf(nearDistance) + " the estimate is " +
                    byMass(bodyEstimate, extremityEstimate, 1) + ".";
        rule +=
            QString(any(TermBasis::Evaluated)
                        ? " The sum over its limit, %1, and the other ratios may add up to at most 1."
                    : any(TermBasis::Ratio) ? " The sum over its limit, %1, and the MPE ratios may add up to at most 1."
                                            : " The sum may be at most %1.")
                .arg(byMass(fcc::bodySar, fcc::extremitySar, 1));
        QStringList paragraphs{rule};
        if (results.anyMember([&](const Member& member) {
                return member.term.basis == TermBasis::Estimated &&
                       isBelow100MHz(results.rows[member.row].ruling.clause);
            }))
            paragraphs
                << "The KDB gives no estimate below 100 MHz. This document counts the value for beyond 50 mm there.";
        const auto anyPair = [&](auto test) {
            return std::ranges::any_of(results.groups, [&](const GroupResult& group) {
                return group.ruling.ratio && std::ranges::any_of(group.ruling.pairs, test);
            });
        };
        if (anyPair([](const PairTest&) { return true; }))
            paragraphs << QString("Where the sum is too high, the SAR to peak location separation ratio (SPLSR) of "
                                  "every pair of radios, to two decimals, may be at most %1. It divides by the "
                                  "distance between their SAR peaks.")
                              .arg(byMass(bodyPairLimit, extremityPairLimit, 2));
        if (anyPair([](const PairTest& pair) { return pair.spacing && !pair.betweenPeaks; }))
            paragraphs.back() +=
                " Where that distance is not stated, the one between the antennas is used in its place.";
        return paragraphs;
    }
};

} // namespace

const RegulationWording& wording() {
    static const D01Wording words;
    return words;
}

} // namespace sarex::fcc_d01

namespace sarex::prescribed_rounding {

QString name() {
    return Tr::tr("KDB rounding");
}

QString tip() {
    return Tr::tr("The KDB rounds power and distance first, and the result to one decimal. Unrounded, a channel "
                  "passes only if both figures do.");
}

QString reportedMismatch() {
    return Tr::tr("The table reports %1, but its inputs give %2 (%3 with KDB rounding). Check the inputs or "
                  "correct the report.");
}

} // namespace sarex::prescribed_rounding
