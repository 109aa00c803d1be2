#include "core/regulations/eu_en62479/clauses.h"
#include "core/regulations/eu_en62479/constants.h"
#include "core/rules/far_field.h"
#include "core/units/rounding.h"

namespace sarex::eu_en62479 {
namespace {

Ruling byLowPower(const Emission& emission) {
    const bool limbs = emission.exposure == Exposure::Extremity;
    const Milliwatts limit = emission.population == Population::Occupational ? (limbs ? *workersLimbs : *workersTrunk)
                                                                             : (limbs ? *publicLimbs : *publicTrunk);
    Ruling ruling = compareWithLimit(lowPowerClause, emission.greaterOfPowerAndEirp().value(), limit.value());
    ruling.extremityLimit = limbs;
    return ruling;
}

// For the general public, whatever the population.
Ruling byReferenceLevels(const Emission& emission) {
    const double density = densityOf(emission).value();
    const Ruling byDensity = compareWithLimit(densityClause, density, densityLevel.at(emission.frequency));
    const Ruling byField = compareWithLimit(fieldClause, density, densityOf(fieldLimitAt(emission.frequency)).value());
    return byDensity.excluded() && !byField.excluded() ? byField : byDensity;
}

class En62479 : public Regulation {
    std::string_view key() const override { return "eu-en62479"; }
    std::string_view marketKey() const override { return "eu"; }
    ReferenceCases referenceCases() const override { return eu_en62479::referenceCases(); }

    CitedFigures constants() const override {
        return {&lowest,     &publicTrunk, &publicLimbs, &workersTrunk, &workersLimbs, &farFrom,
                &firstEdge,  &secondEdge,  &lowDensity,  &densitySlope, &highDensity,  &lowField,
                &fieldSlope, &highField,   &minutes,     &highestSum,   &trunkSar,     &limbSar};
    }

    Ruling standalone(const Emission& emission, Rounding) const override {
        if (emission.frequency < *lowest || emission.exposure == Exposure::Implant)
            return {.verdict = Verdict::NotApplicable};
        const Ruling ruling = byLowPower(emission);
        return ruling.excluded() || emission.distance < *farFrom ? ruling : byReferenceLevels(emission);
    }

    Milliseconds averagingTime(Population) const override { return Duration{*minutes, TimeUnit::Minute}.length(); }
    std::vector<Millimetres> boundaries() const override { return {*farFrom}; }
    Millimetres mobileDistance() const override { return *farFrom; }
    bool addsTurns(Exposure) const override { return false; }
    bool prefersReportedSar() const override { return false; }
    WattsPerKg sarLimit(Exposure exposure) const override {
        return exposure == Exposure::Extremity ? *limbSar : *trunkSar;
    }

    // From 20 cm a radio counts by its field, even where its power alone excludes it.
    Ruling testForSums(const Emission& emission, const Ruling& cited) const override {
        return emission.distance < *farFrom ? cited : byReferenceLevels(emission);
    }

    Term termOfPass(const Emission& emission, const Ruling& ruling) const override {
        Term term{.basis = TermBasis::Ratio, .ratio = ruling.shareOfLimit()};
        if (ruling.clause != &lowPowerClause)
            term.fieldRatio = densityOf(emission) / densityOf(fieldLimitAt(emission.frequency));
        return term;
    }

    // Above 2 GHz the field strength reaches its limit a little before the power density does.
    GroupRuling judgeTerms(const std::vector<Term>& terms, Exposure, const SpacingOf&) const override {
        GroupRuling ruling = sumOfRatios(terms);
        double fieldSum = 0;
        for (const Term& term : terms)
            fieldSum += std::max(term.ratio, term.fieldRatio.value_or(0));
        if (ruling.verdict == Verdict::Excluded && !withinLimit(fieldSum, 1)) {
            ruling.verdict = Verdict::EvaluationRequired;
            ruling.fieldSum = fieldSum;
        }
        return ruling;
    }

    void noteFigures(const Emission&, const Ruling&, RecalledFigures&) const override {}
    void noteFiguresOfSum(const Emission&, const Ruling&, const Term&, const GroupRuling&,
                          RecalledFigures& figures) const override {
        figures.note(highestSum);
    }
};

} // namespace

const Clause lowPowerClause{
    "EN 62479", TestUnit::Milliwatt, Pass::Exemption, Tested::ConductedAndRadiated, {*lowest, 1e9_MHz}, true};
const Clause densityClause{"EN 62311", TestUnit::WattPerSquareMetre, Pass::Compliance, Tested::Radiated};
const Clause fieldClause{"EN 62311 (E)", TestUnit::WattPerSquareMetre, Pass::Compliance, Tested::Radiated};

Megahertz lowestFrequency() {
    return *lowest;
}

VoltsPerMetre fieldLimitAt(Megahertz frequency) {
    return VoltsPerMetre(fieldLevel.at(frequency));
}

const Regulation& regulation() {
    static const En62479 rules;
    return rules;
}

} // namespace sarex::eu_en62479
