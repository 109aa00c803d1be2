#pragma once

#include "ui/sheets/sheet.h"

#include <QTextBrowser>

namespace sarex {

/// The selected row's calculation with its numbers filled in, and its headroom.
class CalculationPanel : public QTextBrowser {
public:
    CalculationPanel();
    void explain(const Snapshot& now, const Line* line);

private:
    QString shown_;
};

} // namespace sarex
