#pragma once

#include "ui/sheets/sheet.h"

#include <QTextBrowser>

namespace sarex {

/// The selected row's calculation with its numbers filled in, and its headroom.
class CalculationPanel : public QTextBrowser {
public:
    CalculationPanel();
    QSize sizeHint() const override { return QSize(36, 8) * fontMetrics().height(); }
    QSize minimumSizeHint() const override { return QSize(24, 0) * fontMetrics().height(); }
    void explain(const Snapshot& now, const Line* line);

private:
    QString shown_;
};

} // namespace sarex
