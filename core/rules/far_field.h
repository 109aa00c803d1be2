#pragma once

#include "core/rules/ruling.h"

#include <numbers>

namespace sarex {

/// S = EIRP / (4π d²).
inline WattsPerSquareMetre densityOf(const Emission& emission) {
    const double millimetres = emission.distance.value();
    return WattsPerSquareMetre(1000 * emission.eirp().value() / (4 * std::numbers::pi * millimetres * millimetres));
}

/// E = √(30 EIRP) / d, with EIRP in W and d in m.
inline VoltsPerMetre fieldStrengthOf(const Emission& emission) {
    return VoltsPerMetre(std::sqrt(30 * emission.eirp().value() / 1000) / (emission.distance.value() / 1000));
}

/// S = E² / 120π.
inline WattsPerSquareMetre densityOf(VoltsPerMetre field) {
    return WattsPerSquareMetre(field.value() * field.value() / (120 * std::numbers::pi));
}

} // namespace sarex
