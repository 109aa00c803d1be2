#pragma once

#include "core/tables/table.h"

namespace sarex {

/// The sheets of an XLSX file that hold anything. A formula gives the value that was saved with it. A sheet that
/// cannot be read has its failure in place of rows; if none can be, that Failure is thrown.
std::vector<Table> readWorkbook(const QByteArray& bytes);

} // namespace sarex
