#pragma once

#include "core/word/package.h"

namespace sarex::word {

/// The ids of the styles that a letter uses, by their names.
using StyleIds = QHash<QString, QString>;

/// Adds the styles that the package lacks. Those that it has, such as a lab's headings, are used as they are.
StyleIds completeStyles(Package& package);

} // namespace sarex::word
