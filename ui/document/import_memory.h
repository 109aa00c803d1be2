#pragma once

#include "core/import/import.h"

/// The user's own answers are remembered for tables with the same header. What the cells decided, they decide again.
namespace sarex {

Answers recallAnswers(const Listing& listing);
void rememberAnswers(const Listing& listing, const Answers& answers);

} // namespace sarex
