#pragma once

#include "core/assessment/assessment.h"

/// The smallest whole distance, from 5 mm, at which something passes there and everywhere beyond.
namespace sarex {

std::optional<Millimetres> safeDistanceOf(const Row& row, Rounding rounding);

/// With all members at that one distance. Nothing for a group with a reported SAR, which holds where it was measured.
std::optional<Millimetres> safeDistanceOf(const GroupResult& group, const Project& project, const Assessment& results);

} // namespace sarex
