#include "core/import/rows/channel_lookup.h"

#include "core/device/channel_plans.h"
#include "core/device/name.h"
#include "core/files/failure.h"
#include "core/import/rows/cells.h"
#include "core/import/shape/grid.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

std::vector<Megahertz> edgesOf(const Signal& signal) {
    if (signal.band)
        return {signal.band->low, signal.band->high};
    if (signal.family == Family::Bluetooth)
        return {2402_MHz, 2480_MHz};
    return signal.family == Family::Nfc ? std::vector{13.56_MHz} : std::vector<Megahertz>{};
}

std::optional<Megahertz> frequencyIn(Numbering numbering, Signal signal, int number) {
    constexpr int lastLeChannel = 39;
    constexpr std::array technologies{Technology::Unknown,          Technology::WiFi,        Technology::WiFi,
                                      Technology::BluetoothClassic, Technology::BluetoothLe, Technology::BluetoothLe,
                                      Technology::Ieee802154};
    if (numbering == Numbering::LeLinkLayer)
        return number <= lastLeChannel ? std::optional(linkLayerFrequency(number)) : std::nullopt;
    if (numbering != Numbering::ByName) {
        signal.technology = technologies.at(static_cast<int>(numbering));
        signal.sixGigahertz = numbering == Numbering::WiFiSixGigahertz;
    }
    return frequencyOfChannel(signal, number);
}

/// The rows of one radio and mode, whose channels are numbered in one way.
struct Series {
    Signal signal;
    std::string names;
    std::set<int> numbers;
    std::vector<Record*> records;

    std::vector<Numbering> candidates() const {
        using enum Numbering;
        static const QRegularExpression before6(
            R"(11\s?([abgn]|ac)(?![a-z])|\b(v?ht\s?\d|2[.,]4|5([.,]\d)?\s?g)|^\W*([abgn]|ac)\b)",
            QRegularExpression::CaseInsensitiveOption);
        const bool isBefore6 = fromUtf8(names).contains(before6) || (signal.band && signal.band->high <= 5925_MHz);
        switch (signal.technology) {
        case Technology::WiFi:
            return signal.sixGigahertz || (signal.band && signal.band->low >= 5925_MHz) ? std::vector{WiFiSixGigahertz}
                   : isBefore6                                                          ? std::vector{WiFi}
                               : std::vector{WiFi, WiFiSixGigahertz};
        case Technology::Bluetooth: return {BluetoothClassic, BluetoothLe};
        // Only the link layer's numbering makes anybody test channels 37 and 38.
        case Technology::BluetoothLe:
            return numbers.contains(37) || numbers.contains(38) ? std::vector{LeLinkLayer, BluetoothLe}
                                                                : std::vector{BluetoothLe};
        case Technology::Unknown:
            return signal.gfsk ? std::vector{BluetoothClassic, BluetoothLe}
                               : std::vector{WiFi, WiFiSixGigahertz, BluetoothClassic, BluetoothLe, Ieee802154};
        default: return {ByName};
        }
    }

    /// Those that have all its numbers, and give different frequencies.
    std::vector<Numbering> fitting() const {
        std::vector<Numbering> kept;
        std::set<std::vector<std::optional<Megahertz>>> readings;
        const std::vector<Numbering> all = candidates();
        for (const Numbering numbering : all) {
            std::vector<std::optional<Megahertz>> frequencies;
            for (const int number : numbers)
                frequencies.push_back(frequencyIn(numbering, signal, number));
            const bool hasAll = std::ranges::count(frequencies, std::optional<Megahertz>()) == 0;
            if ((hasAll || all.size() == 1) && readings.insert(frequencies).second)
                kept.push_back(numbering);
        }
        return kept.empty() && signal.technology != Technology::Unknown ? all : kept;
    }
};

