#include "core/letter/titles.h"

#include "core/files/files.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

bool usesMpe(const Assessment& results) {
    return std::ranges::any_of(results.rows, [](const Row& row) { return row.ruling.isPass(Pass::Compliance); });
}

QString useOf(const Composer& out) {
    const QString mobile = shortest(regulationOf(out.results.rules).mobileDistance().value() / 10) + " cm";
    if (out.results.use == Use::Mobile)
        return "mobile (" + mobile + " or more)";
    if (out.results.use == Use::Both)
        return "portable (under " + mobile + ") and mobile";
    QStringList exposures;
    for (const int p : out.positions())
        exposures << exposureName(out, out.project.positions[p].exposure).toLower();
    exposures.removeDuplicates();
    return exposures.join("; ");
}

} // namespace

QString inItsCase(const LayoutStyle& style, const QString& title) {
    return style.titleInCapitals ? title.toUpper() : title;
}

QString titleOf(const Composer& out) {
    if (!out.terms().titledByLayout)
        return inItsCase(out.style(), out.terms().title);
    const bool excludesNothing = !out.results.rows.empty() && std::ranges::all_of(out.results.rows, &Row::evaluated);
    if (out.results.use == Use::Portable && !excludesNothing)
        return inItsCase(out.style(), out.style().exclusionTitle);
    QString title = out.style().mobileTitle;
    if (usesMpe(out.results))
        title += passOf(out.results.rows, out.results.rules) == Pass::Compliance ? ": MPE"
                 : out.wording().pass() == Pass::Exclusion                       ? ": SAR Exclusion and MPE"
                                                                                 : "";
    return inItsCase(out.style(), title);
}

QStringList unnamedTechnologies(const Radio& radio) {
    QStringList names;
    for (const Mode& mode : radio.modes)
        if (const Family family = familyOf(radio.name, mode.name, {});
            family != Family::Unknown && familyOf(radio.name, {}, {}) == Family::Unknown)
            names << usualNameOf(family);
    names.removeDuplicates();
    return names;
}

QString radioTitle(const Project& project, int radio, const Radio& used) {
    const QString name = radioName(project, radio).trimmed();
    const QStringList technologies = unnamedTechnologies(used);
    return (name.front().isDigit() ? "Radio “" + name + "”" : name) +
           (technologies.isEmpty() ? QString() : " (" + technologies.join(", ") + ")");
}

QString marketAndRegulator(const Composer& out) {
    const QString market = out.wording().marketName();
    return market == out.terms().regulator ? market : market + " (" + out.terms().regulator + ")";
}

QString exposureName(const Composer& out, Exposure exposure) {
    return exposure == Exposure::Body        ? out.terms().body
           : exposure == Exposure::Extremity ? out.terms().extremity
                                             : nameOf(exposure);
}

QString exposureOf(const Composer& out) {
    QStringList parts{out.terms().general};
    if (restsOnOccupational(out.results)) {
        QStringList clauses;
        for (const Row& row : out.results.rows)
            if (const Clause* clause = row.ruling.clause;
                clause && clause->byPopulation && !clauses.contains(out.clauseName(*clause)))
                clauses << out.clauseName(*clause);
        const bool inPart =
            out.anyRow([](const Row& row) { return row.ruling.clause && !row.ruling.clause->byPopulation; });
        parts = {out.terms().occupational +
                 (inPart ? " for " + listed(clauses) + ", otherwise " + parts.front().toLower() : "")};
    }
    const Position& position = out.project.positions[out.positions().front()];
    const bool named =
        !out.severalPositions() && !position.name.empty() && position.name != usualNameOf(position.exposure);
    parts << (named ? fromUtf8(position.name) + ": " : "") + useOf(out);
    parts.removeAll(QString());
    return parts.join(", ");
}

bool restsOnOccupational(const Assessment& results) {
    return results.population == Population::Occupational && std::ranges::any_of(results.rows, [](const Row& row) {
               return row.ruling.clause && row.ruling.clause->byPopulation;
           });
}

QString letterFileEnding(const Project& project, const Assessment& results) {
    const QString issue = safeFileName(fromUtf8(project.identification.issue)).left(20);
    const Terms& terms = wordingOf(results.rules).terms();
    const QString kind = project.chosenRules.size() > 1                   ? " RF exposure"
                         : !terms.titledByLayout                          ? " RF exposure " + terms.regulator
                         : results.use == Use::Portable                   ? " SAR exclusion"
                         : results.use == Use::Mobile && usesMpe(results) ? " MPE report"
                                                                          : " RF exposure";
    return (styleOf(project.letter.layout).isFormal && results.use == Use::Portable && project.chosenRules.size() == 1
                ? kind + " report"
                : kind) +
           (issue.isEmpty() ? issue : " Issue " + issue) + ".pdf";
}

} // namespace sarex
