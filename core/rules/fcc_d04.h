#pragma once

#include "core/rules/ruling.h"
#include "core/rules/simultaneous.h"

/// 47 CFR 1.1307(b)(3), with KDB 447498 D04. Nothing is rounded.
namespace sarex::d04 {

/// The first of (i)(B), (i)(C), (i)(A) and MPE that passes; when none does, the first in whose range the emission is.
Ruling standalone(const Emission& emission);

/// What one channel adds to the sum of (ii)(B).
Term termOf(const Emission& emission, const Ruling& ruling);

/// (ii)(B), or (ii)(A) where a member is exempt only by (i)(A); for members that are each exempt or measured.
GroupRuling simultaneous(const std::vector<Term>& terms, const SpacingOf& spacingOf);

} // namespace sarex::d04
