#include "core/device/limits.h"
#include "core/grammar/cell_reader.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

TimeUnit timeUnitOf(Unit unit) {
    switch (unit) {
    case Unit::Microsecond: return TimeUnit::Microsecond;
    case Unit::Millisecond: return TimeUnit::Millisecond;
    case Unit::Second: return TimeUnit::Second;
    case Unit::Minute: return TimeUnit::Minute;
    case Unit::Hour: return TimeUnit::Hour;
    case Unit::Day: return TimeUnit::Day;
    default: return TimeUnit::None;
    }
}

Duration durationOf(const CellReader& cell, const Amount& amount) {
    const TimeUnit unit = timeUnitOf(cell.unitOf(amount));
    const auto accepted = [unit](double count) {
        const Milliseconds length = Duration{count, unit}.length();
        return length >= Milliseconds(1e-6) && length <= Duration{366, TimeUnit::Day}.length();
    };
    return {cell.value(
                amount,
                {{Unit::Microsecond}, {Unit::Millisecond}, {Unit::Second}, {Unit::Minute}, {Unit::Hour}, {Unit::Day}},
                accepted, "1 ns … 366 day"),
            unit};
}

/// 86400 and 1440 are a day, in seconds and in minutes. As a plain ratio it would be averaged over.
bool looksLikeHours(double count) {
    return count == 1440 || (count >= 3600 && std::fmod(count, 3600) == 0);
}

/// In "10 min / day" the period has no number.
Amount periodAfterSlash(CellReader& cell) {
    const Unit alone = cell.unit();
    return alone == Unit::None ? cell.amount() : Amount{{.digits = "1"}, alone};
}

OnTime onTimeFrom(CellReader& cell, Amount on) {
    Amount period = periodAfterSlash(cell);
    if (period.unit == Unit::None)
        period.unit = on.unit;
    if (on.unit == Unit::None)
        on.unit = period.unit;
    if (on.unit != Unit::None || timeUnitOf(cell.unitOf(on)) != TimeUnit::None)
        return dutyOf(durationOf(cell, on), durationOf(cell, period));
    on.unit = period.unit = Unit::Millisecond;
    const double whole = durationOf(cell, period).count;
    if (looksLikeHours(whole))
        throw cell.refusal(
            Tr::tr("“%1” may be a time that is too long to average over. Write it with its unit, such as s or ms."));
    return dutyOf({durationOf(cell, on).count}, {whole});
}

DutyFactor factorFrom(CellReader& cell) {
    const bool bracketed = cell.skip({u"("});
    cell.skip({u"<=", u"<", u"≤"});
    Amount first = cell.amount();
    DutyFactor factor;
    if (cell.skip({u"/", u":", u"per", u"every"})) {
        factor = onTimeFrom(cell, first);
    } else if (cell.unitOf(first) == Unit::Decibel) {
        factor = Decibels(cell.value(
            first, {{Unit::Decibel}}, [](double d) { return inRange(DutyCycle(Decibels(d))); }, "-90 dB … 0 dB"));
    } else {
        if (const double bare = first.numeral.value(); cell.unitOf(first) == Unit::None) {
            if (bare > 0 && bare <= 1)
                throw cell.refusal(Tr::tr("“%1” may be a percentage or a fraction. Write it with a % sign."));
            first.unit = bare < 0 ? Unit::None : Unit::Percent;
        }
        factor = Percent(cell.value(
            first, {{Unit::Percent}, {Unit::Ratio, 2}}, [](double d) { return inRange(DutyCycle(Percent(d))); },
            "0.0000001 % … 100 %"));
    }
    if (bracketed && !cell.skip({u")"}))
        throw cell.unreadable();
    return factor;
}

} // namespace

Duration parseTime(const QString& text, Reading reading) {
    CellReader cell(text, reading, "0.7 ms, 60 s");
    const Duration time = durationOf(cell, cell.amount());
    cell.finish();
    return time;
}

OnTime dutyOf(Duration on, Duration period) {
    if (!inRange(DutyCycle(OnTime{on, period})))
        throw Failure(Tr::tr("The on-time must be above zero and no longer than the period."));
    return {on, period};
}

DutyCycle parseDuty(const QString& text, Reading reading) {
    CellReader cell(text, reading, "4.3 %, -17.64 dB, 0.7/40.7 ms, 2/8 × 10 %");
    DutyCycle duty;
    do
        duty.factors.push_back(factorFrom(cell));
    while (cell.skip({u"×", u"x", u"*", u"·"}));
    cell.finish();
    // In "2 × 10 %" the 2 is a count, and would raise the duty cycle.
    const auto percentages = std::ranges::count_if(
        duty.factors, [](const DutyFactor& factor) { return std::holds_alternative<Percent>(factor); });
    const bool hasBareFactor = duty.factors.size() > 1 && normalised(text).count(u'%') < percentages;
    if (hasBareFactor || !inRange(duty))
        throw cell.unreadable();
    return duty;
}

} // namespace sarex
