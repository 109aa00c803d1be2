#pragma once

#include "core/device/project.h"

namespace sarex {

/// The project without whatever its letter does not print, since filed letters become public. It has the same
/// verdict and the same errors.
Project printedInputs(const Project& project);

} // namespace sarex
