#pragma once

#include "core/device/project.h"

/// A radio's modes count as taking turns. That is in doubt where they are, say, Wi-Fi and Bluetooth.
namespace sarex {

bool mixesFamilies(const Radio& radio);

/// Makes a radio of each family's modes. Each stays where the whole was, and in its groups.
void splitByFamily(Project& project, int radio);

} // namespace sarex
