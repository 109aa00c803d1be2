#include "core/regulations/fcc_d04/clauses.h"

#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_d04/constants.h"
#include "core/regulations/fcc_mpe/clauses.h"

#include <numbers>

namespace sarex::fcc_d04 {
namespace {

// (i)(B): the greater of P and ERP ≤ Pth = E20 · (d / 200 mm)^x.
std::optional<Ruling> sarBased(const Emission& emission) {
    if (emission.frequency < *lowFrequency || emission.frequency > *highFrequency ||
        emission.distance > *furthestDistance)
        return std::nullopt;
    const SarBasedThreshold terms = sarBasedThreshold(emission);
    const Milliwatts threshold =
        terms.at20cm *
        (std::pow(std::min(terms.distance / *referenceDistance, 1.0), terms.exponent) * terms.extremityFactor);
    Ruling ruling =
        compareWithLimit(sarBasedClause, std::max(emission.power, emission.erp()).value(), threshold.value());
    ruling.raisedDistance = terms.distance > emission.distance;
    ruling.extremityLimit = terms.extremityFactor > 1;
    return ruling;
}

// (i)(C), Table 1: ERP thresholds in W, with R in m; valid from R = λ / 2π.
std::optional<Ruling> mpeBased(const Emission& emission) {
    const Millimetres wavelength(299'792.458 / emission.frequency.value());
    if (!mpe::inBands(emission.frequency) || emission.distance < wavelength * (1 / (2 * std::numbers::pi)))
        return std::nullopt;
    const double metres = emission.distance.value() / 1000;
    const double watts = erpThreshold.at(emission.frequency);
    return compareWithLimit(mpeBasedClause, emission.erp().value(), 1000 * watts * metres * metres);
}

std::optional<Ruling> blanket(const Emission& emission) {
    return fcc::oneMilliwatt(emission);
}

std::optional<Ruling> mpeEvaluation(const Emission& emission) {
    return emission.distance >= mpe::mobileDistance() ? std::optional(mpe::evaluate(emission)) : std::nullopt;
}

} // namespace

const Clause sarBasedClause{"1.1307(b)(3)(i)(B)",
                            TestUnit::Milliwatt,
                            Pass::Exemption,
                            Tested::ConductedAndRadiated,
                            {*lowFrequency, *highFrequency}};
const Clause mpeBasedClause{"1.1307(b)(3)(i)(C)", TestUnit::Milliwatt, Pass::Exemption, Tested::Radiated};

CitedFigures standaloneConstants() {
    CitedFigures all{&lowFrequency, &highFrequency, &closestDistance, &referenceDistance, &furthestDistance,
                     &perGigahertz, &highestAt20cm, &exponentBase,    &extremityFactor};
    for (const CitedFigure& figure : erpTable)
        all.push_back(&figure);
    return all;
}

void noteFiguresOf(const Ruling& ruling, RecalledFigures& figures) {
    if (ruling.extremityLimit)
        figures.note(extremityFactor);
}

std::vector<Millimetres> clauseBoundaries() {
    // (i)(B) still holds at exactly 400 mm.
    return {*referenceDistance, *furthestDistance + 0.01_mm};
}

SarBasedThreshold sarBasedThreshold(const Emission& emission) {
    const double gigahertz = inGigahertz(emission.frequency);
    const Milliwatts at20cm = std::min(*perGigahertz * gigahertz, *highestAt20cm);
    const bool heldInHand = emission.exposure == Exposure::Extremity && emission.distance < *referenceDistance;
    return {std::max(emission.distance, *closestDistance), at20cm,
            -std::log10(*exponentBase / (at20cm * std::sqrt(gigahertz))), heldInHand ? *extremityFactor : 1};
}

std::vector<Ruling> passingTests(const Emission& emission) {
    std::vector<Ruling> passes;
    for (const auto test : {sarBased, mpeBased, blanket, mpeEvaluation})
        if (const std::optional<Ruling> ruling = test(emission); ruling && ruling->excluded())
            passes.push_back(*ruling);
    return passes;
}

Ruling ruleOn(const Emission& emission) {
    std::optional<Ruling> firstInRange;
    for (const auto test : {sarBased, mpeBased, blanket, mpeEvaluation}) {
        const std::optional<Ruling> ruling = test(emission);
        if (ruling && ruling->excluded())
            return *ruling;
        if (!firstInRange)
            firstInRange = ruling;
    }
    return firstInRange.value();
}

} // namespace sarex::fcc_d04
