#include "core/rules/fcc_d04.h"

#include "core/rules/mpe.h"
#include "core/units/rounding.h"

#include <numbers>

namespace sarex::d04 {
namespace {

constexpr Milliwatts blanketPower{1};
constexpr Millimetres referenceDistance{200};

Milliwatts erpOf(const Emission& emission) {
    return emission.power * toRatio(overIsotropic(emission.gain) - dipoleGain);
}

// (i)(B): the greater of P and ERP ≤ Pth = E20 · (d / 200 mm)^x.
std::optional<Ruling> sarBased(const Emission& emission) {
    if (emission.frequency < 300_MHz || emission.frequency > 6000_MHz || emission.distance > 400_mm)
        return std::nullopt;
    const double gigahertz = inGigahertz(emission.frequency);
    Working working{.distance = std::max(emission.distance, 5_mm),
                    .base = Milliwatts(std::min(2040 * gigahertz, 3060.0)),
                    .radiated = erpOf(emission)};
    working.factor = -std::log10(60 / (working.base.value() * std::sqrt(gigahertz)));
    if (emission.exposure == Exposure::Extremity && emission.distance < referenceDistance)
        working.extremityFactor = 2.5;
    const Milliwatts threshold =
        working.base *
        (std::pow(std::min(working.distance / referenceDistance, 1.0), working.factor) * working.extremityFactor);
    return compareWithLimit(Clause::D04B, std::max(emission.power, working.radiated).value(), threshold.value(),
                            working);
}

// (i)(C), Table 1: ERP thresholds in W, with R in m; valid from R = λ / 2π.
std::optional<Ruling> mpeBased(const Emission& emission) {
    const double f = emission.frequency.value();
    const Millimetres wavelength(299'792.458 / f);
    if (!mpe::inBands(emission.frequency) || emission.distance < wavelength * (1 / (2 * std::numbers::pi)))
        return std::nullopt;
    const mpe::BandValues wattsAtOneMetre{1920, 3450 / (f * f), 3.83, 0.0128 * f, 19.2};
    const int band = mpe::bandOf(emission.frequency, wattsAtOneMetre);
    const double metres = emission.distance.value() / 1000;
    const Milliwatts threshold(1000 * wattsAtOneMetre.at(band) * metres * metres);
    const Milliwatts erp = erpOf(emission);
    return compareWithLimit(Clause::D04C, erp.value(), threshold.value(),
                            {.distance = emission.distance, .radiated = erp, .band = band});
}

// (i)(A): P ≤ 1 mW at any distance.
std::optional<Ruling> oneMilliwatt(const Emission& emission) {
    return compareWithLimit(Clause::D04A, emission.power.value(), blanketPower.value(),
                            {.distance = emission.distance});
}

std::optional<Ruling> mpeEvaluation(const Emission& emission) {
    return emission.distance >= mpe::mobileDistance ? std::optional(mpe::evaluate(emission)) : std::nullopt;
}

// (ii)(A): under 1 mW together, or at most 1 mW each with 20 mm between every pair of antennas.
GroupRuling oneMilliwattSources(const std::vector<Term>& terms, const SpacingOf& spacingOf) {
    GroupRuling ruling{.verdict = Verdict::Excluded, .test = GroupTest::TotalPower};
    Milliwatts total;
    for (const Term& term : terms)
        total = total + term.power;
    ruling.powerSum = total;
    if (!withinLimit(blanketPower.value(), total.value()))
        return ruling;

    ruling.test = GroupTest::AntennaSpacing;
    for (const auto& [first, second] : pairsOf(terms.size())) {
        const std::optional<Millimetres> spacing = spacingOf(first, second);
        ruling.pairs.push_back(
            {.first = first, .second = second, .spacing = spacing, .passes = spacing && *spacing >= 20_mm});
    }
    const bool eachLow = std::ranges::all_of(
        terms, [](const Term& term) { return withinLimit(term.power.value(), blanketPower.value()); });
    if (!eachLow || !allPass(ruling.pairs))
        ruling.verdict = Verdict::EvaluationRequired;
    return ruling;
}

} // namespace

Ruling standalone(const Emission& emission) {
    std::optional<Ruling> firstInRange;
    for (const auto clause : {sarBased, mpeBased, oneMilliwatt, mpeEvaluation}) {
        const std::optional<Ruling> ruling = clause(emission);
        if (ruling && ruling->excluded())
            return *ruling;
        if (!firstInRange)
            firstInRange = ruling;
    }
    return firstInRange.value();
}

Term termOf(const Emission& emission, const Ruling& ruling) {
    if (ruling.clause == Clause::D04A)
        return {.basis = TermBasis::OneMilliwatt, .power = emission.power};
    return {.basis = ruling.clause == Clause::Mpe ? TermBasis::MpeRatio : TermBasis::ThresholdRatio,
            .ratio = ruling.shareOfLimit(),
            .power = emission.power};
}

GroupRuling simultaneous(const std::vector<Term>& terms, const SpacingOf& spacingOf) {
    const bool lacksTerm =
        std::ranges::any_of(terms, [](const Term& term) { return term.basis == TermBasis::OneMilliwatt; });
    return lacksTerm ? oneMilliwattSources(terms, spacingOf) : sumOfRatios(terms);
}

} // namespace sarex::d04
