#include "core/wording/figures.h"

#include "core/units/rounding.h"
#include "core/wording/keys.h"
#include "core/wording/tr.h"

#include <QHash>
#include <QLocale>

#include <array>
#include <charconv>

namespace sarex {
namespace {

constexpr int mostDecimals = 15;

int decimalsFor(double value, int digits) {
    if (value == 0 || !std::isfinite(value))
        return 0;
    return std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-9)), 0,
                      2 * mostDecimals);
}

double printed(double value, int decimals) {
    return std::copysign(roundHalfUp(std::abs(value), decimals), value) + 0.0;
}

} // namespace

QString shortest(double value) {
    return QString::number(value + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString fixed(double value, int decimals) {
    // Several times as fast as QString::number, which counts in a long letter. The largest double has 309 digits.
    std::array<char, 400> digits;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), printed(value, decimals),
                                    std::chars_format::fixed, decimals)
                          .ptr;
    return QString::fromLatin1(digits.data(), end - digits.data());
}

QString significant(double value, int digits) {
    return fixed(value, decimalsFor(value, digits));
}

QString asEntered(double value, int decimals) {
    while (decimals < 6 && std::abs(printed(value, decimals) - value) > 1e-9)
        ++decimals;
    return fixed(value, decimals);
}

QString textOf(Megahertz frequency) {
    return shortest(frequency.value()) + " MHz";
}

QString textOf(Millimetres distance) {
    return shortest(distance.value()) + " mm";
}

QString textOf(const Level& level) {
    const auto* dbm = std::get_if<Dbm>(&level);
    return dbm ? shortest(dbm->value()) + " dBm" : shortest(std::get<Milliwatts>(level).value()) + " mW";
}

QString textOf(const DeclaredPower& power) {
    const QString tolerance = power.tolerance ? " ± " + shortest(power.tolerance) + " dB" : QString();
    switch (power.form) {
    case PowerForm::TuneUp: return textOf(power.level) + (power.tolerance ? " incl." + tolerance : QString());
    case PowerForm::Target: return textOf(power.level) + (power.tolerance ? tolerance : " target");
    case PowerForm::Eirp: return textOf(power.level) + " EIRP" + tolerance;
    case PowerForm::Erp: return textOf(power.level) + " ERP" + tolerance;
    case PowerForm::FieldStrength:
        return shortest(power.field.strength.value()) + " dBµV/m @ " + shortest(power.field.range.value()) + " m" +
               tolerance;
    case PowerForm::Measured: break;
    }
    return "measured" + tolerance;
}

QString textOf(const RadiatedCap& cap) {
    return textOf(Level(cap.level)) + (cap.erp ? " ERP" : " EIRP");
}

QString gainsFigure(const std::vector<Dbi>& gains, int leastDecimals) {
    QStringList figures;
    for (const Dbi gain : gains)
        figures << (leastDecimals == 0 ? shortest(gain.value()) : asEntered(gain.value(), leastDecimals));
    return figures.join("; ");
}

QString gainFigure(Dbi gain) {
    const double entered = printed(gain.value(), 3);
    return shortest(std::abs(entered - gain.value()) < 1e-9 ? entered : printed(gain.value(), 2));
}

QString textOf(const std::vector<AntennaOption>& options) {
    QStringList entries;
    for (const AntennaOption& option : options)
        entries << QString(fromUtf8(option.name) +
                           (option.type.empty() ? QString() : " (" + fromUtf8(option.type) + ")"))
                           .replace(u';', u',')
                           .replace(u':', u' ') +
                       ": " + shortest(option.gain.value());
    return entries.join("; ");
}

QString textOf(const Duration& time) {
    return (shortest(time.count) + " " + fromUtf8(keyOf(time.unit))).trimmed();
}

