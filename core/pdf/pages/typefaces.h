#pragma once

#include <QColor>
#include <QHash>
#include <QRawFont>
#include <QStringList>

#include <array>
#include <map>
#include <set>

namespace sarex {

/// Lengths on a page are in points, 1/72 inch.
using Points = double;

/// Pages are painted at this many device units to the point, so that font sizes are whole numbers.
inline constexpr int unitsPerPoint = 10;

struct TextStyle {
    Points size = 9.5;
    bool bold = false;
    QRgb colour = 0xFF000000;

    Points leading() const { return size * 1.32; }
    bool operator==(const TextStyle&) const = default;
};

/// A note's mark is this much smaller than its text.
inline constexpr double markScale = 0.75;

struct Glyph {
    int face = -1;
    quint32 index = 0;
    double advance = 0;  ///< in ems
    bool raised = false; ///< of a note's mark
};

/// Maps characters to glyphs and measures them from the fonts' design metrics, so that no screen, theme or
/// locale has a say. It does no shaping: scripts that need it count as missing. Use it in one thread only.
class Typefaces {
public:
    /// Throws Failure if there is no font to write a letter with.
    Typefaces();

    Glyph glyph(char32_t character, bool bold) {
        const bool isKnownLatin = character < 256 && latin_[bold ? 1 : 0][character].face >= 0;
        return isKnownLatin ? latin_[bold ? 1 : 0][character] : lookUp(character, bold);
    }
    const QRawFont& font(int face, Points size);
    QString family() const { return faces_.front().familyName(); }

    Points width(QStringView text, const TextStyle& style);
    /// How far the character reaches above the baseline.
    Points inkHeight(char32_t character, const TextStyle& style);
    /// Of the longest piece that cannot be broken.
    Points widestWord(QStringView text, const TextStyle& style);
    QStringList wrap(const QString& text, const TextStyle& style, Points width);

    /// The characters met so far that no font has.
    QString missing() const;

    /// Differs between versions of the fonts that were loaded.
    QByteArray print() const;

    /// Calls `visit` with each character of the text and the index after it.
    template <class Visit>
    static void eachCharacter(QStringView text, Visit visit) {
        for (qsizetype at = 0; at < text.size();) {
            char32_t character = text[at++].unicode();
            if (QChar::isHighSurrogate(character) && at < text.size() && text[at].isLowSurrogate())
                character = QChar::surrogateToUcs4(static_cast<char16_t>(character), text[at++].unicode());
            visit(character, at);
        }
    }

private:
    Glyph lookUp(char32_t character, bool bold);
    Glyph find(char32_t character, bool bold);
    void addFace(const QString& family, bool bold);

    std::vector<QRawFont> faces_; ///< regular, bold, then fallbacks
    bool fallbacksLoaded_ = false;
    std::array<std::array<Glyph, 256>, 2> latin_;
    std::array<QHash<char32_t, Glyph>, 2> others_;
    std::map<std::pair<int, int>, QRawFont> sized_;
    std::set<char32_t> missing_;
};

/// On Windows the letters' font lies beside the program. Call it once, before anything is set.
void loadShippedFonts();

} // namespace sarex
