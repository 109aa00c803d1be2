#pragma once

#include "core/device/antennas.h"
#include "core/device/power.h"

#include <cstdint>

/// What Sarex accepts. The manual's page on files and limits states the same figures.
namespace sarex::limits {

inline constexpr int channels = 200'000;
inline constexpr int resultRows = 400'000;
inline constexpr int positions = 64;
inline constexpr int groups = 100;
inline constexpr int radiosInGroup = 32;
inline constexpr int spacings = 2'000;
inline constexpr int chains = 16;
inline constexpr int antennaOptions = 16;
inline constexpr int units = 16;
inline constexpr int evaluations = 200;
inline constexpr int dutyFactors = 4;
inline constexpr int revisions = 200;
inline constexpr int confirmations = 400;
inline constexpr int pictures = 12;
inline constexpr int accreditationMarks = 4;
inline constexpr int exportedFacts = 2'000;
inline constexpr int nameLength = 200;
inline constexpr int addressLength = 400;
inline constexpr int textLength = 4'000;
inline constexpr int decimals = 6;
inline constexpr int nestingDepth = 32;
inline constexpr int markupDepth = 200;
inline constexpr int importRemarks = 200;
inline constexpr int tableColumns = 256;
inline constexpr int tableRows = 500'000;
inline constexpr std::int64_t tableCells = 16'000'000;
inline constexpr std::int64_t mebibyte = 1 << 20;
inline constexpr std::int64_t fileBytes = 64 * mebibyte;
inline constexpr std::int64_t unpackedBytes = 256 * mebibyte;
inline constexpr std::int64_t imageBytes = 16 * mebibyte;
inline constexpr std::int64_t imagePixels = 40'000'000;

} // namespace sarex::limits

namespace sarex {

// Each is false for NaN and the infinities.
constexpr bool inRange(Megahertz f) {
    return f >= 0.009_MHz && f <= 300'000_MHz;
}
constexpr bool inRange(Millimetres d) {
    return d >= 0_mm && d <= 1'000'000_mm;
}
constexpr bool inRange(Metres r) {
    return r >= Metres(0.01) && r <= Metres(1000);
}
constexpr bool inRange(Dbm p) {
    return p >= Dbm(-150) && p <= Dbm(90);
}
constexpr bool inRange(Milliwatts p) {
    return p >= 1e-15_mW && p <= 1e9_mW;
}
constexpr bool inRange(Dbi g) {
    return g >= Dbi(-60) && g <= Dbi(60);
}
constexpr bool inRange(DbuvPerMetre e) {
    return e >= DbuvPerMetre(-50) && e <= DbuvPerMetre(200);
}
constexpr bool inRange(WattsPerKg sar) {
    return sar > WattsPerKg(0) && sar <= WattsPerKg(100);
}
constexpr bool isTolerance(Decibels step) {
    return step >= Decibels(0) && step <= Decibels(30);
}
constexpr bool isCableLoss(Decibels loss) {
    return loss >= Decibels(0) && loss <= Decibels(30);
}
/// A result over its limit. Zero would say that nothing was measured.
constexpr bool isRatio(double ratio) {
    return ratio > 0 && ratio <= 1000;
}
constexpr bool isSpacing(Millimetres d) {
    return inRange(d) && d >= 0.1_mm;
}

bool inRange(const Antennas& antennas);
bool inRange(const Level& level);
bool inRange(const DeclaredPower& power);
/// Above 0 and up to 100 %: a duty cycle of zero would pass any transmitter.
bool inRange(const DutyCycle& duty);

} // namespace sarex
