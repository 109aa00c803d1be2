#include "core/regulations/fcc_d04/clauses.h"

#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_mpe/clauses.h"

#include <numbers>

namespace sarex::fcc_d04 {
namespace {

using enum Evidence;
constexpr std::string_view partB = "47 CFR 1.1307(b)(3)(i)(B)";
constexpr std::string_view partC = "47 CFR 1.1307(b)(3)(i)(C)";
constexpr Constant<Megahertz> lowFrequency{{300, "MHz", "Lowest frequency", partB, Quoted}};
constexpr Constant<Megahertz> highFrequency{{6000, "MHz", "Highest frequency", partB, Quoted}};
constexpr Constant<Millimetres> closestDistance{{5, "mm", "Smallest distance counted, as filings do", partB, Ours}};
constexpr Constant<Millimetres> referenceDistance{{200, "mm", "Reference distance", partB, SecondHand}};
constexpr Constant<Millimetres> furthestDistance{{400, "mm", "Greatest distance", partB, Quoted}};
constexpr Constant<Milliwatts> perGigahertz{{2040, "mW/GHz", "E20 under 1.5 GHz", partB, SecondHand}};
constexpr Constant<Milliwatts> highestAt20cm{{3060, "mW", "E20 from 1.5 GHz", partB, SecondHand}};
constexpr Constant<Milliwatts> exponentBase{{60, "mW", "Numerator of the exponent", partB, SecondHand}};
constexpr Constant<double> extremityFactor{{2.5, "", "Factor on Pth for extremities", "KDB 447498 D04", Recalled}};
constexpr std::array<Constant<double>, 5> erpTable{{{{1920, "R² W", "ERP threshold, first band", partC, Quoted}},
                                                    {{3450, "R² / f² W", "ERP threshold, second band", partC, Quoted}},
                                                    {{3.83, "R² W", "ERP threshold, third band", partC, Quoted}},
                                                    {{0.0128, "R² f W", "ERP threshold, fourth band", partC, Quoted}},
                                                    {{19.2, "R² W", "ERP threshold, fifth band", partC, Quoted}}}};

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

mpe::BandValues wattsAtOneMetre(Megahertz frequency) {
    const double f = frequency.value();
    return {*erpTable[0], *erpTable[1] / (f * f), *erpTable[2], *erpTable[3] * f, *erpTable[4]};
}

// (i)(C), Table 1: ERP thresholds in W, with R in m; valid from R = λ / 2π.
std::optional<Ruling> mpeBased(const Emission& emission) {
    const Millimetres wavelength(299'792.458 / emission.frequency.value());
    if (!mpe::inBands(emission.frequency) || emission.distance < wavelength * (1 / (2 * std::numbers::pi)))
        return std::nullopt;
    const double metres = emission.distance.value() / 1000;
    const double watts = wattsAtOneMetre(emission.frequency).at(erpThresholdBand(emission.frequency));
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

int erpThresholdBand(Megahertz frequency) {
    return mpe::bandOf(frequency, wattsAtOneMetre(frequency));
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
