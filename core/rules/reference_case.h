#pragma once

#include "core/rules/ruling.h"

namespace sarex {

/// What a reference case compares.
enum class Measure { Value, RoundedValue, Limit, ShareOfGroup, FieldStrength, Verdict };

/// Sarex's own arithmetic, worked apart from the program. Any other source is a published one.
inline constexpr std::string_view ownArithmetic;

/// A figure that the installed program must reproduce.
struct ReferenceCase {
    std::string_view source;
    Emission emission;
    Measure measure;
    std::string expected; ///< as printed, to be met within half of its last digit; or a verdict's key
};

using ReferenceCases = std::vector<ReferenceCase>;

} // namespace sarex
