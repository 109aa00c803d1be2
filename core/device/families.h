#pragma once

#include "core/device/project.h"
#include "core/device/signal.h"

/// A radio's modes count as taking turns. That is in doubt where they are, say, Wi-Fi and Bluetooth.
namespace sarex {

bool mixesFamilies(const Radio& radio);
/// For each mode.
std::vector<Family> familiesOf(const Radio& radio);

/// True where two modes lie in bands that are far apart, as 2.4 and 5 GHz do.
bool hasModesInSeveralBands(const Radio& radio);
/// Makes a radio of each band, and a group of those.
void splitByBand(Project& project, int radio);

/// Makes a radio of each family's modes. Each stays where the whole was, and in its groups.
void splitByFamily(Project& project, int radio);

} // namespace sarex
