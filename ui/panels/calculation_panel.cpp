#include "ui/panels/calculation_panel.h"

#include "core/assessment/headroom.h"
#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/working.h"

namespace sarex {
namespace {

QString stepsHtml(const QString& heading, const std::vector<Step>& steps) {
    QString html = "<b>" + heading.toHtmlEscaped() + "</b><table cellspacing='0' cellpadding='1'>";
    for (const Step& step : steps)
        html += "<tr><td style='white-space:nowrap; padding-right:12px'>" + excerpt(step.caption).toHtmlEscaped() +
                "</td><td>" + plainText(step.formula).toHtmlEscaped() + "</td></tr>";
    return html + "</table>";
}

QString adviceOf(const Project& project, const Row& row) {
    const Headroom headroom = headroomOf(row, row.rules, project.rounding);
    QStringList ways;
    if (headroom.maxTuneUp)
        ways << Tr::tr("up to %1 dBm").arg(fixed(headroom.maxTuneUp->value(), 2));
    const std::optional<Millimetres> safe = row.mobile ? statedSafeDistanceOf(row, project.rounding) : std::nullopt;
    if (safe)
        ways << Tr::tr("from %1").arg(textOf(safe));
    else if (headroom.minDistance)
        ways
            << (headroom.failsAgainAt
                    ? Tr::tr("from %1 (but not at %2)").arg(textOf(headroom.minDistance), textOf(headroom.failsAgainAt))
                    : Tr::tr("from %1").arg(textOf(headroom.minDistance)));
    if (const std::optional<Dbi> gain = highestGainOf(row, project).gain)
        ways << Tr::tr("up to %1 dBi").arg(fixed(gain->value(), 2));
    if (headroom.maxDuty)
        ways << Tr::tr("up to %1 % duty cycle").arg(shortest(headroom.maxDuty));
    return ways.join("; ");
}

QString rowHtml(const Project& project, const Row& row) {
    std::vector<Step> steps = powerSteps(project, row);
    std::ranges::move(testSteps(project, row), std::back_inserter(steps));
    if (!row.ruling.hasFigures() || row.fault != InputFault::None)
        steps.push_back({nameOf(row.verdict()),
                         row.evaluated ? (fromUtf8(evaluationOf(project, row)->report) + "  " + reasonOf(row)).trimmed()
                                       : reasonOf(row)});
    if (const QString advice = adviceOf(project, row); !advice.isEmpty())
        steps.push_back({Tr::tr("Headroom"), Tr::tr("With one input changed, it passes: %1").arg(advice)});
    const QString clause = row.ruling.hasFigures() ? "  ·  " + clauseNameOf(row, project) : QString();
    return stepsHtml(placeOf(project, row.at) + clause + "  ·  " + verdictText(row), steps);
}

std::vector<Step> memberSteps(const Snapshot& now, const std::vector<Member>& members) {
    std::vector<Step> steps;
    steps.reserve(members.size());
    for (const Member& member : members)
        steps.push_back({radioName(now.project, member.radio),
                         basisOf(member, now.results) +
                             (member.term.sar ? " = " + fixed(member.term.sar->value(), 3) + " W/kg" : QString())});
    return steps;
}

QString turnsHtml(const Snapshot& now, const TurnsResult& turns) {
    std::vector<Step> steps = memberSteps(now, turns.members);
    steps.push_back(turnsStep(turns));
    return stepsHtml(Tr::tr("Taking turns") + "  ·  " + verdictText(turns, now.results.rules), steps);
}

QString groupHtml(const Snapshot& now, const GroupResult& result) {
    std::vector<Step> steps = memberSteps(now, result.members);
    std::ranges::move(groupSteps(now.project, now.results.rules, result), std::back_inserter(steps));
    if (result.fault != InputFault::None)
        steps.push_back({nameOf(Verdict::Incomplete), reasonOf(result.fault)});
    return stepsHtml(placeOf(now.project, {.position = result.position, .group = result.group}) + "  ·  " +
                         verdictText(result, now.results),
                     steps);
}

} // namespace

CalculationPanel::CalculationPanel() {
    setObjectName("calculation");
    setAccessibleName(Tr::tr("Calculation"));
    setPlaceholderText(Tr::tr("Select a row to see its calculation."));
    setOpenLinks(false);
}

void CalculationPanel::explain(const Snapshot& now, const Line* line) {
    QString html;
    if (line && line->groupResult >= 0)
        html = groupHtml(now, now.results.groups[line->groupResult]);
    else if (line && line->turns >= 0)
        html = turnsHtml(now, now.results.turns[line->turns]);
    else if (line && line->row >= 0)
        html = rowHtml(now.project, now.results.rows[line->row]);
    if (std::exchange(shown_, html) != html)
        setHtml(html);
}

} // namespace sarex
