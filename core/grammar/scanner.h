#pragma once

#include <QString>

#include <optional>

namespace sarex {

enum class Unit {
    None,
    Dbm,
    Dbw,
    Microwatt,
    Milliwatt,
    Watt,
    Hertz,
    Kilohertz,
    Megahertz,
    Gigahertz,
    Millimetre,
    Centimetre,
    Metre,
    Inch,
    Microsecond,
    Millisecond,
    Second,
    Minute,
    Percent,
    Decibel,
    Dbi,
    Dbd,
    Ratio,
    DbuvPerMetre,
    WattPerKilogram,
    MilliwattPerSquareCentimetre,
    Hour,
    Day,
    WattPerSquareMetre,
};

QString symbolOf(Unit unit);
/// The unit that the whole text names, in any case and any of its spellings.
Unit unitNamed(const QString& text);

/// What the other numbers of a table show its decimal mark to be.
enum class DecimalMark { Unknown, Point, Comma };

/// A number as it was written, so that a change of unit moves its decimal mark and adds no error.
struct Numeral {
    QByteArray digits; ///< with the sign, without any mark
    int exponent = 0;
    /// The mark of "2,480" or "2.480", which may also part thousands. The exponent takes it as a decimal mark.
    QChar doubtfulMark;
    /// Where the number shows beyond doubt what its decimal mark is.
    DecimalMark mark = DecimalMark::Unknown;

    double value(int powerOfTen = 0) const;
};

/// Folds the many ways to write a sign, a space or a unit into one, and drops footnote marks.
QString normalised(const QString& text);

/// Reads the words, numbers and units of one cell from left to right. Spaces between them do not matter.
class Scanner {
public:
    explicit Scanner(const QString& text) : text_(normalised(text)) {}

    bool atEnd();
    /// Consumes the first of these that comes next.
    bool skip(std::initializer_list<QStringView> words);
    std::optional<Numeral> numeral();
    Unit unit();

private:
    QChar peek(int ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : QChar(); }
    int digitsAt(int ahead) const;
    bool mantissa(Numeral& numeral);
    void skipSpaces();

    QString text_;
    int at_ = 0;
};

} // namespace sarex
