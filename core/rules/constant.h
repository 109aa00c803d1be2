#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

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

using CitedFigures = std::vector<const CitedFigure*>;

/// Gathers the recalled figures that results rest on, each once.
class RecalledFigures {
public:
    void note(const CitedFigure& figure) {
        if (figure.evidence == Evidence::Recalled && !contains(&figure))
            figures_.push_back(&figure);
    }
    bool contains(const CitedFigure* figure) const { return std::ranges::find(figures_, figure) != figures_.end(); }
    std::size_t size() const { return figures_.size(); }
    bool empty() const { return figures_.empty(); }

private:
    CitedFigures figures_;
};

template <class T>
struct Constant : CitedFigure {
    constexpr T operator*() const { return T(number); }
};

} // namespace sarex
