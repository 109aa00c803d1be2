#include "core/wording/names.h"
#include "core/wording/steps.h"
#include "core/wording/working.h"

namespace sarex {
namespace {

Formula powersOfTen(const std::vector<Dbi>& gains, const char* over) {
    Formula sum;
    for (const Dbi& gain : gains)
        sum = sum + (&gain == &gains.front() ? "10" : " + 10") + superscript("(" + gainFigure(gain) + over + ")");
    return sum;
}

Formula directionalGainTerms(const Antennas& antennas) {
    const QString chains = QString::number(antennas.chainCount());
    if (antennas.gains.size() < 2) {
        const QString each = gainFigure(antennas.gains.empty() ? Dbi(0) : antennas.gains.front()) + " dBi";
        return antennas.isCorrelated() ? each + " + 10 log " + chains : Tr::tr("%1, uncorrelated").arg(each);
    }
    return "10 log " + fraction(antennas.isCorrelated() ? "(" + powersOfTen(antennas.gains, "/20") + ")²"
                                                        : "(" + powersOfTen(antennas.gains, "/10") + ")",
                                chains);
}

std::vector<Step> gainSteps(const Antennas& entered, const Feed& feed) {
    const Antennas antennas = withHighestOption(entered);
    std::vector<Step> steps;
    if (!entered.options.empty())
        steps.push_back(
            {Tr::tr("Antenna with the highest gain"),
             (antennas.directionalGain ? shortest(antennas.directionalGain) : gainsFigure(antennas.gains)) + " dBi"});
    if (antennas.chainCount() > 1 && !antennas.directionalGain)
        steps.push_back({Tr::tr("Directional gain"),
                         directionalGainTerms(antennas) + (" = " + gainFigure(feed.directional) + " dBi")});
    if (antennas.cableLoss)
        steps.push_back({Tr::tr("Gain less cable loss"), gainFigure(feed.directional) + " dBi − " +
                                                             shortest(antennas.cableLoss) +
                                                             " dB = " + gainFigure(feed.gain()) + " dBi"});
    return steps;
}

/// For one chain where the power is entered so.
Step maximumStep(const DeclaredPower& declared, const Channel& channel, const ChannelPower& power, const Feed& feed) {
    const Milliwatts maximum = power.declared * (1 / power.summed);
    QString terms = textOf(declared.level);
    if (declared.form == PowerForm::Measured)
        terms = textOf(channel.measured);
    else if (declared.isRadiated())
        terms = dbmFigure(power.eirp) + " dBm − " +
                termFigure(Dbi(toDecibels(feed.summed / feed.conductedPerEirp).value())) + " dBi";
    if (declared.tolerance && declared.form != PowerForm::TuneUp)
        terms += " + " + shortest(declared.tolerance) + " dB";
    if (terms.count(' ') > 1)
        terms += " = " + dbmFigure(maximum) + " dBm";
    if (!terms.endsWith("mW"))
        terms += " = " + milliwattsText(maximum);
    if (power.summed > 1)
        return {Tr::tr("Conducted power per chain"), terms};
    return {declared.lacksTolerance() ? Tr::tr("Conducted power") : Tr::tr("Maximum conducted power"), terms};
}

Formula dutyTerm(const DutyCycle& duty, const DutyFactor& factor, Milliseconds averagingTime) {
    if (const auto* step = std::get_if<Decibels>(&factor))
        return "10" + superscript("(" + shortest(step->value()) + "/10)");
    const auto* time = std::get_if<OnTime>(&factor);
    if (!time)
        return textOf(DutyCycle(factor));
    const Milliseconds window = windowOf(duty, factor, averagingTime);
    if (!outlasts(factor, window))
        return fraction(textOf(time->on), textOf(time->period));
    const QString over = window < averagingTime ? textOf(*enclosingOnTime(duty, factor)) : minutesText(averagingTime);
    return time->on.length() < window ? fraction(textOf(time->on), over) : Formula("1");
}

Step averagingStep(const DutyCycle& duty, const Row& row) {
    const Milliseconds averagingTime = regulationOf(row.rules).averagingTime(row.emission.population);
    Formula product = milliwattsText(row.power->maximum);
    for (const DutyFactor& factor : duty.factors)
        product = product + " × " + dutyTerm(duty, factor, averagingTime);
    return {Tr::tr("Time-averaged power"), product + (" = " + milliwattsText(row.power->averaged))};
}

} // namespace

std::vector<Step> powerSteps(const Project& project, const Row& row) {
    if (!row.power)
        return {};
    const ChannelPower& power = *row.power;
    const Mode& mode = modeAt(project, row.at);
    const Channel& channel = channelAt(project, row.at);
    const DeclaredPower declared = mode.powerOf(channel).value_or(DeclaredPower{.form = PowerForm::Measured});
    const Antennas antennas = antennasAt(project, row.at);
    const Feed feed = feedOf(antennas, declared.isRadiated());
    const bool gainCounts = declared.isRadiated() ? antennas.hasGain()
                                                  : row.ruling.clause && row.ruling.clause->tested != Tested::Conducted;

    std::vector<Step> steps = gainCounts ? gainSteps(antennas, feed) : std::vector<Step>();
    const QString eirp = " = " + dbmFigure(power.eirp) + " dBm";
    if (declared.form == PowerForm::FieldStrength)
        steps.push_back({"EIRP", shortest(declared.field.strength.value()) + " dBµV/m + 20 log " +
                                     shortest(declared.field.range.value()) + " − 104.771" + eirp});
    else if (declared.form == PowerForm::Erp)
        steps.push_back({"EIRP", textOf(declared.level) + " + 2.15 dB" + eirp});
    steps.push_back(maximumStep(declared, channel, power, feed));
    const Milliwatts ofOneChain = power.maximum * (1 / power.summed);
    if (power.measuredAboveDeclared())
        steps.push_back(
            {Tr::tr("Measured, and higher"), dbmFigure(ofOneChain) + " dBm = " + milliwattsText(ofOneChain)});
    if (power.summed > 1)
        steps.push_back({Tr::tr("Sum of the chains"), shortest(power.summed) + " × " + milliwattsText(ofOneChain) +
                                                          " = " + milliwattsText(power.maximum)});
    if (power.duty < Percent(100))
        steps.push_back(averagingStep(*mode.duty, row));
    return steps;
}

} // namespace sarex
