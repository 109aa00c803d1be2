#pragma once

#include "core/rules/ruling.h"
#include "core/rules/simultaneous.h"

/// KDB 447498 D01 v06.
namespace sarex::d01 {

/// Section 4.3.1, and the MPE test from 200 mm.
Ruling standalone(const Emission& emission, Rounding rounding);

/// Section 4.3.2: what one channel adds to a group's sum.
Term termOf(const Emission& emission, const Ruling& ruling);

/// Section 4.3.2, for members that are each excluded or measured.
GroupRuling simultaneous(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf);

} // namespace sarex::d01
