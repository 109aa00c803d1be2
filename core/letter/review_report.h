#pragma once

#include "core/letter/blocks.h"

namespace sarex {

/// What somebody who checks another's table sends back: each reported result beside the right one, and the findings.
Letter composeReview(const Project& project, QDate today, const QString& fileName = {});

} // namespace sarex
