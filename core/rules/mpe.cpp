#include "core/rules/mpe.h"

#include <numbers>

namespace sarex::mpe {
namespace {

constexpr std::array bandEdges{0.3_MHz, 1.34_MHz, 30_MHz, 300_MHz, 1500_MHz, 100'000_MHz};

} // namespace

bool inBands(Megahertz frequency) {
    return frequency >= bandEdges.front() && frequency <= bandEdges.back();
}

int bandOf(Megahertz frequency, const BandValues& values) {
    std::optional<int> lowest;
    for (int band = 0; band < std::ssize(values); ++band)
        if (frequency >= bandEdges.at(band) && frequency <= bandEdges.at(band + 1) &&
            (!lowest || values.at(band) < values.at(*lowest)))
            lowest = band;
    return lowest.value();
}

// 1.1310(e)(1), Table 1: S = EIRP / (4π d²) in mW/cm².
Ruling evaluate(const Emission& emission) {
    if (!inBands(emission.frequency))
        return {.verdict = Verdict::NotApplicable,
                .outOfScope =
                    emission.frequency < bandEdges.front() ? OutOfScope::BelowMpeRange : OutOfScope::AboveMpeRange};
    const double f = emission.frequency.value();
    const BandValues limits{100, 180 / (f * f), 0.2, f / 1500, 1.0};
    const int band = bandOf(emission.frequency, limits);
    const Milliwatts eirp = emission.power * toRatio(overIsotropic(emission.gain));
    const double centimetres = emission.distance.value() / 10;
    const PowerDensity density(eirp.value() / (4 * std::numbers::pi * centimetres * centimetres));
    return compareWithLimit(Clause::Mpe, density.value(), limits.at(band),
                            {.distance = emission.distance, .radiated = eirp, .band = band});
}

} // namespace sarex::mpe
