#include "core/device/channel_plans.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <string>
#include <unordered_map>

namespace sarex {
namespace {

constexpr ChannelPlan wifi(std::string_view band, double origin, double width, int low, int middle, int high) {
    const int stride = origin < 5000 ? 1 : static_cast<int>(width) / 5;
    return {Technology::WiFi, band, Megahertz(width), Megahertz(origin), 5_MHz, low, middle, high, stride};
}

constexpr std::array plans{
    ChannelPlan{Technology::BluetoothClassic, "2.4 GHz", 1_MHz, 2402_MHz, 1_MHz, 0, 39, 78, 1},
    ChannelPlan{Technology::BluetoothLe, "2.4 GHz", 2_MHz, 2402_MHz, 2_MHz, 0, 19, 39, 1},
    ChannelPlan{Technology::Ieee802154, "2.4 GHz", 5_MHz, 2350_MHz, 5_MHz, 11, 18, 26, 1},
    ChannelPlan{Technology::Ieee802154, "915 MHz", 2_MHz, 904_MHz, 2_MHz, 1, 5, 10, 1},
    wifi("2.4 GHz", 2407, 20, 1, 6, 11),
    wifi("2.4 GHz", 2407, 40, 3, 6, 9),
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
};

bool sameFrequency(Megahertz a, Megahertz b) {
    return std::abs((a - b).value()) < 0.01;
}

bool belongsTo(const ChannelPlan& plan, const Signal& signal) {
    if (signal.technology == Technology::Bluetooth)
        return plan.technology == Technology::BluetoothClassic || plan.technology == Technology::BluetoothLe;
    return plan.technology == signal.technology;
}

/// Bluetooth LE's link layer numbers the advertising channels last.
Megahertz linkLayerFrequency(int index) {
    switch (index) {
    case 37: return 2402_MHz;
    case 38: return 2426_MHz;
    case 39: return 2480_MHz;
    default: return Megahertz((index <= 10 ? 2404 : 2406) + 2.0 * index);
    }
}

/// A name in lower case, searched for words. A word has no letter on either side, so "ble" is not in "cable".
class Name {
public:
    explicit Name(std::string_view text) : text_(text) {
        for (char& c : text_)
            if (c >= 'A' && c <= 'Z')
                c = static_cast<char>(c - 'A' + 'a');
    }

    bool says(std::initializer_list<std::string_view> words) const {
        return std::ranges::any_of(words, [this](std::string_view word) { return has(word); });
    }

private:
    bool has(std::string_view word) const {
        for (std::size_t at = text_.find(word); at != std::string::npos; at = text_.find(word, at + 1)) {
            const std::size_t end = at + word.size();
            if (!(at > 0 && continues(word.front(), text_[at - 1])) &&
                !(end < text_.size() && isLetter(word.back()) && isLetter(text_[end])))
                return true;
        }
        return false;
    }
    static bool isLetter(char c) { return c >= 'a' && c <= 'z'; }
    static bool isDigit(char c) { return c >= '0' && c <= '9'; }
    static bool continues(char edge, char before) {
        return (isLetter(edge) && isLetter(before)) || (isDigit(edge) && (isDigit(before) || before == '.'));
    }

    std::string text_;
};

Technology technologyIn(const Name& name) {
    const bool le = name.says({"ble", "le", "btle", "low energy"});
    const bool classic = name.says({"br", "bdr", "edr", "classic", "dqpsk", "dpsk"});
    const bool bluetooth = le || classic || name.says({"bt", "bluetooth", "蓝牙", "블루투스"});
    const bool wlan = name.says({"wifi", "wi-fi", "wlan", "802.11", "u-nii", "unii"});
    const bool mesh = name.says({"zigbee", "thread", "802.15.4"});
    if (int{bluetooth} + int{wlan} + int{mesh} != 1)
        return Technology::Unknown;
    if (!bluetooth)
        return wlan ? Technology::WiFi : Technology::Ieee802154;
    return le == classic ? Technology::Bluetooth : le ? Technology::BluetoothLe : Technology::BluetoothClassic;
}

Signal signalNamed(std::string_view radioName, std::string_view modeName) {
    const Name mode(modeName);
    const Name both(std::string(radioName) + " " + std::string(modeName));
    Signal signal;
    signal.technology = technologyIn(mode);
    if (signal.technology == Technology::Unknown || signal.technology == Technology::Bluetooth) {
        const Technology ofRadio = technologyIn(Name(radioName));
        if (signal.technology == Technology::Unknown || ofRadio == Technology::BluetoothLe ||
            ofRadio == Technology::BluetoothClassic)
            signal.technology = ofRadio;
    }
    if (signal.technology == Technology::WiFi) {
        for (const std::string_view width : {"20", "40", "80", "160"})
            if (const std::string w(width);
                mode.says({"ht" + w, "vht" + w, "he" + w, "n" + w, "ac" + w, "ax" + w, w + " mhz", w + "mhz", w + "m"}))
                signal.width = Megahertz(std::stoi(w));
        signal.sixGigahertz = both.says({"6 ghz", "6ghz", "6g", "6e", "u-nii-5", "u-nii-6", "u-nii-7", "u-nii-8"});
    }
    signal.aboveHundredMegahertz =
        signal.technology != Technology::Unknown ||
        both.says({"bt", "ble", "bluetooth", "wifi", "wi-fi", "wlan", "zigbee", "lora", "lte", "gsm", "wcdma", "uwb",
                   "dect", "z-wave", "ant+", "ghz", "2.4g", "5g", "5.8g"});
    return signal;
}

} // namespace

std::optional<int> ChannelPlan::channelAt(Megahertz frequency) const {
    const double number = std::round((frequency - origin) / pitch);
    if (!(number >= low && number <= high))
        return std::nullopt;
    const int channel = static_cast<int>(number);
    return has(channel) && sameFrequency(frequencyOf(channel), frequency) ? std::optional(channel) : std::nullopt;
}

std::span<const ChannelPlan> channelPlans() {
    return plans;
}

Signal recogniseSignal(std::string_view radioName, std::string_view modeName) {
    // Every edit asks again for every mode.
    constexpr std::size_t mostRemembered = 20'000;
    thread_local std::unordered_map<std::string, Signal> known;
    if (known.size() > mostRemembered)
        known.clear();
    const auto [entry, isNew] = known.try_emplace(std::string(radioName).append(1, '\0').append(modeName));
    if (isNew)
        entry->second = signalNamed(radioName, modeName);
    return entry->second;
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
    std::optional<Megahertz> found;
    for (const ChannelPlan& plan : plans) {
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
    for (const ChannelPlan& plan : plans) {
        const std::optional<int> channel = belongsTo(plan, signal) ? plan.channelAt(frequency) : std::nullopt;
        if (channel && found && channel != found)
            return std::nullopt;
        found = channel ? channel : found;
    }
    return found;
}

bool channelDisagrees(const Signal& signal, int channel, Megahertz frequency) {
    if (signal.technology == Technology::Unknown || sameFrequency(Megahertz(channel), frequency))
        return false;
    for (const ChannelPlan& plan : plans) {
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
    if (signal.technology == Technology::Unknown)
        return nullptr;
    const auto* const found = std::find_if(plans.data(), plans.data() + plans.size(), [&](const ChannelPlan& plan) {
        return belongsTo(plan, signal) && (!signal.width || plan.width == *signal.width) && plan.channelAt(frequency);
    });
    return found == plans.data() + plans.size() ? nullptr : found;
}

} // namespace sarex
