#include "core/import/vocabulary.h"

#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

struct Word {
    Role role;
    QRegularExpression pattern;
    bool weak = false;
};

/// Matched against the header in lower case, without its unit, with single spaces between words. The first wins.
const std::vector<Word>& vocabulary() {
    const auto says = [](const char* pattern) { return QRegularExpression(pattern); };
    static const std::vector<Word> words{
        {Role::Rules, says("^rule set$")},
        {Role::Rounding, says("^rounding$")},
        {Role::Simultaneous, says("^simultaneous transmission$")},
        {Role::Population, says("^population$")},
        {Role::Chains, says("^((no|number) of )?(tx )?(chains|n ?tx)$")},
        {Role::PowerPer, says("^power per$")},
        {Role::Correlated, says("^correlated$")},
        {Role::DirectionalGain, says(R"(^directional (antenna )?gain$)")},
        {Role::CableLoss, says("^cable loss$")},
        {Role::Cap, says("^eirp cap$")},
        {Role::PeakDistances, says("^sar peak distances$")},
        {Role::Spacings, says("^antenna spacings$")},
        {Role::DutyBasis, says("^duty (cycle )?basis$")},
        {Role::DistanceBasis, says("^distance basis$")},
        {Role::Unused, says(R"((power|pwr) (setting|index|class|step))")},
        {Role::SomePower, says(R"((power|pwr|output).*\b(without|w o|excl\w*|before)\b)")},
        {Role::SomeThreshold, says("^10? ?g( sar)?$")},
        {Role::Unused,
         says(
             R"(^printed|^source$|^(notes?|remarks?|comments?)\b|bandwidth|\bbw\b|margin|headroom|verdict|estimated|cable|\bloss\b|^date|)"
             R"(\b(allowed|permitted|allowable|lower|lowest)\b(?! freq)|^min(imum)? (\w+ )*(power|target|tune)|antenna to antenna|between antennas|spacing|wavelength)")},
        {Role::ReportedSar, says(R"(^(measured|reported) (\w+ \w+ |\w+ )?sar\b)")},
        {Role::Limit, says(R"(\blimits?\b|grenzwert|限值|numeric threshold)")},
        {Role::Reported,
         says(
             R"(^reported value$|\bresults?\b|calculat(ed|ion)( value| data)?$|^(exclusion|sar|test|threshold) value|ergebnis|结果|计算值|power density)")},
        {Role::SomeThreshold, says(R"(threshold|schwell|阈值)")},
        {Role::Range, says(R"(^(measure(ment|d|ing)?|meas) (distance|range)|messabstand|messentfernung|测量距离)")},
        {Role::FieldStrength, says(R"(field ?strength|^e ?field|feldst|场强|emission level)")},
        {Role::Eirp, says(R"(\be ?i ?r ?p\b)")},
        {Role::Erp, says(R"(\be ?r ?p\b)")},
        {Role::Target,
         says(R"((target|nominal|rated)\b(?!.*(with|incl|plus|max))|sollwert|soll ?leistung|nennleistung|目标)")},
        {Role::TuneUp, says(R"((power|pwr|output|max).*\b(with|incl|including|plus|w)\b.*(tolerance|tune ?up))")},
        {Role::Tolerance, says(R"(toleran[cz]|^tol$|容差|公差|误差|허용 ?오차)")},
        {Role::TuneUp, says(R"(tune ?up|turn ?up|declared)")},
        {Role::SomePower, says(R"((power|pwr)\b.*\bduty|duty.*\b(power|pwr)\b)")},
        {Role::Duty, says(R"(duty|^dc$|^dccf$|tastverh|tastgrad|占空比|듀티)")},
        {Role::OnTime, says(R"(^(\w+ )?(on ?time|t ?on|time on|burst (length|duration)|pulse width)$)")},
        {Role::Period, says(R"(^(\w+ )?(period|on off time|cycle time)$)")},
        {Role::Gain, says(R"(\bgain\b|gewinn|增益|이득)")},
        {Role::Distance, says(R"(distance|separation|^dist\b|abstand|entfernung|距离|거리)")},
        {Role::Measured, says(R"(measured|^meas\b|gemessen|messwert|实测|测量功率|측정)")},
        {Role::SomePower, says(R"(\bpower\b|\bpwr\b|\bpout\b|\boutput\b|conducted|leistung|功率|출력|전력)")},
        {Role::Frequency, says(R"(freq|频率|주파수)")},
        {Role::Channel, says(R"(^((test|rf|tx) )?(channels?|chan|ch)( no| number| num)?$|^kanal|信道|频道|채널)")},
        {Role::Exposure, says(R"(^(rf )?exposure( conditions?| type| category)?$)")},
        {Role::Position, says(R"(^((test|exposure|use) )?position$|位置)")},
        {Role::Group, says(R"(^(simultaneous )?groups?$|^gruppe$)")},
        {Role::Radio,
         says(
             R"(^(radio|transmitter|technology|(rf|wireless) (feature|technology|function|source|interface)|funkmodul|sender)( name| type)?$)")},
        {Role::Mode,
         says(
             R"(^((test|operating|operation|tx|transmit|worst case) )?(mode|modulation|modus|betriebsart)\b|模式|调制|모드)")},
        {Role::Radio, says(R"(^(type|band|system|function|module|name|device|antenna|ant|chain|interface)$)"), true},
        {Role::Mode, says(R"(^(protocol|standard|data rate|rate|phy)$)"), true},
        {Role::Frequency, says("^f$"), true},
        {Role::Gain, says("^g$"), true},
        {Role::Distance, says("^[dr]$"), true},
        {Role::SomePower, says("^(p|p ?max|max|maximum|level)$"), true},
        {Role::Reported, says("^value$"), true},
    };
    return words;
}

