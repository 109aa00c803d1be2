#pragma once

#include "core/import/rows/record.h"
#include "core/rules/conducted_power.h"
#include "core/rules/ruling.h"

namespace sarex {

/// What Sarex makes of one record.
struct RowFigures {
    ChannelPower power;
    Emission emission; ///< at its highest frequency
    Ruling ruling;     ///< has no figures without a frequency and a distance

    PowerDensity density() const;
};

/// Nothing where it has no power.
std::optional<RowFigures> figuresOf(const Record& record);

} // namespace sarex
