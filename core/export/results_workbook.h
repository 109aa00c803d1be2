#pragma once

#include "core/review/markets.h"

#include <QByteArray>

namespace sarex {

/// An XLSX file with live formulas, each saved with its true value. Throws Failure.
QByteArray resultsWorkbook(const std::vector<MarketResults>& markets);

} // namespace sarex
