#include "core/regulations/ised_rss102/clauses.h"

#include "core/regulations/ised_rss102/table.h"
#include "core/rules/far_field.h"

namespace sarex::ised_rss102 {
namespace {

using enum Evidence;
constexpr std::string_view notice = "ISED's notice of 2021 on 6 to 30 GHz";
constexpr std::string_view exemption = "RSS-102 Issue 6, EIRP exemption (2.5.2 of Issue 5)";
constexpr std::string_view levels = "RSS-102 Issue 6, reference levels";
constexpr Constant<Megahertz> lowest{{10, "MHz", "Nerve stimulation is assessed under", levels, SecondHand}};
constexpr Constant<Megahertz> tableEnd{{6000, "MHz", "Highest frequency", tableEleven, SecondHand}};
constexpr Constant<Millimetres> mobile{{200, "mm", "Counts as beyond 20 cm from", exemption, Ours}};
constexpr Constant<Megahertz> lowPowerEnd{{30'000, "MHz", "Highest frequency", notice, Quoted}};
constexpr Constant<Milliwatts> lowPower{{1, "mW", "Exempt above 6 GHz", notice, Quoted}};
constexpr Constant<Milliwatts> implantLimit{
    {1, "mW", "An implant is exempt only up to", "RSS-102 Issue 6, text with Table 11", Recalled}};
constexpr Constant<Megahertz> densityEnd{{150'000, "MHz", "Highest frequency", levels, SecondHand}};
constexpr Constant<double> exponent{{0.6834, "", "Exponent of f", levels, SecondHand}};

using FiveBands = std::array<Constant<double>, 5>;
// Read in Issue 5. That Issue 6 keeps them is recalled.
constexpr FiveBands eirpWatts{{{{1, "W", "EIRP under 20 MHz", exemption, Recalled}},
                               {{4.49, "/ √f W", "EIRP from 20 to under 48 MHz", exemption, Recalled}},
                               {{0.6, "W", "EIRP from 48 to under 300 MHz", exemption, Recalled}},
                               {{0.0131, "× f^0.6834 W", "EIRP from 300 to under 6000 MHz", exemption, Recalled}},
                               {{5, "W", "EIRP from 6000 MHz", exemption, Recalled}}}};
constexpr FiveBands forPublic{{{{2, "W/m²", "General public, 10 to 20 MHz", levels, SecondHand}},
                               {{8.944, "/ √f W/m²", "General public, 20 to 48 MHz", levels, SecondHand}},
                               {{1.291, "W/m²", "General public, 48 to 300 MHz", levels, SecondHand}},
                               {{0.02619, "× f^0.6834 W/m²", "General public, 300 to 6000 MHz", levels, SecondHand}},
                               {{10, "W/m²", "General public, from 6000 MHz", levels, SecondHand}}}};
constexpr FiveBands controlled{{{{10, "W/m²", "Controlled use, 10 to 20 MHz", levels, SecondHand}},
                                {{44.72, "/ √f W/m²", "Controlled use, 20 to 48 MHz", levels, SecondHand}},
                                {{6.455, "W/m²", "Controlled use, 48 to 100 MHz", levels, SecondHand}},
                                {{0.6455, "× √f W/m²", "Controlled use, 100 to 6000 MHz", levels, SecondHand}},
                                {{50, "W/m²", "Controlled use, from 6000 MHz", levels, SecondHand}}}};

std::array<BandLimit, 5> limitsOf(const FiveBands& table, Megahertz frequency) {
    const double root = std::sqrt(frequency.value());
    const bool isControlled = &table == &controlled;
    return {{{20_MHz, *table[0]},
             {48_MHz, *table[1] / root},
             {isControlled ? 100_MHz : 300_MHz, *table[2]},
             {6000_MHz, *table[3] * (isControlled ? root : std::pow(frequency.value(), *exponent))},
             {1e9_MHz, *table[4]}}};
}

std::array<BandLimit, 5> densityLimitsOf(const Emission& emission) {
    return limitsOf(emission.population == Population::Occupational ? controlled : forPublic, emission.frequency);
}

Ruling byTable(const Emission& emission) {
    Ruling ruling =
        compareWithLimit(tableClause, emission.greaterOfPowerAndEirp().value(), readTable(emission).limit().value());
    ruling.raisedDistance = emission.distance < distanceOfColumn(0);
    ruling.extremityLimit = emission.exposure == Exposure::Extremity && emission.population == Population::General;
    return ruling;
}

Ruling nearTheBody(const Emission& emission) {
    if (emission.frequency <= *tableEnd)
        return byTable(emission);
    const Ruling ruling = compareWithLimit(lowPowerClause, emission.greaterOfPowerAndEirp().value(), lowPower.number);
    return ruling.excluded() && emission.frequency <= *lowPowerEnd ? ruling : Ruling{.verdict = Verdict::NotApplicable};
}

Ruling beyond20cm(const Emission& emission) {
    const double watts = limitsOf(eirpWatts, emission.frequency).at(eirpBandOf(emission.frequency)).limit;
    const Ruling byEirp = compareWithLimit(eirpClause, emission.eirp().value(), 1000 * watts);
    if (byEirp.excluded() || emission.frequency > *densityEnd)
        return byEirp;
    const std::array<BandLimit, 5> limits = densityLimitsOf(emission);
    return compareWithLimit(densityClause, densityOf(emission).value(),
                            limits.at(bandAt(emission.frequency, limits)).limit);
}

} // namespace

const Clause tableClause{
    "Table 11", TestUnit::Milliwatt, Pass::Exemption, Tested::ConductedAndRadiated, {*lowest, *tableEnd}, true};
const Clause lowPowerClause{
    "1 mW", TestUnit::Milliwatt, Pass::Exemption, Tested::ConductedAndRadiated, {*tableEnd, *lowPowerEnd}};
const Clause implantClause{"implant", TestUnit::Milliwatt, Pass::Exemption, Tested::ConductedAndRadiated};
const Clause eirpClause{"EIRP", TestUnit::Milliwatt, Pass::Exemption, Tested::Radiated};
const Clause densityClause{"power density",  TestUnit::WattPerSquareMetre, Pass::Compliance,
                           Tested::Radiated, {*lowest, *densityEnd},       true};

CitedFigures standaloneConstants() {
    CitedFigures all{&lowest, &tableEnd, &mobile, &lowPowerEnd, &lowPower, &implantLimit, &densityEnd, &exponent};
    for (const FiveBands* table : {&eirpWatts, &forPublic, &controlled})
        for (const CitedFigure& figure : *table)
            all.push_back(&figure);
    std::ranges::copy(tableConstants(), std::back_inserter(all));
    return all;
}

Millimetres mobileFrom() {
    return *mobile;
}

Megahertz lowestFrequency() {
    return *lowest;
}

// Each band of the exemption includes its lower edge.
std::size_t eirpBandOf(Megahertz frequency) {
    return std::ranges::count_if(limitsOf(eirpWatts, frequency),
                                 [&](const BandLimit& band) { return band.upTo <= frequency; });
}

std::size_t densityBandOf(const Emission& emission) {
    return bandAt(emission.frequency, densityLimitsOf(emission));
}

Ruling ruleOn(const Emission& emission) {
    if (emission.frequency < *lowest)
        return {.verdict = Verdict::NotApplicable};
    if (emission.exposure == Exposure::Implant)
        return compareWithLimit(implantClause, emission.greaterOfPowerAndEirp().value(), implantLimit.number);
    return emission.distance < *mobile ? nearTheBody(emission) : beyond20cm(emission);
}

void noteFiguresOf(const Emission& emission, const Ruling& ruling, RecalledFigures& figures) {
    if (ruling.clause == &tableClause)
        noteFiguresOfTable(emission, figures);
    else if (ruling.clause == &implantClause)
        figures.note(implantLimit);
    else if (ruling.clause == &eirpClause)
        figures.note(eirpWatts.at(eirpBandOf(emission.frequency)));
}

} // namespace sarex::ised_rss102
