#include "core/regulations/fcc_d01/clauses.h"
#include "core/regulations/fcc_d01/constants.h"
#include "core/regulations/fcc_d01/wording.h"
#include "core/wording/limit_text.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::fcc_d01 {
namespace {

std::vector<Step> clauseASteps(const Project& project, const Row& row) {
    const Ruling& ruling = row.ruling;
    const InputsOfA inputs = inputsOfA(row.emission);
    const auto formula = [&](const QString& power, Millimetres distance) {
        return fraction(power, textOf(distance)) + " × " + root(gigahertzFigure(row.emission.frequency) + " GHz") +
               " = ";
    };
    const Comparison exact = comparisonOf(ruling, project.letter.decimals);
    const bool roundedDecides = project.rounding == Rounding::Prescribed;
    return {
        {Tr::tr("Unrounded"), formula(milliwattsText(row.emission.power), inputs.distance) +
                                  (roundedDecides ? exact.value : against(exact))},
        {Tr::tr("With KDB rounding"), formula(shortest(inputs.roundedPower.value()) + " mW", inputs.roundedDistance) +
                                          against(compared(*ruling.roundedValue, 1, ruling.limit, 1))}};
}

std::vector<Step> powerThresholdSteps(const Row& row) {
    const Emission& emission = row.emission;
    const Clause* clause = row.ruling.clause;
    const bool below100 = clause == &clauseC1 || clause == &clauseC2;
    const Milliwatts at50mm = powerAllowedAt50mm(emission);
    const QString base = shortest(at50mm.value()) + " mW";
    const QString frequency = shortest(emission.frequency.value());
    const QString beyond = base + " + (" + shortest(emission.distance.value()) + " − " + stated(nearDistance) + ") × ";
    std::vector<Step> steps{{below100 ? Tr::tr("Allowed at 50 mm, 100 MHz") : Tr::tr("Allowed at 50 mm"),
                             fraction(fixed(numericThreshold(emission.exposure), 1) + " × " + stated(nearDistance),
                                      root(gigahertzFigure(std::max(emission.frequency, *lowFrequency)))) +
                                 (" = " + base)}};
    Formula threshold = clause == &clauseB1 ? beyond + fraction(frequency, stated(lowBandSlope))
                                            : Formula(beyond + stated(highBandSlope));
    if (below100) {
        const Formula factor = " × [1 + log " + fraction(stated(lowFrequency), frequency) + "]";
        const QString scaled = fixed((at50mm * lowFrequencyFactor(emission.frequency)).value(), 1) + " mW";
        if (clause == &clauseC2)
            steps.push_back({Tr::tr("At the channel's frequency"), base + factor + (" = " + scaled)});
        threshold = clause == &clauseC2
                        ? fraction(scaled, shortest(1 / *nearShare))
                        : "[" + beyond + fraction(stated(lowFrequency), stated(lowBandSlope)) + "]" + factor;
    }
    steps.push_back(thresholdStep(threshold, row.ruling));
    steps.push_back(comparisonStep(row.ruling));
    return steps;
}

} // namespace

std::vector<Step> workingOf(const Row& row, const Project& project) {
    return row.ruling.clause == &clauseA ? clauseASteps(project, row) : powerThresholdSteps(row);
}

} // namespace sarex::fcc_d01