/// Takes the unit out of a header: from brackets, or else from among its last words.
Unit takeUnit(QString& text) {
    static const QRegularExpression bracketed(R"([(\[]\s*(?:in |±|\+/-)?((?:db\(uv/m\))|[^()\[\]]+)[)\]])");
    static const QRegularExpression trailing(
        R"((?:[\s,/_:]+in)?(?:^|[\s,/_:]+)(db[µu]v/m|w/kg|mw/cm2|[a-zµ]+|%)[\s.:*]*$|(%))");
    // Elsewhere "min" is a minimum, and "H" a polarization.
    static const QRegularExpression timeWord("time|period|duration");
    for (const QRegularExpression* pattern : {&bracketed, &trailing}) {
        for (const QRegularExpressionMatch& match : pattern->globalMatch(text)) {
            const Unit unit = unitNamed(match.captured(match.lastCapturedIndex()).remove(u' '));
            if (unit != Unit::None && (unit != Unit::Minute || text.contains(timeWord)) &&
                (unit != Unit::Hour || text.contains(timeWord))) {
                text.replace(match.capturedStart(), match.capturedLength(), " ");
                return unit;
            }
        }
    }
    return Unit::None;
}

Role roleOfUnit(Unit unit) {
    switch (unit) {
    case Unit::Megahertz:
    case Unit::Gigahertz: return Role::Frequency;
    case Unit::Dbm:
    case Unit::Milliwatt: return Role::SomePower;
    case Unit::Dbi:
    case Unit::Dbd: return Role::Gain;
    case Unit::DbuvPerMetre: return Role::FieldStrength;
    default: return Role::Unused;
    }
}

/// "Tune-up limit (dBm)" is a power, "Band (MHz)" a frequency and "Antenna (dBi)" a gain, whatever their words suggest.
void correctByUnit(Heading& heading) {
    static const QRegularExpression bound("allow|permi|limit");
    static const QRegularExpression declaredBound("^(?!.*(lower|min)).*(tune|upper)");
    const Role byUnit = roleOfUnit(heading.unit);
    const bool isBound = heading.words.contains(bound);
    if (byUnit == Role::SomePower && isBound && heading.words.contains(declaredBound) &&
        (heading.role == Role::Limit || heading.role == Role::Unused))
        heading.role = Role::TuneUp;
    else if (byUnit == Role::Frequency && (heading.role == Role::Channel || heading.weak))
        heading.role = Role::Frequency;
    else if ((byUnit == Role::FieldStrength || byUnit == Role::Gain) && !isBound &&
             heading.role != Role::DirectionalGain)
        heading.role = byUnit;
    else if (heading.role == Role::TuneUp && heading.unit == Unit::Decibel)
        heading.role = Role::Tolerance;
    else if (heading.role == Role::Duty && heading.unit == Unit::None && heading.words.contains("factor"))
        heading.weak = true;
    if (heading.role == Role::Gain && heading.unit == Unit::None &&
        (heading.words.contains("numeric") || heading.words.contains("linear")))
        heading.unit = Unit::Ratio;
    if (heading.toleranceInDb && (heading.role == Role::SomePower || heading.role == Role::TuneUp))
        heading.role = Role::Target;
}

} // namespace

Heading readHeading(const QString& header) {
    static const QRegularExpression footnotes(R"(<sup>.*?</sup>|(?<=\S)\s*note\s*\d+|\^)");
    static const QRegularExpression range(R"((?:@|\bat)\s*(\d{1,3}(?:\.\d+)?)\s*m\b)");
    static const QRegularExpression punctuation(R"([^\p{L}\p{N}]+)");
    static const QRegularExpression tolerance(R"((?:±|\+/-)\s*(\d{1,2}(?:[.,]\d+)?)\s*(?:db\b)?)");
    static const QRegularExpression maximum(R"(^(?!.*\b(without|w o|excl|before))(.*\bmax|.*最大|.*최대))");
    static const QRegularExpression average(R"((time|source|frame)( based)? ?(averag|avg)|averaged|duty)");
    constexpr int longestHeader = 160;
    if (header.size() > longestHeader)
        return {};
    QString text = normalised(header).toLower().remove(footnotes);
    Heading heading;
    if (const QRegularExpressionMatch match = range.match(text); match.hasMatch()) {
        heading.rangeInMetres = match.captured(1).toDouble();
        text.remove(match.capturedStart(), match.capturedLength());
    }
    if (const QRegularExpressionMatch match = tolerance.match(text); match.hasMatch()) {
        heading.toleranceInDb = match.captured(1).replace(u',', u'.').toDouble();
        text.remove(match.capturedStart(), match.capturedLength());
    }
    heading.unit = takeUnit(text);
    heading.words = text.replace(punctuation, " ").trimmed();
    heading.saysMaximum = heading.words.contains(maximum);
    heading.saysAverage = heading.words.contains(average);

    const auto word =
        std::ranges::find_if(vocabulary(), [&](const Word& each) { return heading.words.contains(each.pattern); });
    if (word != vocabulary().end()) {
        heading.role = word->role;
        heading.weak = word->weak;
    } else if (heading.words.isEmpty()) {
        heading.role = roleOfUnit(heading.unit);
    }
    correctByUnit(heading);
    return heading;
}

