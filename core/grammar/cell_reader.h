#pragma once

#include "core/files/failure.h"
#include "core/grammar/grammar.h"

#include <functional>

namespace sarex {

/// A number and the unit that stands after it, if any.
struct Amount {
    Numeral numeral;
    Unit unit = Unit::None;
};

/// How the units of one kind of quantity turn into the unit that Sarex keeps it in.
struct Conversion {
    Unit unit;
    int powerOfTen = 0;
    double factor = 1;
};

/// What the parsers of all quantities share: amounts, units, doubtful marks, and the wording of a refusal.
class CellReader : public Scanner {
public:
    /// `examples` shows what would have been accepted.
    CellReader(const QString& text, Reading reading, const char* examples);

    Amount amount();
    void finish();
    /// In the kept unit, or throws with `range` if it is not `accepted`.
    double value(const Amount& amount, std::initializer_list<Conversion> units,
                 const std::function<bool(double)>& accepted, const char* range) const;
    Unit unitOf(const Amount& amount) const { return amount.unit == Unit::None ? reading_.unit : amount.unit; }

    Failure unreadable() const;
    /// The reason has %1 where the cell's text goes.
    Failure refusal(const QString& reason) const;

private:
    const QString& original_;
    Reading reading_;
    const char* examples_;
};

} // namespace sarex
