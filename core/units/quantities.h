#pragma once

#include <cmath>
#include <compare>
#include <concepts>

namespace sarex {

/// A number with its unit in its type.
template <class Unit>
class Quantity {
public:
    constexpr Quantity() = default;
    constexpr explicit Quantity(double value) : value_(value) {}
    constexpr double value() const { return value_; }
    constexpr std::partial_ordering operator<=>(const Quantity& other) const { return value_ <=> other.value_; }
    constexpr bool operator==(const Quantity& other) const { return value_ == other.value_; }

private:
    double value_ = 0;
};

namespace unit {
/// Units that can be added and scaled. Levels such as dBm cannot.
struct Linear {};
struct Milliwatt : Linear {};
struct Megahertz : Linear {};
struct Millimetre : Linear {};
struct Metre : Linear {};
struct Millisecond : Linear {};
struct Percent : Linear {};
struct WattPerKilogram : Linear {};
struct MilliwattPerSquareCentimetre : Linear {};
struct WattPerSquareMetre : Linear {};
struct VoltPerMetre : Linear {};
struct Decibel : Linear {};
struct Dbm {};
struct Dbi {};
struct DbMicrovoltPerMetre {};
} // namespace unit

using Milliwatts = Quantity<unit::Milliwatt>;
using Megahertz = Quantity<unit::Megahertz>;
using Millimetres = Quantity<unit::Millimetre>;
using Metres = Quantity<unit::Metre>;
using Milliseconds = Quantity<unit::Millisecond>;
using Percent = Quantity<unit::Percent>;
using WattsPerKg = Quantity<unit::WattPerKilogram>;
using PowerDensity = Quantity<unit::MilliwattPerSquareCentimetre>;
using WattsPerSquareMetre = Quantity<unit::WattPerSquareMetre>;
using VoltsPerMetre = Quantity<unit::VoltPerMetre>;
using Decibels = Quantity<unit::Decibel>;
using Dbm = Quantity<unit::Dbm>;
using Dbi = Quantity<unit::Dbi>;
using DbuvPerMetre = Quantity<unit::DbMicrovoltPerMetre>;

template <class Unit>
concept LinearUnit = std::derived_from<Unit, unit::Linear>;

template <LinearUnit Unit>
constexpr Quantity<Unit> operator+(Quantity<Unit> a, Quantity<Unit> b) {
    return Quantity<Unit>(a.value() + b.value());
}
template <LinearUnit Unit>
constexpr Quantity<Unit> operator-(Quantity<Unit> a, Quantity<Unit> b) {
    return Quantity<Unit>(a.value() - b.value());
}
template <LinearUnit Unit>
constexpr Quantity<Unit> operator*(Quantity<Unit> a, double factor) {
    return Quantity<Unit>(a.value() * factor);
}
template <LinearUnit Unit>
constexpr double operator/(Quantity<Unit> a, Quantity<Unit> b) {
    return a.value() / b.value();
}

constexpr Dbm operator+(Dbm level, Decibels step) {
    return Dbm(level.value() + step.value());
}
constexpr Dbm operator-(Dbm level, Decibels step) {
    return Dbm(level.value() - step.value());
}
constexpr Decibels operator-(Dbm a, Dbm b) {
    return Decibels(a.value() - b.value());
}

inline double toRatio(Decibels step) {
    return std::pow(10.0, step.value() / 10);
}
inline Decibels toDecibels(double ratio) {
    return Decibels(10 * std::log10(ratio));
}
constexpr Decibels overIsotropic(Dbi gain) {
    return Decibels(gain.value());
}
inline Milliwatts toMilliwatts(Dbm level) {
    return Milliwatts(std::pow(10.0, level.value() / 10));
}
inline Dbm toDbm(Milliwatts power) {
    return Dbm(10 * std::log10(power.value()));
}
constexpr double inGigahertz(Megahertz frequency) {
    return frequency.value() / 1000;
}

/// Gain of a half-wave dipole: the step between EIRP and ERP.
inline constexpr Decibels dipoleGain{2.15};

namespace literals {
constexpr Megahertz operator""_MHz(long double value) {
    return Megahertz(static_cast<double>(value));
}
constexpr Megahertz operator""_MHz(unsigned long long value) {
    return Megahertz(static_cast<double>(value));
}
constexpr Millimetres operator""_mm(long double value) {
    return Millimetres(static_cast<double>(value));
}
constexpr Millimetres operator""_mm(unsigned long long value) {
    return Millimetres(static_cast<double>(value));
}
constexpr Milliwatts operator""_mW(long double value) {
    return Milliwatts(static_cast<double>(value));
}
constexpr Milliwatts operator""_mW(unsigned long long value) {
    return Milliwatts(static_cast<double>(value));
}
} // namespace literals
using namespace literals;

} // namespace sarex