bool isPower(Role role) {
    return (role >= Role::Target && role <= Role::FieldStrength) || role == Role::SomePower;
}

bool holdsQuantity(Role role) {
    return (role >= Role::Frequency && role <= Role::Period) || role == Role::Distance || role == Role::ReportedSar ||
           (role >= Role::DirectionalGain && role <= Role::Cap) || role == Role::SomePower;
}

QString nameOf(Role role) {
    switch (role) {
    case Role::Radio: return Tr::tr("Radio");
    case Role::Mode: return Tr::tr("Mode");
    case Role::Channel: return Tr::tr("Channel");
    case Role::Frequency: return Tr::tr("Frequency");
    case Role::Target: return Tr::tr("Target power");
    case Role::Tolerance: return Tr::tr("Tolerance");
    case Role::TuneUp: return Tr::tr("Tune-up maximum");
    case Role::Measured: return Tr::tr("Measured power");
    case Role::Averaged: return Tr::tr("Time-averaged power");
    case Role::Eirp: return "EIRP";
    case Role::Erp: return "ERP";
    case Role::FieldStrength: return Tr::tr("Field strength");
    case Role::Range: return Tr::tr("Measurement distance");
    case Role::Gain: return Tr::tr("Antenna gain");
    case Role::Duty: return Tr::tr("Duty cycle");
    case Role::OnTime: return Tr::tr("On-time");
    case Role::Period: return Tr::tr("Period");
    case Role::DutyBasis: return Tr::tr("Duty cycle basis");
    case Role::Position: return Tr::tr("Position");
    case Role::Exposure: return Tr::tr("Exposure");
    case Role::Distance: return Tr::tr("Distance");
    case Role::DistanceBasis: return Tr::tr("Distance basis");
    case Role::ReportedSar: return Tr::tr("Reported SAR");
    case Role::Group: return Tr::tr("Group");
    case Role::Spacings: return Tr::tr("Antenna spacings");
    case Role::Simultaneous: return Tr::tr("Simultaneous transmission");
    case Role::Reported: return Tr::tr("Reported value");
    case Role::Limit: return Tr::tr("Limit");
    case Role::Rules: return Tr::tr("Rules");
    case Role::Rounding: return Tr::tr("Rounding");
    case Role::PeakDistances: return Tr::tr("SAR peak distances");
    case Role::Chains: return Tr::tr("Chains");
    case Role::PowerPer: return Tr::tr("Power per");
    case Role::Correlated: return Tr::tr("Correlated");
    case Role::DirectionalGain: return Tr::tr("Directional gain");
    case Role::CableLoss: return Tr::tr("Cable loss");
    case Role::Cap: return Tr::tr("EIRP cap");
    case Role::Population: return Tr::tr("Population");
    default: return Tr::tr("Not used");
    }
}

std::vector<Unit> unitsOf(Role role) {
    switch (role) {
    case Role::Frequency: return {Unit::Megahertz, Unit::Gigahertz, Unit::Kilohertz, Unit::Hertz};
    case Role::Tolerance: return {};
    case Role::FieldStrength: return {Unit::DbuvPerMetre};
    case Role::Range: return {Unit::Metre, Unit::Centimetre, Unit::Millimetre};
    case Role::Cap: return {Unit::Dbm, Unit::Milliwatt, Unit::Watt};
    case Role::DirectionalGain:
    case Role::Gain: return {Unit::Dbi, Unit::Dbd, Unit::Ratio, Unit::Decibel};
    case Role::Duty: return {Unit::Percent, Unit::Decibel, Unit::Ratio};
    case Role::OnTime:
    case Role::Period: return {Unit::Millisecond, Unit::Microsecond, Unit::Second, Unit::Minute, Unit::Hour};
    case Role::Distance: return {Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch};
    default:
        return isPower(role) ? std::vector{Unit::Dbm, Unit::Milliwatt, Unit::Watt, Unit::Microwatt, Unit::Dbw}
                             : std::vector<Unit>{};
    }
}

} // namespace sarex
