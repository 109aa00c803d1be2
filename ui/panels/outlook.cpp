#include "ui/panels/outlook.h"

#include "core/regulations/regulation_wording.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

bool leavesSumsOpen(const Assessment& results) {
    return std::ranges::count(results.findings, FindingCode::SimultaneousUndeclared, &Finding::code) > 0;
}

} // namespace

Outlook outlookOf(const Assessment& results, RuleSet rules) {
    const bool passes = results.verdict == Verdict::Excluded;
    if (!passes || !results.hasErrors())
        return {verdictText(results, rules),
                passes && leavesSumsOpen(results) ? Tone::Caution : toneOf(results.verdict)};
    const bool onlyUnconfirmed =
        results.count(Severity::Error) == 1 && results.findings.front().code == FindingCode::RuleUnconfirmed;
    return {onlyUnconfirmed ? Tr::tr("Figures to confirm") : Tr::tr("Errors to fix"), Tone::Caution};
}

QString detailOf(const Project& project, const Assessment& results) {
    if (project.radios.empty())
        return Tr::tr("Add a radio to begin.");
    if (results.hasErrors())
        return Tr::tr("Errors: %1. Until they are fixed, the letter is a draft.").arg(results.count(Severity::Error));
    const auto open = std::ranges::count_if(results.rows, [](const Row& row) { return !row.ruling.excluded(); });
    const QString worst = placeOf(project, results.rows[results.worstOf({})].at);
    if (open > 0)
        return Tr::tr("Not passing: %1 of %2. Worst: %3")
            .arg(QString::number(open), QString::number(results.rows.size()), worst);
    if (results.verdict == Verdict::Excluded && leavesSumsOpen(results))
        return Tr::tr("It is still open which radios transmit together.");
    return results.verdict == Verdict::Excluded
               ? Tr::tr("Closest to its limit: %1").arg(worst)
               : Tr::tr("Each radio passes alone, but not all that transmit together.");
}

QString underOtherRules(const Project& project, const Assessment& results) {
    QStringList verdicts;
    for (const RuleSet other : ruleSetsOf(marketOf(project.rules)))
        if (other != project.rules && !results.hasErrors())
            verdicts << Tr::tr("Under %1 it would be: %2")
                            .arg(wordingOf(other).shortName(), verdictText(resultsUnder(other, project), other));
    return verdicts.join("   ");
}

} // namespace sarex
