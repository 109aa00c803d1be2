#include "core/device/channel_plans.h"

#include "core/device/cellular_bands.h"
#include "core/device/name.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace sarex {
namespace {

constexpr ChannelPlan wifi(std::string_view band, double origin, double width, int low, int middle, int high) {
    // Channels of 320 MHz overlap by half.
    const int stride = origin < 5000 ? 1 : std::min(static_cast<int>(width), 160) / 5;
    return {Technology::WiFi, band, Megahertz(width), Megahertz(origin), 5_MHz, low, middle, high, stride};
}

constexpr ChannelPlan uwb(std::string_view band, int channel) {
    return {Technology::Uwb, band,    499.2_MHz, channel < 7 ? 3993.6_MHz : 3494.4_MHz, 499.2_MHz, channel,
            channel,         channel, 1};
}

constexpr std::array unlicensedPlans{
    ChannelPlan{Technology::BluetoothClassic, "2.4 GHz", 1_MHz, 2402_MHz, 1_MHz, 0, 39, 78, 1},
    ChannelPlan{Technology::BluetoothLe, "2.4 GHz", 2_MHz, 2402_MHz, 2_MHz, 0, 19, 39, 1},
    ChannelPlan{Technology::Ieee802154, "2.4 GHz", 5_MHz, 2350_MHz, 5_MHz, 11, 18, 26, 1},
    ChannelPlan{Technology::Ieee802154, "915 MHz", 2_MHz, 904_MHz, 2_MHz, 1, 5, 10, 1},
    wifi("2.4 GHz", 2407, 20, 1, 6, 11),
    wifi("2.4 GHz", 2407, 40, 3, 6, 9),
    wifi("Channels 12, 13", 2407, 20, 12, 12, 13),
    wifi("Channels 12, 13", 2407, 40, 10, 10, 11),
    wifi("U-NII-1", 5000, 20, 36, 40, 48),
    wifi("U-NII-1", 5000, 40, 38, 38, 46),
    wifi("U-NII-1", 5000, 80, 42, 42, 42),
    wifi("U-NII-2A", 5000, 20, 52, 60, 64),
    wifi("U-NII-2A", 5000, 40, 54, 54, 62),
    wifi("U-NII-2A", 5000, 80, 58, 58, 58),
    wifi("U-NII-2A", 5000, 160, 50, 50, 50),
    wifi("U-NII-2C", 5000, 20, 100, 116, 144),
    wifi("U-NII-2C", 5000, 40, 102, 110, 142),
    wifi("U-NII-2C", 5000, 80, 106, 122, 138),
    wifi("U-NII-2C", 5000, 160, 114, 114, 114),
    wifi("U-NII-3", 5000, 20, 149, 157, 165),
    wifi("U-NII-3", 5000, 40, 151, 151, 159),
    wifi("U-NII-3", 5000, 80, 155, 155, 155),
    wifi("U-NII-4", 5000, 20, 169, 173, 177),
    wifi("U-NII-4", 5000, 40, 167, 167, 175),
    wifi("U-NII-4", 5000, 80, 171, 171, 171),
    wifi("U-NII-4", 5000, 160, 163, 163, 163),
    wifi("U-NII-5", 5950, 20, 1, 45, 93),
    wifi("U-NII-5", 5950, 40, 3, 43, 91),
    wifi("U-NII-5", 5950, 80, 7, 39, 87),
    wifi("U-NII-5", 5950, 160, 15, 47, 79),
    wifi("U-NII-6", 5950, 20, 97, 105, 113),
    wifi("U-NII-6", 5950, 40, 99, 107, 115),
    wifi("U-NII-6", 5950, 80, 103, 103, 103),
    wifi("U-NII-6", 5950, 160, 111, 111, 111),
    wifi("U-NII-7", 5950, 20, 117, 149, 185),
    wifi("U-NII-7", 5950, 40, 123, 147, 179),
    wifi("U-NII-7", 5950, 80, 119, 151, 183),
    wifi("U-NII-7", 5950, 160, 143, 143, 175),
    wifi("U-NII-8", 5950, 20, 189, 209, 233),
    wifi("U-NII-8", 5950, 40, 187, 203, 227),
    wifi("U-NII-8", 5950, 80, 199, 199, 215),
    wifi("U-NII-8", 5950, 160, 207, 207, 207),
    wifi("U-NII-5", 5950, 320, 31, 31, 63),
    wifi("U-NII-6", 5950, 320, 95, 95, 95),
    wifi("U-NII-7", 5950, 320, 127, 127, 159),
    wifi("U-NII-8", 5950, 320, 191, 191, 191),
    uwb("Channel 5", 5),
    uwb("Channel 6", 6),
    uwb("Channel 8", 8),
    uwb("Channel 9", 9),
    uwb("Channel 10", 10),
};

constexpr int firstExtendedGsmChannel = 975;
constexpr int gsmChannelCount = 1024;

bool sameFrequency(Megahertz a, Megahertz b) {
    return std::abs((a - b).value()) < 0.01;
}

bool belongsTo(const ChannelPlan& plan, const Signal& signal) {
    if (signal.technology == Technology::Bluetooth)
        return plan.technology == Technology::BluetoothClassic || plan.technology == Technology::BluetoothLe;
    return plan.technology == signal.technology && signal.cellularBand.value_or(plan.cellularBand) == plan.cellularBand;
}

} // namespace