QString textOf(const DutyCycle& duty) {
    QStringList factors;
    for (const DutyFactor& factor : duty.factors) {
        const auto* time = std::get_if<OnTime>(&factor);
        if (const auto* step = std::get_if<Decibels>(&factor))
            factors << shortest(step->value()) + " dB";
        else if (!time)
            factors << shortest(std::get<Percent>(factor).value()) + " %";
        else if (time->period.unit == TimeUnit::None)
            factors << textOf(time->on) + "/" + textOf(time->period);
        else
            factors << (time->on.unit == time->period.unit ? shortest(time->on.count) : textOf(time->on)) + " / " +
                           textOf(time->period);
    }
    return factors.join(" × ");
}

QString textOf(const CitedFigure& figure) {
    return (shortest(figure.number) + " " + fromUtf8(figure.unit)).trimmed();
}

QString textOf(const CitedFigures& figures) {
    QStringList citations;
    QHash<QString, QStringList> cited;
    for (const CitedFigure* figure : figures) {
        citations << fromUtf8(figure->citation);
        cited[citations.back()] << fromUtf8(figure->meaning) + ": " + textOf(*figure);
    }
    citations.removeDuplicates();
    for (QString& citation : citations)
        citation += " (" + cited[citation].join("; ") + ")";
    return citations.join("; ");
}

QString longDate(QDate date) {
    return QLocale::c().toString(date, "d MMMM yyyy");
}

QString minutesText(Milliseconds time) {
    return textOf(Duration{time / Duration{1, TimeUnit::Minute}.length(), TimeUnit::Minute});
}

QString powerFigure(Milliwatts power, int digits, int decimals) {
    decimals = std::max(decimals, decimalsFor(power.value(), digits));
    while (decimals < mostDecimals && roundHalfUp(printed(power.value(), decimals)) != roundHalfUp(power.value()))
        ++decimals;
    return fixed(power.value(), decimals);
}

QString dbmFigure(Milliwatts power) {
    return fixed(toDbm(power).value(), 2);
}

Comparison compared(double value, int valueDecimals, double limit, int limitDecimals) {
    const bool within = withinLimit(value, limit);
    // A figure that is not zero never prints as zero.
    if (printed(value, valueDecimals) == 0)
        valueDecimals = std::max(valueDecimals, decimalsFor(value, 1));
    while (valueDecimals < mostDecimals && (printed(value, valueDecimals) <= printed(limit, limitDecimals)) != within) {
        if (printed(limit, limitDecimals) != limit && limitDecimals < valueDecimals)
            ++limitDecimals;
        else
            ++valueDecimals;
    }
    return {fixed(value, valueDecimals), fixed(limit, limitDecimals), within};
}

Comparison comparisonOf(const Ruling& ruling, int decimals) {
    if (!ruling.hasFigures())
        return {};
    switch (ruling.unit()) {
    case TestUnit::Milliwatt:
        return compared(ruling.value, decimalsFor(ruling.value, 4), ruling.limit,
                        std::max(decimalsFor(ruling.limit, 3), 1));
    case TestUnit::WattPerSquareMetre:
        return compared(ruling.value, std::max(decimalsFor(ruling.value, 2), 3), ruling.limit, 3);
    case TestUnit::MilliwattPerSquareCentimetre:
        return compared(ruling.value, std::max(decimalsFor(ruling.value, 2), 4), ruling.limit, 3);
    case TestUnit::None: break;
    }
    return compared(ruling.value, decimals, ruling.limit, 1);
}

QString ratioFigure(const Ruling& ruling) {
    return ruling.hasFigures() ? compared(ruling.shareOfLimit(), 3, 1, 0).value : QString();
}

QString resultFigure(const Ruling& ruling, Rounding rounding, int decimals) {
    if (ruling.roundedValue && rounding == Rounding::Prescribed)
        return fixed(*ruling.roundedValue, 1);
    const Comparison test = comparisonOf(ruling, decimals);
    const bool roundedAloneFails = ruling.roundedValue && test.within && !ruling.excluded();
    return roundedAloneFails ? Tr::tr("%1 (unrounded %2)").arg(fixed(*ruling.roundedValue, 1), test.value) : test.value;
}

} // namespace sarex
