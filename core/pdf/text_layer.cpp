#include "core/pdf/text_layer.h"

#include "core/device/limits.h"
#include "core/pdf/pages/canvas.h"

#include <QGlyphRun>
#include <QRegularExpression>

#include <qpdf/QPDFPageObjectHelper.hh>

#include <bitset>
#include <charconv>
#include <future>

namespace sarex {
namespace {

using Handle = QPDFObjectHandle;
constexpr std::size_t glyphsInFont = 65'536;

struct EmbeddedFont {
    std::string name;
    std::vector<quint16> codes = std::vector<quint16>(glyphsInFont); ///< by glyph
};

std::optional<std::map<int, EmbeddedFont>> fontsIn(const QByteArray& content,
                                                   const std::map<int, QList<quint32>>& specimen) {
    static const QRegularExpression operation(R"((/F\d+) [\d.]+ Tf|<([0-9a-fA-F]{4})> Tj)");
    QRegularExpressionMatchIterator found = operation.globalMatch(QString::fromLatin1(content));
    std::map<int, EmbeddedFont> fonts;
    for (const auto& [face, glyphs] : specimen) {
        EmbeddedFont& font = fonts[face];
        font.name = found.hasNext() ? found.next().captured(1).toStdString() : "";
        if (font.name.empty())
            return std::nullopt;
        for (const quint32 glyph : glyphs) {
            const QString code = found.hasNext() ? found.next().captured(2) : QString();
            if (code.isEmpty())
                return std::nullopt;
            font.codes[glyph] = code.toUShort(nullptr, 16);
        }
    }
    return found.hasNext() ? std::nullopt : std::optional(std::move(fonts));
}

void appendNumber(std::string& content, int number) {
    std::array<char, 16> digits{};
    content.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr) += ' ';
}

void appendCode(std::string& content, quint16 code) {
    for (const char byte : {static_cast<char>(code >> 8), static_cast<char>(code)}) {
        if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r')
            content += '\\';
        content += byte == '\r' ? 'r' : byte;
    }
}

std::string colourOf(const QColor& colour) {
    return QString("%1 %2 %3 ").arg(colour.redF()).arg(colour.greenF()).arg(colour.blueF()).toStdString();
}

void appendRules(std::string& content, const std::vector<QLine>& rules) {
    content += colourOf(ink::rule) + "RG 2 J ";
    appendNumber(content, qRound(ruleWidth * unitsPerPoint));
    content += "w\n";
    for (const QLine& rule : rules) {
        for (const auto& [end, operation] : {std::pair{rule.p1(), "m "}, {rule.p2(), "l S\n"}}) {
            appendNumber(content, end.x());
            appendNumber(content, -end.y());
            content += operation;
        }
    }
}

std::string contentOf(const PageText& page, const std::map<int, EmbeddedFont>& fonts, double height) {
    std::string content = QString("Q q %1 0 0 %1 0 %2 cm\n").arg(1.0 / unitsPerPoint).arg(height).toStdString();
    appendRules(content, page.rules);
    content += "BT\n";
    const GlyphRun* before = nullptr;
    auto glyph = page.glyphs.begin();
    for (const GlyphRun& run : page.runs) {
        const EmbeddedFont& font = fonts.at(run.face);
        if (!before || before->face != run.face || before->style.size != run.style.size)
            content += font.name + " " + std::to_string(qRound(run.style.size * unitsPerPoint)) + " Tf\n";
        if (!before || before->style.colour != run.style.colour)
            content += colourOf(run.style.colour) + "rg\n";
        const QPoint step = run.start - (before ? before->start : QPoint());
        appendNumber(content, step.x());
        appendNumber(content, -step.y());
        content += "Td(";
        for (std::size_t n = 0; n < run.glyphCount; ++n)
            appendCode(content, font.codes[*glyph++]);
        content += ")Tj\n";
        before = &run;
    }
    return content + "ET Q\n";
}

} // namespace

void TextLayer::paintSpecimen(QPainter& painter, Typefaces& typefaces) {
    std::map<int, std::bitset<glyphsInFont>> seen;
    for (const PageText& page : pages_) {
        auto glyph = page.glyphs.begin();
        for (const GlyphRun& run : page.runs) {
            std::bitset<glyphsInFont>& ofFace = seen[run.face];
            for (std::size_t n = 0; n < run.glyphCount; ofFace.set(*glyph++), ++n)
                if (!ofFace[*glyph])
                    specimen_[run.face] << *glyph;
        }
    }
    for (const auto& [face, glyphs] : specimen_) {
        QGlyphRun run;
        run.setRawFont(typefaces.font(face, TextStyle{}.size));
        run.setGlyphIndexes(glyphs);
        run.setPositions(QList<QPointF>(glyphs.size(), QPointF(500, 500)));
        painter.drawGlyphRun({}, run);
    }
}

bool TextLayer::addTo(QPDF& pdf) const {
    std::vector<Handle> pages = pdf.getAllPages();
    Handle last = pages.back();
    const auto fonts =
        fontsIn(dataOf(last.getKey("/Contents"), limits::unpackedBytes).value_or(QByteArray()), specimen_);
    if (!fonts)
        return false;
    const std::map<std::string, Handle> embedded = last.getKey("/Resources").getKey("/Font").getDictAsMap();
    pdf.removePage(last);
    const double height = last.getKey("/MediaBox").getArrayAsRectangle().ury;
    std::vector<std::string> contents(pages_.size());
    const auto packEveryOther = [&](std::size_t first) {
        for (std::size_t p = first; p < pages_.size(); p += 2)
            contents[p] = deflated(contentOf(pages_[p], *fonts, height));
    };
    std::future<void> odd = std::async(std::launch::async, packEveryOther, 1);
    packEveryOther(0);
    odd.get();

    const Handle save = Handle::newStream(&pdf, "q\n");
    for (std::size_t p = 0; p < pages_.size(); ++p) {
        Handle page = pages[p];
        for (const auto& [name, font] : embedded)
            page.getKey("/Resources").getKey("/Font").replaceKey(name, font);
        Handle text = Handle::newStream(&pdf);
        text.replaceStreamData(contents[p], Handle::newName("/FlateDecode"), Handle::newNull());
        page.replaceKey("/Contents", Handle::newArray({save, page.getKey("/Contents"), text}));
    }
    return true;
}

} // namespace sarex
