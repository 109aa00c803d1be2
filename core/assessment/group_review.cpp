#include "core/assessment/group_review.h"

#include "core/assessment/statements.h"

namespace sarex {
namespace {

void reviewGap(const GroupResult& result, std::vector<Finding>& findings) {
    // A missing gain has a finding of its own, where it is entered.
    if (result.gap == Gap::None || result.gap == Gap::NoGain)
        return;
    Finding finding{FindingCode::Incomplete,
                    Severity::Error,
                    Field::Groups,
                    {.position = result.position, .group = result.group},
                    -1,
                    result.gap};
    if (result.gap == Gap::MemberWithoutDistance) {
        finding.field = Field::Distance;
        finding.at.radio = std::ranges::find(result.members, -1, &Member::row)->radio;
    }
    findings.push_back(finding);
}

/// An estimated SAR peaks at its antenna, but one that was measured may peak elsewhere.
bool restsOnAntennaSpacing(const GroupResult& result) {
    const auto isReported = [&](int member) { return result.members[member].term.basis == TermBasis::Reported; };
    return result.ruling.test == GroupTest::SeparationRatio &&
           std::ranges::any_of(result.ruling.pairs, [&](const PairTest& pair) {
               return !pair.betweenPeaks && (isReported(pair.first) || isReported(pair.second));
           });
}

void reviewDeclarations(const Project& project, const MarketScope& scope, std::vector<Finding>& findings) {
    const std::vector<int> undeclared = undeclaredRadios(project, scope);
    const bool nothingDeclared = !undeclared.empty() && undeclared == scope.radios;
    for (const int radio : nothingDeclared ? std::vector{-1} : undeclared)
        findings.push_back({FindingCode::SimultaneousUndeclared, Severity::Warning, Field::Groups, {radio}});
    for (const int r : scope.radios)
        if (hasUndeclaredModes(project.radios[r], scope))
            findings.push_back({FindingCode::SimultaneousUndeclared, Severity::Warning, Field::Name, {r}});
}

} // namespace

void reviewGroups(const Project& project, const Assessment& results, std::vector<Finding>& findings) {
    for (const GroupResult& result : results.groups) {
        reviewGap(result, findings);
        if (restsOnAntennaSpacing(result))
            findings.push_back({FindingCode::PeakDistanceAssumed,
                                Severity::Warning,
                                Field::Groups,
                                {.position = result.position, .group = result.group}});
    }
    for (const TurnsResult& turns : results.turns)
        if (turns.verdict == Verdict::EvaluationRequired)
            findings.push_back(
                {FindingCode::SameAveragingPeriod, Severity::Error, Field::Groups, {.position = turns.position}});
    reviewDeclarations(project, results.scope, findings);
}

} // namespace sarex
