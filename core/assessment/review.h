#pragma once

#include "core/assessment/assessment.h"

#include <string_view>

namespace sarex {

/// The findings on a project, errors first. `results` must hold its rows and groups.
std::vector<Finding> review(const Project& project, const Assessment& results);

/// True where the names rule out a frequency under 100 MHz, which would be judged far too leniently.
bool isImpossibleFrequency(const Radio& radio, const Mode& mode, Megahertz frequency);

/// Positions in which no radio is placed, in a project that has several.
std::vector<int> unusedPositions(const Project& project, const MarketScope& scope);

bool isWellFormedFccId(std::string_view id);
bool isWellFormedIsedNumber(std::string_view number);

/// True where one step mends the finding, and nobody need decide anything.
bool hasMend(const Finding& finding);
void applyMend(Project& project, const Finding& finding);

/// True for findings that say the same of different places.
bool areOfOneKind(const Finding& a, const Finding& b);
/// True where the mend needs no look at its place, so that all of the kind can be mended together.
bool hasPlainMend(const Finding& finding);
void mendAllLike(Project& project, RuleSet rules, const Finding& finding);

} // namespace sarex
