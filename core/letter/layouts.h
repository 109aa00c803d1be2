#pragma once

#include "core/letter/blocks.h"

namespace sarex {

/// The letter in the project's layout, in English. `today` stands in for a date that the project leaves open.
Letter composeLetter(const Project& project, QDate today);

} // namespace sarex
