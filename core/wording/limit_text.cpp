#include "core/wording/limit_text.h"

#include "core/wording/figures.h"

#include <QLocale>

namespace sarex {
namespace {

/// In the order of Law. %1 is the figure and %2 the exponent.
struct LawText {
    const char* printed;
    const char* calculated;
};
constexpr std::array<LawText, 7> laws{{{"%1", "%1"},
                                       {"%1 / f²", "%1/{f}^2"},
                                       {"%1 / √f", "%1/SQRT({f})"},
                                       {"%1 √f", "%1*SQRT({f})"},
                                       {"%1 f", "%1*{f}"},
                                       {"f / %1", "{f}/%1"},
                                       {"%1 f^%2", "%1*{f}^%2"}}};

QString filledIn(const char* LawText::*form, const LimitBand& band, const QString& figure) {
    return QString(laws.at(static_cast<std::size_t>(band.law)).*form)
        .replace("%1", figure)
        .replace("%2", band.exponent ? stated(*band.exponent) : QString());
}

QString edgeText(Megahertz edge) {
    return edge < 10'000_MHz ? shortest(edge.value())
                             : QLocale(QLocale::English, QLocale::UnitedStates).toString(edge.value(), 'f', 0);
}

} // namespace

QString stated(const CitedFigure& figure, int leastDecimals) {
    return asEntered(figure.number, leastDecimals);
}

QString inWords(Megahertz frequency) {
    return frequency < 6000_MHz ? textOf(frequency) : shortest(inGigahertz(frequency)) + " GHz";
}

QString fromTo(Megahertz low, Megahertz high) {
    return "from " + inWords(low) + " to " + inWords(high);
}

QString limitText(const LimitBand& band, const QString& factor) {
    return filledIn(&LawText::printed, band, stated(*band.figure, band.decimals) + factor);
}

std::vector<QStringList> tableRowsOf(const BandedLimit& limit, const QString& factor) {
    std::vector<QStringList> rows;
    QString low = edgeText(limit.from);
    for (const LimitBand& band : limit.bands) {
        const QString high = edgeText(band.upTo);
        const QString range = !limit.edgeBelongsAbove         ? low + "–" + high
                              : &band == &limit.bands.front() ? "Below " + high
                              : &band == &limit.bands.back()  ? "From " + low
                                                              : low + " to below " + high;
        rows.push_back({range, limitText(band, factor)});
        low = high;
    }
    return rows;
}

std::vector<std::pair<QString, QString>> phrasesOf(const BandedLimit& limit, const QString& factor) {
    std::vector<std::pair<QString, QString>> phrases;
    for (const LimitBand& band : limit.bands)
        phrases.emplace_back(limitText(band, factor).replace(" / ", "/"), (limit.edgeBelongsAbove ? "below "
                                                                           : phrases.empty()      ? "up to "
                                                                                                  : "to ") +
                                                                              inWords(band.upTo));
    phrases.back().second = limit.edgeBelongsAbove ? "from there" : "above";
    return phrases;
}

QString inWords(const BandedLimit& limit, const QString& factor) {
    QStringList phrases;
    for (const auto& [figure, extent] : phrasesOf(limit, factor))
        phrases << figure + " " + extent;
    const QString last = phrases.takeLast();
    return phrases.join(", ") + " and " + last;
}

Formula workingOf(const BandedLimit& limit, Megahertz frequency, const QString& factor) {
    const LimitBand& band = limit.bandAt(frequency);
    const QString c = stated(*band.figure, band.decimals) + factor;
    const QString f = shortest(frequency.value());
    switch (band.law) {
    case Law::Flat: break;
    case Law::OverSquare: return c + " / " + f + "²";
    case Law::OverRoot: return fraction(c, root(f));
    case Law::TimesRoot: return c + " × " + root(f);
    case Law::Times: return c + " × " + f;
    case Law::FrequencyOver: return fraction(f, c);
    case Law::TimesPower: return c + " × " + f + superscript(stated(*band.exponent));
    }
    return c;
}

QString sheetFormulaOf(const BandedLimit& limit) {
    const auto calculated = [](const LimitBand& band) {
        return filledIn(&LawText::calculated, band, stated(*band.figure));
    };
    QString formula;
    for (const LimitBand& band : limit.bands.first(limit.bands.size() - 1))
        formula += "IF({f}" + QString(&limit.bandAt(band.upTo) == &band ? "<=" : "<") + shortest(band.upTo.value()) +
                   "," + calculated(band) + ",";
    return formula + calculated(limit.bands.back()) + QString(std::ssize(limit.bands) - 1, u')');
}

} // namespace sarex
