#include "core/import/rows/cells.h"

#include "core/device/limits.h"
#include "core/grammar/cell_reader.h"
#include "core/import/heading.h"

#include <QRegularExpression>

namespace sarex {
namespace {

constexpr auto ignoringCase = QRegularExpression::CaseInsensitiveOption;

QStringList figuresOfCell(const QString& cell) {
    static const QRegularExpression between(R"([/;\n()（）、&]|,\s|\band\b)");
    QStringList pieces;
    for (const QString& piece : cell.left(limits::addressLength).split(between))
        if (!piece.trimmed().isEmpty())
            pieces << piece.trimmed();
    return cell.size() > limits::addressLength ? QStringList() : pieces;
}

/// What `parse` makes of the cell or, where it refuses that, of each of its pieces.
template <class Parse>
auto wholeOrPieces(const QString& cell, Parse parse) {
    std::vector<decltype(parse(cell))> values;
    try {
        values.push_back(parse(cell));
    } catch (const Failure& ofWhole) {
        const QStringList pieces = figuresOfCell(cell);
        try {
            for (const QString& piece : pieces.size() > 1 ? pieces : QStringList{cell})
                values.push_back(parse(piece));
        } catch (const Failure&) {
            throw ofWhole;
        }
    }
    return values;
}

/// "8 -1/+2" and "8 (+2, -1)" are "8 +2/-1". "8 + 8" is two chains, and is refused.
QString withPlainTolerance(const QString& cell) {
    static const QRegularExpression upFirst(R"((?<=\d|m)\s*\(?\s*(\+\d[\d.]*)\s*[,/]\s*(-\d[\d.]*)\s*(?:dB)?\s*\)?$)");
    static const QRegularExpression downFirst(
        R"((?<=\d|m)\s*\(?\s*(-\d[\d.]*)\s*[,/]\s*(\+\d[\d.]*)\s*(?:dB)?\s*\)?$)");
    static const QRegularExpression sum(R"(^-?[\d.]+\s*\+\s*(\d[\d.]*)$)");
    if (sum.match(cell).captured(1).toDouble() > 3)
        throw CellReader(cell, {}, "8.5 dBm, 8±1 dBm").unreadable();
    const QString plain = normalised(cell).replace(upFirst, " \\1/\\2 dB").replace(downFirst, " \\2/\\1 dB");
    return plain.endsWith(" dB") ? plain : cell;
}

} // namespace

Unit unitIn(const QString& cell) {
    Scanner scanner(cell.left(100));
    for (int figures = 0; figures < 3; ++figures) {
        scanner.skip({u"<=", u">=", u"<", u">", u"≤", u"≥", u"±", u"+/-", u"~", u"to", u"/", u"("});
        if (!scanner.numeral())
            break;
        if (const Unit unit = scanner.unit(); unit != Unit::None)
            return unit;
    }
    return Unit::None;
}

std::vector<WrittenPower> powersIn(const QString& written, Reading reading, const std::vector<Unit>& headerUnits,
                                   PowerForm form, std::optional<Metres> range) {
    static const QRegularExpression bareDecibels(R"(^([-+]?[\d.,]+)\s*dB$)");
    const QString cell = written.contains(u'+') ? withPlainTolerance(written) : written;
    const bool namesTwoUnits = headerUnits.size() == 2 && dimensionOf(headerUnits[0]) == Dimension::Power &&
                               dimensionOf(headerUnits[1]) == Dimension::Power && headerUnits[0] != headerUnits[1];
    if (const QStringList pieces = namesTwoUnits ? figuresOfCell(cell) : QStringList();
        pieces.size() == 2 && !cell.contains("+/"))
        return {parsePower(pieces[0], {headerUnits[0], reading.mark}, form),
                parsePower(pieces[1], {headerUnits[1], reading.mark}, form)};
    const bool saysDecibels = reading.unit == Unit::Dbm && cell.endsWith(u'B');
    try {
        return {parsePower(saysDecibels ? QString(cell).replace(bareDecibels, "\\1") : cell, reading, form, range)};
    } catch (const Failure&) {
        // "9.2 dBm (11.2 mW)" disagrees with itself. Two figures in one unit might be chains, and stay refused.
        const QStringList pieces = figuresOfCell(cell);
        const auto unitAt = [&](int n) { return unitIn(pieces[n]) == Unit::None ? reading.unit : unitIn(pieces[n]); };
        if (pieces.size() != 2 || unitAt(0) == unitAt(1) || dimensionOf(unitAt(1)) != Dimension::Power ||
            cell.contains(u'±'))
            throw;
        return {parsePower(pieces[0], reading, form), parsePower(pieces[1], reading, form)};
    }
}

Decibels slackOf(const WrittenPower& written) {
    // A round figure in dBm is a setting and not a rounded measurement, so it gets little slack.
    if (!written.power.hasLevel() || std::holds_alternative<Dbm>(written.power.level))
        return Decibels(std::clamp(written.slack, 0.006, 0.05));
    // So is one in watts. Small powers are often rounded to the nearest mW.
    const double milliwatts = toMilliwatts(written.power.level).value();
    const double share = std::min(written.slack, std::max(0.5, milliwatts * 0.03)) * 1.001 / milliwatts;
    return toDecibels(1 / (1 - std::min(share, 0.5)));
}

QString withHeaderUnits(const QString& cell, const std::vector<Unit>& headerUnits) {
    const QStringList pieces =
        headerUnits.size() == 2 && unitIn(cell) == Unit::None ? figuresOfCell(cell) : QStringList();
    return pieces.size() == 2
               ? pieces[0] + " " + symbolOf(headerUnits[0]) + "/" + pieces[1] + " " + symbolOf(headerUnits[1])
               : cell;
}

std::vector<Dbi> gainsIn(const QString& cell, Reading reading) {
    static const QRegularExpression amongWords(R"(^[^\d]*\p{L}[\s,:(]+([-+]?\d+(?:[.,]\d+)?\s*dB[id])\b[^\d]*$)",
                                               ignoringCase);
    const QRegularExpressionMatch match =
        cell.front().isLetter() ? amongWords.match(normalised(cell)) : QRegularExpressionMatch();
    static const QRegularExpression chainName(R"(\b(ant(enna)?|chain|port)\.?\s*\w\s*[:=]\s*)", ignoringCase);
    const QString figures = cell.front().isLetter() ? QString(cell).replace(chainName, "/").replace(", /", "/") : cell;
    const auto lists = wholeOrPieces(match.hasMatch() ? match.captured(1) : figures,
                                     [&](const QString& text) { return parseGains(text, reading); });
    return lists.size() == 1 ? lists.front() : std::ranges::max(lists);
}

Millimetres distanceIn(const QString& cell, Reading reading) {
    // In "0.5/2 cm" the unit is that of both, and "1/4 in" is a fraction.
    const bool sharesUnit =
        cell.contains(u'/') && unitIn(cell.section(u'/', 0, 0)) == Unit::None && unitIn(cell) != Unit::None;
    if (cell.contains(u'/') && (reading.unit == Unit::Inch || sharesUnit))
        return parseDistance(cell, reading);
    static const QRegularExpression place(R"(\p{L}[\p{L} -]*:\s*)");
    return std::ranges::min(wholeOrPieces(cell.contains(u':') ? QString(cell).remove(place) : cell,
                                          [&](const QString& text) { return parseDistance(text, reading); }));
}

std::vector<Megahertz> frequenciesIn(const QString& cell, Reading reading) {
    static const QRegularExpression numbered(
        R"(^(?:(?:ch\w*\.?\s*)?(\d{1,3}|\d{5,6})|low\w*|mid\w*|high\w*)\s*[/(\n]\s*(\d{3,4}(?:\.\d+)?\s*(?:mhz)?)\)?$)",
        ignoringCase);
    static const QRegularExpression numberAfter(R"(\s*\((?:ch\w*\.?\s*\d+|\d{1,3}|low\w*|mid\w*|high\w*)\)$)",
                                                ignoringCase);
    QString text = cell;
    if (cell.contains(u'/') || cell.contains(u'(') || cell.contains(u'\n')) {
        const QRegularExpressionMatch match = numbered.match(cell);
        const int number = match.captured(1).toInt();
        text = match.hasMatch() && (number <= 300 || number > 9999) ? match.captured(2)
                                                                    : QString(cell).remove(numberAfter);
        reading.unit = reading.unit == Unit::None ? unitIn(figuresOfCell(text).value(figuresOfCell(text).size() - 1))
                                                  : reading.unit;
    }
    std::vector<Megahertz> all;
    for (const auto& some : wholeOrPieces(text, [&](const QString& piece) { return parseFrequencies(piece, reading); }))
        all.insert(all.end(), some.begin(), some.end());
    std::ranges::sort(all);
    return all;
}

Decibels toleranceIn(const QString& cell, Reading reading) {
    static const QRegularExpression brackets(R"(^\((.*)\)$)");
    const QString text = cell.startsWith(u'(') ? QString(cell).replace(brackets, "\\1") : cell;
    if (reading.unit == Unit::Ratio)
        return Decibels(std::ceil(std::max(parseGain(text, reading).value(), 0.0) * 1000) / 1000);
    if (reading.unit != Unit::Percent && !text.endsWith(u'%'))
        return parseTolerance(QString(text).replace(u'~', u'/'), reading);
    CellReader share(text, {Unit::Percent, reading.mark}, "±10 %");
    share.skip({u"±", u"+/-"});
    const double percent = share.value(
        share.amount(), {{Unit::Percent}}, [](double p) { return p >= 0 && p <= 1000; }, "0 % … 1000 %");
    share.finish();
    return Decibels(std::ceil(toDecibels(1 + percent / 100).value() * 1000) / 1000);
}

Decibels stepIn(const QString& cell, Reading reading) {
    CellReader step(cell, {Unit::Decibel, reading.mark}, "1.5 dB");
    step.skip({u"±"});
    const Decibels value(step.value(
        step.amount(), {{Unit::Decibel}, {Unit::Dbi}, {Unit::Dbm}}, [](double d) { return std::abs(d) <= 100; },
        "-100 dB … 100 dB"));
    step.finish();
    return value;
}

std::optional<int> chainsNamedBy(const QString& text) {
    static const QRegularExpression count(
        R"(^(\d{1,2})$|(?<![\d.])(?:([1-8])\s*[x×*]\s*\2(?![\d.])|([1-8])\s*(?:tx(?!\s*slot)|t[1-8]r|chains)\b))",
        ignoringCase);
    if (const QRegularExpressionMatch match = count.match(text); match.hasMatch())
        return match.captured(match.lastCapturedIndex()).toInt();
    return text.compare("siso", Qt::CaseInsensitive) == 0 ? std::optional(1) : std::nullopt;
}

} // namespace sarex
