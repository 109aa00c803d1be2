#pragma once

#include "core/letter/blocks.h"

namespace sarex {

/// The letter for all the project's markets, in its layout and in English.
/// `today` stands in for a date that the project leaves open.
Letter composeLetter(const Project& project, QDate today);

} // namespace sarex
