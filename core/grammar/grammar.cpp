#include "core/grammar/grammar.h"

#include "core/device/limits.h"
#include "core/grammar/cell_reader.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

Millimetres lengthOf(const CellReader& cell, const Amount& amount) {
    return Millimetres(cell.value(
        amount, {{Unit::Millimetre}, {Unit::Centimetre, 1}, {Unit::Metre, 3}, {Unit::Inch, 0, 25.4}},
        [](double d) { return inRange(Millimetres(d)); }, "0 mm … 1000 m"));
}

} // namespace

bool isNothing(const QString& text) {
    if (text.isEmpty() || text.front().isDigit())
        return text.isEmpty();
    const QString word = normalised(text.left(100)).toLower();
    if (word.isEmpty())
        return text.trimmed().size() < 100;
    return word == u"/" || word == u"n/a" || word == u"na" || word == u"n.a." || word.count(u'-') == word.size();
}

bool looksLikeQuantity(const QString& text) {
    Scanner scanner(text.left(100));
    scanner.skip({u"<=", u">=", u"<", u">", u"≤", u"≥", u"±", u"+/-"});
    if (!scanner.numeral())
        return false;
    scanner.unit();
    return scanner.atEnd() || scanner.skip({u"±", u"+", u"-", u"~", u"/", u"(", u"@", u"to", u"at", u"eirp", u"erp"});
}

std::vector<Megahertz> parseFrequencies(const QString& text, Reading reading) {
    CellReader cell(text, reading, "2480 MHz, 2.48 GHz, 2402-2480 MHz");
    std::vector<Amount> edges{cell.amount()};
    if (cell.skip({u"-", u"~", u"to", u"...", u".."}))
        edges.push_back(cell.amount());
    cell.finish();
    if (edges.front().unit == Unit::None)
        edges.front().unit = edges.back().unit;
    else if (edges.back().unit == Unit::None)
        edges.back().unit = edges.front().unit;

    std::vector<Megahertz> frequencies;
    frequencies.reserve(edges.size());
    for (const Amount& edge : edges)
        frequencies.emplace_back(cell.value(
            edge, {{Unit::Megahertz}, {Unit::Gigahertz, 3}, {Unit::Kilohertz, -3}, {Unit::Hertz, -6}},
            [](double f) { return inRange(Megahertz(f)); }, "9 kHz … 300 GHz"));
    if (frequencies.front() > frequencies.back())
        throw cell.refusal(Tr::tr("“%1” runs from high to low. Write the lower figure first."));
    if (frequencies.front() == frequencies.back())
        frequencies.resize(1);
    return frequencies;
}

Millimetres parseDistance(const QString& text, Reading reading) {
    CellReader cell(text, reading, "5 mm, 1.5 cm");
    const bool atMost = cell.skip({u"<=", u"<", u"≤", u"≦"});
    if (!atMost)
        cell.skip({u">=", u">", u"≥", u"≧"});
    const Amount amount = cell.amount();
    cell.finish();
    const Millimetres distance = lengthOf(cell, amount);
    // Under 5 mm every distance counts as 5 mm. Above, "less than" says nothing of how close the user gets.
    if (atMost && distance > 5_mm)
        throw cell.refusal(Tr::tr("“%1” gives no smallest distance. Write how close the antenna can be."));
    return distance;
}

Millimetres parseSpacing(const QString& text, Reading reading) {
    CellReader cell(text, reading, "40 mm, 4 cm");
    const Millimetres spacing = lengthOf(cell, cell.amount());
    cell.finish();
    if (!isSpacing(spacing))
        throw cell.refusal(Tr::tr("“%1” is too small a spacing between two antennas."));
    return spacing;
}

Metres parseRange(const QString& text, Reading reading) {
    CellReader cell(text, reading, "3 m");
    cell.skip({u"@"});
    const Metres range(cell.value(
        cell.amount(), {{Unit::Metre}, {Unit::Centimetre, -2}, {Unit::Millimetre, -3}},
        [](double r) { return inRange(Metres(r)); }, "0.01 m … 1000 m"));
    cell.finish();
    return range;
}

Decibels parseTolerance(const QString& text, Reading reading) {
    CellReader cell(text, reading, "1 dB, ±1.5 dB, +1/-2 dB");
    cell.skip({u"±", u"+/-", u"+-"});
    Amount upper = cell.amount();
    if (cell.skip({u"/"})) {
        Amount lower = cell.amount();
        if (upper.numeral.value() < 0)
            std::swap(upper, lower);
        if (lower.numeral.value() > 0)
            throw cell.unreadable();
    }
    cell.finish();
    return Decibels(cell.value(
        upper, {{Unit::Decibel}, {Unit::Dbm}, {Unit::None}}, [](double t) { return isTolerance(Decibels(t)); },
        "0 dB … 30 dB"));
}

WattsPerKg parseSar(const QString& text, Reading reading) {
    CellReader cell(text, reading, "0.85 W/kg");
    cell.skip({u"<=", u"<", u"≤"});
    const WattsPerKg sar(cell.value(
        cell.amount(), {{Unit::WattPerKilogram}, {Unit::None}}, [](double s) { return inRange(WattsPerKg(s)); },
        "0 W/kg < SAR ≤ 100 W/kg"));
    cell.finish();
    return sar;
}

ReportedValue parseReported(const QString& text, Reading reading) {
    CellReader cell(text, {Unit::None, reading.mark}, "0.62");
    Amount amount = cell.amount();
    // "0.62 < 3.0" also reports 0.62.
    if (cell.skip({u"<=", u"<", u"≤", u">"}))
        cell.amount();
    cell.finish();
    // A result is never in the thousands with three digits after its mark, and it decides no verdict.
    amount.numeral.doubtfulMark = QChar();
    const double value = cell.value(
        amount, {{Unit::None}, {Unit::Milliwatt}, {Unit::MilliwattPerSquareCentimetre}},
        [](double v) { return v >= 0 && v <= 1e12; }, "0 … 1e12");
    return {.value = value, .decimals = std::clamp(-amount.numeral.exponent, 0, 9)};
}

} // namespace sarex
