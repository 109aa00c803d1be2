#include "core/assessment/review.h"

#include "core/assessment/channel_review.h"
#include "core/device/channel_plans.h"
#include "core/device/editing.h"
#include "core/device/name.h"
#include "core/units/rounding.h"

namespace sarex {
namespace {

bool isBlank(const std::string& text) {
    return text.find_first_not_of(" \t\r\n") == std::string::npos;
}

void reviewGain(const Project& project, const Assessment& results, int r, std::vector<Finding>& findings) {
    const Radio& radio = project.radios[r];
    const bool sumInDoubt = std::ranges::any_of(results.groups, [r](const GroupResult& group) {
        return group.gap == Gap::NoGain && std::ranges::count(group.members, r, &Member::radio) > 0;
    });
    // Where no mode has a gain of its own, the radio's is the one that is missing.
    const bool ofRadio = std::none_of(radio.modes.begin(), radio.modes.end(),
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
        else if (*placement->distance > 5_mm && isBlank(placement->basis))
            findings.push_back({FindingCode::DistanceUnexplained, Severity::Note, Field::DistanceBasis, at});
        // A measurement outweighs an exclusion that rests on arithmetic.
        if (placement &&
            placement->reportedSar > regulationOf(project.rules).sarLimit(project.positions[at.position].exposure) &&
            results.rows[results.worstOf(at)].ruling.excluded())
            findings.push_back({FindingCode::ReportedSarAboveLimit, Severity::Error, Field::ReportedSar, at});
    }
    reviewGain(project, results, r, findings);
    for (int m = 0; m < radio.modes.size(); ++m) {
        const Mode& mode = radio.modes[m];
        reviewDuty(mode, results, {r, m}, findings);
        reviewCap(mode, results, {r, m}, findings);
        if (!radio.antennasOf(mode).gainsFitChains())
            findings.push_back(
                {FindingCode::Incomplete, Severity::Error, Field::Chains, {r, m}, -1, Gap::GainsForChains});
        reviewChannels(project, results, {r, m}, findings);
    }
}

void reviewGroups(const Project& project, const Assessment& results, std::vector<Finding>& findings) {
    for (const GroupResult& result : results.groups) {
        if (result.gap == Gap::None || result.gap == Gap::NoGain)
            continue;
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
    if (project.radios.size() > 1 && project.groups.empty() && !project.neverSimultaneous)
        findings.push_back({FindingCode::SimultaneousUndeclared, Severity::Warning, Field::Groups});
}

void reviewIdentification(const Project& project, std::vector<Finding>& findings) {
    const Identification& id = project.identification;
    for (const auto& [field, wrong] : {std::pair{Field::Model, isBlank(id.model)},
                                       {Field::FccId, !isWellFormedFccId(id.fccId)},
                                       {Field::DocumentNumber, isBlank(id.documentNumber)},
                                       {Field::Signatory, isBlank(project.signatories.approved.name)}})
        if (wrong)
            findings.push_back({FindingCode::Identification, Severity::Warning, field});
}

void addEdgeChannel(Project& project, const Finding& finding) {
    const Id id = IdSource(project).next();
    const std::string radioName = project.radios[finding.at.radio].name;
    Mode& mode = editMode(project, finding.at);
    // The edge takes the declared power of the channel that the finding was worked from.
    Channel edge{.id = id, .frequency = finding.frequency, .power = mode.channels[finding.at.channel].power};
    if (const auto number = channelAtFrequency(recogniseSignal(radioName, mode.name), *finding.frequency))
        edge.number = std::to_string(*number);
    const auto above = std::find_if(mode.channels.begin(), mode.channels.end(),
                                    [&](const Channel& c) { return c.frequency > edge.frequency; });
    mode.channels.insert(static_cast<int>(std::distance(mode.channels.begin(), above)), edge);
}

} // namespace

std::vector<Finding> review(const Project& project, const Assessment& results) {
    std::vector<Finding> findings;
    if (project.radios.empty())
        findings.push_back({FindingCode::Incomplete, Severity::Error, Field::None, {}, -1, Gap::NoRadios});
    for (int r = 0; r < project.radios.size(); ++r)
        reviewRadio(project, results, r, findings);
    for (const int position : unusedPositions(project))
        findings.push_back(
            {FindingCode::Incomplete, Severity::Error, Field::Name, {.position = position}, -1, Gap::UnusedPosition});
    reviewGroups(project, results, findings);
    if (results.population != project.population)
        findings.push_back({FindingCode::OccupationalClosed, Severity::Warning});
    reviewIdentification(project, findings);
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    return findings;
}

std::vector<int> unusedPositions(const Project& project) {
    std::vector<int> unused;
    for (int p = 0; project.positions.size() > 1 && p < project.positions.size(); ++p)
        if (std::none_of(project.radios.begin(), project.radios.end(),
                         [&](const Radio& radio) { return radio.placementIn(project.positions[p].id); }))
            unused.push_back(p);
    return unused;
}

bool isImpossibleFrequency(const Radio& radio, const Mode& mode, Megahertz frequency) {
    // Combination modules are often named after their Bluetooth or Wi-Fi half.
    const bool inductive = frequency == 13.56_MHz || frequency == 6.78_MHz || frequency < 0.21_MHz;
    return frequency < 100_MHz && !inductive && recogniseSignal(radio.name, mode.name).aboveHundredMegahertz;
}

// 47 CFR 2.926: a grantee code of three characters from a letter or five from a digit, then up to 14 more.
bool isWellFormedFccId(std::string_view id) {
    if (id.empty() || id.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") != std::string_view::npos ||
        id[0] == '0' || id[0] == '1')
        return false;
    const std::size_t grantee = id[0] >= 'A' ? 3 : 5;
    return id.size() > grantee && id.size() <= grantee + 14 && id.find('-') >= grantee &&
           id.find_first_not_of('-', grantee) != std::string_view::npos;
}

bool hasMend(const Finding& finding) {
    return finding.frequency.has_value();
}

void applyMend(Project& project, const Finding& finding) {
    if (!hasMend(finding))
        return;
    if (finding.code == FindingCode::BandEdgeMissing)
        addEdgeChannel(project, finding);
    else
        editChannel(project, finding.at).frequency = finding.frequency;
}

} // namespace sarex
