#include "core/regulations/fcc_mpe/clauses.h"

#include "core/regulations/fcc_mpe/constants.h"

#include <numbers>

namespace sarex::mpe {

const Clause clause{.key = "1.1310",
                    .unit = TestUnit::MilliwattPerSquareCentimetre,
                    .pass = Pass::Compliance,
                    .tested = Tested::Radiated,
                    .byPopulation = true};

CitedFigures constants() {
    CitedFigures all{&mobileFrom};
    const auto add = [&](const auto& table) {
        for (const CitedFigure& figure : table)
            all.push_back(&figure);
    };
    add(bandEdges);
    add(general);
    add(occupational);
    return all;
}

Millimetres mobileDistance() {
    return *mobileFrom;
}

bool belowBands(Megahertz frequency) {
    return frequency < *bandEdges.front();
}

bool inBands(Megahertz frequency) {
    return generalLimit.covers(frequency);
}

// 1.1310(e)(1), Table 1: S = EIRP / (4π d²) in mW/cm².
Ruling evaluate(const Emission& emission) {
    if (!inBands(emission.frequency))
        return {.verdict = Verdict::NotApplicable};
    const BandedLimit& limit = emission.population == Population::Occupational ? occupationalLimit : generalLimit;
    const double centimetres = emission.distance.value() / 10;
    const PowerDensity density(emission.eirp().value() / (4 * std::numbers::pi * centimetres * centimetres));
    return compareWithLimit(clause, density.value(), limit.at(emission.frequency));
}

} // namespace sarex::mpe
