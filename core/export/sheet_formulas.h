#pragma once

#include "core/device/project.h"

#include <QStringList>

namespace sarex {

/// The rules as spreadsheet formulas, so that a reviewer can follow them and try other inputs. They are a second
/// statement of core/regulations; a test has LibreOffice recalculate them and compares.
class SheetFormulas {
public:
    SheetFormulas(RuleSet rules, const QStringList& headers);

    /// For a row counted from 1. Empty for a column of inputs.
    QString formula(int column, int row) const;

private:
    QStringList templates_;
};

} // namespace sarex
