#include "core/rules/banded_limit.h"

namespace sarex {

double LimitBand::at(Megahertz frequency) const {
    const double f = frequency.value();
    const double c = figure->number;
    switch (law) {
    case Law::Flat: break;
    case Law::OverSquare: return c / (f * f);
    case Law::OverRoot: return c / std::sqrt(f);
    case Law::TimesRoot: return c * std::sqrt(f);
    case Law::Times: return c * f;
    case Law::FrequencyOver: return f / c;
    case Law::TimesPower: return c * std::pow(f, exponent->number);
    }
    return c;
}

const LimitBand& BandedLimit::bandAt(Megahertz frequency) const {
    std::size_t band = 0;
    const auto isPast = [&] {
        if (frequency != bands[band].upTo)
            return frequency > bands[band].upTo;
        return edgeBelongsAbove || bands[band + 1].at(frequency) < bands[band].at(frequency);
    };
    while (band + 1 < bands.size() && isPast())
        ++band;
    return bands[band];
}

} // namespace sarex