/// No unlicensed channel has a number over 300. A cellular one has, unless the figure lies in its band.
bool takeAsFrequency(Record& record, const Signal& signal) {
    const QString label = fromUtf8(record.number);
    if (!isFigure(label))
        return false;
    try {
        const std::vector<Megahertz> frequencies = frequenciesIn(label, {Unit::Megahertz});
        const std::optional<int> number = channelNumber(record.number);
        const bool isCellularNumber =
            number && signal.family == Family::Cellular &&
            (frequencyOfChannel(signal, *number) || !(signal.band && signal.band->holds(frequencies.front())));
        if (unitIn(label) == Unit::None && (frequencies.front() <= 300_MHz || isCellularNumber))
            return false;
        record.frequencies = frequencies;
        record.number.clear();
        return true;
    } catch (const Failure&) {
        return false;
    }
}

void numberSeries(const Series& series, const Listing& listing, Column& column, int index, ImportLog& log) {
    std::vector<Numbering> numberings = series.fitting();
    const bool isInDoubt =
        numberings.size() > 1 || (series.signal.technology == Technology::Unknown && !series.signal.gfsk);
    if (isInDoubt && column.numbering != Numbering::ByName) {
        numberings = {column.numbering};
    } else if (isInDoubt && !numberings.empty()) {
        std::vector<Answer> choices;
        choices.reserve(numberings.size());
        for (const Numbering numbering : numberings)
            choices.push_back({.role = Role::Channel, .numbering = numbering});
        column.answered = false;
        column.ask(
            Tr::tr("Column “%1”: the names do not say whose channel numbers these are, so their frequencies are open.")
                .arg(excerpt(listing.nameOf(index))),
            choices);
        return;
    }
    for (Record* record : numberings.empty() ? std::vector<Record*>() : series.records) {
        if (const auto frequency = frequencyIn(numberings.front(), series.signal, *channelNumber(record->number))) {
            record->frequencies = {*frequency};
            log.notice(Tr::tr("Frequencies are filled in from the channel numbers."));
        }
    }
}

} // namespace

std::vector<Megahertz> edgesOfBandName(const QString& cell) {
    static const QRegularExpression nominal(R"(^(2[.,]4|5)\s*G(Hz)?$)", QRegularExpression::CaseInsensitiveOption);
    if (cell.back().isDigit() && cell.front().isDigit())
        return {};
    if (cell.contains(nominal))
        return cell.front() == u'2' ? std::vector{2400_MHz, 2483.5_MHz} : std::vector{5150_MHz, 5850_MHz};
    return namesSignal(cell) ? edgesOf(recogniseSignal(cell.toStdString(), {})) : std::vector<Megahertz>{};
}

void lookUpFrequencies(std::vector<Record>& records, const Listing& listing, std::vector<Column>& columns,
                       const std::string& context, ImportLog& log) {
    const auto indexOf = [&](Role role) {
        return static_cast<int>(std::ranges::find(columns, role, &Column::role) - columns.begin());
    };
    // An empty cell in a column of frequencies is a gap, and stays one.
    if (indexOf(Role::Frequency) < std::ssize(columns) && !listing.turned())
        return;
    std::map<std::pair<std::string, std::string>, Series> all;
    for (Record& record : records) {
        if (!record.frequencies.empty())
            continue;
        const std::string& radio = record.radio.empty() ? context : record.radio;
        const auto [entry, isNew] = all.try_emplace({radio, record.mode});
        Series& series = entry->second;
        if (isNew)
            series = {recogniseSignal(radio, record.mode), record.mode + " " + radio};
        if (takeAsFrequency(record, series.signal))
            continue;
        if (const std::optional<int> number = channelNumber(record.number)) {
            series.numbers.insert(*number);
            series.records.push_back(&record);
        } else if (record.power || record.measured) {
            record.frequencies = edgesOf(series.signal);
            if (!record.frequencies.empty())
                log.notice(Tr::tr("Rows that name a band and no frequency are assessed at the band's edges."));
        }
    }
    for (const auto& entry : all)
        if (const int channel = indexOf(Role::Channel); !entry.second.records.empty())
            numberSeries(entry.second, listing, columns.at(channel), channel, log);
}

} // namespace sarex
