#pragma once

#include "core/tables/table.h"

namespace sarex {

bool isWordDocument(const QByteArray& zipBytes);

/// A .docx file with its tracked changes accepted: the whole, and then each of several tables. Throws Failure.
std::vector<Table> readWordDocument(const QByteArray& bytes);

} // namespace sarex
