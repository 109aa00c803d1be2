#include "core/tables/shown_text.h"

#include "core/device/limits.h"

#include <QRegularExpression>

namespace sarex {
namespace {

/// The Symbol font has its own signs at the places of Latin ones. Word also files them from U+F000 up.
QChar fromSymbolFont(QChar c, bool inSymbolFont) {
    constexpr QStringView places = u"\u00B1\u00A3\u00B3\u00B4\u00BB\u00B0\u00B7\u00D7mplWD";
    constexpr QStringView signs = u"±≤≥×≈° ·µπλΩΔ";
    const bool filedApart = c.unicode() >= 0xF020 && c.unicode() <= 0xF0FF;
    if (!filedApart && !inSymbolFont)
        return c;
    const QChar place(filedApart ? c.unicode() - 0xF000 : c.unicode());
    if (const qsizetype at = places.indexOf(place); at >= 0)
        return signs[at];
    return filedApart && place.unicode() > 0x7E ? QChar(QChar::ReplacementCharacter) : place;
}

QString tagOf(Baseline baseline, bool closing) {
    if (baseline == Baseline::Normal)
        return {};
    return QString(closing ? "</" : "<") + (baseline == Baseline::Raised ? "sup>" : "sub>");
}

QString withRaisedDigitsTagged(QString cell) {
    static const QRegularExpression raised("[⁰¹²³⁴-⁹⁺⁻⁽⁾]+");
    const QRegularExpressionMatch match = raised.match(cell);
    if (!match.hasMatch())
        return cell;
    return cell.replace(match.capturedStart(), match.capturedLength(),
                        "<sup>" + match.captured().normalized(QString::NormalizationForm_KC) + "</sup>");
}

} // namespace

void ShownText::add(const QString& text, const RunStyle& style) {
    if (tagged_.size() + removed_.size() > 2 * qsizetype{limits::textLength})
        return;
    if (style.removed) {
        removed_ += text;
        return;
    }
    const bool blank = text.trimmed().isEmpty();
    if (const Baseline baseline = blank ? Baseline::Normal : style.baseline; baseline != baseline_ && !text.isEmpty()) {
        tagged_ += tagOf(baseline_, true) + tagOf(baseline, false);
        baseline_ = baseline;
    }
    hasNormalText_ = hasNormalText_ || (!blank && baseline_ == Baseline::Normal);
    for (const QChar c : text)
        tagged_ += fromSymbolFont(c, style.symbolFont);
}

QString ShownText::text() const {
    static const QRegularExpression anyTag("</?su[bp]>");
    // After a letter, lowered text is part of a name, as in Pmax.
    static const QRegularExpression index(R"((?<=\p{L})<sub>(.*?)</sub>)");
    QString text = (tagged_ + tagOf(baseline_, true)).trimmed();
    if (!text.contains(u'<'))
        return text;
    return hasNormalText_ ? text.replace(index, "\\1") : text.remove(anyTag);
}

QString withMarksResolved(const QString& cell) {
    static const QRegularExpression figure(R"(^(<sup>[^<]*</sup>|•)?[\s<>≤≥±+−–-]*\d)");
    static const QRegularExpression exponent(R"(\s*[x×*·]\s*10\s*(?:<sup>|\^)\s*([-−–+]?\d{1,2})(?:\s*</sup>)?)");
    static const QRegularExpression area("(?<=m)<sup>2</sup>(?<=/cm<sup>2</sup>|/m<sup>2</sup>)");
    static const QRegularExpression bothTolerances(R"(<sup>\s*(\+[^<]+)</sup>\s*/?<sub>\s*([-−–][^<]+)</sub>)");
    static const QRegularExpression tolerance(R"(<sup>\s*([+±]\s*\d[^<]*)</sup>)");
    static const QRegularExpression powerOfTen(R"((?<![\d.,])10<sup>\s*[2-9]|\d[.,]<sup>)");
    static const QRegularExpression footnote(
        R"(<sup>\s*(note\s*)?[(\[#]?([1-9](,\s?[1-9])*|[a-z]|[*†‡]+)[)\]]?\s*</sup>|(?<=\S)\s*(\[[1-9]\]|#[1-9])$|^•\s*)",
        QRegularExpression::CaseInsensitiveOption);
    const bool mayBeMarked = std::ranges::any_of(
        cell, [](QChar c) { return c.unicode() > 0xB1 || c == u'<' || c == u'[' || c == u'#' || c == u'^'; });
    if (!mayBeMarked)
        return cell;
    QString text = withRaisedDigitsTagged(cell);
    if (!text.contains(figure))
        return cell;
    text.replace(exponent, "e\\1").replace(area, "2").replace(bothTolerances, " \\1/\\2").replace(tolerance, " \\1");
    return text.contains(powerOfTen) ? cell : text.replace(footnote, " ").trimmed();
}

} // namespace sarex
