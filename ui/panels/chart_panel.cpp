#include "ui/panels/chart_panel.h"

#include "core/wording/figures.h"
#include "ui/look/widgets.h"

#include <QMouseEvent>
#include <QToolTip>

namespace sarex {

ChartPanel::ChartPanel(Document& document) : document_(document) {
    setAccessibleName(Tr::tr("Chart"));
    setMouseTracking(true);
    connect(&document, &Document::changed, this, [this] { setRow(row_); });
}

void ChartPanel::setRow(int row) {
    row_ = row;
    chart_.reset();
    update();
}

std::optional<ChartPainter> ChartPanel::painter() {
    const Assessment& results = document_.results();
    if (!chart_) {
        int row = row_ >= 0 && row_ < std::ssize(results.rows) ? row_ : results.worstOf({});
        if (row >= 0 && !results.rows[row].ruledOn())
            row = static_cast<int>(std::ranges::find_if(results.rows, &Row::ruledOn) - results.rows.begin());
        if (row < 0 || row >= std::ssize(results.rows))
            return std::nullopt;
        chart_ = chartOf(document_.project(), results, row, ruleSetsOf(marketOf(document_.results().rules)));
    }
    return ChartPainter(*chart_, rect().adjusted(10, 10, -10, -6), font());
}

QPoint ChartPanel::pointOf(int row) {
    const Emission& emission = document_.results().rows.at(row).emission;
    return painter().value().positionOf({std::max(emission.distance, 5_mm), emission.power}).toPoint();
}

void ChartPanel::paintEvent(QPaintEvent*) {
    QPainter canvas(this);
    const QColor base = palette().color(QPalette::Base);
    const QColor text = palette().color(QPalette::Text);
    canvas.fillRect(rect(), base);
    canvas.setPen(mutedText(palette()));
    if (const std::optional<ChartPainter> chart = painter())
        chart->paint(canvas, {text, blend(base, text, 0.12), colourOf(Tone::Neutral, palette()), mutedText(palette()),
                              colourOf(Tone::Good, palette()), colourOf(Tone::Bad, palette())});
    else
        canvas.drawText(rect(), Qt::AlignCenter,
                        Tr::tr("The chart appears once a channel has a frequency, a power and a distance."));
}

void ChartPanel::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<ChartPainter> chart = painter();
    const ChartMarker* marker = chart ? chart->markerAt(event->position()) : nullptr;
    setCursor(marker ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QString tip;
    if (marker) {
        const Row& row = document_.results().rows[marker->row];
        tip = placeOf(document_.project(), row.at) + "\n" + powerFigure(row.emission.power) + " mW, " +
              textOf(row.emission.distance) + ": " + verdictText(row);
    }
    QToolTip::showText(event->globalPosition().toPoint(), plainTip(tip), this);
}

void ChartPanel::mousePressEvent(QMouseEvent* event) {
    const std::optional<ChartPainter> chart = painter();
    if (const ChartMarker* marker = chart ? chart->markerAt(event->position()) : nullptr)
        emit rowClicked(marker->row);
}

} // namespace sarex
