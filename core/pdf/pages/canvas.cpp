#include "core/pdf/pages/canvas.h"

#include <QGlyphRun>

namespace sarex {
namespace {

const QTransform toDevice = QTransform::fromScale(unitsPerPoint, unitsPerPoint);

QPointF onDevice(Points x, Points y) {
    return QPointF(std::round(x * unitsPerPoint), std::round(y * unitsPerPoint));
}

} // namespace

void Canvas::text(Points x, Points baseline, QStringView text, const TextStyle& style, Qt::AlignmentFlag anchor) {
    if (anchor != Qt::AlignLeft)
        x -= typefaces_.width(text, style) / (anchor == Qt::AlignRight ? 1 : 2);
    const bool gathers = gathered_ && painter_.worldTransform().isIdentity() && !painter_.hasClipping();
    bool followsOn = false;
    Typefaces::eachCharacter(text, [&](char32_t character, qsizetype) {
        const Glyph glyph = typefaces_.glyph(character, style.bold);
        const TextStyle own =
            glyph.raised
                ? TextStyle{std::round(style.size * markScale * unitsPerPoint) / unitsPerPoint, false, style.colour}
                : style;
        const QPointF place =
            glyph.raised ? onDevice(x + style.size * 0.08, baseline - style.size * 0.36) : onDevice(x, baseline);
        x += glyph.advance * style.size;
        if (gathers) {
            if (!followsOn || glyph.raised || glyph.face != gathered_->runs.back().face)
                gathered_->runs.push_back({place.toPoint(), glyph.face, own});
            ++gathered_->runs.back().glyphCount;
            gathered_->glyphs.push_back(static_cast<quint16>(glyph.index));
            followsOn = !glyph.raised && glyph.advance > 0;
            return;
        }
        if (glyph.face != face_ || own != style_) {
            flushText();
            face_ = glyph.face;
            style_ = own;
        }
        glyphs_ << glyph.index;
        positions_ << place;
    });
}

void Canvas::lines(Points x, Points top, const QStringList& lines, const TextStyle& style, Qt::AlignmentFlag anchor) {
    for (qsizetype i = 0; i < lines.size(); ++i)
        text(x, top + style.size + i * style.leading(), lines[i], style, anchor);
}

void Canvas::fill(const QRectF& area, QRgb colour) {
    painter_.fillRect(toDevice.mapRect(area), QColor(colour));
}

void Canvas::stroke(QPointF from, QPointF to, Points width, QRgb colour) {
    QPainterPath path(toDevice.map(from));
    path.lineTo(toDevice.map(to));
    painter_.strokePath(path, QPen(QColor(colour), width * unitsPerPoint, Qt::SolidLine, Qt::FlatCap));
}

void Canvas::addRule(QPointF from, QPointF to) {
    if (gathered_) {
        gathered_->rules.emplace_back(from.toPoint(), to.toPoint());
        return;
    }
    rules_.moveTo(from);
    rules_.lineTo(to);
}

void Canvas::horizontalRule(Points left, Points right, Points y) {
    addRule(onDevice(left, y), onDevice(right, y));
}

void Canvas::verticalRule(Points x, Points top, Points bottom) {
    auto& [from, to] = openVerticals_.try_emplace(x, top, top).first->second;
    if (std::abs(to - top) > 0.01) {
        addRule(onDevice(x, from), onDevice(x, to));
        from = top;
    }
    to = bottom;
}

void Canvas::image(const QRectF& box, const QImage& picture) {
    QRectF area(box.topLeft(), QSizeF(picture.size()).scaled(box.size(), Qt::KeepAspectRatio));
    area.moveBottom(box.bottom());
    painter_.drawImage(toDevice.mapRect(area), picture);
}

void Canvas::photograph(const QRectF& area, const QImage& picture) {
    const bool lossless = painter_.testRenderHint(QPainter::LosslessImageRendering);
    painter_.setRenderHint(QPainter::LosslessImageRendering, false);
    image(area, picture);
    painter_.setRenderHint(QPainter::LosslessImageRendering, lossless);
}

void Canvas::flushText() {
    if (glyphs_.isEmpty())
        return;
    QGlyphRun run;
    run.setRawFont(typefaces_.font(face_, style_.size));
    run.setGlyphIndexes(std::exchange(glyphs_, {}));
    run.setPositions(std::exchange(positions_, {}));
    painter_.setPen(QColor(style_.colour));
    painter_.drawGlyphRun({}, run);
}

QPainter& Canvas::flush() {
    flushText();
    for (const auto& [x, span] : std::exchange(openVerticals_, {}))
        addRule(onDevice(x, span.first), onDevice(x, span.second));
    painter_.strokePath(std::exchange(rules_, {}), QPen(QColor(ink::rule), ruleWidth * unitsPerPoint));
    return painter_;
}

} // namespace sarex
