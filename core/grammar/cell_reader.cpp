#include "core/grammar/cell_reader.h"

#include "core/wording/tr.h"

namespace sarex {
namespace {

constexpr int longestQuantity = 200;

} // namespace

CellReader::CellReader(const QString& text, Reading reading, const char* examples)
    : Scanner(text.size() > longestQuantity ? QString("?") : text), original_(text), reading_(reading),
      examples_(examples) {}

Amount CellReader::amount() {
    std::optional<Numeral> number = numeral();
    if (!number)
        throw unreadable();
    return {std::move(*number), unit()};
}

void CellReader::finish() {
    if (!atEnd())
        throw unreadable();
}

double CellReader::value(const Amount& amount, std::initializer_list<Conversion> units,
                         const std::function<bool(double)>& accepted, const char* range) const {
    const auto* conversion = std::ranges::find(units, unitOf(amount), &Conversion::unit);
    if (conversion == units.end())
        throw unitOf(amount) == Unit::None
            ? Failure(Tr::tr("“%1” has no unit. Write it as in %2.").arg(excerpt(original_), examples_))
            : unreadable();
    const auto scaled = [&](int more) {
        return amount.numeral.value(conversion->powerOfTen + more) * conversion->factor;
    };

    double number = scaled(0);
    // A point is a decimal mark unless the table says otherwise; a comma is one only if the table says so.
    const QChar mark = amount.numeral.doubtfulMark;
    const bool inDoubt = !mark.isNull() && (mark == u'.') == (reading_.mark == DecimalMark::Comma);
    if (inDoubt && accepted(scaled(3))) {
        // Too great a distance would pass a transmitter, so there the table's habit is not enough.
        const bool isLength = units.begin()->unit == Unit::Millimetre;
        if (reading_.mark != DecimalMark::Point || isLength)
            throw refusal(Tr::tr("“%1” can be read with a decimal mark or a thousands separator. Write it without the "
                                 "separator, or with one more decimal."));
        number = scaled(3);
    }
    if (!accepted(number))
        throw Failure(Tr::tr("“%1” is outside the accepted range, %2.").arg(excerpt(original_), range));
    return number;
}

Failure CellReader::unreadable() const {
    return Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(original_), examples_));
}

Failure CellReader::refusal(const QString& reason) const {
    return Failure(reason.arg(excerpt(original_)));
}

} // namespace sarex
