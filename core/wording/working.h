#pragma once

#include "core/assessment/assessment.h"
#include "core/wording/formula.h"

/// Calculations with their numbers filled in. They print what the rules worked out, and compute nothing.
namespace sarex {

/// From the power as entered to P.
std::vector<Step> powerSteps(const Project& project, const Row& row);

/// From P to the comparison with the limit.
std::vector<Step> testSteps(const Project& project, const Row& row);

/// The sum of a group in one position, and the tests on its pairs of antennas.
std::vector<Step> groupSteps(const Project& project, RuleSet rules, const GroupResult& result);

/// As many decimals as it takes for the printed terms to add up to their printed sum.
int decimalsOfSum(const std::vector<Member>& members, WattsPerKg sarLimit);

Step turnsStep(const TurnsResult& turns);

/// How a member's share of the sum was reached.
QString basisOf(const Member& member, const Assessment& results);

/// The figure on which a group's verdict rests, with its limit: "0.45 ≤ 1".
QString groupFigure(const GroupResult& result);

} // namespace sarex
