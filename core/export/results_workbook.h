#pragma once

#include "core/assessment/assessment.h"

#include <QByteArray>

namespace sarex {

/// An XLSX file with live formulas, each saved with its true value. Throws Failure.
QByteArray resultsWorkbook(const Project& project, const Assessment& results);

} // namespace sarex
