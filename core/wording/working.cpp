#include "core/wording/working.h"

#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

QString milliwatts(Milliwatts power) {
    return powerFigure(power) + " mW";
}

QString gigahertz(Megahertz frequency) {
    return asEntered(inGigahertz(frequency), 0);
}

QString bracketed(double value) {
    return value < 0 ? "(" + shortest(value) + ")" : shortest(value);
}

QString against(const Comparison& test, const QString& unit = {}) {
    const QString suffix = unit.isEmpty() ? unit : " " + unit;
    return test.value + suffix + " " + test.sign() + " " + test.limit + suffix;
}

Step maximumStep(const DeclaredPower& declared, const Channel& channel, const ChannelPower& power, Dbi gain) {
    QString terms = textOf(declared.level);
    if (declared.form == PowerForm::Measured)
        terms = textOf(channel.measured);
    else if (declared.isRadiated())
        terms = dbmFigure(power.eirp) + " dBm − " + bracketed(gain.value()) + " dBi";
    if (declared.tolerance && declared.form != PowerForm::TuneUp)
        terms += " + " + shortest(declared.tolerance) + " dB";
    if (terms.count(' ') > 1)
        terms += " = " + dbmFigure(power.declared) + " dBm";
    if (!terms.endsWith("mW"))
        terms += " = " + milliwatts(power.declared);
    return {Tr::tr("Maximum conducted power"), terms};
}

std::vector<Step> clauseASteps(const Project& project, const Row& row) {
    const Ruling& ruling = row.ruling;
    const auto formula = [&](const QString& power, Millimetres distance) {
        return fraction(power, textOf(distance)) + " × " + root(gigahertz(row.emission.frequency) + " GHz") + " = ";
    };
    const Comparison exact = comparisonOf(ruling, project.letter.decimals);
    const bool kdb = project.rounding == Rounding::Kdb;
    const Step unrounded{Tr::tr("Unrounded"), formula(milliwatts(row.emission.power), ruling.working.distance) +
                                                  (kdb ? exact.value : against(exact))};
    Comparison asKdb = compared(*ruling.roundedValue, 1, ruling.limit, 1);
    const Step rounded{Tr::tr("Rounded as the KDB"),
                       formula(shortest(ruling.working.roundedPower.value()) + " mW", ruling.working.roundedDistance) +
                           against(asKdb)};
    return {unrounded, rounded};
}

std::vector<Step> powerThresholdSteps(const Row& row, const Comparison& test) {
    const Working& working = row.ruling.working;
    const Clause clause = row.ruling.clause;
    const bool below100 = clause == Clause::D01c1 || clause == Clause::D01c2;
    const QString base = shortest(working.base.value()) + " mW";
    const QString frequency = shortest(row.emission.frequency.value());
    const QString beyond = base + " + (" + shortest(working.distance.value()) + " − 50) × ";
    std::vector<Step> steps{{below100 ? Tr::tr("Allowed at 50 mm, 100 MHz") : Tr::tr("Allowed at 50 mm"),
                             fraction(fixed(working.numericThreshold, 1) + " × 50",
                                      root(below100 ? "0.1" : gigahertz(row.emission.frequency))) +
                                 (" = " + base)}};
    Formula threshold = clause == Clause::D01b1 ? beyond + fraction(frequency, "150") : Formula(beyond + "10");
    if (below100) {
        const Formula factor = " × [1 + log " + fraction("100", frequency) + "]";
        const QString scaled = fixed((working.base * working.factor).value(), 1) + " mW";
        if (clause == Clause::D01c2)
            steps.push_back({Tr::tr("At the channel's frequency"), base + factor + (" = " + scaled)});
        threshold =
            clause == Clause::D01c2 ? fraction(scaled, "2") : "[" + beyond + fraction("100", "150") + "]" + factor;
    }
    steps.push_back({Tr::tr("Threshold"), threshold + (" = " + test.limit + " mW")});
    return steps;
}

Step radiatedStep(const Row& row, bool erp) {
    return {erp ? "ERP" : "EIRP", dbmFigure(row.emission.power) + " dBm + " + bracketed(row.emission.gain.value()) +
                                      " dBi" + (erp ? " − 2.15 dB" : "") + " = " +
                                      milliwatts(row.ruling.working.radiated)};
}

