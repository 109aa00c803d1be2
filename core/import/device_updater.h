#pragma once

#include "core/import/rows/record.h"

namespace sarex {

/// The project with what the rows say of its radios: powers, gains, duty cycles and distances. A row that matches no
/// radio, or several, is an error. Of rows that meet in one figure, the worst counts.
Project updateDevice(Project project, const std::vector<Record>& records, ImportLog& log);

} // namespace sarex
