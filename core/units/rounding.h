#pragma once

#include <cmath>

namespace sarex {

/// Relative error that binary arithmetic may leave in a figure that is exact on paper.
inline constexpr double arithmeticNoise = 1e-12;

/// Rounds as on paper: halves go up, also where binary floating point lands just under the half.
inline double roundHalfUp(double value, int decimals = 0) {
    const double scale = decimals == 0 ? 1 : decimals == 1 ? 10 : std::pow(10.0, decimals);
    const double scaled = value * scale;
    return std::floor(scaled + std::fmin(std::abs(scaled) * arithmeticNoise, 1e-3) + 0.5) / scale;
}

/// Equality passes. Anything that is not a number fails.
inline bool withinLimit(double value, double limit) {
    return value <= limit + std::abs(limit) * arithmeticNoise;
}

} // namespace sarex
