#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// Where the rule set adds up radios that take turns: the worst sum in each position that no one group covers.
/// `standalone` must hold the rows.
std::vector<TurnsResult> assessTurns(const Project& project, const Assessment& standalone);

/// The time for which radios must stay apart. One statement serves all markets, so it is the longest averaging time.
Milliseconds turnsPeriod();

/// True where the statement that the radios are never active in the same averaging time bears on the result.
bool needsPeriodStatement(const Project& project, const Assessment& standalone);

} // namespace sarex
