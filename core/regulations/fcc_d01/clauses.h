#pragma once

#include "core/rules/regulation.h"

/// KDB 447498 D01 v06, section 4.3.1. The figures on the way to a result are here for its wording to print.
namespace sarex::fcc_d01 {

extern const Clause clauseA;
extern const Clause clauseB1;
extern const Clause clauseB2;
extern const Clause clauseC1;
extern const Clause clauseC2;

CitedFigures standaloneConstants();
ReferenceCases referenceCases();
std::vector<Millimetres> clauseBoundaries();

/// Section 4.3.1, and the MPE test from 200 mm.
Ruling ruleOn(const Emission& emission, Rounding rounding);

/// Its only option: the 1 mW exemption of the later rules, where D01 has no test.
inline constexpr RuleOption oneMilliwattOption{"one_milliwatt", "1 mW where no test applies"};
/// What a row that passes by it counts for in a sum: a power density against an MPE limit.
Ruling densityOfOneMilliwatt(Emission emission);

/// N.
double numericThreshold(Exposure exposure);

struct InputsOfA {
    Millimetres distance; ///< after the floor
    Milliwatts roundedPower;
    Millimetres roundedDistance;
};
InputsOfA inputsOfA(const Emission& emission);

/// P50: the power that (a) allows at 50 mm, to the nearest mW. Under 100 MHz it is that at 100 MHz.
Milliwatts powerAllowedAt50mm(const Emission& emission);

/// 1 + log(100 / f(MHz)), of (c).
double lowFrequencyFactor(Megahertz frequency);

} // namespace sarex::fcc_d01
