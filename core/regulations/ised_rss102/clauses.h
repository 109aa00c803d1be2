#pragma once

#include "core/regulations/ised_rss102/table.h"

#include <memory>

/// RSS-102. Nothing is rounded. The figures on the way to a result are here for its wording to print.
namespace sarex::ised_rss102 {

extern const Clause lowPowerClause;
extern const Clause implantClause;
extern const Clause eirpClause;
extern const Clause densityClause;

CitedFigures standaloneConstants(const Issue& issue);
/// Those of Issue 6.
ReferenceCases referenceCases();
std::unique_ptr<const Regulation> regulationUnder(const Issue& issue);
Millimetres mobileFrom();
Megahertz lowestFrequency();

/// The first test that passes, or else the last in whose range the emission is.
Ruling ruleOn(const Issue& issue, const Emission& emission);
/// From 20 cm, the reference levels are open to a radio that is exempt too.
std::vector<Ruling> passingTests(const Emission& emission);
void noteFiguresOf(const Issue& issue, const Emission& emission, const Ruling& ruling, RecalledFigures& figures);

} // namespace sarex::ised_rss102
