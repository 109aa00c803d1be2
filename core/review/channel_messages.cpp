#include "core/review/channel_messages.h"

#include "core/device/channel_plans.h"
#include "core/device/editing.h"
#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"

namespace sarex::channel_message {
namespace {

using enum Severity;

QString settingLabel(const Finding& finding) {
    return Tr::tr("Set to %1").arg(textOf(finding.frequency));
}

void setFrequency(Project& project, const Finding& finding) {
    editChannel(project, finding.at).frequency = finding.frequency;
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

constexpr Fix toMegahertz{settingLabel, setFrequency};
// Where a number and a frequency disagree, either may be the wrong one.
constexpr Fix toNumbersFrequency{settingLabel, setFrequency, true};
constexpr Fix addingChannel{[](const Finding& finding) { return Tr::tr("Add %1").arg(textOf(finding.frequency)); },
                            addEdgeChannel};

QString gigahertzText(const FindingContext& of) {
    return Tr::tr("%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is "
                  "probably meant.")
        .arg(textOf(of.channel().frequency), textOf(of.finding.frequency));
}

QString numberText(const FindingContext& of) {
    return Tr::tr("Channel %1 is not at %2. Correct the number or the frequency.")
        .arg(fromUtf8(of.channel().number), textOf(of.channel().frequency));
}

QString rangeText(const FrequencyRange& range) {
    return shortest(range.low.value()) + "–" + textOf(range.high);
}

QString lowestSarFrequencyText(const FindingContext& of) {
    return textOf(regulationOf(of.results.rules).lowestSarFrequency());
}

QString reportedText(const FindingContext& of) {
    const Row& row = of.row();
    const ReportedValue& reported = *of.channel().reportedIn(of.project.positions[row.at.position].id);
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

const Message measuredAboveTuneUp{
    "measured-above-tune-up", Error, Field::Measured, [](const FindingContext& of) {
        const ChannelPower& power = *of.row().power;
        return Tr::tr("The measured %1 exceeds the declared maximum of %2 dBm and is used in its place. Raise the "
                      "tune-up power or check the measurement.")
            .arg(textOf(of.channel().measured), dbmFigure(power.declared * (1 / power.summed)));
    }};

const Message noTolerance{
    "no-tolerance", Warning, Field::Power, [](const FindingContext&) {
        return Tr::tr(
            "The power is a measurement with no tune-up tolerance. Add the manufacturer's tolerance, such as ±1.");
    }};

const Message powerMayBeFieldStrength{
    "unit-suspect", Warning, Field::Power, [](const FindingContext& of) {
        return Tr::tr("%1 dBm is a very high power. If it is a field strength, type %1 dBuV/m @ 3 m.")
            .arg(shortest(std::get<Dbm>(of.mode().powerOf(of.channel())->level).value()));
    }};

const Message impossibleFrequency{"unit-suspect", Error, Field::Frequency,
                                  [](const FindingContext&) { return reasonOf(InputFault::SuspectFrequency); }};
const Message surelyGigahertz{"unit-suspect", Error, Field::Frequency, gigahertzText, &toMegahertz};
const Message perhapsGigahertz{"unit-suspect", Warning, Field::Frequency, gigahertzText, &toMegahertz};

const Message numberDisagrees{"channel-mismatch", Warning, Field::ChannelNumber, numberText};
const Message numberGivesOtherFrequency{"channel-mismatch", Warning, Field::ChannelNumber, numberText,
                                        &toNumbersFrequency};

const Message outsideNamedBand{
    "band-mismatch", Warning, Field::Frequency, [](const FindingContext& of) {
        const Signal signal = recogniseSignal(of.project.radios[of.finding.at.radio].name, of.mode().name);
        return Tr::tr("The frequency is outside the band that the names give, %1. Correct the name or the frequency.")
            .arg(rangeText(signal.band.value()));
    }};

const Message underSarRange{
    .code = "outside-sar-range",
    .severity = Warning,
    .field = Field::Frequency,
    .text =
        [](const FindingContext& of) {
            return Tr::tr("SAR limits do not apply under %1. Field strength must be evaluated there.")
                .arg(lowestSarFrequencyText(of));
        },
    .notAssessed = [](const FindingContext& of) { return "the field strength under " + lowestSarFrequencyText(of); }};

const Message reportedDiffers{"reported-mismatch", Warning, Field::Reported, reportedText};

const Message reachesPastClause{
    .code = "band-mismatch",
    .severity = Warning,
    .field = Field::Result,
    .text =
        [](const FindingContext& of) {
            return Tr::tr("The channel is so wide that it reaches past the range of its clause, %1. The part outside "
                          "needs its own evaluation.")
                .arg(rangeText(of.row().ruling.clause->range));
        },
    .notAssessed =
        [](const FindingContext&) {
            return QString("the part of a wide channel that lies outside the frequency range of its clause");
        }};

const Message extremityOnly{
    "extremity-only", Note, Field::Result, [](const FindingContext&) {
        return Tr::tr("This passes only for extremities (10-g SAR). The letter states that condition of use.");
    }};

const Message limitDipsInBand{"band-edge-missing", Error, Field::Frequency,
                              [](const FindingContext& of) {
                                  return Tr::tr("The limit is lower at %1, between two of the channels, and would not "
                                                "be met there. Add that channel, or give each band a mode of its own.")
                                      .arg(textOf(of.finding.frequency));
                              },
                              &addingChannel};

const Message passingEdgeMissing{
    "band-edge-missing", Note, Field::Frequency,
    [](const FindingContext& of) {
        return Tr::tr("The band's worst edge channel, %1, is not listed. It would pass; add it if the device uses it.")
            .arg(textOf(of.finding.frequency));
    },
    &addingChannel};

const Message failingEdgeMissing{
    .code = "band-edge-missing",
    .severity = Warning,
    .field = Field::Frequency,
    .text =
        [](const FindingContext& of) {
            return Tr::
                tr("The band's worst edge channel, %1, is not listed and would not pass. Add it if the device uses it.")
                    .arg(textOf(of.finding.frequency));
        },
    .fix = &addingChannel,
    .notAssessed =
        [](const FindingContext& of) {
            return placeOf(of.project, {of.finding.at.radio, of.finding.at.mode}) + " at " +
                   textOf(of.finding.frequency) + " (the edge of its band, where the same power would not pass)";
        }};

const Message failingBluetoothEdgeMissing{
    "band-edge-missing", Error, Field::Frequency,
    [](const FindingContext& of) {
        return Tr::
            tr("Bluetooth always uses %1, which is not listed and would not pass. Add that channel, with its power.")
                .arg(textOf(of.finding.frequency));
    },
    &addingChannel};

} // namespace sarex::channel_message
