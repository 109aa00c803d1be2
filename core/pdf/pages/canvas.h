#pragma once

#include "core/pdf/pages/page_text.h"

#include <QPainter>
#include <QPainterPath>

namespace sarex {

namespace ink {
inline constexpr QRgb black = 0xFF000000;
inline constexpr QRgb accent = 0xFF1B3A5C;
inline constexpr QRgb muted = 0xFF505860;
inline constexpr QRgb rule = 0xFF9AA3AD;
inline constexpr QRgb shade = 0xFFE9EDF2;
inline constexpr QRgb highlight = 0xFFF6F3E6;
inline constexpr QRgb failing = 0xFFFBE3E0;
inline constexpr QRgb alert = 0xFFB3261E;
} // namespace ink

/// One page, in points. It gathers text and rules into few long runs, which is what makes long tables quick.
class Canvas {
public:
    /// With `gathered`, rules and upright text go there and are not painted.
    Canvas(QPainter& painter, Typefaces& typefaces, PageText* gathered = nullptr)
        : painter_(painter), typefaces_(typefaces), gathered_(gathered) {}

    /// `x` is the text's left end, middle or right end.
    void text(Points x, Points baseline, QStringView text, const TextStyle& style,
              Qt::AlignmentFlag anchor = Qt::AlignLeft);
    /// One below the other, in boxes of the style's leading.
    void lines(Points x, Points top, const QStringList& lines, const TextStyle& style,
               Qt::AlignmentFlag anchor = Qt::AlignLeft);
    void fill(const QRectF& area, QRgb colour);
    void stroke(QPointF from, QPointF to, Points width, QRgb colour);
    void horizontalRule(Points left, Points right, Points y);
    void verticalRule(Points x, Points top, Points bottom);
    /// As large as fits, at the box's bottom left.
    void image(const QRectF& box, const QImage& picture);

    /// The same, packed as a JPEG in a PDF.
    void photograph(const QRectF& area, const QImage& picture);

    /// Paints what has been gathered. Then the painter may be used directly, in device units.
    QPainter& flush();

private:
    void flushText();
    void addRule(QPointF from, QPointF to);

    QPainter& painter_;
    Typefaces& typefaces_;
    PageText* gathered_;
    TextStyle style_;
    int face_ = -1;
    QList<quint32> glyphs_;
    QList<QPointF> positions_;
    QPainterPath rules_;
    std::map<Points, std::pair<Points, Points>> openVerticals_;
};

} // namespace sarex
