#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds the findings on the channels of one mode.
void reviewChannels(const Project& project, const Assessment& results, const Address& mode, Findings& findings);

/// The mode's nearest channels at or below and at or above a frequency, if they may be of one band.
std::optional<std::pair<int, int>> channelsAround(const Mode& mode, Megahertz frequency);

} // namespace sarex