Megahertz linkLayerFrequency(int index) {
    switch (index) {
    case 37: return 2402_MHz;
    case 38: return 2426_MHz;
    case 39: return 2480_MHz;
    default: return Megahertz((index <= 10 ? 2404 : 2406) + 2.0 * index);
    }
}

std::optional<int> ChannelPlan::channelAt(Megahertz frequency) const {
    const double number = std::round((frequency - origin) / pitch);
    if (!(number >= first && number <= last))
        return std::nullopt;
    const int channel = static_cast<int>(number);
    return has(channel) && sameFrequency(frequencyOf(channel), frequency) ? std::optional(channel) : std::nullopt;
}

std::span<const ChannelPlan> channelPlans() {
    static const std::vector<ChannelPlan> plans = [] {
        std::vector<ChannelPlan> all = cellularPlans();
        all.insert(all.begin(), unlicensedPlans.begin(), unlicensedPlans.end());
        return all;
    }();
    return plans;
}

int printedChannel(int channel) {
    return channel < 0 ? channel + gsmChannelCount : channel;
}

std::optional<int> channelNumber(std::string_view label) {
    const std::size_t start = label.find_first_of("0123456789");
    if (start == std::string_view::npos)
        return std::nullopt;
    const std::string_view prefix = label.substr(0, start);
    if (!prefix.empty() && !Name(prefix).says({"ch", "channel"}))
        return std::nullopt;
    int number = 0;
    const char* end = label.data() + label.size();
    const auto [stop, error] = std::from_chars(label.data() + start, end, number);
    return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

std::optional<Megahertz> frequencyOfChannel(const Signal& signal, int channel) {
    if (signal.technology == Technology::Gsm && channel >= firstExtendedGsmChannel && channel < gsmChannelCount)
        channel -= gsmChannelCount;
    std::optional<Megahertz> found;
    for (const ChannelPlan& plan : channelPlans()) {
        if (!belongsTo(plan, signal) || !plan.has(channel) || (plan.origin == 5950_MHz) != signal.sixGigahertz)
            continue;
        if (found && *found != plan.frequencyOf(channel))
            return std::nullopt;
        found = plan.frequencyOf(channel);
    }
    return found;
}

std::optional<int> channelAtFrequency(const Signal& signal, Megahertz frequency) {
    std::optional<int> found;
    for (const ChannelPlan& plan : channelPlans()) {
        const std::optional<int> channel = belongsTo(plan, signal) ? plan.channelAt(frequency) : std::nullopt;
        if (channel && found && channel != found)
            return std::nullopt;
        found = channel ? channel : found;
    }
    return found ? std::optional(printedChannel(*found)) : found;
}

bool channelDisagrees(const Signal& signal, int channel, Megahertz frequency) {
    if (signal.technology == Technology::Unknown || sameFrequency(Megahertz(channel), frequency))
        return false;
    // These have channels in other countries' bands, of which Sarex knows nothing.
    if (signal.technology >= Technology::Uwb) {
        const std::optional<Megahertz> known = frequencyOfChannel(signal, channel);
        const bool mayBeForeign = signal.technology == Technology::Gsm && !signal.cellularBand;
        return known && !mayBeForeign && std::abs((*known - frequency).value()) > 0.5;
    }
    for (const ChannelPlan& plan : channelPlans()) {
        if (!belongsTo(plan, signal))
            continue;
        if (sameFrequency(plan.frequencyOf(channel), frequency))
            return false;
        if (plan.technology == Technology::BluetoothLe && plan.has(channel) &&
            sameFrequency(linkLayerFrequency(channel), frequency))
            return false;
    }
    // Two Wi-Fi channels lie off their band's grid.
    const bool offGrid = (channel == 14 && frequency == 2484_MHz) || (channel == 2 && frequency == 5935_MHz);
    return !(signal.technology == Technology::WiFi && offGrid);
}

const ChannelPlan* planAt(const Signal& signal, Megahertz frequency) {
    // Cellular bands overlap, and the edge channels depend on the bandwidth.
    const bool edgesUnknown = isCellular(signal.technology) && !signal.cellularBand;
    if (signal.technology == Technology::Unknown || edgesUnknown)
        return nullptr;
    for (const ChannelPlan& plan : channelPlans()) {
        if (!belongsTo(plan, signal) || (signal.width && plan.width != *signal.width))
            continue;
        const std::optional<int> channel = plan.channelAt(frequency);
        if (channel >= plan.low && channel <= plan.high)
            return &plan;
    }
    return nullptr;
}

} // namespace sarex
