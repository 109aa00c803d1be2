#include "core/wording/regulation_wording.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

#include <QRegularExpression>

#include <cmath>

namespace sarex::test {
namespace {

/// Reads "180 / f²", "f/1500" or "0.0128 R² f" as a reviewer would.
double limitAsRead(const QString& text, double f, double metres) {
    static const QRegularExpression token(R"(f\^([\d.]+)|√f|f²|f|R²|[\d.]+|/)");
    double value = 1;
    bool divides = false;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const QString word = match.captured();
        const double factor = match.hasCaptured(1) ? std::pow(f, match.captured(1).toDouble())
                              : word == u"√f"      ? std::sqrt(f)
                              : word == u"f²"      ? f * f
                              : word == u"f"       ? f
                              : word == u"R²"      ? metres * metres
                              : word == u"/"       ? 1
                                                   : word.toDouble();
        value = divides ? value / factor : value * factor;
        divides = divides || word == u"/";
    }
    return value;
}

bool bandHolds(const QString& band, double f) {
    static const QRegularExpression number(R"([\d.,]+)");
    std::vector<double> edges;
    for (const QRegularExpressionMatch& match : number.globalMatch(band))
        edges.push_back(match.captured().remove(u',').toDouble());
    if (edges.size() == 1)
        return (f < edges[0]) == band.startsWith("Below");
    return f >= edges[0] && (band.contains("below") ? f < edges[1] : f <= edges[1]);
}

/// The lowest of the table's lines that hold the frequency, in the unit of the ruling.
double limitInTable(const WorkingTable& table, int column, const Emission& emission) {
    double lowest = std::numeric_limits<double>::infinity();
    for (const QStringList& line : table.rows)
        if (bandHolds(line[0], emission.frequency.value()))
            lowest = std::min(lowest,
                              limitAsRead(line[column], emission.frequency.value(), emission.distance.value() / 1000));
    if (table.header[column].contains("V/m"))
        return lowest * lowest / (120 * std::numbers::pi);
    return table.header[column].contains("(W)") ? 1000 * lowest : lowest;
}

} // namespace

TEST(PrintedLimits, EachIsTheOneThatWasUsed) {
    std::set<QString> tablesRead;
    forAll(6000, [&] {
        const RuleSet rules = ruleSets().at(anyInt(0, static_cast<int>(ruleSets().size()) - 1));
        Emission emission = anyEmission();
        emission.population = oneIn(2) ? Population::General : Population::Occupational;
        emission.exposure = oneIn(12) ? Exposure::Implant : emission.exposure;
        const Ruling ruling = applyRules(rules, {}, emission);
        if (!ruling.hasFigures())
            return true;
        const Project project = newProject();
        const Assessment results{.rules = rules, .population = emission.population};
        const ClauseStatement statement = wordingOf(rules).statementOf(*ruling.clause, {project, results, "P"});
        if (statement.limits && statement.limits->header[0] == u"Frequency f (MHz)") {
            const WorkingTable& table = *statement.limits;
            tablesRead.insert(fromUtf8(ruling.clauseKey()) + table.title);
            const auto isInWords = [&](const QStringList& line) {
                return statement.limitsInWords.contains(QString(line[1]).replace(" / ", "/") + " ");
            };
            const double printed = limitInTable(table, ruling.clauseKey().ends_with("(E)") ? 2 : 1, emission);
            return std::abs(printed / ruling.limit - 1) < 1e-9 && std::ranges::all_of(table.rows, isInWords);
        }
        // Where the limit is no formula of f and d, it stands in the clause's statement as a figure.
        Emission moved = emission;
        moved.frequency = moved.frequency * 1.0001;
        moved.distance = moved.distance * 1.0001;
        const bool isFigure = applyRules(rules, {}, moved).limit == ruling.limit &&
                              !plainText(statement.formula).contains(QRegularExpression("P50|Table|ERP20"));
        return !isFigure || plainText(statement.formula)
                                .contains(QRegularExpression(QString(R"( %1(\.0)?( |$))").arg(ruling.limit)));
    });
    EXPECT_GE(tablesRead.size(), 7U);
}

} // namespace sarex::test
