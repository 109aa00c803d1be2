#include "core/pdf/pages/typefaces.h"

#include "core/files/failure.h"
#include "core/letter/note_marks.h"
#include "core/wording/tr.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <QPainterPath>
#include <QTextBoundaryFinder>

namespace sarex {
namespace {

constexpr int measuringSize = 2048;
constexpr double markGap = 0.08;

bool needsShaping(char32_t character) {
    using enum QChar::Script;
    const QChar::Script script = QChar::script(character);
    const auto unshaped = {Script_Common, Script_Latin,    Script_Greek,    Script_Cyrillic, Script_Han,
                           Script_Hangul, Script_Hiragana, Script_Katakana, Script_Bopomofo, Script_Inherited};
    return std::ranges::find(unshaped, script) == unshaped.end();
}

/// The indices at which a line may end. A figure stays with its unit and its note.
std::vector<qsizetype> breaksIn(QStringView text) {
    std::vector<qsizetype> breaks;
    QTextBoundaryFinder finder(QTextBoundaryFinder::Line, text);
    for (qsizetype at = finder.toNextBoundary(); at >= 0; at = finder.toNextBoundary()) {
        const QStringView rest = text.mid(at);
        const bool afterFigure = at > 1 && text[at - 1] == u' ' && text[at - 2].isDigit();
        const auto units = {u"mm", u"mW", u"MHz", u"GHz", u"dB", u"W/kg", u"ms", u"%"};
        const bool insideTerm =
            at > 1 && at < text.size() &&
            (text[at - 1] == u'/' || (text[at - 1] == u')' && text[at] == u'(') || text[at - 1] == u'-');
        if (!insideTerm &&
            !(afterFigure && std::ranges::any_of(units, [&](const char16_t* unit) { return rest.startsWith(unit); })))
            breaks.push_back(at);
    }
    return breaks;
}

} // namespace

void loadShippedFonts() {
#ifdef Q_OS_WIN
    for (const QFileInfo& file : QDir(QCoreApplication::applicationDirPath() + "/fonts").entryInfoList({"*.ttf"}))
        QFontDatabase::addApplicationFont(file.filePath());
#endif
}

Typefaces::Typefaces() {
    // The two have the same metrics.
    for (const char* family : {"Liberation Sans", "Arial"}) {
        if (faces_.empty()) {
            addFace(family, false);
            addFace(family, true);
        }
    }
    if (faces_.size() != 2)
        throw Failure(Tr::tr("Letters are set in Liberation Sans or Arial, and neither font is installed."));
}

void Typefaces::addFace(const QString& family, bool bold) {
    QFont font(family, -1, bold ? QFont::Bold : QFont::Normal);
    font.setPixelSize(measuringSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoFontMerging);
    if (QFontDatabase::hasFamily(family))
        if (const QRawFont face = QRawFont::fromFont(font); face.isValid())
            faces_.push_back(face);
}

QByteArray Typefaces::print() const {
    QByteArray heads;
    for (const QRawFont& face : faces_)
        heads += face.fontTable("head");
    return heads;
}

Glyph Typefaces::find(char32_t character, bool bold) {
    const auto in = [&](int face, char32_t wanted) {
        const QList<quint32> indexes = faces_[face].glyphIndexesForString(QString::fromUcs4(&wanted, 1));
        if (indexes.size() != 1 || indexes.front() == 0)
            return Glyph{};
        return Glyph{face, indexes.front(),
                     faces_[face].advancesForGlyphIndexes(indexes, QRawFont::UseDesignMetrics).front().x() /
                         measuringSize};
    };
    const int main = bold ? 1 : 0;
    if (isMark(character)) {
        const Glyph letter = in(0, letterOfMark(character));
        return {0, letter.index, letter.advance * markScale + markGap, true};
    }
    if (QChar::isSpace(character))
        return in(main, U' ');
    if (QChar::category(character) == QChar::Other_Format)
        return {main, in(main, U' ').index, 0};
    if (!needsShaping(character) && QChar::category(character) != QChar::Other_Control) {
        if (const Glyph found = in(main, character); found.face >= 0)
            return found;
        if (!std::exchange(fallbacksLoaded_, true))
            for (const char* family : {"WenQuanYi Micro Hei", "Microsoft YaHei", "Malgun Gothic", "Yu Gothic",
                                       "Microsoft JhengHei", "SimSun", "Segoe UI Symbol"})
                addFace(family, false);
        for (int face = 2; face < std::ssize(faces_); ++face)
            if (const Glyph found = in(face, character); found.face >= 0)
                return found;
    }
    missing_.insert(character);
    return in(main, U'□');
}

Glyph Typefaces::lookUp(char32_t character, bool bold) {
    Glyph& known = character < 256 ? latin_[bold ? 1 : 0][character] : others_[bold ? 1 : 0][character];
    if (known.face < 0)
        known = find(character, bold);
    return known;
}

const QRawFont& Typefaces::font(int face, Points size) {
    const int units = qRound(size * unitsPerPoint);
    const auto [entry, isNew] = sized_.try_emplace({face, units}, faces_.at(face));
    if (isNew)
        entry->second.setPixelSize(units);
    return entry->second;
}

Points Typefaces::width(QStringView text, const TextStyle& style) {
    double widest = 0;
    double ems = 0;
    eachCharacter(text, [&](char32_t character, qsizetype) {
        ems = character == U'\n' ? 0 : ems + glyph(character, style.bold).advance;
        widest = std::max(widest, ems);
    });
    return widest * style.size;
}

Points Typefaces::inkHeight(char32_t character, const TextStyle& style) {
    const Glyph found = glyph(character, style.bold);
    return -faces_.at(found.face).pathForGlyph(found.index).boundingRect().top() / measuringSize * style.size;
}

Points Typefaces::widestWord(QStringView text, const TextStyle& style) {
    Points widest = 0;
    qsizetype start = 0;
    for (const qsizetype end : breaksIn(text)) {
        widest = std::max(widest, width(text.mid(start, end - start).trimmed(), style));
        start = end;
    }
    return widest;
}

QStringList Typefaces::wrap(const QString& text, const TextStyle& style, Points width) {
    // Composed, since accents are not placed separately.
    const QString composed = text.normalized(QString::NormalizationForm_C);
    const auto fits = [&](QStringView line) { return this->width(line.trimmed(), style) <= width + 0.01; };
    if (!composed.contains(u'\n') && fits(composed))
        return {composed};
    QStringList lines;
    for (const QStringView paragraph : QStringView(composed).split(u'\n')) {
        qsizetype start = 0;
        qsizetype end = 0;
        const auto endLine = [&](qsizetype at) {
            lines << paragraph.mid(start, at - start).trimmed().toString();
            start = at;
        };
        for (const qsizetype next : breaksIn(paragraph)) {
            if (end > start && !fits(paragraph.mid(start, next - start)))
                endLine(end);
            // A word that is wider than the line is cut.
            if (!fits(paragraph.mid(start, next - start))) {
                qsizetype before = start;
                eachCharacter(paragraph.mid(start, next - start), [&, from = start](char32_t, qsizetype after) {
                    if (before > start && !fits(paragraph.mid(start, from + after - start)))
                        endLine(before);
                    before = from + after;
                });
            }
            end = next;
        }
        endLine(paragraph.size());
    }
    return lines;
}

QString Typefaces::missing() const {
    const std::u32string characters(missing_.begin(), missing_.end());
    return QString::fromStdU32String(characters);
}

} // namespace sarex
