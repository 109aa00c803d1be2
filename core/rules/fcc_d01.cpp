#include "core/rules/fcc_d01.h"

#include "core/rules/mpe.h"
#include "core/units/rounding.h"

namespace sarex::d01 {
namespace {

constexpr Millimetres closestDistance{5};
constexpr Millimetres nearDistance{50};
constexpr Megahertz lowFrequency{100};

double numericThreshold(Exposure exposure) {
    return exposure == Exposure::Extremity ? 7.5 : 3.0;
}

double rootOfFrequency(Megahertz frequency) {
    return std::sqrt(inGigahertz(frequency));
}

/// The power that (a) allows at 50 mm, to the nearest mW.
Milliwatts powerAllowedAt50mm(Megahertz frequency, Exposure exposure) {
    return Milliwatts(roundHalfUp(numericThreshold(exposure) * nearDistance.value() / rootOfFrequency(frequency)));
}

// 4.3.1(a): (P / d) · √f(GHz) ≤ N, with P and d rounded first and the result to one decimal.
Ruling clauseA(const Emission& emission, Rounding rounding) {
    const Millimetres distance = std::max(emission.distance, closestDistance);
    const Working working{.distance = distance,
                          .roundedPower = Milliwatts(roundHalfUp(emission.power.value())),
                          .roundedDistance = Millimetres(roundHalfUp(distance.value())),
                          .numericThreshold = numericThreshold(emission.exposure)};
    const double root = rootOfFrequency(emission.frequency);
    const double rounded = roundHalfUp(working.roundedPower.value() / working.roundedDistance.value() * root, 1);

    Ruling ruling = compareWithLimit(Clause::D01a, emission.power.value() / distance.value() * root,
                                     working.numericThreshold, working);
    ruling.roundedValue = rounded;
    // No setting passes what the KDB's own arithmetic fails.
    const bool passes = withinLimit(rounded, ruling.limit) && (rounding == Rounding::Kdb || ruling.excluded());
    ruling.verdict = passes ? Verdict::Excluded : Verdict::EvaluationRequired;
    return ruling;
}

/// What (b) adds to P50 for the distance beyond 50 mm.
Milliwatts distanceAllowance(Millimetres distance, double milliwattsPerMillimetre) {
    return Milliwatts((distance - nearDistance).value() * milliwattsPerMillimetre);
}

Working workingFromP50(const Emission& emission, Megahertz frequency) {
    return {.distance = emission.distance,
            .numericThreshold = numericThreshold(emission.exposure),
            .base = powerAllowedAt50mm(frequency, emission.exposure)};
}

// 4.3.1(b): P ≤ P50 + (d − 50) · f(MHz) / 150 up to 1500 MHz, and P50 + (d − 50) · 10 above.
Ruling clauseB(const Emission& emission) {
    const Working working = workingFromP50(emission, emission.frequency);
    const bool lowBand = emission.frequency <= 1500_MHz;
    const Milliwatts threshold =
        working.base + distanceAllowance(emission.distance, lowBand ? emission.frequency.value() / 150 : 10);
    return compareWithLimit(lowBand ? Clause::D01b1 : Clause::D01b2, emission.power.value(), threshold.value(),
                            working);
}

// 4.3.1(c): the threshold of (b) at 100 MHz, times 1 + log(100 / f(MHz)); within 50 mm, half of that at 50 mm.
Ruling clauseC(const Emission& emission, bool within50mm) {
    Working working = workingFromP50(emission, lowFrequency);
    working.factor = 1 + std::log10(lowFrequency / emission.frequency);
    const Milliwatts at100MHz = within50mm
                                    ? working.base * 0.5
                                    : working.base + distanceAllowance(emission.distance, lowFrequency.value() / 150);
    return compareWithLimit(within50mm ? Clause::D01c2 : Clause::D01c1, emission.power.value(),
                            (at100MHz * working.factor).value(), working);
}

// 4.3.2(c): (SAR1 + SAR2)^1.5 / R, to two decimals, for every pair of antennas.
std::vector<PairTest> separationRatios(const std::vector<Term>& terms, double limit, const SpacingOf& spacingOf) {
    std::vector<PairTest> pairs;
    for (const auto& [first, second] : pairsOf(terms.size())) {
        if (!terms[first].sar || !terms[second].sar)
            continue;
        PairTest pair{.first = first, .second = second, .spacing = spacingOf(first, second)};
        if (pair.spacing) {
            pair.ratio =
                roundHalfUp(std::pow((*terms[first].sar + *terms[second].sar).value(), 1.5) / pair.spacing->value(), 2);
            pair.passes = withinLimit(*pair.ratio, limit);
        }
        pairs.push_back(pair);
    }
    return pairs;
}

} // namespace

Ruling standalone(const Emission& emission, Rounding rounding) {
    if (emission.distance >= mpe::mobileDistance)
        return mpe::evaluate(emission);
    if (emission.frequency > 6000_MHz)
        return {.verdict = Verdict::NotApplicable, .outOfScope = OutOfScope::AboveSixGigahertz};
    const bool within50mm = roundHalfUp(emission.distance.value()) <= nearDistance.value();
    if (emission.frequency < lowFrequency)
        return clauseC(emission, within50mm);
    return within50mm ? clauseA(emission, rounding) : clauseB(emission);
}

// 4.3.2(b): estimated SAR is the unrounded figure of (a) over x; beyond 50 mm it is a fixed value.
Term termOf(const Emission& emission, const Ruling& ruling) {
    if (ruling.clause == Clause::Mpe)
        return {.basis = TermBasis::MpeRatio, .ratio = ruling.shareOfLimit()};
    const bool extremity = emission.exposure == Exposure::Extremity;
    if (ruling.clause == Clause::D01a) {
        const double divisor = extremity ? 18.75 : 7.5;
        Term term = sarTerm(TermBasis::Estimated, WattsPerKg(ruling.value / divisor), emission.exposure);
        term.divisor = divisor;
        return term;
    }
    const bool clauseC = ruling.clause == Clause::D01c1 || ruling.clause == Clause::D01c2;
    return sarTerm(clauseC ? TermBasis::FixedBelow100MHz : TermBasis::FixedBeyond50mm,
                   WattsPerKg(extremity ? 1.0 : 0.4), emission.exposure);
}

GroupRuling simultaneous(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf) {
    GroupRuling ruling = sumOfRatios(terms);
    double mpeRatios = 0;
    ruling.sarSum = WattsPerKg(0);
    for (const Term& term : terms) {
        *ruling.sarSum = *ruling.sarSum + term.sar.value_or(WattsPerKg(0));
        mpeRatios += term.sar ? 0 : term.ratio;
    }
    if (ruling.verdict == Verdict::Excluded)
        return ruling;

    ruling.pairLimit = exposure == Exposure::Extremity ? 0.10 : 0.04;
    ruling.pairs = separationRatios(terms, ruling.pairLimit, spacingOf);
    // Distance between antennas cannot mend a radio that is over the limit by itself.
    const bool eachWithinLimit =
        std::ranges::all_of(terms, [](const Term& term) { return withinLimit(term.ratio, 1); });
    if (!ruling.pairs.empty() && allPass(ruling.pairs) && eachWithinLimit && withinLimit(mpeRatios, 1)) {
        ruling.verdict = Verdict::Excluded;
        ruling.test = GroupTest::SeparationRatio;
    }
    return ruling;
}

} // namespace sarex::d01
