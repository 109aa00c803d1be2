#pragma once

#include "core/review/markets.h"

#include <QStringList>

namespace sarex::cli {

/// Rows, groups, findings and the verdict, for a terminal.
QByteArray textReport(const std::vector<MarketResults>& markets);

/// Columns padded to a common width. Empty columns are left out.
QString aligned(const std::vector<QStringList>& rows, bool hasHeader);

} // namespace sarex::cli
