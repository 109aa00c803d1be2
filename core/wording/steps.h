#pragma once

#include "core/wording/figures.h"
#include "core/wording/formula.h"

/// The parts of a calculation that rule sets have in common.
namespace sarex {

QString milliwattsText(Milliwatts power);
QString wattsText(Milliwatts power);
QString metresText(Millimetres distance);
QString gigahertzFigure(Megahertz frequency);
/// A negative term stands in brackets.
QString termFigure(Dbi gain);
/// "2.5 mW ≤ 2.74 mW".
QString against(const Comparison& test, const QString& unit = {});

Step eirpStep(const Emission& emission);
Step erpStep(const Emission& emission);
/// For a ruling in W/m².
Step densityStep(const Emission& emission, const Ruling& ruling);
/// For a ruling in mW.
Step thresholdStep(const Formula& threshold, const Ruling& ruling);
Step comparisonStep(const Ruling& ruling);

} // namespace sarex
