#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds the findings on where the inputs came from, and on what identifies the letter.
void reviewLetter(const Project& project, const Assessment& results, Findings& findings);

} // namespace sarex
