#pragma once

#include "core/wording/message.h"

/// A letter that lists worst cases only has no other channels attached. Its results hold for the inputs that it was
/// made with: after an edit, a channel that is missing could be the worst.
namespace sarex {

/// For a project that lacks channels, and whose results are those of the whole as it stands.
ImportRemark channelsLeftOutOf(const Project& project);

/// True where channels are missing, and an input or a rule set has changed since they were left out.
bool needsItsOtherChannels(const Project& project);

} // namespace sarex