std::vector<Step> sarBasedSteps(const Row& row, const Comparison& test) {
    const Working& working = row.ruling.working;
    const QString base = asEntered(working.base.value(), 0);
    std::vector<Step> steps{radiatedStep(row, true)};
    Formula threshold = base + " mW";
    if (working.distance < 200_mm) {
        steps.push_back(
            {Tr::tr("Exponent"), "−log " + fraction("60", base + " × " + root(gigahertz(row.emission.frequency))) +
                                     (" = " + fixed(working.factor, 4))});
        threshold = threshold + (" × (" + shortest(working.distance.value()) + " / 200)") +
                    superscript(fixed(working.factor, 4));
    }
    if (working.extremityFactor != 1)
        threshold = threshold + (" × " + shortest(working.extremityFactor));
    steps.push_back({Tr::tr("Threshold"), threshold + (" = " + test.limit + " mW")});
    return steps;
}

Step erpThresholdStep(const Row& row, const Comparison& test) {
    constexpr std::array tableOne{"1920 × %1²", "3450 × %1² / %2²", "3.83 × %1²", "0.0128 × %1² × %2", "19.2 × %1²"};
    QString terms = tableOne.at(row.ruling.working.band);
    terms.replace("%1", asEntered(row.emission.distance.value() / 1000, 0))
        .replace("%2", shortest(row.emission.frequency.value()));
    return {Tr::tr("Threshold"), terms + " W = " + test.limit + " mW"};
}

QString totalPower(const GroupRuling& ruling) {
    // This limit must be undercut, not merely met.
    const Comparison test = compared(1, 0, ruling.powerSum->value(), 3);
    return test.limit + (ruling.test == GroupTest::TotalPower ? " mW < 1 mW" : " mW ≥ 1 mW");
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
        step.formula = textOf(pair.spacing) + (pair.passes ? " ≥ 20 mm" : " < 20 mm");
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
            {Tr::tr("Measured, and higher"), dbmFigure(power.maximum) + " dBm = " + milliwatts(power.maximum)});
    if (power.duty < Percent(100)) {
        Formula share = textOf(mode.duty);
        if (const auto* time = std::get_if<OnTime>(&*mode.duty))
            share = fraction(shortest(time->on.value()) + " ms", shortest(time->period.value()) + " ms");
        else if (const auto* factor = std::get_if<Decibels>(&*mode.duty))
            share = "10" + superscript("(" + shortest(factor->value()) + "/10)");
        steps.push_back({Tr::tr("Time-averaged power"),
                         milliwatts(power.maximum) + " × " + share + (" = " + milliwatts(power.averaged))});
    }
    return steps;
}

std::vector<Step> testSteps(const Project& project, const Row& row) {
    const Comparison test = comparisonOf(row.ruling, project.letter.decimals);
    const QString unit = nameOf(unitOf(row.ruling.clause));
    std::vector<Step> steps;
    switch (row.ruling.clause) {
    case Clause::None: return {};
    case Clause::D01a: return clauseASteps(project, row);
    case Clause::Mpe:
        return {
            radiatedStep(row, false),
            {Tr::tr("Power density"), fraction(milliwatts(row.ruling.working.radiated),
                                               "4π × (" + asEntered(row.emission.distance.value() / 10, 0) + " cm)²") +
                                          (" = " + against(test, unit))}};
    case Clause::D04A: break;
    case Clause::D04B: steps = sarBasedSteps(row, test); break;
    case Clause::D04C: steps = {radiatedStep(row, true), erpThresholdStep(row, test)}; break;
    default: steps = powerThresholdSteps(row, test);
    }
    steps.push_back({row.ruling.clause == Clause::D04B ? Tr::tr("Greater of P and ERP") : Tr::tr("Comparison"),
                     against(test, unit)});
    return steps;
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
        const QString limit = fixed(sarLimit(project.positions[result.position].exposure).value(), 1) + " W/kg";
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
    const Ruling& ruling = results.rows[member.row].ruling;
    const Comparison test = comparisonOf(ruling, 3);
    switch (member.term.basis) {
    case TermBasis::Estimated: return Tr::tr("Estimated: %1 / %2").arg(test.value, shortest(member.term.divisor));
    case TermBasis::FixedBeyond50mm: return Tr::tr("Fixed estimate beyond 50 mm");
    case TermBasis::FixedBelow100MHz: return Tr::tr("Fixed estimate, assumed below 100 MHz");
    case TermBasis::Measured: return Tr::tr("Measured SAR");
    case TermBasis::MpeRatio: return Tr::tr("MPE: %1 / %2 mW/cm²").arg(test.value, test.limit);
    case TermBasis::ThresholdRatio: return test.value + " / " + test.limit + " mW";
    case TermBasis::OneMilliwatt: return Tr::tr("At most 1 mW: %1").arg(milliwatts(member.term.power));
    case TermBasis::None: break;
    }
    return results.rows[member.row].ruledOn() ? Tr::tr("Not excluded alone, and no measured SAR")
                                              : nameOf(Verdict::Incomplete);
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
