#include "app/cli/text_report.h"

#include "core/assessment/safe_distance.h"
#include "core/review/markets.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/working.h"

namespace sarex::cli {
namespace {

constexpr int longestCell = 4000;

/// East Asian characters take two columns of a terminal.
qsizetype columnsOf(const QString& text) {
    return text.size() + std::count_if(text.begin(), text.end(),
                                       [](QChar c) { return c.unicode() >= 0x2E80 && c.unicode() < 0xD7A4; });
}

QStringList lineOf(const Project& project, const Row& row) {
    const Channel& channel = channelAt(project, row.at);
    const Comparison test = comparisonOf(row.ruling, std::max(project.letter.decimals, 3));
    const QString unit = keyText(row.ruling.unit());
    const bool mobile = row.mobile && row.ruledOn();
    return {radioName(project, row.at.radio),
            modeName(project, row.at),
            fromUtf8(channel.number),
            project.positions.size() > 1 ? positionName(project, row.at.position) : QString(),
            shortest(channel.frequency),
            shortest(placementAt(project, row.at).distance),
            row.power ? powerFigure(row.power->averaged, 4, 4) : QString(),
            mobile ? fixed(row.emission.gain.value(), 2) : QString(),
            mobile ? powerFigure(row.emission.eirp()) : QString(),
            fromUtf8(row.ruling.clauseKey()),
            test.value,
            row.ruling.roundedValue ? fixed(*row.ruling.roundedValue, 1) : QString(),
            test.limit,
            unit,
            mobile ? ratioFigure(row.ruling) : QString(),
            mobile ? shortest(safeDistanceOf(row, project.rounding)) : QString(),
            keyText(row.verdict()),
            row.evaluated   ? fromUtf8(evaluationOf(project, row)->report)
            : row.ruledOn() ? reasonOf(row)
                            : QString()};
}

} // namespace

QString aligned(const std::vector<QStringList>& rows, bool hasHeader) {
    std::vector<qsizetype> widths(rows.front().size());
    for (const QStringList& row : std::span(rows).subspan(hasHeader ? 1 : 0))
        for (int c = 0; c < row.size(); ++c)
            widths[c] = std::max(widths[c], columnsOf(row[c]));
    QString text;
    for (const QStringList& row : rows) {
        QString line;
        for (int c = 0; c < row.size(); ++c) {
            // A control character in a name must not reach the terminal.
            const QString cell = excerpt(row[c], longestCell);
            if (widths[c] > 0)
                line +=
                    cell +
                    QString(std::max<qsizetype>(std::max(widths[c], columnsOf(rows.front()[c])) - columnsOf(cell), 0) +
                                2,
                            u' ');
        }
        while (line.endsWith(u' '))
            line.chop(1);
        text += line + u'\n';
    }
    return text;
}

namespace {

QString outcomeText(const Outcome& outcome) {
    return keyText(outcome.verdict) + (isCleared(outcome.verdict) && !outcome.passes() ? ", but errors are open" : "");
}

QString reportOn(const Project& project, const Assessment& results) {
    QStringList parts;
    const auto addTable = [&](const QStringList& header, const auto& items, auto lineOfItem) {
        std::vector<QStringList> lines{header};
        for (const auto& item : items)
            lines.push_back(lineOfItem(item));
        if (!items.empty())
            parts << aligned(lines, true);
    };
    addTable({"Radio", "Mode", "Channel", "Position", "MHz", "mm", "Power (mW)", "Gain (dBi)", "EIRP (mW)", "Clause",
              "Value", "Rounded", "Limit", "Unit", "Ratio", "Safe (mm)", "Verdict", "Reason"},
             results.rows, [&](const Row& row) { return lineOf(project, row); });
    addTable({"Group", "Position", "Sum (W/kg)", "Test", "Verdict"}, results.groups, [&](const GroupResult& group) {
        return QStringList{groupName(project, group.group), positionName(project, group.position),
                           group.ruling.sarSum ? fixed(group.ruling.sarSum->value(), 3) : QString(), groupFigure(group),
                           keyText(group.ruling.verdict)};
    });
    addTable({"Taking turns", "Test", "Verdict"}, results.turns, [&](const TurnsResult& turns) {
        return QStringList{positionName(project, turns.position), plainText(turnsStep(turns).formula),
                           keyText(turns.verdict)};
    });
    addTable({"Finding", "Code", "Message"}, results.findings, [&](const Finding& finding) {
        return QStringList{keyText(finding.severity), fromUtf8(finding.code), describe(finding, project, results)};
    });

    parts << QString("Verdict: %1 (%2, rounding %3)\n")
                 .arg(outcomeText(outcomeOf(results)), keyText(results.rules), keyText(project.rounding));
    return parts.join(u'\n');
}

} // namespace

QByteArray textReport(const std::vector<MarketResults>& markets) {
    if (markets.size() == 1)
        return reportOn(markets.front().project, markets.front().results).toUtf8();
    QString text;
    for (const auto& [project, results] : markets)
        text +=
            nameOf(marketOf(results.rules)) + ": " + nameOf(results.rules) + "\n\n" + reportOn(project, results) + "\n";
    return (text + "All markets: " + outcomeText(outcomeOf(markets)) + "\n").toUtf8();
}

} // namespace sarex::cli
