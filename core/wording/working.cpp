#include "core/wording/working.h"

#include "core/units/rounding.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"
#include "core/wording/steps.h"

namespace sarex {
namespace {

/// The fewest, from three, at which the rounded terms give the rounded sum, and that sum shows its verdict.
template <class SumAt>
int decimalsFor(double sum, double limit, SumAt sumAt) {
    constexpr int mostDecimals = 12;
    int decimals = 3;
    const auto addsUp = [&] {
        const double printed = roundHalfUp(sum, decimals);
        return fixed(sumAt(decimals), decimals) == fixed(sum, decimals) &&
               withinLimit(printed, limit) == withinLimit(sum, limit) && (printed > 0 || sum == 0);
    };
    while (decimals < mostDecimals && !addsUp())
        ++decimals;
    return decimals;
}

int decimalsOfPowers(const GroupResult& result) {
    return decimalsFor(result.ruling.powerSum->value(), result.ruling.powerLimit.value(), [&](int decimals) {
        double sum = 0;
        for (const Member& member : result.members)
            sum += roundHalfUp(member.term.power.value(), decimals);
        return sum;
    });
}

QString totalPower(const GroupRuling& ruling, int decimals = 3) {
    // This limit must be undercut, not merely met.
    const Comparison test = compared(ruling.powerLimit.value(), 0, ruling.powerSum->value(), decimals);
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

int decimalsOfSum(const std::vector<Member>& members, WattsPerKg sarLimit) {
    double sum = 0;
    for (const Member& member : members)
        sum += member.term.ratio;
    return decimalsFor(sum, 1, [&](int decimals) {
        double sars = 0;
        double ratios = 0;
        for (const Member& member : members) {
            if (member.term.sar && sarLimit > WattsPerKg(0))
                sars += roundHalfUp(member.term.sar->value(), decimals);
            else
                ratios += roundHalfUp(member.term.ratio, decimals);
        }
        return ratios + (sars > 0 ? sars / sarLimit.value() : 0);
    });
}

std::vector<Step> groupSteps(const Project& project, RuleSet rules, const GroupResult& result) {
    const GroupRuling& ruling = result.ruling;
    std::vector<Step> steps;
    if (ruling.ratio) {
        const WattsPerKg sarLimit = regulationOf(rules).sarLimit(project.positions[result.position].exposure);
        const int decimals = decimalsOfSum(result.members, sarLimit);
        QStringList sars;
        QStringList ratios;
        double printedSar = 0;
        for (const Member& member : result.members) {
            (member.term.sar ? sars : ratios)
                << fixed(member.term.sar ? member.term.sar->value() : member.term.ratio, decimals);
            printedSar += member.term.sar ? sars.back().toDouble() : 0;
        }
        Formula sum = ratios.join(" + ");
        if (!sars.isEmpty()) {
            const QString total = fixed(printedSar, decimals) + " W/kg";
            if (sars.size() > 1)
                steps.push_back({Tr::tr("Sum of SAR"), sars.join(" + ") + " = " + total});
            sum = fraction(total, fixed(sarLimit.value(), 1) + " W/kg") + (ratios.isEmpty() ? "" : " + ") + sum;
        }
        steps.push_back({sars.isEmpty() || !ratios.isEmpty() ? Tr::tr("Sum of ratios") : Tr::tr("Ratio"),
                         sum + (" = " + against(compared(*ruling.ratio, decimals, 1, 0)))});
    }
    if (ruling.fieldSum)
        steps.push_back({Tr::tr("Field strength"), "Σ (E / limit)² = " + against(compared(*ruling.fieldSum, 3, 1, 0))});
    if (ruling.powerSum) {
        QStringList powers;
        for (const Member& member : result.members)
            powers << fixed(member.term.power.value(), decimalsOfPowers(result));
        steps.push_back(
            {Tr::tr("Total power"), powers.join(" + ") + " = " + totalPower(ruling, decimalsOfPowers(result))});
    }
    for (const PairTest& pair : ruling.pairs)
        steps.push_back(pairStep(project, result, pair));
    return steps;
}

Step turnsStep(const TurnsResult& turns) {
    const int decimals = decimalsOfSum(turns.members, {});
    QStringList ratios;
    for (const Member& member : turns.members)
        ratios << fixed(member.term.ratio, decimals);
    return {Tr::tr("Sum of ratios"), ratios.join(" + ") + " = " + against(compared(turns.sum, decimals, 1, 0))};
}

QString basisOf(const Member& member, const Assessment& results) {
    if (member.row < 0)
        return Tr::tr("No distance");
    Row row = results.rows[member.row];
    const bool byAnotherTest = member.ruling.clause != row.ruling.clause;
    row.ruling = member.ruling.clause ? member.ruling : row.ruling;
    switch (member.term.basis) {
    case TermBasis::Estimated:
    case TermBasis::Ratio: {
        const RegulationWording& wording = wordingOf(row.rules);
        const QString test = byAnotherTest ? wording.clauseName(*row.ruling.clause, {}) + ", " : QString();
        return test + (member.atFullDuty ? Tr::tr("At 100 % duty cycle: %1").arg(wording.basisOfTerm(row))
                                         : wording.basisOfTerm(row));
    }
    case TermBasis::Evaluated: return nameOf(Verdict::Evaluated);
    case TermBasis::Reported: return Tr::tr("Reported SAR");
    case TermBasis::PowerOnly:
        return Tr::tr("At most 1 mW, which gives no share: %1").arg(milliwattsText(member.term.power));
    case TermBasis::None: break;
    }
    if (row.evaluated)
        return Tr::tr("The other report's figure is not entered");
    if (row.verdict() == Verdict::Incomplete || row.verdict() == Verdict::NotApplicable)
        return nameOf(row.verdict());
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
