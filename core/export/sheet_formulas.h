#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex {

/// The share of a row that at 6 dBi has no term, and so leaves its group without a sum.
inline constexpr double failsAnySum = 9;

/// The rules as spreadsheet formulas, so that a reviewer can follow them and try other inputs. They are a second
/// statement of the engine; a test has LibreOffice recalculate them and compares.
///
/// In a definition, {name} stands for another one, or for the row's cell in the column of that name. "=Name" is the
/// formula of a column, and ‹1,2› an array. A rule set is offered f, d, P, gain, cautiousGain, extremity, implant,
/// occupational and within. Any other name is an error. It defines =Clause, =Value, =Limit, =Unit, passes, averagingMs,
/// safeFrom (or {never}), highestGain (or {anyGain} or {noGain}), share, smallestShare, cautiousShare (the smallest),
/// estimatedSar and powerOnly; and for core/export/simultaneous_sheet.cpp, groupOutcome and pairRatio.
class SheetFormulas {
public:
    SheetFormulas(const Project& project, RuleSet rules, QStringList headers);

    /// For a line counted from 1. Empty for a column of inputs.
    QString formula(int column, int line, const Row& row) const;
    /// For a definition that needs no row of channels, but those `given`.
    QString expanded(const QString& name, const SheetDefinitions& given) const;

private:
    QString expand(QString formula, const SheetDefinitions& given) const;

    const Project& project_;
    QStringList headers_;
    SheetDefinitions definitions_;
    QStringList templates_;
};

} // namespace sarex
