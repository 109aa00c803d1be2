#include "core/wording/finding_text.h"

#include "core/regulations/regulation_wording.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

QString identificationMessage(Field field, const Project& project) {
    switch (field) {
    case Field::Model: return Tr::tr("The model is missing. Enter it in the letter details.");
    case Field::DocumentNumber: return Tr::tr("The document number is missing. Enter it in the letter details.");
    case Field::Signatory: return Tr::tr("The signatory is missing. Enter who approves the letter.");
    default: break;
    }
    if (project.identification.fccId.empty())
        return Tr::tr("The FCC ID is missing. Enter it in the letter details.");
    return Tr::tr("The FCC ID is malformed. It is a grantee code of 3 characters (or 5 starting with 2 to 9), then up "
                  "to 14 capitals, digits or hyphens.");
}

QString reportedMessage(const Project& project, const Row& row) {
    const ReportedValue& reported = *channelAt(project, row.at).reportedIn(project.positions[row.at.position].id);
    const QString theirs = fixed(reported.value, reported.decimals);
    const Comparison ours = comparisonOf(row.ruling, std::max(reported.decimals, 2));
    if (row.ruling.roundedValue)
        return prescribed_rounding::reportedMismatch().arg(theirs, significant(row.ruling.value, 3),
                                                           fixed(*row.ruling.roundedValue, 1));
    return Tr::tr("The table reports %1, but its inputs give %2 against a limit of %3. Check the inputs or correct the "
                  "report.")
        .arg(theirs, ours.value, ours.limit);
}

} // namespace

QString messageOf(const Finding& finding, const Project& project, const Assessment& results) {
    const Row row = finding.row < 0 ? Row{} : results.rows[finding.row];
    const Channel& channel = channelAt(project, finding.at);
    switch (finding.code) {
    case FindingCode::Incomplete: return reasonOf(finding.gap);
    case FindingCode::MeasuredAboveTuneUp:
        return Tr::tr("The measured %1 exceeds the declared maximum of %2 dBm and is used in its place. Raise the "
                      "tune-up power or check the measurement.")
            .arg(textOf(channel.measured), dbmFigure(row.power->declared * (1 / row.power->summed)));
    case FindingCode::UnitSuspect:
        if (!finding.frequency)
            return reasonOf(Gap::SuspectFrequency);
        return Tr::tr("%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is "
                      "probably meant.")
            .arg(textOf(channel.frequency), textOf(finding.frequency));
    case FindingCode::ReportedMismatch: return reportedMessage(project, row);
    case FindingCode::RoundingDecides:
        return prescribed_rounding::decides().arg(comparisonOf(row.ruling, 2).value, fixed(*row.ruling.roundedValue, 1),
                                                  fixed(row.ruling.limit, 1));
    case FindingCode::NoTolerance:
        return Tr::tr(
            "The power is a measurement with no tune-up tolerance. Add the manufacturer's tolerance, such as ±1.");
    case FindingCode::BandEdgeMissing:
        return (finding.severity == Severity::Note ? Tr::tr("The band's worst edge channel, %1, is not listed. It "
                                                            "would pass; add it if the device uses it.")
                                                   : Tr::tr("The band's worst edge channel, %1, is not listed and "
                                                            "would not pass. Add it if the device uses it."))
            .arg(textOf(finding.frequency));
    case FindingCode::ChannelMismatch:
        return Tr::tr("Channel %1 is not at %2. Correct the number or the frequency.")
            .arg(fromUtf8(channel.number), textOf(channel.frequency));
    case FindingCode::GainMissing:
        return finding.severity == Severity::Error
                   ? reasonOf(Gap::NoGain)
                   : Tr::tr("The clause needs the antenna gain, and 0 dBi is assumed. Enter the gain.");
    case FindingCode::AboveCap:
        return Tr::tr("The EIRP of %1 dBm is above the cap of %2. Lower the power or the gain.")
            .arg(dbmFigure(row.power->maximum * toRatio(overIsotropic(row.emission.gain))),
                 textOf(modeAt(project, finding.at).cap));
    case FindingCode::ExtremityOnly:
        return Tr::tr("This passes only for extremities (10-g SAR). The letter states that condition of use.");
    case FindingCode::DutyUnexplained:
        return Tr::tr("The duty cycle is under 100 % and has no stated basis. Say what limits it.");
    case FindingCode::DistanceUnexplained:
        return Tr::tr("The distance is over 5 mm and has no stated basis. Say what keeps the antenna that far away.");
    case FindingCode::SimultaneousUndeclared:
        return Tr::tr("There are several radios. Group those that transmit together, or state that they never do.");
    case FindingCode::ReportedSarAboveLimit:
        return Tr::tr("The reported SAR of %1 W/kg is over the limit, though the inputs pass. Check both.")
            .arg(shortest(placementAt(project, finding.at).reportedSar));
    case FindingCode::AveragingTime:
        if (finding.severity != Severity::Note)
            return Tr::
                tr("The justification speaks of hours or days, but power may be averaged over at most %1. Enter the "
                   "duty cycle as on-time over period, such as 10 min / 24 h.")
                    .arg(minutesText(results.averagingTime));
        return Tr::tr("The period is longer than the averaging time, so the worst %1 count: %2 %.")
            .arg(minutesText(results.averagingTime),
                 significant(results.dutyOf(modeAt(project, finding.at)).value(), 3));
    case FindingCode::OccupationalClosed:
        return Tr::tr("The occupational limits are closed to a device with a U-NII radio, so those for the general "
                      "population are applied.");
    case FindingCode::Identification: break;
    }
    return identificationMessage(finding.field, project);
}

QString describe(const Finding& finding, const Project& project, const Assessment& results) {
    const QString place = placeOf(project, finding.at);
    return (place.isEmpty() ? place : place + ": ") + messageOf(finding, project, results);
}

QString mendOf(const Finding& finding) {
    if (!finding.frequency)
        return {};
    return (finding.code == FindingCode::BandEdgeMissing ? Tr::tr("Add %1") : Tr::tr("Set to %1"))
        .arg(textOf(finding.frequency));
}

} // namespace sarex
