#include "core/pdf/pages/chart_painter.h"

#include "core/pdf/pages/canvas.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"

#include <QFontInfo>

namespace sarex {

ChartColours printedChartColours() {
    return {ink::black, ink::shade, ink::accent, ink::muted, 0xFF1E7B3C, ink::alert};
}

ChartPainter::ChartPainter(const Chart& chart, const QRectF& area, const QFont& font)
    : chart_(chart), font_(font), em_(QFontInfo(font).pixelSize()), area_(area),
      plot_(area.adjusted(5.5 * em_, 3.8 * em_, -1.8 * em_, -3.2 * em_)) {
    const auto include = [this](const ChartPoint& point) {
        const double decade = std::log10(point.power.value());
        lowestDecade_ = std::min(lowestDecade_, static_cast<int>(std::floor(decade - 0.05)));
        highestDecade_ = std::max(highestDecade_, static_cast<int>(std::ceil(decade + 0.05)));
    };
    for (const ChartMarker& marker : chart.markers)
        include(marker.at);
    for (const ChartCurve& curve : chart.curves)
        for (const std::vector<ChartPoint>& stretch : curve.stretches)
            std::ranges::for_each(stretch, include);
}

QPointF ChartPainter::positionOf(const ChartPoint& point) const {
    const Millimetres leftEdge = chart_.nearest * 0.9;
    const double across = std::log(point.distance / leftEdge) / std::log(chart_.furthest / leftEdge);
    const double up = (std::log10(point.power.value()) - lowestDecade_) / (highestDecade_ - lowestDecade_);
    return {plot_.left() + across * plot_.width(), plot_.bottom() - up * plot_.height()};
}

const ChartMarker* ChartPainter::markerAt(QPointF point) const {
    const ChartMarker* nearest = nullptr;
    double reach = em_;
    for (const ChartMarker& marker : chart_.markers) {
        if (const double distance = QLineF(point, positionOf(marker.at)).length(); distance <= reach) {
            reach = distance;
            nearest = &marker;
        }
    }
    return nearest;
}

QPen ChartPainter::curvePen(RuleSet rules, const ChartColours& colours) const {
    const bool cited = rules == chart_.cited;
    return {cited ? colours.citedCurve : colours.otherCurve, em_ * (cited ? 0.16 : 0.11),
            cited ? Qt::SolidLine : Qt::DashLine};
}

void ChartPainter::paintAxes(QPainter& painter, const ChartColours& colours) const {
    const auto gridLine = [&](QLineF line, const QRectF& label, int alignment, double value) {
        painter.setPen(QPen(colours.grid, em_ * 0.07));
        painter.drawLine(line);
        painter.setPen(colours.text);
        painter.drawText(label, alignment | Qt::TextDontClip,
                         value >= 1e-4 && value < 1e7 ? shortest(value) : QString::number(value, 'g', 1));
    };
    const int step = 1 + static_cast<int>((highestDecade_ - lowestDecade_) * 1.4 * em_ / std::max(plot_.height(), em_));
    for (int decade = lowestDecade_; decade <= highestDecade_; decade += step) {
        const double power = QString("1e%1").arg(decade).toDouble();
        const double y = positionOf({chart_.nearest, Milliwatts(power)}).y();
        gridLine({plot_.left(), y, plot_.right(), y},
                 {area_.left(), y - em_, plot_.left() - area_.left() - em_ / 2, 2 * em_},
                 Qt::AlignRight | Qt::AlignVCenter, power);
    }
    for (int decade = 1; Millimetres(decade * 5.0) <= chart_.furthest; decade *= 10) {
        for (const double distance : {5.0 * decade, 10.0 * decade, 20.0 * decade}) {
            const double x = positionOf({Millimetres(distance), 1_mW}).x();
            if (Millimetres(distance) >= chart_.nearest && Millimetres(distance) <= chart_.furthest)
                gridLine({x, plot_.top(), x, plot_.bottom()},
                         {x - 3 * em_, plot_.bottom() + em_ / 4, 6 * em_, 1.5 * em_}, Qt::AlignHCenter | Qt::AlignTop,
                         distance);
        }
    }
    painter.setPen(QPen(colours.otherCurve, em_ * 0.07));
    painter.drawRect(plot_);
    painter.setPen(colours.text);
    painter.drawText(QRectF(plot_.left(), area_.top(), plot_.width(), area_.height()),
                     Qt::AlignHCenter | Qt::AlignBottom, Tr::tr("Separation distance (mm)"));
    painter.drawText(area_.adjusted(plot_.left() - area_.left(), 0, 0, 0), Qt::AlignLeft | Qt::AlignTop,
                     Tr::tr("Allowed power at %1, %2")
                         .arg(textOf(chart_.reference.frequency), chart_.mobileOnly
                                                                      ? gainFigure(chart_.reference.gain) + " dBi"
                                                                      : nameOf(chart_.reference.exposure)));
    painter.save();
    painter.translate(area_.left(), plot_.center().y());
    painter.rotate(-90);
    painter.drawText(QRectF(-area_.height() / 2, 0, area_.height(), 2 * em_), Qt::AlignHCenter | Qt::AlignTop,
                     Tr::tr("Averaged power (mW)"));
    painter.restore();
}

/// A dot passes and a cross does not. Rows for which the curves are not drawn are lighter.
void ChartPainter::paintMarker(QPainter& painter, QPointF at, const ChartMarker& marker,
                               const ChartColours& colours) const {
    const double radius = em_ * 0.28;
    const QColor colour = marker.excluded ? colours.excluded : colours.notExcluded;
    painter.setPen(QPen(colour, em_ * (marker.onCurve ? 0.17 : 0.08)));
    painter.setBrush(marker.onCurve ? QBrush(colour) : QBrush());
    if (marker.excluded) {
        painter.drawEllipse(at, radius, radius);
    } else {
        painter.drawLine(at - QPointF(radius, radius), at + QPointF(radius, radius));
        painter.drawLine(at - QPointF(radius, -radius), at + QPointF(radius, -radius));
    }
    painter.setBrush({});
}

void ChartPainter::paintLegend(QPainter& painter, const ChartColours& colours) const {
    QPointF at(plot_.left(), plot_.top() - 1.1 * em_);
    const auto label = [&](double symbolWidth, const QString& text) {
        painter.setPen(colours.text);
        painter.drawText(at + QPointF(symbolWidth + 0.4 * em_, 0.35 * em_), text);
        at.rx() += symbolWidth + 1.4 * em_ + QFontMetricsF(font_).horizontalAdvance(text);
    };
    for (const ChartCurve& curve : chart_.curves) {
        painter.setPen(curvePen(curve.rules, colours));
        painter.drawLine(at, at + QPointF(1.6 * em_, 0));
        label(1.6 * em_, chart_.curves.size() == 1 ? Tr::tr("Limit") : wordingOf(curve.rules).shortName());
    }
    const std::pair<ChartMarker, QString> kinds[]{{{.excluded = true, .onCurve = true}, Tr::tr("Passes")},
                                                  {{.onCurve = true}, Tr::tr("Does not pass")},
                                                  {{.excluded = true}, Tr::tr("Other frequency or exposure")}};
    for (const auto& [marker, text] : kinds) {
        paintMarker(painter, at + QPointF(0.3 * em_, 0), marker, colours);
        label(0.6 * em_, text);
    }
}

void ChartPainter::paint(QPainter& painter, const ChartColours& colours) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font_);
    paintAxes(painter, colours);
    paintLegend(painter, colours);
    for (const ChartCurve& curve : chart_.curves) {
        painter.setPen(curvePen(curve.rules, colours));
        for (const std::vector<ChartPoint>& stretch : curve.stretches) {
            QPolygonF line;
            for (const ChartPoint& point : stretch)
                line << positionOf(point);
            painter.drawPolyline(line);
        }
    }
    for (const ChartMarker& marker : chart_.markers)
        paintMarker(painter, positionOf(marker.at), marker, colours);
    painter.setPen(QPen(colours.text, em_ * 0.09));
    painter.drawEllipse(positionOf(chart_.markers.back().at), 0.65 * em_, 0.65 * em_);
    painter.restore();
}

} // namespace sarex
