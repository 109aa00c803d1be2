#include "core/regulations/ised_rss102/clauses.h"

#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"
#include "core/rules/far_field.h"

namespace sarex::ised_rss102 {
namespace {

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
    const double watts = eirpLimit.at(emission.frequency);
    const Ruling byEirp = compareWithLimit(eirpClause, emission.eirp().value(), 1000 * watts);
    if (byEirp.excluded() || emission.frequency > *densityEnd)
        return byEirp;

    return compareWithLimit(densityClause, densityOf(emission).value(),
                            densityLevelFor(emission.population).at(emission.frequency));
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
        figures.note(*eirpLimit.bandAt(emission.frequency).figure);
}

} // namespace sarex::ised_rss102
