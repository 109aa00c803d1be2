#include "core/regulations/fcc_d01/groups.h"

#include "core/regulations/fcc_d01/clauses.h"
#include "core/regulations/fcc_d01/constants.h"
#include "core/units/rounding.h"

namespace sarex::fcc_d01 {
namespace {

// 4.3.2(c): (SAR1 + SAR2)^1.5 / R, to two decimals, for every pair.
std::vector<PairTest> separationRatios(const std::vector<Term>& terms, double limit, const SpacingOf& spacingOf) {
    std::vector<PairTest> pairs;
    for (const auto& [first, second] : pairsOf(terms.size())) {
        if (!terms[first].sar || !terms[second].sar)
            continue;
        // R is the distance between the peaks. Where that is not entered, the one between the antennas stands in.
        const Spacing known = spacingOf(first, second);
        PairTest pair{.first = first,
                      .second = second,
                      .spacing = known.peaks ? known.peaks : known.antennas,
                      .betweenPeaks = known.peaks.has_value()};
        if (pair.spacing) {
            const WattsPerKg both = *terms[first].sar + *terms[second].sar;
            pair.ratio = roundHalfUp(std::pow(both.value(), *pairExponent) / pair.spacing->value(), 2);
            pair.passes = withinLimit(*pair.ratio, limit);
        }
        pairs.push_back(pair);
    }
    return pairs;
}

} // namespace

CitedFigures groupConstants() {
    return {&bodyDivisor,  &extremityDivisor, &bodyEstimate,       &extremityEstimate,
            &pairExponent, &bodyPairLimit,    &extremityPairLimit, &mixedSum};
}

void noteFiguresOfTerm(const Emission& emission, const Ruling& ruling, const Term& term, const GroupRuling& sum,
                       RecalledFigures& figures) {
    const bool extremity = emission.exposure == Exposure::Extremity;
    if (term.basis == TermBasis::Estimated && ruling.clause == &clauseA)
        figures.note(extremity ? extremityDivisor : bodyDivisor);
    else if (term.basis == TermBasis::Estimated)
        figures.note(extremity ? extremityEstimate : bodyEstimate);
    else if (!term.sar && sum.sarSum > WattsPerKg(0))
        figures.note(mixedSum);
}

double estimateDivisor(Exposure exposure) {
    return exposure == Exposure::Extremity ? *extremityDivisor : *bodyDivisor;
}

// 4.3.2(b). It gives no estimate under 100 MHz, so the one for beyond 50 mm stands in there.
WattsPerKg estimatedSar(const Emission& emission, const Ruling& ruling) {
    if (ruling.clause == &clauseA)
        return WattsPerKg(ruling.value / estimateDivisor(emission.exposure));
    return emission.exposure == Exposure::Extremity ? *extremityEstimate : *bodyEstimate;
}

GroupRuling judgeGroup(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf) {
    GroupRuling ruling = sumOfRatios(terms);
    double mpeRatios = 0;
    ruling.sarSum = WattsPerKg(0);
    for (const Term& term : terms) {
        *ruling.sarSum = *ruling.sarSum + term.sar.value_or(WattsPerKg(0));
        mpeRatios += term.sar ? 0 : term.ratio;
    }
    if (ruling.verdict == Verdict::Excluded || std::ranges::any_of(terms, &Term::hasUnplacedRatio))
        return ruling;

    ruling.pairLimit = exposure == Exposure::Extremity ? *extremityPairLimit : *bodyPairLimit;
    ruling.pairs = separationRatios(terms, ruling.pairLimit, spacingOf);
    // Distance between antennas cannot fix a radio that is over the limit by itself.
    const bool eachWithinLimit =
        std::ranges::all_of(terms, [](const Term& term) { return withinLimit(term.ratio, 1); });
    if (!ruling.pairs.empty() && allPass(ruling.pairs) && eachWithinLimit && withinLimit(mpeRatios, 1)) {
        ruling.verdict = Verdict::Excluded;
        ruling.test = GroupTest::SeparationRatio;
    }
    return ruling;
}

} // namespace sarex::fcc_d01
