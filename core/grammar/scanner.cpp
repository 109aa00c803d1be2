#include "core/grammar/scanner.h"

#include <QRegularExpression>

#include <array>
#include <limits>

namespace sarex {
namespace {

/// A unit's first spelling is its symbol. Where one spelling starts another, the longer comes first.
constexpr std::pair<Unit, QStringView> unitSpellings[]{
    {Unit::DbuvPerMetre, u"dBµV/m"},
    {Unit::DbuvPerMetre, u"dBuV/m"},
    {Unit::DbuvPerMetre, u"dB(uV/m)"},
    {Unit::DbuvPerMetre, u"dB uV/m"},
    {Unit::MilliwattPerSquareCentimetre, u"mW/cm2"},
    {Unit::WattPerSquareMetre, u"W/m2"},
    {Unit::WattPerKilogram, u"W/kg"},
    {Unit::WattPerKilogram, u"mW/g"},
    {Unit::Dbm, u"dBm"},
    {Unit::Dbw, u"dBW"},
    {Unit::Dbi, u"dBi"},
    {Unit::Dbi, u"dBic"},
    {Unit::Dbd, u"dBd"},
    {Unit::Decibel, u"dB"},
    {Unit::Microwatt, u"µW"},
    {Unit::Microwatt, u"uW"},
    {Unit::Milliwatt, u"mW"},
    {Unit::Milliwatt, u"milliwatts"},
    {Unit::Watt, u"W"},
    {Unit::Watt, u"watt"},
    {Unit::Watt, u"watts"},
    {Unit::Hertz, u"Hz"},
    {Unit::Kilohertz, u"kHz"},
    {Unit::Megahertz, u"MHz"},
    {Unit::Gigahertz, u"GHz"},
    {Unit::Millimetre, u"mm"},
    {Unit::Centimetre, u"cm"},
    {Unit::Metre, u"m"},
    {Unit::Inch, u"inch"},
    {Unit::Inch, u"inches"},
    {Unit::Inch, u"in"},
    {Unit::Microsecond, u"µs"},
    {Unit::Microsecond, u"us"},
    {Unit::Millisecond, u"ms"},
    {Unit::Millisecond, u"msec"},
    {Unit::Second, u"s"},
    {Unit::Second, u"sec"},
    {Unit::Second, u"second"},
    {Unit::Second, u"seconds"},
    {Unit::Minute, u"min"},
    {Unit::Minute, u"minute"},
    {Unit::Minute, u"minutes"},
    {Unit::Hour, u"h"},
    {Unit::Hour, u"hr"},
    {Unit::Hour, u"hour"},
    {Unit::Hour, u"hours"},
    {Unit::Day, u"day"},
    {Unit::Day, u"days"},
    {Unit::Percent, u"%"},
    {Unit::Dbm, u"дБм"},
    {Unit::Dbi, u"дБи"},
    {Unit::Decibel, u"дБ"},
    {Unit::Milliwatt, u"мВт"},
    {Unit::Watt, u"Вт"},
    {Unit::Megahertz, u"МГц"},
    {Unit::Gigahertz, u"ГГц"},
    {Unit::Millimetre, u"мм"},
    {Unit::Centimetre, u"см"},
    {Unit::Percent, u"percent"},
    {Unit::Ratio, u"linear"},
    {Unit::Ratio, u"numeric"},
    {Unit::Ratio, u"numerical"},
    {Unit::Ratio, u"ratio"},
    {Unit::Ratio, u"fraction"},
};

bool isAsciiDigit(QChar c) {
    return c >= u'0' && c <= u'9';
}

bool isPlain(const QString& text) {
    return std::all_of(text.begin(), text.end(),
                       [](QChar c) { return c.unicode() < 128 && c != u'*' && c != u'^' && c != u'<' && c != u'('; });
}

} // namespace

QString symbolOf(Unit unit) {
    for (const auto& [known, spelling] : unitSpellings)
        if (known == unit)
            return spelling.toString();
    return {};
}

Unit unitNamed(const QString& text) {
    Scanner scanner(text);
    const bool bracketed = scanner.skip({u"(", u"["});
    const Unit unit = scanner.unit();
    return (!bracketed || scanner.skip({u")", u"]"})) && scanner.atEnd() ? unit : Unit::None;
}

double Numeral::value(int powerOfTen) const {
    bool ok = false;
    const double number = (digits + 'e' + QByteArray::number(exponent + powerOfTen)).toDouble(&ok);
    return ok ? number + 0.0 : std::numeric_limits<double>::quiet_NaN();
}

QString normalised(const QString& text) {
    if (isPlain(text))
        return text.trimmed();
    static const QRegularExpression footnote(
        R"(<sup>\s*(note\s*\d*|\*+|\(\w\))\s*</sup>|\(note\s*\d*\)|[*†‡]+\s*$|^\s*\*\*)",
        QRegularExpression::CaseInsensitiveOption);
    QString folded = QString(text).replace("m²", "m2", Qt::CaseInsensitive).replace("m^2", "m2").remove(footnote);
    // Folding would turn the footnote of "8.5¹" into one more digit.
    for (QChar& c : folded)
        if (c.category() == QChar::Number_Other)
            c = u'^';
    folded = folded.normalized(QString::NormalizationForm_KC);
    folded.removeIf([](QChar c) { return c.category() == QChar::Other_Format; });
    for (QChar& c : folded) {
        if (c == u'−' || c.category() == QChar::Punctuation_Dash)
            c = c == u'〜' ? u'~' : u'-';
        else if (c == u'μ' || c == u'Μ')
            c = u'u';
        else if (c == u'∼')
            c = u'~';
        else if (c == u'【' || c == u'】')
            c = c == u'【' ? u'[' : u']';
    }
    return folded.trimmed();
}

void Scanner::skipSpaces() {
    while (peek().isSpace())
        ++at_;
}

bool Scanner::atEnd() {
    skipSpaces();
    return at_ >= text_.size();
}

bool Scanner::skip(std::initializer_list<QStringView> words) {
    if (atEnd())
        return false;
    for (const QStringView word : words) {
        const int length = static_cast<int>(word.size());
        if (QStringView(text_).mid(at_).startsWith(word, Qt::CaseInsensitive) &&
            !(word.back().isLetter() && peek(length).isLetter())) {
            at_ += length;
            return true;
        }
    }
    return false;
}

Unit Scanner::unit() {
    if (!atEnd())
        for (const auto& [unit, spelling] : unitSpellings)
            if (skip({spelling}))
                return unit;
    return Unit::None;
}

int Scanner::digitsAt(int ahead) const {
    int count = 0;
    while (isAsciiDigit(peek(ahead + count)))
        ++count;
    return count;
}

bool Scanner::mantissa(Numeral& numeral) {
    const auto take = [&](int skipped) {
        const int count = digitsAt(skipped);
        numeral.digits += QStringView(text_).mid(at_ + skipped, count).toLatin1();
        at_ += skipped + count;
        return count;
    };
    const auto isMark = [](QChar c) { return c == u'.' || c == u','; };
    const bool leadingZero = peek() == u'0';
    const int whole = take(0);
    const bool mayBeGrouped = whole >= 1 && whole <= 3 && !leadingZero;

    // A mark parts thousands for certain only where another mark follows: 2,480.5 or 1.000.000.
    const QChar group = peek();
    const bool grouped = mayBeGrouped && digitsAt(1) == 3 &&
                         (group == u' ' || group == u'\'' || (isMark(group) && isMark(peek(4)) && digitsAt(5) > 0));
    while (grouped && peek() == group && digitsAt(1) == 3)
        take(1);

    const QChar mark = peek();
    if (!isMark(mark) || digitsAt(1) == 0 || (grouped && mark == group))
        return whole > 0;
    int decimals = take(1);
    while (decimals % 3 == 0 && peek() == u' ' && digitsAt(1) >= 1 && digitsAt(1) <= 3 &&
           !isMark(peek(1 + digitsAt(1))))
        decimals += take(1);
    numeral.exponent = -decimals;
    if (mayBeGrouped && !grouped && decimals == 3)
        numeral.doubtfulMark = mark;
    else
        numeral.mark = mark == u'.' ? DecimalMark::Point : DecimalMark::Comma;
    return true;
}

std::optional<Numeral> Scanner::numeral() {
    constexpr int mostDigits = 60;
    const int start = at_;
    Numeral numeral;
    if (skip({u"-"}))
        numeral.digits = "-";
    else
        skip({u"+"});
    skipSpaces();
    if (!mantissa(numeral) || numeral.digits.size() > mostDigits) {
        at_ = start;
        return std::nullopt;
    }
    const int sign = peek(1) == u'-' || peek(1) == u'+' ? 1 : 0;
    if (const int count = digitsAt(1 + sign); peek().toLower() == u'e' && count >= 1 && count <= 3) {
        numeral.exponent += QStringView(text_).mid(at_ + 1, sign + count).toInt();
        numeral.doubtfulMark = QChar();
        at_ += 1 + sign + count;
    }
    return numeral;
}

} // namespace sarex
