#include "core/wording/working.h"

#include "core/regulations/regulation_wording.h"
#include "core/wording/names.h"
#include "core/wording/steps.h"

namespace sarex {
namespace {

Step maximumStep(const DeclaredPower& declared, const Channel& channel, const ChannelPower& power, Dbi gain) {
    QString terms = textOf(declared.level);
    if (declared.form == PowerForm::Measured)
        terms = textOf(channel.measured);
    else if (declared.isRadiated())
        terms = dbmFigure(power.eirp) + " dBm − " + termFigure(gain.value()) + " dBi";
    if (declared.tolerance && declared.form != PowerForm::TuneUp)
        terms += " + " + shortest(declared.tolerance) + " dB";
    if (terms.count(' ') > 1)
        terms += " = " + dbmFigure(power.declared) + " dBm";
    if (!terms.endsWith("mW"))
        terms += " = " + milliwattsText(power.declared);
    return {Tr::tr("Maximum conducted power"), terms};
}

Formula dutyTerm(const DutyFactor& factor, Milliseconds averagingTime) {
    if (const auto* step = std::get_if<Decibels>(&factor))
        return "10" + superscript("(" + shortest(step->value()) + "/10)");
    const auto* time = std::get_if<OnTime>(&factor);
    if (!time)
        return textOf(DutyCycle(factor));
    if (!outlasts(factor, averagingTime))
        return fraction(textOf(time->on), textOf(time->period));
    return time->on.length() < averagingTime ? fraction(textOf(time->on), minutesText(averagingTime)) : Formula("1");
}

QString totalPower(const GroupRuling& ruling) {
    // This limit must be undercut, not merely met.
    const Comparison test = compared(ruling.powerLimit.value(), 0, ruling.powerSum->value(), 3);
    return test.limit + (ruling.test == GroupTest::TotalPower ? " mW < " : " mW ≥ ") + textOf(Level(ruling.powerLimit));
}

Step pairStep(const Project& project, const GroupResult& result, const PairTest& pair) {
    const Member& first = result.members[pair.first];
    const Member& second = result.members[pair.second];
    Step step{radioName(project, first.radio) + " + " + radioName(project, second.radio),
              Tr::tr("no antenna spacing is entered")};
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

std::vector<Step> powerSteps(const Project& project, const Row& row) {
    if (!row.power)
        return {};
    const ChannelPower& power = *row.power;
    const Mode& mode = modeAt(project, row.at);
    const Channel& channel = channelAt(project, row.at);
    const DeclaredPower declared = mode.powerOf(channel).value_or(DeclaredPower{.form = PowerForm::Measured});
    const QString eirp = " = " + dbmFigure(power.eirp) + " dBm";
    std::vector<Step> steps;
    if (declared.form == PowerForm::FieldStrength)
        steps.push_back({"EIRP", shortest(declared.field.strength.value()) + " dBµV/m + 20 log " +
                                     shortest(declared.field.range.value()) + " − 104.771" + eirp});
    else if (declared.form == PowerForm::Erp)
        steps.push_back({"EIRP", textOf(declared.level) + " + 2.15 dB" + eirp});
    steps.push_back(maximumStep(declared, channel, power, project.radios[row.at.radio].gain.value_or(Dbi(0))));
    if (power.measuredAboveDeclared())
        steps.push_back(
            {Tr::tr("Measured, and higher"), dbmFigure(power.maximum) + " dBm = " + milliwattsText(power.maximum)});
    if (power.duty < Percent(100)) {
        const Milliseconds averagingTime = regulationOf(row.rules).averagingTime(row.emission.population);
        Formula product = milliwattsText(power.maximum);
        for (const DutyFactor& factor : mode.duty->factors)
            product = product + " × " + dutyTerm(factor, averagingTime);
        steps.push_back({Tr::tr("Time-averaged power"), product + (" = " + milliwattsText(power.averaged))});
    }
    return steps;
}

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
        steps.push_back({Tr::tr("Share of the limit"), sum + (" = " + against(compared(*ruling.ratio, 3, 1, 0)))});
    }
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

QString basisOf(const Member& member, const Assessment& results) {
    if (member.row < 0)
        return Tr::tr("No distance");
    const Row& row = results.rows[member.row];
    switch (member.term.basis) {
    case TermBasis::Estimated:
    case TermBasis::Ratio: return wordingOf(row.rules).basisOfTerm(row);
    case TermBasis::Measured: return Tr::tr("Measured SAR");
    case TermBasis::PowerOnly: return Tr::tr("At most 1 mW: %1").arg(milliwattsText(member.term.power));
    case TermBasis::None: break;
    }
    return row.ruledOn() ? Tr::tr("Not excluded alone, and no measured SAR") : nameOf(Verdict::Incomplete);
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
    return ruling.ratio ? against(compared(*ruling.ratio, 3, 1, 0)) : QString();
}

} // namespace sarex
