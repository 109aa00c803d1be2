#pragma once

#include "core/rules/regulation.h"

/// 47 CFR 1.1307(b)(3)(i), with KDB 447498 D04. Nothing is rounded. The figures on the way to a result are here
/// for its wording to print.
namespace sarex::fcc_d04 {

extern const Clause sarBasedClause;
extern const Clause mpeBasedClause;

CitedFigures standaloneConstants();
ReferenceCases referenceCases();
void noteFiguresOf(const Ruling& ruling, RecalledFigures& figures);
std::vector<Millimetres> clauseBoundaries();

/// The first of (i)(B), (i)(C), (i)(A) and MPE that passes; when none does, the first in whose range the emission is.
Ruling ruleOn(const Emission& emission);
/// All of them that pass.
std::vector<Ruling> passingTests(const Emission& emission);

/// The terms of Pth in (i)(B).
struct SarBasedThreshold {
    Millimetres distance; ///< after the floor
    Milliwatts at20cm;
    double exponent;
    double extremityFactor;
};
SarBasedThreshold sarBasedThreshold(const Emission& emission);

} // namespace sarex::fcc_d04
