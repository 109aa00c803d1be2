#pragma once

#include "core/import/listing.h"
#include "core/import/vocabulary.h"

namespace sarex {

/// How one column is read.
struct Column {
    Role role = Role::Unused;
    Unit unit = Unit::None;
    QString notice; ///< where the reading is not what the header says
    QString doubt;  ///< where two readings are possible: somebody must choose before the table is imported
};

/// From the headers, and from the cells where a header leaves it open or is wrong.
std::vector<Column> recogniseColumns(const Listing& listing);

/// The columns that Sarex's own exports add to the inputs. They are worked out afresh and never read.
const QStringList& computedHeaders();

} // namespace sarex
