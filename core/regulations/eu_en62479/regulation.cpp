#include "core/regulations/eu_en62479/clauses.h"
#include "core/rules/far_field.h"
#include "core/units/rounding.h"

namespace sarex::eu_en62479 {
namespace {

using enum Evidence;
constexpr std::string_view annex = "EN 62479, Table A.1";
constexpr std::string_view levels = "EN 62311, with the reference levels of 1999/519/EC";
constexpr Constant<Megahertz> lowest{{10, "MHz", "Lowest frequency", "EN 62479, scope", SecondHand}};
constexpr Constant<Milliwatts> publicTrunk{{20, "mW", "General public, head and trunk", annex, SecondHand}};
constexpr Constant<Milliwatts> publicLimbs{{40, "mW", "General public, limbs", annex, SecondHand}};
constexpr Constant<Milliwatts> workersTrunk{{100, "mW", "Workers, head and trunk", annex, SecondHand}};
constexpr Constant<Milliwatts> workersLimbs{{200, "mW", "Workers, limbs", annex, SecondHand}};
constexpr Constant<Millimetres> farFrom{{200, "mm", "The far-field formulas are used from", levels, SecondHand}};
constexpr Constant<Megahertz> firstEdge{{400, "MHz", "First band edge", levels, SecondHand}};
constexpr Constant<Megahertz> secondEdge{{2000, "MHz", "Second band edge", levels, SecondHand}};
constexpr Constant<double> lowDensity{{2, "W/m²", "Power density, first band", levels, SecondHand}};
constexpr Constant<Megahertz> densitySlope{{200, "MHz", "Power density, second band: f over", levels, SecondHand}};
constexpr Constant<double> highDensity{{10, "W/m²", "Power density, third band", levels, SecondHand}};
constexpr Constant<double> lowField{{28, "V/m", "Field strength, first band", levels, SecondHand}};
constexpr Constant<double> fieldSlope{{1.375, "× √f V/m", "Field strength, second band", levels, SecondHand}};
constexpr Constant<double> highField{{61, "V/m", "Field strength, third band", levels, SecondHand}};
constexpr Constant<double> minutes{{6, "min", "Averaging time", levels, SecondHand}};
constexpr Constant<double> highestSum{{1, "", "Highest sum of the ratios", "EN 62311, multiple sources", Recalled}};

constexpr Constant<WattsPerKg> trunkSar{{2, "W/kg", "SAR limit, head and trunk", annex, Recalled}};
constexpr Constant<WattsPerKg> limbSar{{4, "W/kg", "SAR limit, limbs", annex, Recalled}};

double limitAt(Megahertz frequency, double low, double middle, double high) {
    const std::array<BandLimit, 3> bands{{{*firstEdge, low}, {*secondEdge, middle}, {1e9_MHz, high}}};
    return bands.at(bandAt(frequency, bands)).limit;
}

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
    const Ruling byDensity =
        compareWithLimit(densityClause, density,
                         limitAt(emission.frequency, *lowDensity, emission.frequency / *densitySlope, *highDensity));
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
    bool usesReportedSar() const override { return false; }
    WattsPerKg sarLimit(Exposure exposure) const override {
        return exposure == Exposure::Extremity ? *limbSar : *trunkSar;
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
    return VoltsPerMetre(limitAt(frequency, *lowField, *fieldSlope * std::sqrt(frequency.value()), *highField));
}

const Regulation& regulation() {
    static const En62479 rules;
    return rules;
}

} // namespace sarex::eu_en62479
