#include "core/review/radio_review.h"

#include "core/device/name.h"
#include "core/review/channel_review.h"
#include "core/review/incomplete.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"

#include <utility>

namespace sarex {
namespace {

/// Since April 2025 the FCC tests body SAR at this distance or less, unless a holder is documented.
constexpr Millimetres bodyTestDistance{5};

constexpr Message missingGainDecides{"gain-missing", Severity::Error, Field::Gain,
                                     [](const FindingContext&) { return reasonOf(InputFault::NoGain); }};
constexpr Message gainAssumed{"gain-missing", Severity::Warning, Field::Gain, [](const FindingContext&) {
                                  return Tr::tr(
                                      "The clause needs the antenna gain, and 0 dBi is assumed. Enter the gain.");
                              }};

void reviewGain(const Project& project, const Assessment& results, int r, Findings& findings) {
    const Radio& radio = project.radios[r];
    const auto hasRadio = [r](const std::vector<Member>& members) {
        return std::ranges::count(members, r, &Member::radio) > 0;
    };
    const bool sumInDoubt = std::ranges::any_of(results.groups,
                                                [&](const GroupResult& group) {
                                                    return group.fault == InputFault::NoGain && hasRadio(group.members);
                                                }) ||
                            std::ranges::any_of(results.turns, [](const TurnsResult& turns) {
                                return turns.verdict == Verdict::Incomplete && !turns.lacksFigure;
                            });
    // Where no mode has a gain of its own, the radio's is the one that is missing.
    const Radio used = results.scope.asUsed(radio);
    const bool ofRadio = std::none_of(used.modes.begin(), used.modes.end(),
                                      [&](const Mode& mode) { return radio.antennasOf(mode).hasGain(); });
    for (const RowRange& range : ofRadio ? std::vector<RowRange>{results.radios[r]} : results.radios[r].modes) {
        const std::span<const Row> rows = results.rowsIn(range);
        if (std::ranges::none_of(rows, &Row::lacksGain))
            continue;
        const bool decides = sumInDoubt || std::ranges::any_of(rows, [](const Row& row) {
                                 return row.lacksGain() && !row.ruling.excluded();
                             });
        findings.push_back((decides ? missingGainDecides : gainAssumed).at({r, ofRadio ? -1 : rows.front().at.mode}));
    }
}

constexpr Message aboveCap{
    "above-eirp-cap", Severity::Warning, Field::Cap, [](const FindingContext& of) {
        return Tr::tr("The EIRP of %1 dBm is above the cap of %2. Lower the power or the gain.")
            .arg(dbmFigure(of.row().power->maximum * toRatio(overIsotropic(of.row().emission.gain))),
                 textOf(of.mode().cap));
    }};

void reviewCap(const Mode& mode, const Assessment& results, const Address& at, Findings& findings) {
    const auto peakEirp = [](const Row& row) {
        return row.ruledOn() ? row.power->maximum.value() * toRatio(overIsotropic(row.emission.gain)) : 0;
    };
    if (!mode.cap)
        return;
    const std::span<const Row> rows = results.rowsIn(results.rangeOf(at));
    const Row& highest = *std::ranges::max_element(rows, {}, peakEirp);
    if (!withinLimit(peakEirp(highest), toMilliwatts(mode.cap->eirp()).value()))
        findings.push_back(aboveCap.at(at, static_cast<int>(&highest - results.rows.data())));
}

constexpr Message periodTooLong{
    "averaging-time",
    Severity::Note,
    Field::Duty,
    [](const FindingContext& of) {
        return Tr::tr("The period is longer than the averaging time, so the worst %1 count: %2 %.")
            .arg(minutesText(of.results.averagingTime), significant(of.results.dutyOf(of.mode()).value(), 3));
    },
    nullptr,
    true};
constexpr Message periodMayBeTooLong{
    "averaging-time",
    Severity::Warning,
    Field::Duty,
    [](const FindingContext& of) {
        const QString text = Tr::tr("The justification speaks of hours or days, but power may be averaged over at most "
                                    "%1. Enter the duty cycle as on-time over period, such as 10 min / 24 h.");
        return text.arg(minutesText(of.results.averagingTime));
    },
    nullptr,
    true};
constexpr Message dutyUnexplained{
    "duty-unexplained", Severity::Note, Field::DutyBasis, [](const FindingContext&) {
        return Tr::tr("The duty cycle is under 100 % and has no justification. Say what limits it.");
    }};

void reviewDuty(const Mode& mode, const Assessment& results, const Address& at, Findings& findings) {
    if (outlasts(mode.duty, results.averagingTime))
        findings.push_back(periodTooLong.at(at));
    if (results.dutyOf(mode) >= Percent(100))
        return;
    // A percentage hides its period, but the words beside it may give that away.
    const bool speaksOfHours =
        Name(mode.dutyBasis).says({"hour", "hours", "hourly", "h", "day", "days", "daily", "week", "weekly"});
    if (isBlank(mode.dutyBasis))
        findings.push_back(dutyUnexplained.at(at));
    else if (speaksOfHours && !outlasts(mode.duty, results.averagingTime))
        findings.push_back(periodMayBeTooLong.at(at));
}

/// True where a portable radio would fail against the body. A mobile one is never tested there.
bool restsOnDistance(const Project& project, const Assessment& results, const Address& at) {
    return std::ranges::any_of(results.rowsIn(results.radios[at.radio]), [&](const Row& row) {
        if (row.at.position != at.position || !row.ruledOn() || row.mobile)
            return false;
        Emission near = row.atDoubtfulGain();
        near.distance = bodyTestDistance;
        return !applyRules(results.rules, project.rounding, near).excluded();
    });
}

constexpr Message distanceDecides{
    "distance-unexplained", Severity::Warning, Field::DistanceBasis, [](const FindingContext&) {
        return Tr::tr("The radio would not pass at 5 mm, and its distance has no justification. Say what keeps the "
                      "antenna that far away, such as a holder.");
    }};
constexpr Message distanceUnexplained{
    "distance-unexplained", Severity::Note, Field::DistanceBasis, [](const FindingContext&) {
        return Tr::tr("The distance is over 5 mm and has no justification. Say what keeps the antenna that far away.");
    }};
constexpr Message sarContradictsPass{
    code::reportedSarAboveLimit, Severity::Error, Field::ReportedSar, [](const FindingContext& of) {
        return Tr::tr("The reported SAR of %1 W/kg is over the limit, though the inputs pass. Check both.")
            .arg(shortest(placementAt(of.project, of.finding.at).reportedSar));
    }};
constexpr Message sarAboveLimit{
    code::reportedSarAboveLimit, Severity::Warning, Field::ReportedSar, [](const FindingContext& of) {
        return Tr::tr("The reported SAR of %1 W/kg is over the limit, so the device does not comply.")
            .arg(shortest(placementAt(of.project, of.finding.at).reportedSar));
    }};

/// Its distances to the other faces and edges then follow from the product's shape.
bool isAgainstTheBodySomewhere(const Radio& radio) {
    return std::ranges::any_of(
        radio.placements, [](const Placement& each) { return each.distance && *each.distance <= bodyTestDistance; });
}

void reviewPlacement(const Project& project, const Assessment& results, const Address& at, Findings& findings) {
    const Placement& placement = placementAt(project, at);
    if (!placement.distance)
        findings.push_back(incomplete(InputFault::NoDistance, Field::Distance, at));
    else if (*placement.distance > bodyTestDistance && !results.rows[results.worstOf(at)].evaluated &&
             project.positions[at.position].exposure != Exposure::Implant && isBlank(placement.basis) &&
             !isAgainstTheBodySomewhere(project.radios[at.radio]))
        findings.push_back((restsOnDistance(project, results, at) ? distanceDecides : distanceUnexplained).at(at));
    // A measurement outweighs an exclusion that rests on arithmetic.
    if (placement.reportedSar &&
        *placement.reportedSar > regulationOf(results.rules).sarLimit(project.positions[at.position].exposure))
        findings.push_back(
            (results.rows[results.worstOf(at)].ruling.excluded() ? sarContradictsPass : sarAboveLimit).at(at));
}

constexpr Message implantWithoutGain{
    "gain-missing", Severity::Error, Field::Gain, [](const FindingContext&) {
        return Tr::tr("The implant's power is a radiated figure, and 0 dBi is assumed. An implanted antenna often has "
                      "far less, so that the conducted power is far higher. Enter the gain.");
    }};

void reviewImplant(const Project& project, const Assessment& results, int r, Findings& findings) {
    const Radio& radio = project.radios[r];

    const std::span<const Row> rows = results.rowsIn(results.radios[r]);
    const auto radiatedWithoutGain = std::ranges::find_if(rows, [&](const Row& row) {
        return row.ruledOn() && row.emission.exposure == Exposure::Implant && !row.gainAssumed &&
               !radio.antennasOf(radio.modes[row.at.mode]).hasGain();
    });
    if (radiatedWithoutGain != rows.end())
        findings.push_back(implantWithoutGain.at({r}, static_cast<int>(&*radiatedWithoutGain - results.rows.data())));
}

} // namespace

void reviewRadio(const Project& project, const Assessment& results, int r, Findings& findings) {
    const Radio& radio = project.radios[r];
    const RadioRows& range = results.radios[r];
    if (radio.modes.empty())
        findings.push_back(incomplete(InputFault::NoModes, Field::Name, {r}));
    for (const Row& row : results.rowsIn({range.first, range.positions}))
        reviewPlacement(project, results, {.radio = r, .position = row.at.position}, findings);
    reviewImplant(project, results, r, findings);
    reviewGain(project, results, r, findings);
    bool radioNamed = false;
    for (const int m : results.scope.modesOf(radio)) {
        const Mode& mode = radio.modes[m];
        reviewDuty(mode, results, {r, m}, findings);
        reviewCap(mode, results, {r, m}, findings);
        const bool ofRadio = mode.antennas == Antennas{};
        if (!radio.antennasOf(mode).gainsFitChains() && !(ofRadio && std::exchange(radioNamed, true)))
            findings.push_back(incomplete(InputFault::GainsForChains, Field::Chains, {r, ofRadio ? -1 : m}));
        reviewChannels(project, results, {r, m}, findings);
    }
}

} // namespace sarex
