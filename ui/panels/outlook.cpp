#include "ui/panels/outlook.h"

#include "core/assessment/headroom.h"
#include "core/assessment/statements.h"
#include "core/device/limits.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"
#include "core/wording/steps.h"
#include "core/wording/working.h"

namespace sarex {
namespace {

bool leavesSumsOpen(const Assessment& results) {
    return results.has(code::simultaneousUndeclared);
}

QString shortPlaceOf(const Project& project, const Address& at) {
    return excerpt(placeOf(project, at), 70);
}

QString whyItFails(const Project& project, const Assessment& results) {
    if (isCleared(results.verdict) || results.rows.empty())
        return {};
    const auto failing = std::ranges::find(results.rows, Verdict::EvaluationRequired, &Row::verdict);
    const bool failsAnyway = results.verdict == Verdict::Incomplete && failing != results.rows.end();
    if (const Row& row = failsAnyway ? *failing : results.rows[results.worstOf({})]; !isCleared(row.verdict()))
        return shortPlaceOf(project, row.at) + ": " +
               (row.fault == InputFault::None && row.ruling.hasFigures()
                    ? (row.ruling.roundedValue
                           ? resultFigure(row.ruling, project.rounding, 2) + " > " + comparisonOf(row.ruling).limit
                           : against(comparisonOf(row.ruling), nameOf(row.ruling.unit())))
                    : reasonOf(row));
    for (const GroupResult& group : results.groups)
        if (!isCleared(group.ruling.verdict)) {
            const QString why = group.fault == InputFault::None ? groupFigure(group) : reasonOf(group.fault);
            return shortPlaceOf(project, {.position = group.position, .group = group.group}) +
                   (why.isEmpty() ? why : ": " + why);
        }
    for (const TurnsResult& turns : results.turns)
        if (turns.verdict != Verdict::Excluded)
            return Tr::tr("Taking turns") + ": " + against(compared(turns.sum, 3, 1, 0));
    return {};
}

QString whatDecides(const Project& project, const Assessment& results) {
    if (project.radios.empty())
        return Tr::tr("Add a radio to begin.");
    if (outcomeOf(results).isDraft())
        return Tr::tr("Errors: %1. Until they are fixed, the letter is a draft.").arg(results.count(Severity::Error));
    const auto open = std::ranges::count_if(results.rows, [](const Row& row) { return !isCleared(row.verdict()); });
    const QString worst = shortPlaceOf(project, results.rows[tightestRow(results, project.rounding)].at);
    if (open > 0)
        return Tr::tr("Not passing: %1 of %2. Worst: %3")
            .arg(QString::number(open), QString::number(results.rows.size()), worst);
    if (isCleared(results.verdict) && leavesSumsOpen(results))
        return Tr::tr("It is still open which radios transmit together.");
    if (results.verdict == Verdict::Evaluated)
        return Tr::tr("Evaluated in other reports: %1 of %2.")
            .arg(QString::number(std::ranges::count_if(results.rows, &Row::evaluated)),
                 QString::number(results.rows.size()));
    return results.verdict == Verdict::Excluded
               ? Tr::tr("Closest to its limit: %1").arg(worst)
               : Tr::tr("Each radio passes alone, but not all that transmit together.");
}

QString underOtherRules(const Project& project, const Assessment& results) {
    QStringList verdicts;
    for (const RuleSet other : ruleSetsOf(marketOf(results.rules))) {
        if (other == results.rules || !wordingOf(other).terms().replacedBy.isEmpty())
            continue;
        const Assessment trial = calculate(project, other);
        const QString why = whyItFails(project, trial);
        const bool anyFails = std::ranges::count(trial.rows, Verdict::EvaluationRequired, &Row::verdict) > 0;
        const QString verdict =
            anyFails ? verdictText(Verdict::EvaluationRequired, passOf(trial.rows, other), other) : verdictText(trial);
        verdicts << Tr::tr("Under %1 it would be: %2").arg(wordingOf(other).shortName(), verdict) +
                        (why.isEmpty() ? why : " (" + why + ")");
    }
    return verdicts.join("   ");
}

/// Empty unless that is still open, and would not pass.
QString ifAllTransmitTogether(Project project, const Assessment& results) {
    if (!isCleared(results.verdict) || !project.units.empty() || undeclaredRadios(project, results.scope).empty() ||
        project.radios.size() > limits::radiosInGroup)
        return {};
    Group all;
    for (const Radio& radio : project.radios)
        if (!radio.transmitsAlone)
            all.radios.push_back(radio.id);
    project.groups = {all};
    for (const GroupResult& group : calculate(project, results.rules).groups)
        if (group.ruling.verdict == Verdict::EvaluationRequired)
            return Tr::tr("Transmitting together, the radios would not pass: %1").arg(groupFigure(group));
    return {};
}

} // namespace

Outlook outlookOf(const Assessment& results) {
    const Outcome outcome = outcomeOf(results);
    if (outcome.passes() || !isCleared(outcome.verdict))
        return {verdictText(results),
                outcome.passes() && leavesSumsOpen(results) ? Tone::Caution : toneOf(outcome.verdict)};
    const bool onlyUnconfirmed = outcome.errors == 1 && results.findings.front().code == code::ruleUnconfirmed;
    return {onlyUnconfirmed ? Tr::tr("Figures to confirm") : Tr::tr("Errors to fix"), Tone::Caution};
}

QString detailOf(const Project& project, const Assessment& results) {
    const auto wrong = std::ranges::count(results.findings, Field::Reported, &Finding::field);
    return whatDecides(project, results) +
           (wrong > 0 ? "  ·  " + Tr::tr("Wrong reported results: %1").arg(wrong) : QString());
}

QString secondLineOf(const Snapshot& now) {
    if (outcomeOf(now.results).isDraft())
        return {};
    for (const MarketResults& market : now.markets())
        if (outcomeOf(market.results).isDraft())
            return Tr::tr("The letter is a draft, since errors are open for: %1")
                .arg(nameOf(marketOf(market.results.rules)));
    const QString together = ifAllTransmitTogether(now.project, now.results);
    return together.isEmpty() ? underOtherRules(now.project, now.results) : together;
}

} // namespace sarex
