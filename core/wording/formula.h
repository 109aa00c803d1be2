#pragma once

#include <QString>

#include <vector>

namespace sarex {

/// A line of mathematics, to be typeset. It is a tree and not markup, so a user's text in it stays text.
struct Formula {
    enum class Kind { Text, Sequence, Fraction, Root, Superscript, Subscript };

    Formula() = default;
    Formula(QString words) : text(std::move(words)) {}
    Formula(const char* words) : text(words) {}
    Formula(Kind of, std::vector<Formula> inner) : kind(of), parts(std::move(inner)) {}

    Kind kind = Kind::Text;
    QString text;
    std::vector<Formula> parts;
};

/// One line of a calculation.
struct Step {
    QString caption;
    Formula formula;
};

Formula operator+(Formula left, Formula right);
Formula fraction(Formula above, Formula below);
Formula root(Formula of);
Formula superscript(Formula of);
Formula subscript(Formula of);

/// On one line, such as "(16.6 mW / 5 mm) × √(2.48 GHz)".
QString plainText(const Formula& formula);

} // namespace sarex
