#pragma once

#include "core/import/rows/record.h"

namespace sarex {

/// Gathers rows into radios, modes, channels, positions and groups.
Project buildDevice(const std::vector<Record>& records, ImportLog& log);

} // namespace sarex
