#pragma once

#include "core/assessment/assessment.h"

/// Gains here are those that go with P: the directional gain less cable loss, in steps of 0.01 dB.
namespace sarex {

struct HighestGain {
    std::optional<Dbi> gain; ///< nothing where the gain does not decide
    bool byCap = false;
};

/// At which the row passes alone, and no more than its mode's cap allows.
HighestGain highestGainOf(const Row& row, const Project& project);

/// The channels of a radio that lie in one band.
struct BandGain {
    int radio = -1;
    std::string name; ///< empty where only its frequencies tell it
    std::vector<int> rows;
    HighestGain alone;
    /// At which the radio's groups pass too, with all else as entered; only for a radio that shares a sum.
    std::optional<Dbi> together;
};

/// For each band that has a highest gain. The device must pass for `together` to be worked out.
std::vector<BandGain> highestGainsByBand(const Project& project, const Assessment& results);

/// For a device that passes: the highest gain of each antenna that has none entered, all at once, at which it still
/// does. Nothing where any gain would do.
std::optional<Dbi> highestAssumedGain(const Project& project, const Assessment& results);

} // namespace sarex
