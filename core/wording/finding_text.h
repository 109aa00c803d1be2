#pragma once

#include "core/assessment/markets.h"

#include <QString>

namespace sarex {

/// What is wrong and what would mend it. placeOf() names the cell.
QString messageOf(const Finding& finding, const Project& project, const Assessment& results);

/// The place and the message in one line.
QString describe(const Finding& finding, const Project& project, const Assessment& results);

/// What applyMend() would do; empty where it does nothing.
QString mendOf(const Finding& finding);

/// After its market's name, unless every market has it.
QString describe(const MarketFinding& finding);

} // namespace sarex
