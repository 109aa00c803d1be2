#include "core/wording/finding_text.h"

#include "core/assessment/confirmations.h"
#include "core/assessment/review.h"
#include "core/assessment/turns.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"

namespace sarex {
namespace {

QString identificationMessage(Field field, const Project& project) {
    switch (field) {
    case Field::Model: return Tr::tr("The model is missing. Enter it in the letter details.");
    case Field::DocumentNumber: return Tr::tr("The document number is missing. Enter it in the letter details.");
    case Field::Signatory: return Tr::tr("The signatory is missing. Enter who approves the letter.");
    case Field::IsedNumber:
        return project.identification.isedNumber.empty()
                   ? Tr::tr("The ISED certification number is missing. Enter it in the letter details.")
                   : Tr::tr("The ISED certification number is malformed. It is a company number, a hyphen, and up to "
                            "11 capitals or digits.");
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

QString remarkMessage(const ImportRemark& remark) {
    const QString subject = fromUtf8(remark.subject);
    switch (remark.kind) {
    case ImportRemark::Kind::UnusedColumn:
        return Tr::tr("The imported column “%1” holds figures that were not used. Check that they do not matter.")
            .arg(subject);
    case ImportRemark::Kind::UnusedNote:
        return Tr::tr("The imported note “%1” holds a figure that was not used. Check that it does not matter.")
            .arg(subject);
    case ImportRemark::Kind::UnusedSheet:
        return Tr::tr("The sheet “%1” was not imported. Check that it holds no other radio.").arg(subject);
    case ImportRemark::Kind::RemovedText:
        return Tr::tr("“%1” is struck out, deleted or hidden in the imported table, and was not used.").arg(subject);
    case ImportRemark::Kind::Disagreement: break;
    }
    return Tr::tr("The imported column “%1” does not follow from the table's other figures. The higher exposure was "
                  "taken; check both.")
        .arg(subject);
}

QString turnsMessage(const Project& project, const Assessment& results, int position) {
    const TurnsResult& turns = *std::ranges::find(results.turns, position, &TurnsResult::position);
    QStringList radios;
    for (const Member& member : turns.members)
        radios << radioName(project, member.radio);
    return Tr::
        tr("Radios that take turns add up within the averaging time: %1 come to %2. Lower a power or a duty cycle, or "
           "state that they are never active within the same %3.")
            .arg(excerpt(radios.join(" + "), 200), compared(turns.sum, 3, 1, 0).value, minutesText(turnsPeriod()));
}

QString unconfirmedMessage(const Project& project, const Assessment& results) {
    return Tr::tr("The result rests on figures that Sarex has from memory. Compare them with your own copy, and "
                  "confirm them: %1.")
        .arg(textOf(unconfirmed(project, results.rules, results.recalled)));
}

QString revisionMessage(const Project& project, const Finding& finding) {
    if (finding.field == Field::Replaces)
        return Tr::tr("The issue that is replaced must come before this one. Correct either.");
    if (finding.field == Field::Date && finding.at.revision < 0)
        return Tr::tr("The letter's date is more than a month from now. Check it.");
    if (finding.field == Field::Received)
        return Tr::tr("The sample cannot have been received after the first issue. Correct either date.");
    const Revision& revision = project.letter.revisions[finding.at.revision];
    if (finding.field == Field::Date)
        return Tr::tr("This issue is dated “%1” in the revision history. Give the letter the same date, or leave that "
                      "one empty.")
            .arg(fromUtf8(revision.date));
    return finding.field == Field::RevisionDate
               ? Tr::tr(
                     "The revision date “%1” is impossible, out of order, or after the letter's date. Use YYYY-MM-DD.")
                     .arg(fromUtf8(revision.date))
               : Tr::tr("The revision history has the issue “%1”, and the letter is issue “%2”. List each issue once, "
                        "up to this one.")
                     .arg(fromUtf8(revision.issue), fromUtf8(project.identification.issue));
}

QString bandMessage(const Project& project, const Finding& finding, const Row& row) {
    const auto rangeText = [](const FrequencyRange& range) {
        return shortest(range.low.value()) + "–" + textOf(range.high);
    };
    if (finding.field == Field::Result)
        return Tr::tr("The channel is so wide that it reaches past the range of its clause, %1. The part outside needs "
                      "its own evaluation.")
            .arg(rangeText(row.ruling.clause->range));
    const Signal signal = recogniseSignal(project.radios[finding.at.radio].name, modeAt(project, finding.at).name);
    return Tr::tr("The frequency is outside the band that the names give, %1. Correct the name or the frequency.")
        .arg(rangeText(signal.band.value()));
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
        if (finding.field == Field::Power)
            return Tr::tr("%1 dBm is a very high power. If it is a field strength, type %1 dBuV/m @ 3 m.")
                .arg(shortest(std::get<Dbm>(modeAt(project, finding.at).powerOf(channel)->level).value()));
        if (!finding.frequency)
            return reasonOf(Gap::SuspectFrequency);
        return Tr::tr("%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is "
                      "probably meant.")
            .arg(textOf(channel.frequency), textOf(finding.frequency));
    case FindingCode::ImportUnused:
    case FindingCode::ReportedMismatch:
        return finding.at.remark < 0 ? reportedMessage(project, row)
                                     : remarkMessage(project.importRemarks[finding.at.remark]);
    case FindingCode::RoundingDecides:
        return prescribed_rounding::decides().arg(comparisonOf(row.ruling, 2).value, fixed(*row.ruling.roundedValue, 1),
                                                  fixed(row.ruling.limit, 1));
    case FindingCode::NoTolerance:
        return Tr::tr(
            "The power is a measurement with no tune-up tolerance. Add the manufacturer's tolerance, such as ±1.");
    case FindingCode::BandEdgeMissing:
        if (finding.severity == Severity::Error)
            return Tr::tr("The limit is lower at %1, between two of the channels, and would not be met there. Add that "
                          "channel, or give each band a mode of its own.")
                .arg(textOf(finding.frequency));
        return (finding.severity == Severity::Note ? Tr::tr("The band's worst edge channel, %1, is not listed. It "
                                                            "would pass; add it if the device uses it.")
                                                   : Tr::tr("The band's worst edge channel, %1, is not listed and "
                                                            "would not pass. Add it if the device uses it."))
            .arg(textOf(finding.frequency));
    case FindingCode::ChannelMismatch:
        return Tr::tr("Channel %1 is not at %2. Correct the number or the frequency.")
            .arg(fromUtf8(channel.number), textOf(channel.frequency));
    case FindingCode::GainMissing:
        if (finding.row >= 0)
            return Tr::tr(
                "The implant's power is a radiated figure, and 0 dBi is assumed. An implanted antenna often has "
                "far less, so that the conducted power is far higher. Enter the gain.");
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
        return Tr::tr("The duty cycle is under 100 % and has no justification. Say what limits it.");
    case FindingCode::DistanceUnexplained:
        return finding.severity == Severity::Note
                   ? Tr::tr("The distance is over 5 mm and has no justification. Say what keeps the antenna that far "
                            "away.")
                   : Tr::tr("The radio would not pass at 5 mm, and its distance has no justification. Say what keeps "
                            "the antenna that far away, such as a holder.");
    case FindingCode::SimultaneousUndeclared:
        if (finding.field == Field::Name)
            return Tr::tr(
                "Its modes are of different technologies, and count as taking turns. Split the radio if they can "
                "transmit together, or state on the Simultaneous tab that they cannot.");
        return finding.at.radio < 0
                   ? Tr::tr(
                         "There are several radios. Group those that transmit together, or state that they never do.")
                   : Tr::tr("This radio is in no group. Add it to one, or state that it transmits alone.");
    case FindingCode::SameAveragingPeriod: return turnsMessage(project, results, finding.at.position);
    case FindingCode::BandMismatch: return bandMessage(project, finding, row);
    case FindingCode::OutsideSarRange:
        return Tr::tr("SAR limits do not apply under %1. Field strength must be evaluated there.")
            .arg(textOf(regulationOf(results.rules).lowestSarFrequency()));
    case FindingCode::WirelessPower: return wordingOf(results.rules).wirelessPowerAdvice();
    case FindingCode::DuplicateName:
        return finding.at.mode < 0
                   ? Tr::tr("Another radio has this name. Rename one, so that a reader can tell them apart.")
                   : Tr::tr(
                         "Another mode of the radio has this name. Rename one, so that a reader can tell them apart.");
    case FindingCode::PeakDistanceAssumed:
        return Tr::tr("The separation ratio uses the distance between the antennas. Enter the distance between the SAR "
                      "peaks, which may be smaller.");
    case FindingCode::ImplantSuspect:
        return Tr::tr("The name says implant, but the exposure does not. An implant is exempt only up to 1 mW: set the "
                      "exposure to Implant.");
    case FindingCode::ReportedSarAboveLimit:
        return (finding.severity == Severity::Error
                    ? Tr::tr("The reported SAR of %1 W/kg is over the limit, though the inputs pass. Check both.")
                    : Tr::tr("The reported SAR of %1 W/kg is over the limit, so the device does not comply."))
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
    case FindingCode::RuleUnconfirmed: return unconfirmedMessage(project, results);
    case FindingCode::MarketNotChosen:
        return Tr::tr("The mode is used in none of the project's markets, so it is not assessed.");
    case FindingCode::Revision: return revisionMessage(project, finding);
    case FindingCode::Identification: break;
    }
    return identificationMessage(finding.field, project);
}

QString describe(const Finding& finding, const Project& project, const Assessment& results) {
    const QString place = placeOf(project, finding.at);
    return (place.isEmpty() ? place : place + ": ") + messageOf(finding, project, results);
}

QString describe(const MarketFinding& finding) {
    const auto& [project, results] = *finding.market;
    return (finding.inAll ? QString() : nameOf(marketOf(results.rules)) + ": ") +
           describe(*finding.finding, project, results);
}

QString mendOf(const Finding& finding) {
    if (finding.code == FindingCode::RuleUnconfirmed)
        return Tr::tr("Confirm…");
    if (finding.at.remark >= 0)
        return Tr::tr("Dismiss");
    if (!finding.frequency)
        return hasMend(finding) ? Tr::tr("Split") : QString();
    return (finding.code == FindingCode::BandEdgeMissing ? Tr::tr("Add %1") : Tr::tr("Set to %1"))
        .arg(textOf(finding.frequency));
}

} // namespace sarex
