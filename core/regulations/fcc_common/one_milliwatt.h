#pragma once

#include "core/rules/regulation.h"

/// The 1 mW tests of 47 CFR 1.1307(b)(3).
namespace sarex::fcc {

extern const Clause oneMilliwattClause;

CitedFigures oneMilliwattConstants();

/// (i)(A): P ≤ 1 mW at any distance.
Ruling oneMilliwatt(const Emission& emission);

/// (ii)(A): under 1 mW together, or at most 1 mW each with 20 mm between every pair of antennas.
GroupRuling oneMilliwattSources(const std::vector<Term>& terms, const SpacingOf& spacingOf);

} // namespace sarex::fcc
