#include "core/regulations/ised_rss102/clauses.h"

#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"
#include "core/rules/far_field.h"

namespace sarex::ised_rss102 {
namespace {

Ruling byTable(const Issue& issue, const Emission& emission) {
    Ruling ruling = compareWithLimit(issue.tableClause, emission.greaterOfPowerAndEirp().value(),
                                     readTable(issue, emission).limit().value());
    ruling.raisedDistance = emission.distance < distanceOfColumn(0);
    ruling.extremityLimit = emission.exposure == Exposure::Extremity && emission.population == Population::General;
    return ruling;
}

Ruling nearTheBody(const Issue& issue, const Emission& emission) {
    if (emission.frequency <= *tableEnd)
        return byTable(issue, emission);
    const Ruling ruling = compareWithLimit(lowPowerClause, emission.greaterOfPowerAndEirp().value(), lowPower.number);
    return ruling.excluded() && emission.frequency <= *lowPowerEnd ? ruling : Ruling{.verdict = Verdict::NotApplicable};
}

Ruling byDensity(const Emission& emission) {
    return compareWithLimit(densityClause, densityOf(emission).value(),
                            densityLevelFor(emission.population).at(emission.frequency));
}

Ruling beyond20cm(const Emission& emission) {
    const Ruling byEirp =
        compareWithLimit(eirpClause, emission.eirp().value(), 1000 * eirpLimit.at(emission.frequency));
    return byEirp.excluded() || emission.frequency > *densityEnd ? byEirp : byDensity(emission);
}

} // namespace

const Clause lowPowerClause{
    "1 mW", TestUnit::Milliwatt, Pass::Exemption, Tested::ConductedAndRadiated, {*tableEnd, *lowPowerEnd}};
const Clause implantClause{"implant", TestUnit::Milliwatt, Pass::Exemption, Tested::ConductedAndRadiated};
const Clause eirpClause{"EIRP", TestUnit::Milliwatt, Pass::Exemption, Tested::Radiated};
const Clause densityClause{"power density",  TestUnit::WattPerSquareMetre, Pass::Compliance,
                           Tested::Radiated, {*lowest, *densityEnd},       true};

CitedFigures standaloneConstants(const Issue& issue) {
    CitedFigures all{&lowest, &tableEnd, &mobile, &lowPowerEnd, &lowPower, &implantLimit, &densityEnd, &exponent};
    for (const FiveBands* table : {&eirpWatts, &forPublic, &controlled})
        for (const CitedFigure& figure : *table)
            all.push_back(&figure);
    std::ranges::copy(tableConstants(issue), std::back_inserter(all));
    return all;
}

Millimetres mobileFrom() {
    return *mobile;
}

Megahertz lowestFrequency() {
    return *lowest;
}

Ruling ruleOn(const Issue& issue, const Emission& emission) {
    if (emission.frequency < *lowest)
        return {.verdict = Verdict::NotApplicable};
    if (emission.exposure == Exposure::Implant)
        return compareWithLimit(implantClause, emission.greaterOfPowerAndEirp().value(), implantLimit.number);
    return emission.distance < *mobile ? nearTheBody(issue, emission) : beyond20cm(emission);
}

std::vector<Ruling> passingTests(const Emission& emission) {
    const bool hasDensity =
        emission.exposure != Exposure::Implant && emission.distance >= *mobile && emission.frequency <= *densityEnd;
    return hasDensity && byDensity(emission).excluded() ? std::vector{byDensity(emission)} : std::vector<Ruling>();
}

void noteFiguresOf(const Issue& issue, const Emission& emission, const Ruling& ruling, RecalledFigures& figures) {
    if (ruling.clause == &issue.tableClause)
        noteFiguresOfTable(issue, emission, figures);
    else if (ruling.clause == &implantClause)
        figures.note(implantLimit);
    else if (ruling.clause == &eirpClause)
        figures.note(*eirpLimit.bandAt(emission.frequency).figure);
}

} // namespace sarex::ised_rss102
