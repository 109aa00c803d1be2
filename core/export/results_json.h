#pragma once

#include "core/review/markets.h"

#include <QByteArray>

namespace sarex {

/// The output of `sarex-cli check --format json`. Scripts rely on its fields: add, but never rename.
QByteArray resultsJson(const std::vector<MarketResults>& markets);

} // namespace sarex
