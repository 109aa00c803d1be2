#pragma once

#include "core/assessment/assessment.h"

#include <QByteArray>

namespace sarex {

/// The output of `sarex-cli check --format json`. Scripts rely on its fields: add, but never rename.
QByteArray resultsJson(const Project& project, const Assessment& results);

} // namespace sarex
