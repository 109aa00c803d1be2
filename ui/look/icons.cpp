#include "ui/look/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPixmapCache>

namespace sarex {
namespace {

/// Strokes on a grid of 16, between bars: the x and y of each point, or after "a" an arc's centre, radius,
/// start and sweep.
QPainterPath pathOf(const char* strokes) {
    QPainterPath path;
    for (const QByteArray& stroke : QByteArray(strokes).split('|')) {
        std::vector<double> n;
        for (const QByteArray& word : stroke.mid(stroke.startsWith('a') ? 2 : 0).split(' '))
            n.push_back(word.toDouble());
        if (stroke.startsWith('a')) {
            const QRectF circle(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]);
            path.arcMoveTo(circle, n[3]);
            path.arcTo(circle, n[3], n[4]);
            continue;
        }
        path.moveTo(n[0], n[1]);
        for (std::size_t i = 2; i + 1 < n.size(); i += 2)
            path.lineTo(n[i], n[i + 1]);
    }
    return path;
}

class StrokeIcon : public QIconEngine {
public:
    StrokeIcon(const char* strokes, std::optional<Tone> tone) : strokes_(strokes), tone_(tone) {}

    QIconEngine* clone() const override { return new StrokeIcon(strokes_, tone_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const QPalette palette = QApplication::palette();
        const QColor colour = tone_ ? colourOf(*tone_, palette)
                                    : palette.color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                                    QPalette::ButtonText);
        const QString key =
            QString("sarex %1 %2 %3").arg(reinterpret_cast<quintptr>(strokes_)).arg(size.width()).arg(colour.rgba());
        QPixmap picture;
        if (QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(size.width() / 16.0, size.height() / 16.0);
        if (tone_)
            painter.fillPath(pathOf(tone_ == Tone::Caution ? "8 0.5 16 15 0 15" : "a 8 8 7.3 0 360"), colour);
        painter.strokePath(pathOf(strokes_), QPen(tone_ ? palette.color(QPalette::Base) : colour, tone_ ? 1.8 : 1.2,
                                                  Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    const char* strokes_;
    std::optional<Tone> tone_;
};

} // namespace

QIcon iconOf(Symbol symbol) {
    constexpr std::array drawings{
        "3.5 1.5 9.5 1.5 12.5 4.5 12.5 14.5 3.5 14.5 3.5 1.5|9.5 1.5 9.5 4.5 12.5 4.5",
        "13 7 13 4.5 7.5 4.5 6 2.5 1.5 2.5 1.5 13.5 12.5 13.5 15 7 4 7 1.5 13.5",
        "2.5 2.5 11.5 2.5 13.5 4.5 13.5 13.5 2.5 13.5 2.5 2.5|5 2.5 5 5.5 10 5.5 10 2.5|5 13.5 5 9 11 9 11 13.5",
        "5.5 2.5 2.5 5.5 5.5 8.5|2.5 5.5 9.5 5.5|a 9.5 9.5 4 90 -180|9.5 13.5 6 13.5",
        "10.5 2.5 13.5 5.5 10.5 8.5|13.5 5.5 6.5 5.5|a 6.5 9.5 4 90 180|6.5 13.5 10 13.5",
        "8 7 8 14.5|a 8 6 0.9 0 360|a 8 6 3.6 -45 90|a 8 6 3.6 135 90|a 8 6 6.4 -45 90|a 8 6 6.4 135 90",
        "1.5 2.5 14.5 2.5 14.5 13.5 1.5 13.5 1.5 2.5|1.5 6.5 14.5 6.5|1.5 10 14.5 10|6.5 2.5 6.5 13.5",
        "1.5 2.5 14.5 2.5 14.5 13.5 1.5 13.5 1.5 2.5|7.5 2.5 7.5 13.5|9.5 5.5 12.5 5.5|9.5 8 12.5 8|9.5 10.5 11.5 10.5",
        "4.5 5.5 4.5 1.5 11.5 1.5 11.5 5.5|4.5 11.5 1.5 11.5 1.5 5.5 14.5 5.5 14.5 11.5 11.5 11.5|4.5 9.5 11.5 9.5 "
        "11.5 14.5 4.5 14.5 4.5 9.5",
        "3.5 11.5 4.2 8.5 11.2 1.5 13.5 3.8 6.5 10.8 3.5 11.5|2 14.5 14 14.5",
        "8 3 8 13|3 8 13 8",
        "5.5 5.5 13.5 5.5 13.5 13.5 5.5 13.5 5.5 5.5|2.5 10.5 2.5 2.5 10.5 2.5",
        "8 13 8 3|4 7 8 3 12 7",
        "8 3 8 13|4 9 8 13 12 9",
        "2.5 4.5 13.5 4.5|6 4.5 6 2 10 2 10 4.5|4 4.5 4.7 14 11.3 14 12 4.5|6.8 7 6.8 11.5|9.2 7 9.2 11.5",
    };
    return QIcon(new StrokeIcon(drawings.at(static_cast<int>(symbol)), std::nullopt));
}

QIcon iconOf(Tone tone) {
    constexpr std::array drawings{"4.6 8.3 7 10.7 11.4 5.6", "8 6 8 9.6|8 12.4 8 12.5",
                                  "5.3 5.3 10.7 10.7|10.7 5.3 5.3 10.7", "8 7.4 8 11.6|8 4.5 8 4.6"};
    return QIcon(new StrokeIcon(drawings.at(static_cast<int>(tone)), tone));
}

} // namespace sarex
