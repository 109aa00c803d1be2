#include "core/device/channel_plans.h"
#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/grammar/grammar.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "ui/sheets/columns.h"

namespace sarex {
namespace {

QString powerTip() {
    return Tr::tr("The maximum conducted power with tune-up tolerance. Type 8.5 (dBm), 8±1 or 8+-1, 16.6 mW, 3 dBm "
                  "EIRP or 82.4 dBµV/m @ 3 m. "
                  "±1 alone adds a tolerance to the measured power.");
}

std::string limited(const QString& text, int longest) {
    if (text.size() > longest)
        throw Failure(Tr::tr("The text is longer than the limit of %1 characters.").arg(longest));
    return text.trimmed().replace(u'\n', u' ').toStdString();
}

template <class T>
std::optional<T> parsedOrNothing(const Entry& entry, T (*parse)(const QString&, Reading), Unit unit) {
    return isNothing(entry.text) ? std::nullopt : std::optional(parse(entry.text, {unit}));
}

// The row of an empty radio or mode gets what it lacks as soon as something is entered there.
Address withMode(Entry& entry) {
    Address at = entry.line.at;
    if (at.mode < 0)
        at.mode = entry.project.radios[at.radio].modes.empty()
                      ? addItem(entry.project, ItemKind::Mode, at, entry.ids).mode
                      : 0;
    return at;
}

Address withChannel(Entry& entry) {
    Address at = withMode(entry);
    if (at.channel < 0)
        at.channel = modeAt(entry.project, at).channels.empty()
                         ? addItem(entry.project, ItemKind::Channel, at, entry.ids).channel
                         : 0;
    return at;
}

/// A tolerance alone is added to the level that is there.
std::optional<DeclaredPower> enteredPower(const QString& text, const std::optional<DeclaredPower>& before) {
    if (isNothing(text))
        return std::nullopt;
    const DeclaredPower power = parsePower(text, {Unit::Dbm}).power;
    if (power.form != PowerForm::Measured || !before || text.contains("measured", Qt::CaseInsensitive))
        return power;
    DeclaredPower kept = *before;
    kept.form = kept.form == PowerForm::TuneUp ? PowerForm::Target : kept.form;
    kept.tolerance = power.tolerance;
    return kept;
}

Cell powerCell(const std::optional<DeclaredPower>& power, const Antennas& antennas) {
    Cell cell = textOf(power);
    if (power && antennas.chainCount() > 1)
        cell.suffix =
            antennas.perChain() ? "× " + QString::number(antennas.chainCount()) : nameOf(PowerPer::Total).toLower();
    return cell;
}

/// With the highest power of its channels, where that is not the mode's own.
Cell modePowerCell(const Mode& mode, const Antennas& antennas) {
    Cell cell = powerCell(mode.power, antennas);
    std::optional<DeclaredPower> highest;
    Milliwatts most(-1);
    for (const Channel& channel : mode.channels) {
        const std::optional<DeclaredPower>& power = mode.powerOf(channel);
        if (power && power != highest && declaredMaximum(*power, channel.measured, antennas) > most) {
            highest = power;
            most = declaredMaximum(*power, channel.measured, antennas);
        }
    }
    if (highest && highest != mode.power)
        cell.suffix = Tr::tr("channels: up to %1").arg(powerCell(highest, antennas).shown().simplified());
    return cell;
}

Signal signalAt(const Project& project, const Address& at) {
    return recogniseSignal(project.radios[at.radio].name, modeAt(project, at).name);
}

/// A number and a frequency follow each other unless the user has set them apart.
bool inStep(const Signal& signal, const Channel& channel) {
    const std::optional<int> number = channelNumber(channel.number);
    return channel.number.empty() || !channel.frequency ||
           (number && frequencyOfChannel(signal, *number) == channel.frequency);
}

void enterFrequency(Entry& entry) {
    const Address at = withChannel(entry);
    const Signal signal = signalAt(entry.project, at);
    const std::vector<Megahertz> edges =
        parsedOrNothing(entry, parseFrequencies, Unit::Megahertz).value_or(std::vector<Megahertz>());
    const auto numberAt = [&](Megahertz frequency) {
        const std::optional<int> number = channelAtFrequency(signal, frequency);
        return number ? std::to_string(*number) : std::string();
    };
    Channel& channel = editChannel(entry.project, at);
    if (!edges.empty() && (channel.number.empty() || (entry.alone && channel.frequency && inStep(signal, channel))))
        channel.number = numberAt(edges.front());
    channel.frequency = edges.empty() ? std::nullopt : std::optional(edges.front());
    if (edges.size() > 1) {
        const Channel upper{entry.ids.next(), numberAt(edges.back()), edges.back(), channel.measured, channel.power};
        editMode(entry.project, at).channels.insert(at.channel + 1, upper);
    }
}

void enterChannelNumber(Entry& entry) {
    const Address at = withChannel(entry);
    const Signal signal = signalAt(entry.project, at);
    Channel& channel = editChannel(entry.project, at);
    const bool follows = !channel.frequency || (entry.alone && !channel.number.empty() && inStep(signal, channel));
    channel.number = entry.name();
    if (const std::optional<int> number = channelNumber(channel.number); number && follows)
        if (const std::optional<Megahertz> frequency = frequencyOfChannel(signal, *number))
            channel.frequency = frequency;
}

Address inPosition(const Line& line, int position) {
    return {.radio = line.at.radio, .position = position < 0 ? line.at.position : position};
}

/// A placement that holds nothing is removed: the radio is then not assessed in that position.
void changePlacement(Entry& entry, int position, const std::function<void(Placement&)>& change) {
    const Id id = entry.project.positions[inPosition(entry.line, position).position].id;
    Radio& radio = entry.project.radios.edit(entry.line.at.radio);
    change(radio.place(id));
    std::erase(radio.placements, Placement{id});
}

} // namespace

std::string Entry::name() const {
    return limited(text, limits::nameLength);
}

std::string Entry::prose() const {
    return limited(text, limits::textLength);
}

namespace column {

SheetColumn radioName() {
    return {
        Tr::tr("Radio"),
        Tr::tr("One transmitter, with its chains. Its modes take turns: bands that transmit at once are a radio each."),
        SheetColumn::Words,
        [](const Snapshot& now, const Line& line) {
            const std::string& own = now.project.radios[line.at.radio].name;
            Cell cell = sarex::radioName(now.project, line.at.radio);
            cell.inherited = own.empty();
            // The unit that tells it from a namesake is no part of its name.
            if (!own.empty() && cell.text.startsWith(fromUtf8(own)))
                cell.suffix = std::exchange(cell.text, fromUtf8(own)).mid(fromUtf8(own).size()).trimmed();
            return cell;
        },
        [](Entry& entry) { entry.project.radios.edit(entry.line.at.radio).name = entry.name(); },
        Field::Name};
}

SheetColumn modeName() {
    return {Tr::tr("Mode"),
            Tr::tr("A modulation or bandwidth with a power of its own, such as 802.11n HT20."),
            SheetColumn::Words,
            [](const Snapshot& now, const Line& line) -> Cell { return modeAt(now.project, line.at).name; },
            [](Entry& entry) { editMode(entry.project, withMode(entry)).name = entry.name(); },
            Field::Name};
}

SheetColumn distance(int position) {
    return {Tr::tr("Distance\n(mm)"),
            Tr::tr("The minimum test separation distance between the antenna and the user. Under 5 mm counts as 5 mm. "
                   "From 200 mm the device is mobile."),
            SheetColumn::Figure,
            [position](const Snapshot& now, const Line& line) -> Cell {
                return shortest(placementAt(now.project, inPosition(line, position)).distance);
            },
            [position](Entry& entry) {
                changePlacement(entry, position, [&](Placement& placement) {
                    placement.distance = parsedOrNothing(entry, parseDistance, Unit::Millimetre);
                });
            },
            Field::Distance,
            position};
}

SheetColumn distanceBasis(int position) {
    return {Tr::tr("Distance\njustification"),
            Tr::tr("What keeps the antenna that far from the user. The letter prints it as a note."),
            SheetColumn::Words,
            [position](const Snapshot& now, const Line& line) -> Cell {
                return placementAt(now.project, inPosition(line, position)).basis;
            },
            [position](Entry& entry) {
                changePlacement(entry, position, [&](Placement& placement) { placement.basis = entry.prose(); });
            },
            Field::DistanceBasis,
            position};
}

SheetColumn reportedSar() {
    return {Tr::tr("Reported SAR\n(W/kg)"),
            Tr::tr("The reported SAR of this radio in this position. In a group it replaces the estimate."),
            SheetColumn::Figure,
            [](const Snapshot& now, const Line& line) -> Cell {
                return shortest(placementAt(now.project, line.at).reportedSar);
            },
            [](Entry& entry) {
                changePlacement(entry, -1, [&](Placement& placement) {
                    placement.reportedSar = parsedOrNothing(entry, parseSar, Unit::WattPerKilogram);
                });
            },
            Field::ReportedSar};
}

SheetColumn modePower() {
    return {Tr::tr("Tune-up power"),
            powerTip(),
            SheetColumn::Figure,
            [](const Snapshot& now, const Line& line) {
                return modePowerCell(modeAt(now.project, line.at), antennasAt(now.project, line.at));
            },
            [](Entry& entry) {
                Mode& mode = editMode(entry.project, entry.line.at);
                mode.power = enteredPower(entry.text, mode.power);
            },
            Field::Power};
}

SheetColumn duty() {
    return {Tr::tr("Duty\ncycle"),
            Tr::tr("The share of time for which the source itself transmits. Type 4.3%, -17.64 dB, 0.7/40.7 ms or a "
                   "product such as 2/8 x 10%."),
            SheetColumn::Figure,
            [](const Snapshot& now, const Line& line) {
                const std::optional<DutyCycle>& cycle = modeAt(now.project, line.at).duty;
                Cell cell = textOf(cycle.value_or(Percent(100)));
                cell.inherited = !cycle;
                return cell;
            },
            [](Entry& entry) {
                editMode(entry.project, withMode(entry)).duty = parsedOrNothing(entry, parseDuty, Unit::None);
            },
            Field::Duty};
}

SheetColumn dutyBasis() {
    return {Tr::tr("Duty cycle\njustification"),
            Tr::tr("What limits the duty cycle, such as the protocol or the firmware. The letter prints it as a note."),
            SheetColumn::Words,
            [](const Snapshot& now, const Line& line) -> Cell { return modeAt(now.project, line.at).dutyBasis; },
            [](Entry& entry) { editMode(entry.project, entry.line.at).dutyBasis = entry.prose(); },
            Field::DutyBasis};
}

SheetColumn markets() {
    return {
        Tr::tr("Markets"),
        Tr::tr("Where the mode is used, if not everywhere. Type any of: %1").arg(fromUtf8(joinedKeys<Market>("; "))),
        SheetColumn::Figure,
        [](const Snapshot& now, const Line& line) {
            const std::vector<Market>& limited = modeAt(now.project, line.at).markets;
            Cell cell = limited.empty() ? Tr::tr("All") : marketsText(limited);
            cell.inherited = limited.empty();
            return cell;
        },
        [](Entry& entry) { editMode(entry.project, entry.line.at).markets = parseMarkets(entry.text, {}); },
        Field::Markets};
}

SheetColumn channelNumber() {
    return {Tr::tr("Channel"),
            Tr::tr("For Bluetooth, Wi-Fi, 802.15.4, UWB and cellular bands, a channel number fills in its frequency."),
            SheetColumn::Figure,
            [](const Snapshot& now, const Line& line) -> Cell { return channelAt(now.project, line.at).number; },
            enterChannelNumber,
            Field::ChannelNumber};
}

SheetColumn frequency() {
    return {Tr::tr("Frequency\n(MHz)"),
            Tr::tr("The channel's center frequency. Type 2480 or 2.48 GHz; 2402-2480 adds both band edges."),
            SheetColumn::Figure,
            [](const Snapshot& now, const Line& line) -> Cell {
                return shortest(channelAt(now.project, line.at).frequency);
            },
            enterFrequency,
            Field::Frequency};
}

SheetColumn channelPower() {
    return {
        Tr::tr("Tune-up power"),
        Tr::tr("In italics it is the mode's. Type over it where this channel differs; Delete brings the mode's back.") +
            "\n" + powerTip(),
        SheetColumn::Figure,
        [](const Snapshot& now, const Line& line) {
            const Channel& channel = channelAt(now.project, line.at);
            Cell cell = powerCell(modeAt(now.project, line.at).powerOf(channel), antennasAt(now.project, line.at));
            cell.inherited = !channel.power;
            return cell;
        },
        [](Entry& entry) {
            const Address at = withChannel(entry);
            const Mode& mode = modeAt(entry.project, at);
            const std::optional<DeclaredPower> power =
                enteredPower(entry.text, mode.powerOf(mode.channels[at.channel]));
            const bool asMode = power == mode.power;
            editChannel(entry.project, at).power = asMode ? std::nullopt : power;
        },
        Field::Power};
}

SheetColumn measured() {
    return {
        Tr::tr("Measured"),
        Tr::tr("The measured conducted power, in dBm or mW. It is optional, and must not exceed the tune-up power."),
        SheetColumn::Figure,
        [](const Snapshot& now, const Line& line) -> Cell { return textOf(channelAt(now.project, line.at).measured); },
        [](Entry& entry) {
            editChannel(entry.project, withChannel(entry)).measured = parsedOrNothing(entry, parseLevel, Unit::Dbm);
        },
        Field::Measured};
}

} // namespace column
} // namespace sarex
