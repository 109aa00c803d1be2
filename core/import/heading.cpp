#include "core/import/heading.h"

#include "core/device/limits.h"

#include <QRegularExpression>

namespace sarex {
namespace {

/// Replaces each match with a space, after `take` has seen it.
template <class Take>
void takeMatches(QString& text, const QRegularExpression& pattern, Take take) {
    for (QRegularExpressionMatch match; (match = pattern.match(text)).hasMatch();) {
        take(match);
        text.replace(match.capturedStart(), match.capturedLength(), " ");
    }
}

double numberIn(const QRegularExpressionMatch& match) {
    return match.captured(1).replace(u',', u'.').toDouble();
}

void takeAmounts(QString& text, Heading& heading) {
    static const QRegularExpression range(R"((?:@|\bat|\()\s*(\d{1,3}(?:\.\d+)?)\s*m\b\)?|\b(3|10) ?m\b(?!\w))");
    static const QRegularExpression distance(R"((?<![\w.])(?<!edge )(?<!ant )(\d{1,4}(?:[.,]\d+)?)\s*(mm|cm)\b)");
    static const QRegularExpression tolerance(
        R"((?:±|\+/-)\s*(\d{1,2}(?:[.,]\d+)?)\s*(?:db\b)?|\+\s*(\d(?:\.\d+)?)\s*db\b)");
    static const QRegularExpression condition(R"((?<![\w.])\d+(?:\.\d+)?\s*(?:[kmg]hz\b|%|°c|db\b))");
    takeMatches(text, range, [&](const auto& match) {
        if (const Metres metres(match.captured(match.lastCapturedIndex()).toDouble()); inRange(metres))
            heading.range = metres;
    });
    takeMatches(text, distance, [&](const auto& match) {
        const Millimetres stated(numberIn(match) * (match.captured(2) == u"cm" ? 10 : 1));
        heading.distance = std::min(heading.distance.value_or(stated), stated);
    });
    takeMatches(text, tolerance, [&](const auto& match) {
        heading.tolerance = Decibels(match.captured(match.lastCapturedIndex()).replace(u',', u'.').toDouble());
    });
    takeMatches(text, condition, [&](const auto&) { heading.add(Idea::Rate); });
}

/// Elsewhere "min" is a minimum, and "H" a polarization.
bool fitsWords(Unit unit, const QString& text) {
    static const QRegularExpression timeWord("time|period|duration|duty");
    return unit != Unit::None &&
           (dimensionOf(unit) != Dimension::Time || unit == Unit::Millisecond || text.contains(timeWord));
}

/// From brackets, or else from among the words.
void takeUnits(QString& text, Heading& heading) {
    static const QRegularExpression spectral(R"((dbm|mw)\s*/\s*\d*\s*[km]?hz)");
    static const QRegularExpression otherField(R"((?<![a-z])[mu]?[va]\s*/\s*m\b)");
    static const QRegularExpression bracketed(R"([(\[]\s*(?:in |unit:?|±|\+/-)?((?:db\(uv/m\))|[^()\[\]]+)[)\]])");
    static const QRegularExpression several(R"([/,&-]| or )");
    static const QRegularExpression bare(
        R"((?:\bin )?(?<![a-z])(db ?uv/m|w/kg|mw/g|mw/cm ?2|w/m ?2|db[midw]?|dbic|[mu]w|[kmg]hz|[mc]m|%|watts?|дбм|дби|мвт|[мг]гц|(?<![а-я])[мс]м$|)"
        R"((?<=[\s,/_:]|^)(?:w|m|m?s|us|hz|inch|inches|sec|min)(?=[\s.:*]*$))(?![a-z]))");
    takeMatches(text, spectral, [&](const auto&) { heading.add(Idea::Aside); });
    const QString whole = text;
    for (const QRegularExpressionMatch& match : bracketed.globalMatch(whole)) {
        const QString inside = match.captured(1).remove(u' ');
        std::vector<Unit> named{unitNamed(inside)};
        if (named.front() == Unit::None) {
            named.clear();
            for (const QString& part : match.captured(1).split(several))
                named.push_back(unitNamed(part));
        }
        if (std::ranges::all_of(named, [&](Unit unit) { return fitsWords(unit, whole); })) {
            heading.units.insert(heading.units.end(), named.begin(), named.end());
            text.replace(match.capturedStart(), match.capturedLength(), QString(match.capturedLength(), u' '));
        }
    }
    takeMatches(text, otherField, [&](const auto&) { heading.add(Idea::Field); });
    if (text.contains("dbi to dbd"))
        return;
    std::vector<Unit> unbracketed;
    takeMatches(text, bare, [&](const auto& match) {
        const Unit unit = unitNamed(match.captured(1).remove(u' '));
        if (fitsWords(unit, whole))
            unbracketed.push_back(unit);
        else if (unit == Unit::Minute)
            heading.add(Idea::Minimum);
    });
    heading.units.insert(heading.units.begin(), unbracketed.begin(), unbracketed.end());
}

/// The last is that of the lowest header row. "Frequency (MHz)" may span powers, but never the reverse.
Unit mainUnitOf(const std::vector<Unit>& units) {
    const auto power =
        std::find_if(units.rbegin(), units.rend(), [](Unit unit) { return dimensionOf(unit) == Dimension::Power; });
    const bool lastIsVague =
        !units.empty() && (dimensionOf(units.back()) == Dimension::Frequency || units.back() == Unit::Ratio);
    return power != units.rend() && lastIsVague ? *power : units.empty() ? Unit::None : units.back();
}

void takeChain(Heading& heading) {
    static const QRegularExpression several(
        R"(\b(?:ant|antenna|chain|port|core) [0-9a-d](?: (?:ant |antenna |chain |port |core )?[0-9b-d])+\b(?! (?:tx|x|g|mbps)\b)|\b(?:main aux|primary secondary)\b)");
    static const QRegularExpression one(
        R"((?:\b(?:ant|antenna|antenne|antena|chain|kette|port|core|path|stream|tx|rf|j|wf)|天线|天線|链路|안테나|アンテナ) (?:no )?(\d{1,2}|[a-d]|i{1,3}|iv)\b(?! (?:slots?|g)\b)|\b(main|aux|auxiliary|primary|secondary)\b|([主副辅])天)");
    if (heading.words.contains(several)) {
        heading.add(Idea::Total);
        heading.words.replace(several, "antenna");
    } else if (const QRegularExpressionMatch match = one.match(heading.words); match.hasMatch()) {
        heading.chain = match.captured(match.lastCapturedIndex());
        heading.words.replace(match.capturedStart(), match.capturedLength(), "antenna ");
    }
}

} // namespace

Dimension dimensionOf(Unit unit) {
    using enum Unit;
    if (unit >= Dbm && unit <= Watt)
        return Dimension::Power;
    if (unit >= Hertz && unit <= Gigahertz)
        return Dimension::Frequency;
    if (unit >= Millimetre && unit <= Inch)
        return Dimension::Length;
    if ((unit >= Microsecond && unit <= Minute) || unit == Hour || unit == Day)
        return Dimension::Time;
    switch (unit) {
    case Dbi:
    case Dbd: return Dimension::Gain;
    case Decibel: return Dimension::Step;
    case Percent: return Dimension::Share;
    case DbuvPerMetre: return Dimension::Field;
    case WattPerKilogram: return Dimension::Sar;
    case MilliwattPerSquareCentimetre:
    case WattPerSquareMetre: return Dimension::Density;
    default: return Dimension::None;
    }
}

bool Heading::saysTimeAveraged() const {
    const bool withDuty = says(Idea::Duty) && !says(Idea::Excluding);
    return says(Idea::TimeAveraged) || withDuty || (words.contains("averaged") && !says(Idea::Burst));
}

bool Heading::includesTolerance() const {
    return !says(Idea::Excluding) && (says(Idea::TuneUp) || (says(Idea::Tolerance) && !tolerance));
}

Heading readHeading(const QString& header, Unit usualUnit) {
    static const QRegularExpression area(R"((?<=m)<sup>\s*2\s*</sup>(?<=/cm<sup>2</sup>|/m<sup>2</sup>))");
    static const QRegularExpression footnotes(R"(<sup>.*?</sup>|</?sub>|(?<=\S)\s*note\s*\d+|#\d|\^|\[\d\])");
    static const QRegularExpression camelCase(R"((?<=\p{Ll}{2})(?=\p{Lu}\p{Ll}{2}))");
    constexpr int longestHeader = 200;
    Heading heading;
    if (header.size() > longestHeader)
        return heading;
    QString text = normalised(QString(header).replace(area, "2")).replace(camelCase, " ").toLower().remove(footnotes);
    const std::optional<Answer> own = answerNamed(text.simplified());
    takeAmounts(text, heading);
    takeUnits(text, heading);
    heading.unit = heading.units.empty() ? usualUnit : mainUnitOf(heading.units);
    heading.words = plainWords(text);
    if (text.contains(u'+') && !heading.words.isEmpty())
        heading.add(Idea::Including);
    takeChain(heading);
    const Phrasing phrasing = phrasingOf(heading.words);
    heading.add(phrasing.ideas);
    heading.unknownWords = phrasing.unknownWords;
    heading.isOwnName = own && own->role != Role::Unused && own->numbering == Numbering::ByName;
    const auto goesByName = [](Role role) {
        return (role >= Role::DutyBasis && role <= Role::PeakDistances && role != Role::Limit) || role >= Role::Markets;
    };
    if (heading.isOwnName && goesByName(own->role) &&
        (heading.unit == Unit::None || holdsQuantity(own->role) || own->role >= Role::EvaluatedIn))
        heading.role = own->role;
    else
        assignRole(heading);
    return heading;
}

} // namespace sarex
