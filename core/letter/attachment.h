#pragma once

#include "core/letter/selection.h"

namespace sarex {

/// The project as it is attached to its letter. Filed letters become public, so it lacks the channels, markets and
/// details that the letter does not print. What is left keeps its structure, so that an edit has the same effect.
Project attachmentOf(const std::vector<MarketResults>& markets, const ChannelSelection& listed);

} // namespace sarex
