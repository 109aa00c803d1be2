#include "core/letter/clauses.h"

#include "core/wording/names.h"

#include <set>

namespace sarex {
namespace {

Formula p50() {
    return "P" + subscript("50");
}

Formula formulaOf(Clause clause) {
    const Formula lowFrequencyFactor = " × [1 + log " + fraction("100", "f (MHz)") + "]";
    switch (clause) {
    case Clause::D01a:
        return fraction("P (mW)", "d (mm)") + " × " + root("f (GHz)") +
               "  ≤  3.0 for 1-g SAR, or 7.5 for 10-g extremity SAR";
    case Clause::D01b1: return "P ≤ " + p50() + " + (d − 50 mm) × " + fraction("f (MHz)", "150") + " mW";
    case Clause::D01b2: return "P ≤ " + p50() + " + (d − 50 mm) × 10 mW";
    case Clause::D01c1:
        return "P ≤ [" + p50() + " + (d − 50 mm) × " + fraction("100", "150") + "]" + lowFrequencyFactor + " mW";
    case Clause::D01c2: return "P ≤ " + fraction("1", "2") + " × " + p50() + lowFrequencyFactor + " mW";
    case Clause::D04B:
        return "max(P, ERP) ≤ ERP" + subscript("20 cm") + " × (d / 200 mm)" + superscript("x") + ",  x = −log " +
               fraction("60", "ERP" + subscript("20 cm") + " × " + root("f (GHz)"));
    case Clause::D04C: return "ERP ≤ the threshold of Table 1 for f and R";
    case Clause::Mpe: return "S = " + fraction("EIRP (mW)", "4π × d (cm)²") + "  ≤  the limit of Table 1 for f";
    default: return "P ≤ 1 mW";
    }
}

void stateRounding(Composer& out) {
    const QString kdb =
        "P is rounded to the nearest mW, d to the nearest mm and the result to one decimal place, with halves going up";
    if (out.project.rounding == Rounding::Kdb)
        out.bullet(kdb + ". That figure is compared with the limit; the unrounded one is given beside it.");
    else
        out.bullet(
            "The results are worked from unrounded P and d. Each was also checked by the KDB's method, in which " +
            kdb + ". A channel passes only if both figures do.");
}

} // namespace

QString citationOf(const Project& project) {
    if (project.rules == RuleSet::FccD04)
        return "47 CFR 1.1307(b)(3), with FCC KDB 447498 D04 Interim General RF Exposure Guidance";
    return "FCC KDB 447498 D01 General RF Exposure Guidance " + keyText(project.letter.kdbVersion);
}

QString scopeOf(Clause clause) {
    switch (clause) {
    case Clause::D01a: return "from 100 MHz to 6 GHz, at separation distances ≤ 50 mm";
    case Clause::D01b1: return "from 100 MHz to 1500 MHz, at separation distances > 50 mm";
    case Clause::D01b2: return "above 1500 MHz and up to 6 GHz, at separation distances > 50 mm";
    case Clause::D01c1: return "below 100 MHz, at separation distances > 50 mm and < 200 mm";
    case Clause::D01c2: return "below 100 MHz, at separation distances ≤ 50 mm";
    case Clause::D04B: return "from 300 MHz to 6 GHz, at separation distances ≤ 400 mm";
    case Clause::D04C: return "from 0.3 MHz to 100 GHz, at separation distances ≥ λ/2π";
    case Clause::Mpe: return "from 0.3 MHz to 100 GHz, at separation distances ≥ 200 mm";
    default: return "at any separation distance";
    }
}

void stateClause(Composer& out, Clause clause) {
    out.leadIn(QString("The test of %1 applies %2:").arg(out.clauseName(clause), scopeOf(clause)));
    out.add(block::Calculation{{{{}, formulaOf(clause)}}});
    const QString power = "P is the channel's maximum time-averaged conducted power, with tune-up tolerance";
    switch (clause) {
    case Clause::D01a:
        out.bullet(power + "; f is its frequency.");
        out.bullet("d is the minimum test separation distance. A distance under 5 mm counts as 5 mm.");
        stateRounding(out);
        break;
    case Clause::D04A: out.bullet(power + "."); break;
    case Clause::D04B:
        out.bullet(power + ". ERP is P with the antenna gain, less 2.15 dB.");
        out.bullet("The ERP at 20 cm is 2040 × f (GHz) mW below 1.5 GHz and 3060 mW from there. It is the threshold "
                   "beyond 200 mm.");
        out.bullet("A distance under 5 mm counts as 5 mm. For extremities within 200 mm the threshold is multiplied by "
                   "2.5. Nothing is rounded.");
        break;
    case Clause::D04C:
        out.bullet(power + ". ERP is P with the antenna gain, less 2.15 dB.");
        out.bullet("With R in m and f in MHz, the threshold in W is 1920 R² up to 1.34 MHz, 3450 R²/f² to 30 MHz, 3.83 "
                   "R² to 300 MHz, 0.0128 R² f to 1500 MHz and 19.2 R² above.");
        break;
    case Clause::Mpe:
        out.bullet(power + ". EIRP is P with the antenna gain.");
        out.bullet("With f in MHz, the general population limit in mW/cm² is 100 up to 1.34 MHz, 180/f² to 30 MHz, 0.2 "
                   "to 300 MHz, f/1500 to 1500 MHz and 1.0 above.");
        break;
    default:
        out.bullet(power + ". P and d are not rounded.");
        out.bullet(
            QString("P50 is the power that %1 allows at 50 mm and %2: N × 50 / √f (GHz), to the nearest mW. N is 3.0 "
                    "for 1-g SAR and 7.5 for 10-g extremity SAR.")
                .arg(out.clauseName(Clause::D01a), clause >= Clause::D01c1 ? "100 MHz" : "the channel's frequency"));
    }
}

void stateClausesUsed(Composer& out) {
    std::set<Clause> used;
    for (const Row& row : out.results.rows)
        used.insert(row.ruling.clause);
    used.erase(Clause::None);
    if (used.empty())
        out.paragraph("No channel of the device is complete and within the range of a clause.");
    for (const Clause clause : used)
        stateClause(out, clause);
}

void stateSimultaneousRule(Composer& out) {
    const auto any = [&](auto test) { return std::ranges::any_of(out.results.groups, test); };
    if (out.project.rules == RuleSet::FccD04) {
        out.paragraph("By 47 CFR 1.1307(b)(3)(ii)(B), each radio's worst channel is divided by its threshold, or its "
                      "measured SAR by the SAR limit. The shares, added unrounded, may come to at most 1.");
        if (any([](const GroupResult& group) { return group.ruling.powerSum.has_value(); }))
            out.paragraph("A radio that relies on the 1 mW test has no such share. Its group is judged by (ii)(A): "
                          "under 1 mW in all, or at most 1 mW each with 20 mm between all antennas.");
        return;
    }
    out.paragraph("By section 4.3.2, each radio counts with its worst channel. Its SAR is the measured value where "
                  "there is one. Otherwise it is estimated: within 50 mm as the unrounded result divided by 7.5 (1-g) "
                  "or 18.75 (10-g), and beyond as 0.4 W/kg (1-g) or 1.0 W/kg (10-g). The terms are added unrounded. "
                  "The sum's share of the limit, 1.6 W/kg (1-g) or 4.0 W/kg (10-g), and any MPE ratios may add up to "
                  "at most 1.");
    if (any([](const GroupResult& group) {
            return std::ranges::count(group.members, TermBasis::FixedBelow100MHz,
                                      [](const Member& member) { return member.term.basis; }) > 0;
        }))
        out.paragraph(
            "The KDB gives no estimate below 100 MHz. This document counts the value for beyond 50 mm there.");
    if (any([](const GroupResult& group) { return !group.ruling.pairs.empty(); }))
        out.paragraph("Where the sum is too high, the SAR to peak location separation ratio (SPLSR) of every pair of "
                      "antennas, to two decimals, may be at most 0.04 (1-g) or 0.10 (10-g).");
}

} // namespace sarex
