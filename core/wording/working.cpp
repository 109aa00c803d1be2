#include "core/wording/working.h"

#include "core/regulations/regulation_wording.h"
#include "core/wording/names.h"
#include "core/wording/steps.h"

namespace sarex {
namespace {

QString totalPower(const GroupRuling& ruling) {
    // This limit must be undercut, not merely met.
    const Comparison test = compared(ruling.powerLimit.value(), 0, ruling.powerSum->value(), 3);
    return test.limit + (ruling.test == GroupTest::TotalPower ? " mW < " : " mW ≥ ") + textOf(Level(ruling.powerLimit));
}

Step pairStep(const Project& project, const GroupResult& result, const PairTest& pair) {
    const Member& first = result.members[pair.first];
    const Member& second = result.members[pair.second];
    Step step{radioName(project, first.radio) + " + " + radioName(project, second.radio),
              result.ruling.ratio ? Tr::tr("no distance between the SAR peaks is entered")
                                  : Tr::tr("no antenna spacing is entered")};
    if (pair.ratio)
        step.formula = fraction("(" + fixed(first.term.sar->value(), 3) + " + " + fixed(second.term.sar->value(), 3) +
                                    ")" + superscript("1.5"),
                                textOf(pair.spacing)) +
                       (" = " + against(compared(*pair.ratio, 2, result.ruling.pairLimit, 2)));
    else if (pair.spacing)
        step.formula = textOf(pair.spacing) + (pair.passes ? " ≥ " : " < ") + textOf(result.ruling.leastSpacing);
    return step;
}

} // namespace

std::vector<Step> testSteps(const Project& project, const Row& row) {
    return row.ruling.hasFigures() ? wordingOf(row.rules).stepsOf(row, project) : std::vector<Step>();
}

std::vector<Step> groupSteps(const Project& project, const GroupResult& result) {
    const GroupRuling& ruling = result.ruling;
    std::vector<Step> steps;
    if (ruling.ratio) {
        QStringList sars;
        QStringList ratios;
        for (const Member& member : result.members)
            (member.term.sar ? sars : ratios)
                << fixed(member.term.sar ? member.term.sar->value() : member.term.ratio, 3);
        const QString limit =
            fixed(regulationOf(project.rules).sarLimit(project.positions[result.position].exposure).value(), 1) +
            " W/kg";
        Formula sum = ratios.join(" + ");
        if (!sars.isEmpty()) {
            QString total = sars.join(" + ") + " W/kg";
            if (ruling.sarSum && sars.size() > 1) {
                total = fixed(ruling.sarSum->value(), 3) + " W/kg";
                steps.push_back({Tr::tr("Sum of SAR"), sars.join(" + ") + " = " + total});
            }
            sum = fraction(total, limit) + (ratios.isEmpty() ? "" : " + ") + sum;
        }
        steps.push_back({sars.isEmpty() || !ratios.isEmpty() ? Tr::tr("Sum of ratios") : Tr::tr("Ratio"),
                         sum + (" = " + against(compared(*ruling.ratio, 3, 1, 0)))});
    }
    if (ruling.fieldSum)
        steps.push_back({Tr::tr("Field strength"), "Σ (E / limit)² = " + against(compared(*ruling.fieldSum, 3, 1, 0))});
    if (ruling.powerSum) {
        QStringList powers;
        for (const Member& member : result.members)
            powers << powerFigure(member.term.power);
        steps.push_back({Tr::tr("Total power"), powers.join(" + ") + " = " + totalPower(ruling)});
    }
    for (const PairTest& pair : ruling.pairs)
        steps.push_back(pairStep(project, result, pair));
    return steps;
}

Step turnsStep(const TurnsResult& turns) {
    QStringList ratios;
    for (const Member& member : turns.members)
        ratios << fixed(member.term.ratio, 3);
    return {Tr::tr("Sum of ratios"), ratios.join(" + ") + " = " + against(compared(turns.sum, 3, 1, 0))};
}

QString basisOf(const Member& member, const Assessment& results) {
    if (member.row < 0)
        return Tr::tr("No distance");
    const Row& row = results.rows[member.row];
    switch (member.term.basis) {
    case TermBasis::Estimated:
    case TermBasis::Ratio: return wordingOf(row.rules).basisOfTerm(row);
    case TermBasis::Reported: return Tr::tr("Reported SAR");
    case TermBasis::PowerOnly: return Tr::tr("At most 1 mW: %1").arg(milliwattsText(member.term.power));
    case TermBasis::None: break;
    }
    if (row.verdict() == Verdict::Incomplete)
        return nameOf(Verdict::Incomplete);
    const bool sarCouldHelp = !row.mobile && row.emission.exposure != Exposure::Implant;
    return sarCouldHelp ? Tr::tr("Not excluded alone, and no reported SAR") : Tr::tr("Does not pass alone");
}

QString groupFigure(const GroupResult& result) {
    const GroupRuling& ruling = result.ruling;
    if (ruling.test == GroupTest::SeparationRatio) {
        const double highest = *std::ranges::max(ruling.pairs, {}, &PairTest::ratio).ratio;
        return "SPLSR " + against(compared(highest, 2, ruling.pairLimit, 2));
    }
    if (ruling.test == GroupTest::AntennaSpacing && ruling.verdict == Verdict::Excluded)
        return Tr::tr("each ≤ 1 mW, ≥ 20 mm apart");
    if (ruling.powerSum)
        return totalPower(ruling);
    return ruling.ratio ? against(compared(ruling.fieldSum.value_or(*ruling.ratio), 3, 1, 0)) : QString();
}

} // namespace sarex
