#pragma once

#include "core/tables/table.h"

namespace sarex {

/// The tables of a page or of a clipboard fragment, one below the other, with the text between them as rows
/// of one cell. Nothing is fetched.
Table splitHtml(QStringView html);

} // namespace sarex
