#include "core/assessment/radio_review.h"

#include "core/assessment/channel_review.h"
#include "core/device/name.h"
#include "core/units/rounding.h"

#include <utility>

namespace sarex {
namespace {

/// Since April 2025 the FCC tests body SAR at this distance or less, unless a holder is documented.
constexpr Millimetres bodyTestDistance{5};

void reviewGain(const Project& project, const Assessment& results, int r, std::vector<Finding>& findings) {
    const Radio& radio = project.radios[r];
    const auto hasRadio = [r](const std::vector<Member>& members) {
        return std::ranges::count(members, r, &Member::radio) > 0;
    };
    const bool sumInDoubt = std::ranges::any_of(results.groups,
                                                [&](const GroupResult& group) {
                                                    return group.gap == Gap::NoGain && hasRadio(group.members);
                                                }) ||
                            std::ranges::count(results.turns, Verdict::Incomplete, &TurnsResult::verdict) > 0;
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
        findings.push_back({FindingCode::GainMissing,
                            decides ? Severity::Error : Severity::Warning,
                            Field::Gain,
                            {r, ofRadio ? -1 : rows.front().at.mode}});
    }
}

void reviewCap(const Mode& mode, const Assessment& results, const Address& at, std::vector<Finding>& findings) {
    const auto peakEirp = [](const Row& row) {
        return row.ruledOn() ? row.power->maximum.value() * toRatio(overIsotropic(row.emission.gain)) : 0;
    };
    if (!mode.cap)
        return;
    const std::span<const Row> rows = results.rowsIn(results.rangeOf(at));
    const Row& highest = *std::ranges::max_element(rows, {}, peakEirp);
    if (!withinLimit(peakEirp(highest), toMilliwatts(mode.cap->eirp()).value()))
        findings.push_back({FindingCode::AboveCap, Severity::Warning, Field::Cap, at,
                            static_cast<int>(&highest - results.rows.data())});
}

void reviewDuty(const Mode& mode, const Assessment& results, const Address& at, std::vector<Finding>& findings) {
    if (outlasts(mode.duty, results.averagingTime))
        findings.push_back({FindingCode::AveragingTime, Severity::Note, Field::Duty, at});
    if (results.dutyOf(mode) >= Percent(100))
        return;
    // A percentage hides its period, but the words beside it may give that away.
    const bool speaksOfHours =
        Name(mode.dutyBasis).says({"hour", "hours", "hourly", "h", "day", "days", "daily", "week", "weekly"});
    if (isBlank(mode.dutyBasis))
        findings.push_back({FindingCode::DutyUnexplained, Severity::Note, Field::DutyBasis, at});
    else if (speaksOfHours && !outlasts(mode.duty, results.averagingTime))
        findings.push_back({FindingCode::AveragingTime, Severity::Warning, Field::Duty, at});
}

/// True where a portable radio would fail against the body. A mobile one is never tested there.
bool restsOnDistance(const Project& project, const Assessment& results, const Address& at) {
    return std::ranges::any_of(results.rowsIn(results.radios[at.radio]), [&](const Row& row) {
        if (row.at.position != at.position || !row.ruledOn() || row.mobile)
            return false;
        Emission near = row.cautious();
        near.distance = bodyTestDistance;
        return !applyRules(results.rules, project.rounding, near).excluded();
    });
}

void reviewImplant(const Project& project, const Assessment& results, int r, std::vector<Finding>& findings) {
    const Radio& radio = project.radios[r];
    const std::vector<int> modes = results.scope.modesOf(radio);
    const bool named = recogniseSignal(radio.name, modes.empty() ? "" : radio.modes[modes[0]].name).implant;
    if (named && results.scope.countPositions(project, Exposure::Implant) == 0)
        findings.push_back({FindingCode::ImplantSuspect, Severity::Warning, Field::Name, {r}});
    const std::span<const Row> rows = results.rowsIn(results.radios[r]);
    const auto radiatedWithoutGain = std::ranges::find_if(rows, [&](const Row& row) {
        return row.ruledOn() && row.emission.exposure == Exposure::Implant && !row.gainAssumed &&
               !radio.antennasOf(radio.modes[row.at.mode]).hasGain();
    });
    if (radiatedWithoutGain != rows.end())
        findings.push_back({FindingCode::GainMissing,
                            Severity::Error,
                            Field::Gain,
                            {r},
                            static_cast<int>(&*radiatedWithoutGain - results.rows.data())});
}

} // namespace

void reviewRadio(const Project& project, const Assessment& results, int r, std::vector<Finding>& findings) {
    const Radio& radio = project.radios[r];
    const RadioRows& range = results.radios[r];
    if (radio.modes.empty())
        findings.push_back({FindingCode::Incomplete, Severity::Error, Field::Name, {r}, -1, Gap::NoModes});
    for (const Row& row : results.rowsIn({range.first, range.positions})) {
        const Address at{.radio = r, .position = row.at.position};
        const Placement* placement = at.position < 0 ? nullptr : radio.placementIn(project.positions[at.position].id);
        if (!placement || !placement->distance)
            findings.push_back({FindingCode::Incomplete, Severity::Error, Field::Distance, at, -1, Gap::NoDistance});
        else if (*placement->distance > bodyTestDistance &&
                 project.positions[at.position].exposure != Exposure::Implant && isBlank(placement->basis))
            findings.push_back({FindingCode::DistanceUnexplained,
                                restsOnDistance(project, results, at) ? Severity::Warning : Severity::Note,
                                Field::DistanceBasis, at});
        // A measurement outweighs an exclusion that rests on arithmetic.
        if (placement &&
            placement->reportedSar > regulationOf(results.rules).sarLimit(project.positions[at.position].exposure))
            findings.push_back(
                {FindingCode::ReportedSarAboveLimit,
                 results.rows[results.worstOf(at)].ruling.excluded() ? Severity::Error : Severity::Warning,
                 Field::ReportedSar, at});
    }
    reviewImplant(project, results, r, findings);
    reviewGain(project, results, r, findings);
    bool radioNamed = false;
    for (const int m : results.scope.modesOf(radio)) {
        const Mode& mode = radio.modes[m];
        reviewDuty(mode, results, {r, m}, findings);
        reviewCap(mode, results, {r, m}, findings);
        const bool ofRadio = mode.antennas == Antennas{};
        if (!radio.antennasOf(mode).gainsFitChains() && !(ofRadio && std::exchange(radioNamed, true)))
            findings.push_back({FindingCode::Incomplete,
                                Severity::Error,
                                Field::Chains,
                                {r, ofRadio ? -1 : m},
                                -1,
                                Gap::GainsForChains});
        reviewChannels(project, results, {r, m}, findings);
    }
}

} // namespace sarex
