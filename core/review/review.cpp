#include "core/review/review.h"

#include "core/review/device_review.h"
#include "core/review/letter_review.h"
#include "core/review/revision_review.h"

namespace sarex {

Assessment assess(const Project& project, RuleSet rules) {
    Assessment results = calculate(project, rules);
    Findings findings;
    reviewDevice(project, results, findings);
    reviewLetter(project, results, findings);
    reviewRevisions(project, findings);
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    results.findings = std::move(findings);
    return results;
}

QString messageOf(const Finding& finding, const Project& project, const Assessment& results) {
    return finding.message->text({finding, project, results});
}

QString describe(const Finding& finding, const Project& project, const Assessment& results) {
    const QString place = placeOf(project, finding.at);
    return (place.isEmpty() ? place : place + ": ") + messageOf(finding, project, results);
}

bool areOfOneKind(const Finding& a, const Finding& b) {
    const bool sameField = a.field == b.field || a.code == code::identification;
    return a.code == b.code && a.severity == b.severity && a.fault == b.fault && sameField;
}

QString actionOf(const Finding& finding) {
    if (finding.code == code::ruleUnconfirmed)
        return Tr::tr("Confirm…");
    return finding.message->fix ? finding.message->fix->label(finding) : QString();
}

void applyFix(Project& project, const Finding& finding) {
    if (finding.message->fix)
        finding.message->fix->apply(project, finding);
}

bool canFixAllLike(const Finding& finding) {
    return finding.message->fix && !finding.message->fix->needsALook;
}

void fixAllLike(Project& project, RuleSet rules, const Finding& finding) {
    constexpr int mostRounds = 16;
    for (int round = 0; round < mostRounds; ++round) {
        Findings alike = assess(project, rules).findings;
        std::erase_if(alike, [&](const Finding& each) { return !areOfOneKind(each, finding) || !canFixAllLike(each); });
        if (alike.empty())
            return;
        // From the end, so that no fix moves the place of another. A new channel may, so its mode waits a round.
        std::ranges::sort(alike, std::greater(), &Finding::at);
        std::optional<std::pair<int, int>> grown;
        for (const Finding& each : alike) {
            if (grown == std::pair(each.at.radio, each.at.mode))
                continue;
            const auto channels = [&] { return each.at.channel < 0 ? 0 : modeAt(project, each.at).channels.size(); };
            const int before = channels();
            applyFix(project, each);
            if (channels() != before)
                grown = {each.at.radio, each.at.mode};
        }
    }
}

} // namespace sarex
