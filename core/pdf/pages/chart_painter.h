#pragma once

#include "core/letter/chart.h"

#include <QFont>
#include <QPainter>

namespace sarex {

struct ChartColours {
    QColor text;
    QColor grid;
    QColor citedCurve;
    QColor otherCurve;
    QColor excluded;
    QColor notExcluded;
};

ChartColours printedChartColours();

/// Draws a chart on logarithmic axes, for the window and for the letter. All sizes follow the font's.
class ChartPainter {
public:
    ChartPainter(const Chart& chart, const QRectF& area, const QFont& font);

    void paint(QPainter& painter, const ChartColours& colours) const;
    /// The marker under a point, or null.
    const ChartMarker* markerAt(QPointF point) const;
    QPointF positionOf(const ChartPoint& point) const;

private:
    void paintAxes(QPainter& painter, const ChartColours& colours) const;
    void paintLegend(QPainter& painter, const ChartColours& colours) const;
    void paintMarker(QPainter& painter, QPointF at, const ChartMarker& marker, const ChartColours& colours) const;
    QPen curvePen(RuleSet rules, const ChartColours& colours) const;

    const Chart& chart_;
    QFont font_;
    double em_;
    QRectF area_;
    QRectF plot_;
    int lowestDecade_ = 0;
    int highestDecade_ = 1;
};

} // namespace sarex
