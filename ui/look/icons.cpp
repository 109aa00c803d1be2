#include "ui/look/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

namespace sarex {
namespace {

class TintedIcon : public QIconEngine {
public:
    TintedIcon(int number, std::optional<Tone> tone) : number_(number), tone_(tone) {}

    QIconEngine* clone() const override { return new TintedIcon(number_, tone_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override {
        const QPalette palette = QApplication::palette();
        const QColor colour = tone_ ? colourOf(*tone_, palette)
                                    : palette.color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                                    QPalette::ButtonText);
        const QString key = QString("sarex %1 %2 %3").arg(number_).arg(size.width()).arg(colour.rgba());
        QPixmap picture;
        if (QPixmapCache::find(key, &picture))
            return picture;
        QImage shape = QImage(QString(":/icons/%1.png").arg(number_))
                           .scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation)
                           .convertToFormat(QImage::Format_ARGB32_Premultiplied);
        QPainter painter(&shape);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(shape.rect(), colour);
        painter.end();
        picture = QPixmap::fromImage(shape);
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    int number_;
    std::optional<Tone> tone_;
};

} // namespace

QIcon iconOf(Symbol symbol) {
    return QIcon(new TintedIcon(static_cast<int>(symbol),
                                symbol == Symbol::Question ? std::optional(Tone::Neutral) : std::nullopt));
}

QIcon iconOf(Tone tone) {
    return QIcon(new TintedIcon(static_cast<int>(Symbol::Question) + 1 + static_cast<int>(tone), tone));
}

} // namespace sarex
