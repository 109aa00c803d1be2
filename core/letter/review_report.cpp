#include "core/letter/review_report.h"

#include "core/assessment/reported.h"
#include "core/letter/front_and_back.h"
#include "core/letter/titles.h"
#include "core/review/markets.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

/// In the order of the table.
enum class Remark { HidesFailure, FailsWhenRounded, Wrong, FailsUnreported, Incomplete, TooCoarse, Agrees, Unreported };

struct Checked {
    const Row* row;
    const ReportedValue* reported; ///< null where the table gives none
    Remark remark;
};

Remark remarkOn(const Ruling& ruling, const ReportedValue* reported) {
    if (!reported)
        return ruling.excluded() ? Remark::Unreported : Remark::FailsUnreported;
    const Agreement agreement = agreementOf(ruling, *reported);
    if (agreement == Agreement::HidesFailure)
        return ruling.roundedValue && withinLimit(ruling.value, ruling.limit) && matchesReported(ruling, *reported)
                   ? Remark::FailsWhenRounded
                   : Remark::HidesFailure;
    if (agreement == Agreement::Differs)
        return Remark::Wrong;
    // "2" is within one unit of 2.81, which says little against a limit of 3.
    const bool isCoarse = std::pow(10.0, -reported->decimals) > ruling.limit / 10;
    return isCoarse ? Remark::TooCoarse : Remark::Agrees;
}

std::vector<Checked> checkedRows(const MarketResults& market) {
    std::vector<Checked> rows;
    for (const Row& row : market.results.rows) {
        const ReportedValue* reported =
            row.at.position < 0
                ? nullptr
                : channelAt(market.project, row.at).reportedIn(market.project.positions[row.at.position].id);
        rows.push_back({&row, reported,
                        row.ruledOn()                         ? remarkOn(row.ruling, reported)
                        : row.verdict() == Verdict::Evaluated ? Remark::Unreported
                        : row.evaluated                       ? Remark::FailsUnreported
                                                              : Remark::Incomplete});
    }
    std::ranges::stable_sort(rows, {}, &Checked::remark);
    return rows;
}

QStringList cellsOf(const Project& project, const Checked& checked) {
    constexpr std::array remarks{"Hides a failure",
                                 "Hides a failure by not rounding",
                                 "Wrong",
                                 "No figure to compare",
                                 "Inputs are missing",
                                 "Too few digits",
                                 "Agrees",
                                 "No figure to compare"};
    const Row& row = *checked.row;
    const int decimals = std::max(checked.reported ? checked.reported->decimals : 0, 2);
    const Comparison test = row.ruledOn() ? comparisonOf(row.ruling, decimals) : Comparison{};
    const QString unit = row.ruledOn() ? " " + nameOf(row.ruling.unit()) : QString();
    return {radioName(project, row.at.radio),
            modeName(project, row.at),
            shortest(channelAt(project, row.at).frequency),
            project.positions.size() > 1 ? positionName(project, row.at.position) : QString(),
            row.power ? powerFigure(row.power->averaged) : QString(),
            shortest(placementAt(project, row.at).distance),
            checked.reported ? fixed(checked.reported->value, checked.reported->decimals) : QString(),
            (test.value + unit).trimmed(),
            row.ruling.roundedValue ? fixed(*row.ruling.roundedValue, 1) : QString(),
            (test.limit + unit).trimmed(),
            verdictText(row),
            remarks.at(static_cast<std::size_t>(checked.remark))};
}

void addComparison(Composer& out, const std::vector<Checked>& rows) {
    using enum block::Table::Kind;
    if (rows.empty())
        return;
    out.section("Reported and recalculated results");
    block::Table table{
        .columns = {Words, Words, Figures, Words, Figures, Figures, Figures, Figures, Figures, Figures, Figures,
                    Figures},
        .header = {"Radio", "Mode", "Frequency (MHz)", "Position", "Power (mW)", "Distance (mm)", "Reported", "Correct",
                   "Correct, rounded", "Limit", "Verdict",
                   "Reported result" + out.note("It agrees if it is within one unit of its last digit of the correct "
                                                "figure, rounded or not, or of a limit in mW.")}};
    for (const Checked& checked : rows)
        table.rows.push_back(
            {cellsOf(out.project, checked), checked.remark < Remark::TooCoarse, !isCleared(checked.row->verdict())});
    out.add(withoutEmptyColumns(std::move(table)));
}

