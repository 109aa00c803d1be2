#pragma once

#include "core/device/project.h"

namespace sarex {

/// Throws Failure for a project that is too large to be saved and opened again.
void checkSize(const Project& project);

} // namespace sarex
