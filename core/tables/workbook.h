#pragma once

#include "core/tables/table.h"

namespace sarex {

/// The sheets of an XLSX file that hold anything. A formula gives the value that was saved with it.
std::vector<Table> readWorkbook(const QByteArray& bytes);

} // namespace sarex
