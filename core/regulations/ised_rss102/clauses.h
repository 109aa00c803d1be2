#pragma once

#include "core/rules/regulation.h"

/// RSS-102 Issue 6. Nothing is rounded. The figures on the way to a result are here for its wording to print.
namespace sarex::ised_rss102 {

extern const Clause tableClause;
extern const Clause lowPowerClause;
extern const Clause implantClause;
extern const Clause eirpClause;
extern const Clause densityClause;

CitedFigures standaloneConstants();
ReferenceCases referenceCases();
Millimetres mobileFrom();
Megahertz lowestFrequency();

/// The first test that passes, or else the last in whose range the emission is.
Ruling ruleOn(const Emission& emission);
void noteFiguresOf(const Emission& emission, const Ruling& ruling, RecalledFigures& figures);

} // namespace sarex::ised_rss102
