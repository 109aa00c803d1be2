#include "core/letter/layouts.h"

#include "core/letter/antenna_tables.h"
#include "core/letter/channel_table.h"
#include "core/letter/clauses.h"
#include "core/letter/conclusion.h"
#include "core/letter/other_reports.h"
#include "core/letter/power_tables.h"
#include "core/letter/sections.h"
#include "core/letter/titles.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>

namespace sarex {
namespace {

int worstAmong(const Assessment& results, const std::vector<int>& rows) {
    return *std::ranges::max_element(rows, [&](int a, int b) { return isWorse(results.rows[b], results.rows[a]); });
}

void documentLayout(Composer& out) {

    std::map<const Clause*, QString> statedIn;
    for (const int r : out.calculatedRadios()) {
        const QString section = out.section(radioTitle(out.project, r, out.asUsed(r)));
        out.headingIsAbout(r);

        if (const std::optional<Dbi> gain = sharedGain(out.asUsed(r)))
            out.leadIn("Antenna gain: " + shortest(gain) + " dBi.");
        for (const auto& [clause, rows] : rowsByClause(out, out.results.radios[r])) {
            if (!clause)
                out.leadIn("These channels cannot be judged:");
            else if (statedIn.try_emplace(clause, section).second)
                stateClause(out, *clause);
            else
                out.leadIn(QString("The test of %1 applies, as set out in section %2 of this document.")
                               .arg(out.clauseName(*clause), statedIn[clause]));
            addChannelTable(out, rows, TableStyle::OfRadio, true);
            addWorkedExample(out, worstAmong(out.results, rows));
        }
        addRadioConclusion(out, r);
    }
}

/// The worst row under each clause stands for the others.
void addSampleCalculations(Composer& out) {
    RowsByClause byClause = rowsByClause(out, out.results.rangeOf({}));
    byClause.erase(nullptr);
    for (const auto& [clause, rows] : byClause)
        addWorkedExample(out, worstAmong(out.results, rows));
}

void summaryLayout(Composer& out) {

    out.section("Standalone results, worst channel of each mode");
    const std::vector<int> rows = worstOfEachMode(out.results);
    addChannelTable(out, rows, TableStyle::Wide, false);
    out.section("Method");
    stateClausesUsed(out);
    addSampleCalculations(out);
    addOtherChannels(out, rows);
}

void justificationLayout(Composer& out) {

    out.section("Guidance");
    stateClausesUsed(out);
    std::vector<int> shown;
    for (const int r : out.calculatedRadios()) {
        out.section("Analysis of the worst channel: " + radioTitle(out.project, r, out.asUsed(r)));
        out.headingIsAbout(r);
        for (const int row : worstPerPosition(out.results, out.results.radios[r])) {
            addParameterList(out, row);
            addWorkedExample(out, row);
            addBothLimits(out, row);
            shown.push_back(row);
        }
    }
    addOtherChannels(out, shown);
}

void tuneUpLayout(Composer& out) {
    out.section(out.results.use == Use::Portable && out.terms().titledByLayout ? "Standalone SAR test exclusion"
                                                                               : "Standalone evaluation");

    stateClausesUsed(out);
    out.section(out.anyRow([&](const Row& row) { return lacksTolerance(out.project, row); })
                    ? "Output power"
                    : "Manufacturing tolerance");
    for (const int r : out.calculatedRadios()) {
        out.subsection(radioTitle(out.project, r, out.asUsed(r)));
        out.headingIsAbout(r);
        for (const int m : out.modesOf(r))
            addToleranceTables(out, {r, m});
    }
    out.section("Worst case of each mode");
    const std::vector<int> rows = worstOfEachMode(out.results);
    addChannelTable(out, rows, TableStyle::OfModes, true);
    addSampleCalculations(out);
    if (!out.project.letter.worstCasesOnly)
        addOtherChannels(out, rows);
}

void reportLayout(Composer& out) {
    addLimitTables(out);
    out.section("Method");
    stateClausesUsed(out);
    out.paragraph("The results are calculated, and not measured. A result that equals its limit passes, and no "
                  "uncertainty is added.");
    out.section("Results");
    for (const int r : out.calculatedRadios()) {
        out.subsection(radioTitle(out.project, r, out.asUsed(r)));
        out.headingIsAbout(r);
        for (const auto& [clause, rows] : rowsByClause(out, out.results.radios[r])) {
            out.leadIn(clause ? "By " + out.clauseName(*clause) + ":" : "These channels cannot be judged:");
            addChannelTable(out, rows, TableStyle::OfRadio, true);
            addWorkedExample(out, worstAmong(out.results, rows));
        }
    }
}

constexpr std::array styles{
    LayoutStyle{.key = "document",
                .name = QT_TRANSLATE_NOOP("Tr", "Exclusion document"),
                .addResults = documentLayout,
                .exclusionTitle = "SAR Exclusion Document",
                .titleInCapitals = true},
    LayoutStyle{.key = "summary",
                .name = QT_TRANSLATE_NOOP("Tr", "Summary table"),
                .addResults = summaryLayout,
                .exclusionTitle = "SAR Test Exclusion Summary",
                .mobileTitle = "RF Exposure Summary",
                .headsEachRadio = false},
    LayoutStyle{.key = "justification",
                .name = QT_TRANSLATE_NOOP("Tr", "Justification"),
                .addResults = justificationLayout,
                .exclusionTitle = "SAR Exclusion Justification",
                .approval = "Signed"},
    LayoutStyle{.key = "tune-up", .name = QT_TRANSLATE_NOOP("Tr", "Tune-up report"), .addResults = tuneUpLayout},
    LayoutStyle{.key = "report",
                .name = QT_TRANSLATE_NOOP("Tr", "Formal report"),
                .addResults = reportLayout,
                .isFormal = true},
};

} // namespace

const LayoutStyle& styleOf(Layout layout) {
    return styles.at(static_cast<std::size_t>(layout));
}

std::vector<std::string_view> keysOf(Layout) {
    std::vector<std::string_view> keys;
    std::ranges::transform(styles, std::back_inserter(keys), &LayoutStyle::key);
    return keys;
}

QString nameOf(Layout layout) {
    return Tr::tr(styleOf(layout).name);
}

void addBody(Composer& out) {
    addAntennas(out);
    if (out.radios().empty() || !out.calculatedRadios().empty())
        out.style().addResults(out);
    addOtherReports(out);
    addFurtherResults(out);
}

} // namespace sarex
