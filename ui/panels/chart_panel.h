#pragma once

#include "core/pdf/pages/chart_painter.h"
#include "ui/document/document.h"

#include <QWidget>

namespace sarex {

/// Every rule set at the selected channel's frequency. Hovering names a point, and a click selects its row.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(Document& document);

    /// -1 stands for the device's worst row.
    void setRow(int row);
    /// Where a row's marker is drawn.
    QPoint pointOf(int row);

signals:
    void rowClicked(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// Worked out only when it is looked at. Nothing while no row can be judged.
    std::optional<ChartPainter> painter();

    Document& document_;
    std::optional<Chart> chart_;
    int row_ = -1;
};

} // namespace sarex
