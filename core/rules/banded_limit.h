#pragma once

#include "core/rules/constant.h"
#include "core/units/quantities.h"

#include <array>
#include <span>

namespace sarex {

/// How a limit follows from its figure c and the frequency f in MHz.
enum class Law {
    Flat,          ///< c
    OverSquare,    ///< c / f²
    OverRoot,      ///< c / √f
    TimesRoot,     ///< c √f
    Times,         ///< c f
    FrequencyOver, ///< f / c
    TimesPower,    ///< c f^x
};

struct LimitBand {
    Megahertz upTo;
    const CitedFigure* figure;
    Law law = Law::Flat;
    int decimals = 0; ///< the fewest that its source prints
    const CitedFigure* exponent = nullptr;

    double at(Megahertz frequency) const;
};

/// A table of limits by frequency. core/wording/limit_text.h prints it and writes its formula.
struct BandedLimit {
    Megahertz from;
    std::span<const LimitBand> bands;
    bool edgeBelongsAbove = false; ///< or else, on a shared edge, the lower limit holds

    /// Beyond either end, the band at that end.
    const LimitBand& bandAt(Megahertz frequency) const;
    double at(Megahertz frequency) const { return bandAt(frequency).at(frequency); }
    bool covers(Megahertz frequency) const { return frequency >= from && frequency <= bands.back().upTo; }
};

} // namespace sarex
