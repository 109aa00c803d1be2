#pragma once

#include "core/assessment/assessment.h"

#include <QDate>

/// Numbers as text. Always with a decimal point, whatever the locale.
namespace sarex {

/// The fewest digits that read back as the same number.
QString shortest(double value);
/// Halves go up.
QString fixed(double value, int decimals);
QString significant(double value, int digits);
/// At least `decimals` decimals, and more where the number was entered with more.
QString asEntered(double value, int decimals);

template <class Unit>
QString shortest(const std::optional<Quantity<Unit>>& quantity) {
    return quantity ? shortest(quantity->value()) : QString();
}

// With their units, in a form that the quantity grammar reads back unchanged.
QString textOf(Megahertz frequency);
QString textOf(Millimetres distance);
QString textOf(const Level& level);
QString textOf(const DeclaredPower& power);
QString textOf(const RadiatedCap& cap);
QString textOf(const Duration& time);
/// "Whip (dipole): 3; Panel: 5.8", in dBi.
QString textOf(const std::vector<AntennaOption>& options);
QString textOf(const DutyCycle& duty);
QString textOf(const CitedFigure& figure);
/// By clause, each with its meaning.
QString textOf(const CitedFigures& figures);
/// "31 March 2026"
QString longDate(QDate date);
QString minutesText(Milliseconds time);

/// "2.66; 2.76", without the unit.
QString gainsFigure(const std::vector<Dbi>& gains, int leastDecimals = 0);
/// As entered where it has at most three decimals, and else to two.
QString gainFigure(Dbi gain);

template <class T>
QString textOf(const std::optional<T>& input) {
    return input ? textOf(*input) : QString();
}

/// A time-averaged power in mW, to at least these decimals or significant digits. It never rounds to another
/// whole mW than the power does.
QString powerFigure(Milliwatts power, int digits = 4, int decimals = 0);
QString dbmFigure(Milliwatts power);

/// Both sides of a test, with as many decimals as it takes for them to compare as the true figures do.
struct Comparison {
    QString value;
    QString limit;
    bool within = false;

    QString sign() const { return within ? "≤" : ">"; }
};

Comparison compared(double value, int valueDecimals, double limit, int limitDecimals);
/// The unrounded test of a row. `decimals` applies to a test without a unit.
Comparison comparisonOf(const Ruling& ruling, int decimals = 2);

/// The value over the limit; empty for a ruling without figures.
QString ratioFigure(const Ruling& ruling);

/// The figure on which the verdict rests, under the project's rounding.
QString resultFigure(const Ruling& ruling, Rounding rounding, int decimals);

} // namespace sarex
