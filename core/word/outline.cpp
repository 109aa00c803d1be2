#include "core/word/outline.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/wording/tr.h"

#include <QXmlStreamReader>

namespace sarex::word {

Outline::Outline(const QString& partName, const QByteArray& bytes, const QStringList& names)
    : text_(QString::fromUtf8(bytes)) {
    constexpr std::size_t mostElements = 1'000'000;
    if (text_.startsWith(QChar::ByteOrderMark))
        text_.remove(0, 1);
    QXmlStreamReader xml(text_);
    std::vector<int> open; // for each open element, the nearest listed one
    bool sound = bytes.isValidUtf8();
    while (sound && !xml.atEnd()) {
        xml.readNext();
        const qsizetype offset = xml.characterOffset();
        reportProgress(offset, text_.size());
        if (xml.isStartElement() && (open.empty() || names.contains(xml.qualifiedName()))) {
            Element element{.name = xml.qualifiedName().toString(),
                            .start = text_.lastIndexOf(u'<', offset - 1),
                            .contentStart = offset,
                            .parent = open.empty() ? -1 : open.back()};
            for (const QXmlStreamAttribute& attribute : xml.attributes())
                element.attributes.insert(attribute.name().toString(), attribute.value().toString());
            if (open.empty())
                element.attributes.insert("xmlns", xml.namespaceUri().toString());
            open.push_back(static_cast<int>(elements_.size()));
            elements_.push_back(std::move(element));
        } else if (xml.isStartElement()) {
            open.push_back(open.back());
        } else if (xml.isEndElement()) {
            elements_[open.back()].end = offset;
            open.pop_back();
        } else if (xml.isCharacters() && !open.empty() && elements_[open.back()].name == u"w:t") {
            elements_[open.back()].text += xml.text();
        }
        sound = !xml.hasError() && !xml.isDTD() && std::ssize(open) <= limits::markupDepth &&
                elements_.size() <= mostElements;
    }
    if (!sound || elements_.empty())
        throw Failure(Tr::tr("The file is damaged: its part “%1” cannot be read.").arg(excerpt(partName)));
}

void Outline::prependTo(const Element& element, const QString& markup) {
    if (element.contentStart == element.end)
        edits_.push_back({element.end - 2, element.end, ">" + markup + "</" + element.name + ">"});
    else
        insertAt(element.contentStart, markup);
}

void Outline::appendTo(const Element& element, const QString& markup) {
    if (element.contentStart == element.end)
        prependTo(element, markup);
    else
        insertAt(text_.lastIndexOf(u'<', element.end - 1), markup);
}

QByteArray Outline::edited() {
    std::ranges::stable_sort(edits_, {}, [](const Edit& edit) { return std::pair(edit.start, edit.end); });
    QByteArray bytes;
    qsizetype done = 0;
    for (const Edit& edit : edits_) {
        if (edit.start < done)
            continue;
        bytes += QStringView(text_).mid(done, edit.start - done).toUtf8() + edit.markup.toUtf8();
        done = edit.end;
    }
    return bytes + QStringView(text_).mid(done).toUtf8();
}

} // namespace sarex::word
