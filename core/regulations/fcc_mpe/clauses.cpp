#include "core/regulations/fcc_mpe/clauses.h"

#include <numbers>

namespace sarex::mpe {
namespace {

using enum Evidence;
constexpr std::string_view tableOne = "47 CFR 1.1310(e)(1)";
constexpr Constant<Millimetres> mobileFrom{{200, "mm", "Mobile from", "47 CFR 2.1091(b)", Quoted}};
constexpr std::array<Constant<Megahertz>, 6> bandEdges{{{{0.3, "MHz", "Lowest frequency", tableOne, Quoted}},
                                                        {{1.34, "MHz", "First band edge", tableOne, Quoted}},
                                                        {{30, "MHz", "Second band edge", tableOne, Quoted}},
                                                        {{300, "MHz", "Third band edge", tableOne, Quoted}},
                                                        {{1500, "MHz", "Fourth band edge", tableOne, Quoted}},
                                                        {{100'000, "MHz", "Highest frequency", tableOne, Quoted}}}};
using BandConstants = std::array<Constant<double>, 5>;
constexpr BandConstants general{{{{100, "mW/cm²", "General limit, first band", tableOne, Quoted}},
                                 {{180, "/ f² mW/cm²", "General limit, second band", tableOne, Quoted}},
                                 {{0.2, "mW/cm²", "General limit, third band", tableOne, Quoted}},
                                 {{1500, "MHz", "General limit, fourth band: f over", tableOne, Quoted}},
                                 {{1.0, "mW/cm²", "General limit, fifth band", tableOne, Quoted}}}};

constexpr BandConstants occupational{{{{100, "mW/cm²", "Occupational limit, to 3 MHz", tableOne, Quoted}},
                                      {{900, "/ f² mW/cm²", "Occupational limit, second band", tableOne, Quoted}},
                                      {{1.0, "mW/cm²", "Occupational limit, third band", tableOne, Quoted}},
                                      {{300, "MHz", "Occupational limit, fourth band: f over", tableOne, Quoted}},
                                      {{5, "mW/cm²", "Occupational limit, fifth band", tableOne, Quoted}}}};

BandValues limitsAt(Megahertz frequency, const BandConstants& table) {
    const double f = frequency.value();
    // The occupational table's first band ends at 3 MHz, where its second comes down to it.
    return {*table[0], std::min(*table[1] / (f * f), *table[0]), *table[2], f / *table[3], *table[4]};
}

} // namespace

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
    return !belowBands(frequency) && frequency <= *bandEdges.back();
}

int bandOf(Megahertz frequency, const BandValues& values) {
    std::optional<int> lowest;
    for (int band = 0; band < std::ssize(values); ++band)
        if (frequency >= *bandEdges.at(band) && frequency <= *bandEdges.at(band + 1) &&
            (!lowest || values.at(band) < values.at(*lowest)))
            lowest = band;
    return lowest.value();
}

// 1.1310(e)(1), Table 1: S = EIRP / (4π d²) in mW/cm².
Ruling evaluate(const Emission& emission) {
    if (!inBands(emission.frequency))
        return {.verdict = Verdict::NotApplicable};
    const BandValues limits =
        limitsAt(emission.frequency, emission.population == Population::Occupational ? occupational : general);
    const double centimetres = emission.distance.value() / 10;
    const PowerDensity density(emission.eirp().value() / (4 * std::numbers::pi * centimetres * centimetres));
    return compareWithLimit(clause, density.value(), limits.at(bandOf(emission.frequency, limits)));
}

} // namespace sarex::mpe