void addFindings(Composer& out, const std::vector<MarketResults>& markets) {
    using enum block::Table::Kind;
    block::Table table{.columns = {Words, Words}, .header = {"Severity", "Finding"}};
    for (const MarketResults& market : markets)
        for (const GroupResult& group : market.results.groups)
            if (group.ruling.verdict == Verdict::EvaluationRequired)
                table.rows.push_back(
                    {.cells = {"Failure",
                               (markets.size() > 1 ? nameOf(marketOf(market.results.rules)) + ": " : QString()) +
                                   (placeOf(market.project, {.position = group.position, .group = group.group}) +
                                    ": These radios do not pass together. " + groupFigure(group))
                                       .trimmed()},
                     .failing = true});
    // The comparison has said the one, and the other is about a letter that the table's author did not write here.
    for (const MarketFinding& each : findingsOf(markets))
        if (each.finding->field != Field::Reported && each.finding->code != code::identification)
            table.rows.push_back({.cells = {nameOf(each.finding->severity), describe(each)},
                                  .failing = each.finding->severity == Severity::Error});
    out.section("Findings");
    if (table.rows.empty())
        out.paragraph("There are no other findings.");
    else
        out.add(std::move(table));
}

QString tallyOf(const std::vector<Checked>& rows) {
    const auto count = [&](Remark remark) { return std::ranges::count(rows, remark, &Checked::remark); };
    if (std::ranges::none_of(rows, &Checked::reported))
        return "The table reports no result that could be compared.";
    const auto others = count(Remark::FailsUnreported) + count(Remark::Incomplete) + count(Remark::TooCoarse) +
                        count(Remark::Unreported);
    return QString("Hiding a failure: %1. Otherwise wrong: %2. In agreement: %3.")
               .arg(count(Remark::HidesFailure) + count(Remark::FailsWhenRounded))
               .arg(count(Remark::Wrong))
               .arg(count(Remark::Agrees)) +
           (others > 0 ? QString(" Not compared: %1.").arg(others) : QString()) +
           (count(Remark::FailsUnreported) > 0 ? QString(" Of those, failing: %1.").arg(count(Remark::FailsUnreported))
                                               : QString());
}

} // namespace

Letter composeReview(const Project& project, QDate today, const QString& fileName) {
    const InEnglish english;
    const std::vector<MarketResults> markets = assessMarkets(project);
    Letter letter{
        .inputs = {.identification = project.identification,
                   .lab = project.lab,
                   .letter = {.paper = project.letter.paper, .marking = project.letter.marking, .attachInputs = false},
                   .chosenRules = project.chosenRules},
        .date = today,
        .draft = false};
    letter.inputs.identification.replaces.clear();
    const ChannelSelection listed(markets);
    Composer out(markets.front(), listed, letter);
    const std::vector<Checked> rows = checkedRows(markets.front());
    QStringList verdicts;
    for (const auto& [inputs, results] : markets)
        verdicts << (markets.size() > 1 ? nameOf(marketOf(results.rules)) + ": " : QString()) + verdictText(results) +
                        (outcomeOf(results).errors > 0 ? ", with errors open" : "");
    letter.rule = out.citation();
    letter.result = verdicts.join(u'\n');
    addTitle(letter, "Review of RF Exposure Results");
    addFacts(letter, identificationOf(letter.inputs) + Facts{{"File reviewed", fileName},
                                                             {"Rule", letter.rule},
                                                             {"Recalculated verdict", letter.result},
                                                             {"Reported results", tallyOf(rows)}});
    addComparison(out, rows);
    addFindings(out, markets);
    out.paragraph("Each result was worked again from the table's own inputs, with Sarex " SAREX_VERSION
                  ". This review is not an exposure assessment for filing.");
    const Person& reviewer = project.signatories.reviewed;
    out.add(block::Signatures{{{"reviewed", "Reviewed by", fromUtf8(reviewer.name), fromUtf8(reviewer.role)}}});
    return letter;
}

} // namespace sarex
