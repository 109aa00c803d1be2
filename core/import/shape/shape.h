#pragma once

#include "core/import/shape/listing.h"

namespace sarex {

/// How much of a table's first rows reads as a header. Under 2, it has none that Sarex knows.
int headerScore(const Table& table);

/// Finds the tables on a sheet and brings each to a plain list. Small tables and the figures that notes state become
/// columns of those that they belong to.
Shape shapeOf(const Table& table);

} // namespace sarex
