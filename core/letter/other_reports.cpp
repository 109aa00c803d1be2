#include "core/letter/other_reports.h"

#include "core/letter/formal_report.h"
#include "core/wording/figures.h"

namespace sarex {
namespace {

/// The first channel's rows stand for the radio in each of its positions.
std::span<const Row> placesOf(const Composer& out, int radio) {
    const RadioRows& range = out.results.radios[radio];
    return out.results.rowsIn({range.first, range.positions});
}

} // namespace

void addOtherReports(Composer& out) {
    using enum block::Table::Kind;
    block::Table table{.columns = {Words, Words, Words, Figures, Words, Figures, Figures, Figures, Figures},
                       .header = {"Radio", "Channels (MHz)", "Position", "Distance (mm)", "Report",
                                  "Reported SAR (W/kg)", "SAR limit (W/kg)", "Ratio to the limit", "Within the limit"}};
    for (const int r : out.radios()) {
        for (const Row& row : placesOf(out, r)) {
            const Evaluation* evaluation = evaluationOf(out.project, row);
            if (!evaluation)
                continue;
            const std::optional<WattsPerKg> sar = placementAt(out.project, row.at).reportedSar;
            const bool fails = row.verdict() != Verdict::Evaluated;
            table.rows.push_back(
                {.cells = {radioName(out.project, r), rangesOf(out.asUsed(r)),
                           out.severalPositions() ? positionName(out.project, row.at.position) : QString(),
                           shortest(row.emission.distance.value()), fromUtf8(evaluation->report), shortest(sar),
                           sar ? fixed(regulationOf(row.rules).sarLimit(row.emission.exposure).value(), 1) : QString(),
                           evaluation->ratio ? shortest(*evaluation->ratio) : QString(),
                           fails                      ? "No"
                           : sar || evaluation->ratio ? "Yes"
                                                      : ""},
                 .failing = fails,
                 .subject = out.subjectOf(r)});
        }
    }
    if (table.rows.empty())
        return;
    out.section("Evaluated in other reports");
    out.leadIn("No test of this document is applied to these radios. Each report's number and figures are taken as "
               "stated, and its measurements are not reviewed here.");
    out.add(withoutEmptyColumns(std::move(table)));
}

QStringList evaluationSentences(const Composer& out) {
    QStringList sentences;
    for (const int r : out.radios()) {
        std::map<std::string, QStringList> positions;
        for (const Row& row : placesOf(out, r))
            if (row.verdict() == Verdict::Evaluated)
                positions[evaluationOf(out.project, row)->report] << positionName(out.project, row.at.position);
        for (const auto& [report, names] : positions)
            sentences << sentence(
                radioName(out.project, r) +
                (names.size() == out.results.radios[r].positions ? "" : " (" + names.join(", ") + ")") +
                " is evaluated in report " + fromUtf8(report));
    }
    return sentences;
}

} // namespace sarex
