#include "core/pdf/signature_mark.h"

#include "core/pdf/pages/canvas.h"
#include "core/pdf/pages/images.h"

#include <QBuffer>
#include <QPdfWriter>

#include <qpdf/QPDFPageObjectHelper.hh>

namespace sarex {
namespace {

/// A long name gets smaller type, and at the smallest is cut short.
void drawWords(Canvas& canvas, Typefaces& typefaces, const SignatureMark& mark, const QRectF& box) {
    std::vector<std::pair<QStringList, TextStyle>> parts;
    Points height = 0;
    for (int tenths = 75; tenths >= 45 && (parts.empty() || height > box.height()); tenths -= 5) {
        const TextStyle plain{tenths / 10.0, false, ink::accent};
        const TextStyle bold{tenths / 10.0 + 2, true, ink::accent};
        parts.clear();
        height = 0;
        for (const auto& [text, style] :
             {std::pair{mark.introduction, plain}, {mark.name.simplified(), bold}, {mark.date, plain}}) {
            parts.emplace_back(text.isEmpty() ? QStringList() : typefaces.wrap(text, style, box.width()).mid(0, 3),
                               style);
            height += parts.back().first.size() * style.leading();
        }
    }
    Points top = box.top() + std::max(mark.name.isEmpty() ? box.height() - height : (box.height() - height) / 2, 0.0);
    for (const auto& [lines, style] : parts) {
        canvas.lines(box.left(), top, lines, style);
        top += lines.size() * style.leading();
    }
}

QByteArray paintMark(const SignatureMark& mark, QSizeF size) {
    constexpr Points inset = 2;
    constexpr QRgb tint = 0xFFF0F4F9;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(72 * unitsPerPoint);
    writer.setPageLayout({QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    Typefaces typefaces;
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering,
                          mark.image.isNull() || compactImage(mark.image).startsWith("\x89PNG"));
    Canvas canvas(painter, typefaces);
    QRectF words = QRectF({}, size).adjusted(inset, inset, -inset, -inset);
    if (!mark.image.isNull()) {
        const QSizeF room(words.width() * (mark.name.isEmpty() ? 0.58 : 0.42), words.height());
        const QSizeF picture = QSizeF(mark.image.size()).scaled(room, Qt::KeepAspectRatio);
        canvas.image({QPointF(words.left(), words.center().y() - picture.height() / 2), picture}, mark.image);
        words.setLeft(words.left() + picture.width() + 2 * inset);
    }
    if (!mark.name.isEmpty()) {
        canvas.fill({QPointF(words.left() - inset, 0), QPointF(size.width(), size.height())}, tint);
        canvas.fill({words.left() - inset, 0, 1.5, size.height()}, ink::accent);
        words.setLeft(words.left() + 2 * inset);
    }
    drawWords(canvas, typefaces, mark, words);
    canvas.flush().end();
    return buffer.data();
}

/// A copy whose streams do not depend on the file that it came from.
QPDFObjectHandle copiedInto(QPDF& pdf, QPDFObjectHandle object, std::map<int, QPDFObjectHandle>& copies) {
    if (const auto known = copies.find(object.getObjectID()); known != copies.end())
        return known->second;
    QPDFObjectHandle copy = object.isStream() ? object.getDict().shallowCopy() : object.shallowCopy();
    for (int i = 0; copy.isArray() && i < copy.getArrayNItems(); ++i)
        copy.setArrayItem(i, copiedInto(pdf, copy.getArrayItem(i), copies));
    for (const std::string& key : copy.isDictionary() ? copy.getKeys() : std::set<std::string>())
        copy.replaceKey(key, copiedInto(pdf, copy.getKey(key), copies));
    if (object.isStream()) {
        QPDFObjectHandle stream = QPDFObjectHandle::newStream(&pdf);
        stream.replaceDict(copy);
        stream.replaceStreamData(object.getRawStreamData(), copy.getKey("/Filter"), copy.getKey("/DecodeParms"));
        copy = stream;
    } else if (object.isIndirect() && copy.isDictionary()) {
        copy = pdf.makeIndirectObject(copy);
    }
    if (object.isIndirect())
        copies[object.getObjectID()] = copy;
    return copy;
}

} // namespace

QPDFObjectHandle formOf(const SignatureMark& mark, QSizeF size, QPDF& pdf) {
    PdfFile painted(paintMark(mark, size));
    retagFontSubsets(*painted, 'S');
    std::map<int, QPDFObjectHandle> copies;
    return copiedInto(pdf, QPDFPageObjectHelper(painted->getAllPages().front()).getFormXObjectForPage(false), copies);
}

} // namespace sarex
