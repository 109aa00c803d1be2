#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// A row's inputs as labels and values.
void addParameterList(Composer& out, int row);

/// How the row stands against the 1-g and the 10-g limit, where its clause has both.
void addBothLimits(Composer& out, int row);

/// A mode's declared power, with its channels across the top.
void addToleranceTables(Composer& out, const Address& mode);

} // namespace sarex
