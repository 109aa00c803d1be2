#pragma once

#include <string_view>

namespace sarex {

/// How far a figure has been checked. The manual's page on the rules explains each mark.
enum class Evidence { Quoted, SecondHand, Recalled, Ours };

/// A figure of a regulation, with what an engineer needs to check it against their own copy.
struct CitedFigure {
    double number;
    std::string_view unit;
    std::string_view meaning;
    std::string_view citation;
    Evidence evidence;
};

template <class T>
struct Constant : CitedFigure {
    constexpr T operator*() const { return T(number); }
};

} // namespace sarex
