#include "core/pdf/pages/images.h"
#include "core/pdf/pages/slices.h"

namespace sarex {

QSizeF sizeOfFigure(const QImage& picture, Points width) {
    constexpr Points tallest = 230;
    // A small picture is not blown up beyond 96 pixels to the inch.
    return QSizeF(picture.size())
        .scaled(QSizeF(std::min(width * 0.8, picture.width() * 0.75), tallest), Qt::KeepAspectRatio);
}

void setBlock(Galley& galley, const block::Figure& figure) {
    const TextStyle style{8.5, false, ink::muted};
    const QImage picture = readImage(figure.file, figurePixels);
    const QSizeF size = sizeOfFigure(picture, galley.width);
    const QStringList caption = galley.typefaces.wrap(figure.caption, style, galley.width);
    const auto draw = [=, middle = galley.left + galley.width / 2,
                       lossless = figure.file.startsWith("\x89PNG")](Canvas& canvas, Points top) {
        const QRectF area(QPointF(middle - size.width() / 2, top), size);
        if (lossless)
            canvas.image(area, picture);
        else
            canvas.photograph(area, picture);
        canvas.lines(middle, area.bottom() + 4, caption, style, Qt::AlignHCenter);
    };
    galley.slices.push_back({size.height() + 4 + caption.size() * style.leading(), draw, 12});
}

void setBlock(Galley& galley, const block::Emblems& emblems) {
    constexpr QSizeF box(110, 55);
    std::vector<QImage> pictures;
    for (const QByteArray& file : emblems.files)
        pictures.push_back(readImage(file, emblemPixels));
    const auto draw = [=, left = galley.left](Canvas& canvas, Points top) {
        Points x = left;
        for (const QImage& picture : pictures) {
            canvas.image({QPointF(x, top), box}, picture);
            x += QSizeF(picture.size()).scaled(box, Qt::KeepAspectRatio).width() + 14;
        }
    };
    galley.slices.push_back({box.height(), draw, 30, true});
}

void setBlock(Galley& galley, const block::Contents&) {
    constexpr Points roomForNumber = 40;
    for (const block::Heading* heading : contentsOf(galley.letter)) {
        const TextStyle style{10, heading->level == block::Heading::Part};
        const QStringList lines = galley.typefaces.wrap(heading->text, style, galley.width - roomForNumber);
        const Points end = galley.left + galley.typefaces.width(lines.back(), style) + 6;
        const auto draw = [=, &galley](Canvas& canvas, Points top) {
            const Points last = top + (lines.size() - 1) * style.leading();
            canvas.lines(galley.left, top, lines, style);
            canvas.stroke({end, last + style.size}, {galley.right() - 20, last + style.size}, 0.3, ink::rule);
            canvas.lines(galley.right(), last, {QString::number(galley.pageOf(heading))}, style, Qt::AlignRight);
        };
        galley.slices.push_back({lines.size() * style.leading(), draw, style.bold ? 8.0 : 3.5});
    }
}

void setBlock(Galley& galley, const block::PageBreak&) {
    galley.slices.back().keepWithNext = false;
    galley.slices.push_back({.draw = [](Canvas&, Points) {}, .keepWithNext = true, .startsPage = true});
}

} // namespace sarex
