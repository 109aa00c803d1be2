#include "core/regulations/fcc_d01/clauses.h"

#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_d01/constants.h"
#include "core/regulations/fcc_mpe/clauses.h"
#include "core/regulations/fcc_mpe/constants.h"
#include "core/units/rounding.h"

namespace sarex::fcc_d01 {
namespace {

double rootOfFrequency(Megahertz frequency) {
    return std::sqrt(inGigahertz(frequency));
}

// 4.3.1(a): (P / d) · √f(GHz) ≤ N, with P and d rounded first and the result to one decimal.
Ruling testA(const Emission& emission, Rounding rounding) {
    const InputsOfA inputs = inputsOfA(emission);
    const double root = rootOfFrequency(emission.frequency);
    const double rounded = roundHalfUp(inputs.roundedPower.value() / inputs.roundedDistance.value() * root, 1);

    Ruling ruling = compareWithLimit(clauseA, emission.power.value() / inputs.distance.value() * root,
                                     numericThreshold(emission.exposure));
    ruling.roundedValue = rounded;
    ruling.raisedDistance = inputs.distance > emission.distance;
    // No setting passes what the KDB's own arithmetic fails.
    const bool passes = withinLimit(rounded, ruling.limit) && (rounding == Rounding::Prescribed || ruling.excluded());
    ruling.verdict = passes ? Verdict::Excluded : Verdict::EvaluationRequired;
    return ruling;
}

/// P50, and what (b) adds to it for the distance beyond 50 mm.
Milliwatts allowedBeyond50mm(const Emission& emission, double milliwattsPerMillimetre) {
    return powerAllowedAt50mm(emission) +
           Milliwatts((emission.distance - *nearDistance).value() * milliwattsPerMillimetre);
}

// 4.3.1(b): P ≤ P50 + (d − 50) · f(MHz) / 150 up to 1500 MHz, and P50 + (d − 50) · 10 above.
Ruling testB(const Emission& emission) {
    const bool lowBand = emission.frequency <= *lowBandEnd;
    const Milliwatts threshold =
        allowedBeyond50mm(emission, lowBand ? emission.frequency / *lowBandSlope : *highBandSlope);
    return compareWithLimit(lowBand ? clauseB1 : clauseB2, emission.power.value(), threshold.value());
}

// 4.3.1(c): the threshold of (b) at 100 MHz, times 1 + log(100 / f(MHz)); within 50 mm, half of that at 50 mm.
Ruling testC(const Emission& emission, bool within50mm) {
    const Milliwatts at100MHz = within50mm ? powerAllowedAt50mm(emission) * *nearShare
                                           : allowedBeyond50mm(emission, *lowFrequency / *lowBandSlope);
    return compareWithLimit(within50mm ? clauseC2 : clauseC1, emission.power.value(),
                            (at100MHz * lowFrequencyFactor(emission.frequency)).value());
}

} // namespace

const Clause clauseA{"4.3.1(a)", TestUnit::None, Pass::Exclusion, Tested::Conducted, {*lowFrequency, *highFrequency}};
const Clause clauseB1{
    "4.3.1(b)(1)", TestUnit::Milliwatt, Pass::Exclusion, Tested::Conducted, {*lowFrequency, *lowBandEnd}};
const Clause clauseB2{
    "4.3.1(b)(2)", TestUnit::Milliwatt, Pass::Exclusion, Tested::Conducted, {*lowBandEnd, *highFrequency}};
const Clause clauseC1{"4.3.1(c)(1)", TestUnit::Milliwatt, Pass::Exclusion, Tested::Conducted};
const Clause clauseC2{"4.3.1(c)(2)", TestUnit::Milliwatt, Pass::Exclusion, Tested::Conducted};

CitedFigures standaloneConstants() {
    return {&bodyThreshold,    &extremityThreshold, &closestDistance, &nearDistance,  &lowFrequency,
            &highFrequency,    &lowBandEnd,         &lowBandSlope,    &highBandSlope, &nearShare,
            &oneMilliwattFrom, &oneMilliwattUpTo,   &averagingArea};
}

std::vector<Millimetres> clauseBoundaries() {
    // The 50 mm boundary uses d rounded to whole mm.
    return {*nearDistance + 0.5_mm, mpe::mobileDistance()};
}

double numericThreshold(Exposure exposure) {
    return exposure == Exposure::Extremity ? *extremityThreshold : *bodyThreshold;
}

InputsOfA inputsOfA(const Emission& emission) {
    const Millimetres distance = std::max(emission.distance, *closestDistance);
    return {distance, Milliwatts(roundHalfUp(emission.power.value())), Millimetres(roundHalfUp(distance.value()))};
}

Milliwatts powerAllowedAt50mm(const Emission& emission) {
    return Milliwatts(roundHalfUp(numericThreshold(emission.exposure) * nearDistance.number /
                                  rootOfFrequency(std::max(emission.frequency, *lowFrequency))));
}

double lowFrequencyFactor(Megahertz frequency) {
    return 1 + std::log10(*lowFrequency / frequency);
}

Ruling densityOfOneMilliwatt(Emission emission) {
    if (emission.distance >= mpe::mobileDistance()) {
        emission.frequency = mpe::generalLimit.from;
        return mpe::evaluate(emission);
    }
    return compareWithLimit(mpe::clause, emission.greaterOfPowerAndEirp().value() / *averagingArea,
                            mpe::generalLimit.at(emission.frequency));
}

Ruling ruleOn(const Emission& emission, Rounding rounding) {
    const bool isMobile = emission.distance >= mpe::mobileDistance();
    if (isMobile && mpe::inBands(emission.frequency))
        return mpe::evaluate(emission);
    if (isMobile || emission.frequency > *highFrequency) {
        const Ruling byPower = fcc::oneMilliwatt(emission);
        const bool mayUseIt =
            emission.hasOption(0) && FrequencyRange{*oneMilliwattFrom, *oneMilliwattUpTo}.holds(emission.frequency);
        return mayUseIt && byPower.excluded() ? byPower : Ruling{.verdict = Verdict::NotApplicable};
    }
    const bool within50mm = roundHalfUp(emission.distance.value()) <= nearDistance.number;
    Ruling ruling = emission.frequency < *lowFrequency ? testC(emission, within50mm)
                    : within50mm                       ? testA(emission, rounding)
                                                       : testB(emission);
    ruling.extremityLimit = emission.exposure == Exposure::Extremity;
    return ruling;
}

} // namespace sarex::fcc_d01
