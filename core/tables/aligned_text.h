#pragma once

#include "core/tables/table.h"

namespace sarex {

/// Text whose columns are two or more spaces apart, as a PDF's layout gives it.
Table splitAligned(QStringView text);

/// Text with single spaces, as a PDF viewer copies it. A header's cells end in their units. A line that does not fit
/// the header stays one cell.
Table splitSpaced(QStringView text);

/// Lines such as "Antenna gain: 2 dBi".
Table splitAtColons(QStringView text);

} // namespace sarex
