#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// How the result that a table's author got stands to the right one, from worst to best.
enum class Agreement { HidesFailure, Differs, Agrees };

/// To one unit of its last digit. Where the test is in mW, the figure that labs report may be the threshold.
bool matchesReported(const Ruling& ruling, const ReportedValue& reported);
bool reportsThreshold(const Ruling& ruling, const ReportedValue& reported);

/// For a row that was ruled on.
Agreement agreementOf(const Ruling& ruling, const ReportedValue& reported);

} // namespace sarex
