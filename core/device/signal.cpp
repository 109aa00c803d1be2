#include "core/device/signal.h"

#include "core/device/cellular_bands.h"
#include "core/device/name.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <unordered_map>

namespace sarex {
namespace {

struct NamedRange {
    std::string_view name;
    FrequencyRange range;
};

// 47 CFR 15.247 and 15.407. U-NII-4 reaches down to the centres of the channels that straddle its edge.
constexpr FrequencyRange twoGigahertz{2400_MHz, 2500_MHz};
constexpr FrequencyRange fiveGigahertz{4900_MHz, 5925_MHz};
constexpr FrequencyRange sixGigahertz{5925_MHz, 7125_MHz};
constexpr std::array<NamedRange, 9> uniiBands{{{"1", {5150_MHz, 5250_MHz}},
                                               {"2A", {5250_MHz, 5350_MHz}},
                                               {"2C", {5470_MHz, 5725_MHz}},
                                               {"3", {5725_MHz, 5850_MHz}},
                                               {"4", {5815_MHz, 5895_MHz}},
                                               {"5", {5925_MHz, 6425_MHz}},
                                               {"6", {6425_MHz, 6525_MHz}},
                                               {"7", {6525_MHz, 6875_MHz}},
                                               {"8", {6875_MHz, 7125_MHz}}}};

std::vector<Technology> technologiesIn(const Name& name) {
    using enum Technology;
    const bool wlan = name.says({"wifi", "wi-fi", "wlan", "802.11", "u-nii", "unii"});
    const bool le = name.says({"ble", "le", "btle", "low energy"});
    // 802.11b has a DQPSK rate too.
    const bool classic = name.says({"br", "bdr", "edr", "classic"}) || (!wlan && name.says({"dqpsk", "dpsk"}));
    const bool bluetooth = le || classic || name.says({"bt", "bluetooth", "蓝牙", "블루투스"});
    std::vector<Technology> named;
    for (const auto& [technology, said] :
         {std::pair{le == classic ? Bluetooth
                    : le          ? BluetoothLe
                                  : BluetoothClassic,
                    bluetooth},
          {WiFi, wlan},
          {Ieee802154, name.says({"zigbee", "thread", "802.15.4"}) && !name.says({"uwb"})},
          {Uwb, name.says({"uwb", "ultra-wideband", "ultra wideband"})},
          {Gsm, name.says({"gsm", "gprs", "egprs", "dcs"})},
          {Wcdma, name.says({"wcdma", "w-cdma", "umts", "hspa", "hsdpa", "hsupa"})},
          {Lte, name.says({"lte", "nb-iot", "nbiot", "emtc", "cat-m", "cat m"})},
          {Nr, name.says({"nr"})}})
        if (said)
            named.push_back(technology);
    return named;
}

Technology technologyIn(const Name& name) {
    const std::vector<Technology> named = technologiesIn(name);
    return named.size() == 1 ? named.front() : Technology::Unknown;
}

Technology technologyOf(const Name& radio, const Name& mode) {
    const Technology ofMode = technologyIn(mode);
    const Technology ofRadio = technologyIn(radio);
    const bool radioSaysWhich = ofMode == Technology::Bluetooth &&
                                (ofRadio == Technology::BluetoothLe || ofRadio == Technology::BluetoothClassic);
    return ofMode == Technology::Unknown || radioSaysWhich ? ofRadio : ofMode;
}

std::optional<FrequencyRange> unlicensedBandIn(const Name& name, Technology technology) {
    if (name.isList())
        return std::nullopt;
    for (const NamedRange& band : uniiBands) {
        std::string number(band.name);
        number.back() = static_cast<char>(number.back() | ' '); // a letter in lower case
        if (name.says({"u-nii-" + number, "unii-" + number, "u-nii " + number, "unii " + number, "unii" + number}))
            return band.range;
    }
    if (name.says({"2.4 ghz", "2.4ghz", "2.4g", "802.11b", "802.11g"}))
        return twoGigahertz;
    // Elsewhere "5G" is a generation of cellular, and UWB is wider than any of these.
    if (technology != Technology::WiFi)
        return std::nullopt;
    if (name.says({"5 ghz", "5ghz", "5g", "5.2g", "5.3g", "5.6g", "5.8g", "5.2 ghz", "5.8 ghz", "5.2ghz", "5.8ghz"}))
        return fiveGigahertz;
    return name.says({"6 ghz", "6ghz", "6g"}) ? std::optional(sixGigahertz) : std::nullopt;
}

std::optional<int> cellularBandIn(const Name& name, Technology technology) {
    std::set<int> numbers = name.numbersAfter({"b", "band"});
    if (technology == Technology::Nr)
        numbers.merge(name.numbersAfter({"n"}));
    if (technology == Technology::Wcdma)
        for (const auto& [roman, number] : {std::pair{"i", 1}, {"ii", 2}, {"iv", 4}, {"v", 5}, {"viii", 8}})
            if (name.says({roman}))
                numbers.insert(number);
    if (technology == Technology::Gsm || technology == Technology::Wcdma)
        for (const auto& [megahertz, number] : {std::pair{"850", 5}, {"900", 8}, {"1800", 3}, {"1900", 2}})
            if (name.says({megahertz}))
                numbers.insert(number);
    return numbers.size() == 1 && !name.isList() ? std::optional(*numbers.begin()) : std::nullopt;
}

std::optional<Megahertz> widthIn(const Name& mode) {
    for (const int width : {320, 160, 80, 40, 20, 15, 10, 5, 3})
        if (const std::string w = std::to_string(width);
            mode.says({"ht" + w, "vht" + w, "he" + w, "eht" + w, "n" + w, "ac" + w, "ax" + w, "be" + w, w + " mhz",
                       w + "mhz", w + "m"}))
            return Megahertz(width);
    return std::nullopt;
}

void placeInBand(Signal& signal, const Name& radio, const Name& mode) {
    if (isCellular(signal.technology)) {
        signal.cellularBand = cellularBandIn(mode, signal.technology);
        if (!signal.cellularBand && mode.numbersAfter({"b", "band", "n"}).empty())
            signal.cellularBand = cellularBandIn(radio, signal.technology);
        signal.band = signal.cellularBand ? uplinkOf(*signal.cellularBand) : std::nullopt;
        return;
    }
    const std::optional<FrequencyRange> ofMode = unlicensedBandIn(mode, signal.technology);
    signal.band = ofMode ? ofMode : unlicensedBandIn(radio, signal.technology);
    if (signal.technology == Technology::WiFi) {
        signal.sixGigahertz =
            signal.band ? signal.band->low >= sixGigahertz.low : radio.says({"6e"}) || mode.says({"6e"});
        if (!signal.band && mode.says({"802.11a"}) && !mode.isList())
            signal.band = {fiveGigahertz.low, sixGigahertz.high};
    } else if (!signal.band && signal.technology != Technology::Unknown && signal.technology < Technology::WiFi) {
        signal.band = twoGigahertz;
    }
}

Family familyIn(const Name& name) {
    const std::vector<Technology> named = technologiesIn(name);
    if (!named.empty() && std::ranges::all_of(named, isCellular))
        return Family::Cellular;
    switch (technologyIn(name)) {
    case Technology::Unknown: break;
    case Technology::WiFi: return Family::WiFi;
    case Technology::Ieee802154: return Family::Ieee802154;
    case Technology::Uwb: return Family::Uwb;
    default: return Family::Bluetooth;
    }
    if (name.says({"11a", "11b", "11g", "11n", "11ac", "11ax", "11be", "ht20", "ht40", "vht", "he20", "he40", "he80"}))
        return Family::WiFi;
    return name.says({"lora", "lorawan"}) ? Family::LoRa : name.says({"nfc"}) ? Family::Nfc : Family::Unknown;
}

Signal signalNamed(std::string_view radioName, std::string_view modeName) {
    const Name radio(radioName);
    const Name mode(modeName);
    const Name both(std::string(radioName) + " " + std::string(modeName));
    Signal signal{.technology = technologyOf(radio, mode)};
    if (signal.technology == Technology::Uwb)
        signal.width = 499.2_MHz;
    else if (signal.technology == Technology::WiFi || signal.technology == Technology::Lte ||
             signal.technology == Technology::Nr)
        signal.width = widthIn(mode);
    placeInBand(signal, radio, mode);
    signal.aboveHundredMegahertz =
        signal.technology != Technology::Unknown ||
        both.says({"bt", "ble", "bluetooth", "wifi", "wi-fi", "wlan", "zigbee", "lora", "lte", "gsm", "wcdma", "uwb",
                   "dect", "z-wave", "ant+", "ghz", "2.4g", "5g", "5.8g"});
    signal.family = familyIn(mode) == Family::Unknown ? familyIn(radio) : familyIn(mode);
    signal.gfsk = mode.says({"gfsk"});
    signal.wirelessPower = both.says({"charger", "charging", "charge", "qi", "qitx", "wpt", "wpc", "wlc", "magsafe",
                                      "wireless power", "wireless-power", "inductive power", "power transfer"});
    signal.implant = both.says({"implant", "implanted", "implantable"});
    signal.medicalBand = both.says({"mics", "medradio"});
    return signal;
}

} // namespace

Signal recogniseSignal(std::string_view radioName, std::string_view modeName) {
    // Every edit asks again for every mode. Not thread_local: MinGW crashes in the destructors of those.
    constexpr std::size_t mostRemembered = 20'000;
    static std::mutex guard;
    static std::unordered_map<std::string, Signal> known;
    const std::scoped_lock lock(guard);
    if (known.size() > mostRemembered)
        known.clear();
    const auto [entry, isNew] = known.try_emplace(std::string(radioName).append(1, '\0').append(modeName));
    if (isNew)
        entry->second = signalNamed(radioName, modeName);
    return entry->second;
}

Family familyOf(std::string_view radioName, std::string_view modeName, std::optional<Megahertz> frequency) {
    const Signal signal = recogniseSignal(radioName, modeName);
    if (frequency == 13.56_MHz)
        return Family::Nfc;
    const bool mayBeBluetooth =
        signal.family == Family::Unknown && signal.gfsk && frequency && twoGigahertz.holds(*frequency);
    return mayBeBluetooth ? Family::Bluetooth : signal.family;
}

const char* usualNameOf(Family family) {
    constexpr std::array names{"Other", "Bluetooth", "Wi-Fi", "802.15.4", "UWB", "Cellular", "LoRa", "NFC"};
    return names.at(static_cast<int>(family));
}

std::string bandNameOf(const Signal& signal, Megahertz frequency) {
    if (isCellular(signal.technology))
        return signal.cellularBand ? "Band " + std::to_string(*signal.cellularBand) : "";
    for (const NamedRange& band : uniiBands)
        if (signal.technology == Technology::WiFi && band.range.holds(frequency))
            return "U-NII-" + std::string(band.name);
    if (FrequencyRange{902_MHz, 928_MHz}.holds(frequency))
        return "915 MHz";
    return FrequencyRange{2400_MHz, 2484_MHz}.holds(frequency) ? "2.4 GHz" : "";
}

} // namespace sarex
