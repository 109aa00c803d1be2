#include "core/review/group_review.h"

#include "core/assessment/statements.h"
#include "core/assessment/turns.h"
#include "core/device/families.h"
#include "core/review/incomplete.h"
#include "core/wording/figures.h"

namespace sarex {
namespace {

constexpr Message peakDistanceAssumed{
    "peak-distance-assumed", Severity::Warning, Field::Groups, [](const FindingContext&) {
        return Tr::tr("The separation ratio uses the distance between the antennas. Enter the distance between the SAR "
                      "peaks, which may be smaller.");
    }};

QString turnsText(const FindingContext& of) {
    const TurnsResult& turns = *std::ranges::find_if(of.results.turns, [&](const TurnsResult& each) {
        return each.position == of.finding.at.position && indexOf(of.project.units, each.unit) == of.finding.at.unit;
    });
    QStringList radios;
    for (const Member& member : turns.members)
        radios << (std::ranges::count(turns.members, member.radio, &Member::radio) > 1
                       ? placeOf(of.project, {member.radio, of.results.rows[member.row].at.mode})
                       : radioName(of.project, member.radio));
    const QString text = Tr::tr("Radios that take turns add up within the averaging time: %1 come to %2. Lower a power "
                                "or a duty cycle, or state that they are never active within the same %3.");
    return text.arg(excerpt(radios.join(" + "), 200), compared(turns.sum, 3, 1, 0).value, minutesText(turnsPeriod()));
}
constexpr Message turnsAddUp{"same-averaging-period", Severity::Error, Field::Groups, turnsText, nullptr, true};

constexpr Message nothingDeclared{
    code::simultaneousUndeclared, Severity::Warning, Field::Groups, [](const FindingContext&) {
        return Tr::tr("There are several radios. Group those that transmit together, or state that they never do.");
    }};
constexpr Message radioUndeclared{
    code::simultaneousUndeclared, Severity::Warning, Field::Groups, [](const FindingContext&) {
        return Tr::tr("This radio is in no group. Add it to one, or state that it transmits alone.");
    }};

constexpr Fix splitting{[](const Finding&) { return Tr::tr("Split"); },
                        [](Project& project, const Finding& finding) { splitByFamily(project, finding.at.radio); }};
constexpr Message modesUndeclared{
    code::simultaneousUndeclared, Severity::Warning, Field::Name,
    [](const FindingContext&) {
        return Tr::tr("Its modes are of different technologies, and count as taking turns. Split the radio if they can "
                      "transmit together, or state on the Simultaneous tab that they cannot.");
    },
    &splitting};

constexpr Fix splittingBands{splitting.label,
                             [](Project& project, const Finding& finding) { splitByBand(project, finding.at.radio); }};
constexpr Message bandsUndeclared{
    code::simultaneousUndeclared, Severity::Warning, Field::Name,
    [](const FindingContext&) {
        return Tr::tr("Its modes are in different bands, and count as taking turns. Split the radio if they can "
                      "transmit together, or state on the Simultaneous tab that they cannot.");
    },
    &splittingBands};

constexpr Message memberWithoutShare{
    "no-share",
    Severity::Note,
    Field::Groups,
    [](const FindingContext&) {
        return Tr::tr("A radio of the group passes only by the 1 mW test, which gives no share of a sum. The other FCC "
                      "rule set would help, or an evaluation of that radio.");
    },
    nullptr,
    true};

void reviewFault(const GroupResult& result, Findings& findings) {
    // A missing gain has a finding of its own, where it is entered.
    if (result.fault == InputFault::None || result.fault == InputFault::NoGain)
        return;
    Address at{.position = result.position, .group = result.group};
    if (result.fault == InputFault::MemberWithoutDistance)
        at.radio = std::ranges::find(result.members, -1, &Member::row)->radio;
    findings.push_back(incomplete(result.fault, at.radio < 0 ? Field::Groups : Field::Distance, at));
}

/// An estimated SAR peaks at its antenna, but one that was measured may peak elsewhere.
bool restsOnAntennaSpacing(const GroupResult& result) {
    const auto isReported = [&](int member) { return result.members[member].term.basis == TermBasis::Reported; };
    return result.ruling.test == GroupTest::SeparationRatio &&
           std::ranges::any_of(result.ruling.pairs, [&](const PairTest& pair) {
               return !pair.betweenPeaks && (isReported(pair.first) || isReported(pair.second));
           });
}

void reviewDeclarations(const Project& project, const Assessment& results, Findings& findings) {
    const MarketScope& scope = results.scope;
    const std::vector<int> undeclared = undeclaredRadios(project, scope);
    if (!undeclared.empty() && undeclared == scope.radios)
        findings.push_back(nothingDeclared.at());
    else
        for (const int radio : undeclared)
            findings.push_back(radioUndeclared.at({radio}));
    for (const int r : scope.radios)
        if (hasUndeclaredModes(project, results, r))
            findings.push_back(
                (mixesFamilies(scope.asUsed(project.radios[r])) ? modesUndeclared : bandsUndeclared).at({r}));
}

} // namespace

void reviewGroups(const Project& project, const Assessment& results, Findings& findings) {
    for (const GroupResult& result : results.groups) {
        reviewFault(result, findings);
        const auto hasNoShare = [&](const Member& member) {
            return member.term.basis == TermBasis::PowerOnly &&
                   results.rows[member.row].emission.exposure != Exposure::Implant;
        };
        if (result.ruling.verdict == Verdict::EvaluationRequired && std::ranges::any_of(result.members, hasNoShare))
            findings.push_back(memberWithoutShare.at({.position = result.position, .group = result.group}));
        if (restsOnAntennaSpacing(result))
            findings.push_back(peakDistanceAssumed.at({.position = result.position, .group = result.group}));
    }
    for (const TurnsResult& turns : results.turns) {
        const Address at{.position = turns.position, .unit = indexOf(project.units, turns.unit)};
        if (turns.lacksFigure)
            findings.push_back(incomplete(InputFault::NoEvaluatedFigure, Field::Groups, at));
        else if (turns.verdict == Verdict::EvaluationRequired)
            findings.push_back(turnsAddUp.at(at));
    }
    reviewDeclarations(project, results, findings);
}

} // namespace sarex
