#pragma once

#include "core/assessment/assessment.h"

/// The smallest whole distance, from 5 mm, at which something passes there and everywhere beyond.
namespace sarex {

std::optional<Millimetres> safeDistanceOf(const Row& row, Rounding rounding);

/// With all members at that one distance. Nothing for a group with a reported SAR, which holds where it was measured.
std::optional<Millimetres> safeDistanceOf(const GroupResult& group, const Project& project, const Assessment& results);

/// For a group with a mobile radio, no less than what makes that mobile.
std::optional<Millimetres> statedSafeDistanceOf(const GroupResult& group, const Project& project,
                                                const Assessment& results);

/// The index of the row with the greatest safe distance; nothing unless all have one.
std::optional<int> furthestReaching(std::span<const Row> rows, Rounding rounding);

/// The safe distance, but for a mobile radio no less than what makes it mobile.
std::optional<Millimetres> statedSafeDistanceOf(const Row& row, Rounding rounding);

/// The whole distance at which the power densities of these rows come to their limits together, by the inverse square
/// law alone. Nothing unless each is judged by its power density.
std::optional<Millimetres> distanceAtLimit(std::span<const Row> rows);

} // namespace sarex
