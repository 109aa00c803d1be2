#include "core/device/presets.h"

#include "core/device/cellular_bands.h"
#include "core/device/name.h"

#include <set>

namespace sarex {
namespace {

bool isChosen(const std::vector<std::string>& chosen, std::string_view name) {
    return std::ranges::find(chosen, name) != chosen.end();
}

void addChannels(Mode& mode, const ChannelPlan& plan, const std::set<int>& numbers) {
    for (const int number : numbers)
        mode.channels.append({.number = std::to_string(printedChannel(number)), .frequency = plan.frequencyOf(number)});
}

Mode unlicensedMode(const Preset& preset, const std::string& name, const std::vector<std::string>& bands) {
    Mode mode{.name = name};
    for (const Megahertz frequency : preset.frequencies)
        mode.channels.append({.frequency = frequency});
    // A mode that names its own technology, as LE does in a dual-mode radio, follows that plan.
    const Signal signal = recogniseSignal("", name);
    const Technology technology = preset.technology == Technology::Bluetooth ? signal.technology : preset.technology;
    for (const ChannelPlan& plan : channelPlans()) {
        const bool fitsWidth = technology != Technology::WiFi || plan.width == signal.width.value_or(20_MHz);
        const bool fitsBand = !signal.band || signal.band->holds(plan.frequencyOf(plan.middle));
        if (plan.technology == technology && isChosen(bands, plan.band) && fitsWidth && fitsBand)
            addChannels(mode, plan, {plan.low, plan.middle, plan.high});
    }
    return mode;
}

std::string cellularModeName(const std::string& choice, Technology technology, int band) {
    if (technology == Technology::Gsm)
        return (band == 5   ? "GSM850"
                : band == 8 ? "GSM900"
                : band == 3 ? "DCS1800"
                            : "GSM1900") +
               choice.substr(choice.find(' '));
    return choice + (technology == Technology::Nr ? " n" : " B") + std::to_string(band);
}

Mode cellularMode(const std::string& choice, const CellularBand& band) {
    const Technology technology = recogniseSignal("", choice).technology;
    const bool narrowband = choice == "NB-IoT";
    Mode mode{.name = cellularModeName(choice, technology, band.number)};
    for (const ChannelPlan& plan : channelPlans()) {
        if (plan.technology != technology || plan.cellularBand != band.number)
            continue;
        // NB-IoT is 200 kHz wide, so its outermost channels are one step from the edges.
        const int outward = narrowband ? static_cast<int>(std::lround(plan.width * 0.5 / plan.pitch)) - 1 : 0;
        addChannels(mode, plan, {plan.low - outward, plan.middle, plan.high + outward});
    }
    // The lower part of B26 is under other rules, which bound the conducted power: the cap errs low there.
    if (!mode.channels.empty())
        mode.cap = usCapOf(band.number, *mode.channels[mode.channels.size() - 1].frequency);
    if (technology == Technology::Gsm) {
        mode.duty = OnTime{{static_cast<double>(*Name(choice).numbersAfter({"gprs"}).begin())}, {8}};
        mode.dutyBasis = "Uplink time slots in a GSM frame of eight";
    } else if (choice == "LTE" && band.timeDivision) {
        mode.duty = Percent(63.3);
        mode.dutyBasis = "The highest uplink share of LTE TDD, in configuration 0";
    }
    return mode;
}

std::vector<PresetChoice> wifiModes(std::initializer_list<const char*> usual,
                                    std::initializer_list<const char*> others) {
    std::vector<PresetChoice> modes;
    for (const char* name : usual)
        modes.push_back({name});
    for (const char* name : others)
        modes.push_back({name, false});
    return modes;
}

Preset cellularPreset() {
    Preset preset{.name = "Cellular",
                  .modes = {{"GSM/GPRS 1 slot", false},
                            {"GSM/GPRS 2 slots", false},
                            {"GSM/GPRS 3 slots", false},
                            {"GSM/GPRS 4 slots", false},
                            {"WCDMA", false},
                            {"LTE"},
                            {"LTE-M", false},
                            {"NB-IoT", false},
                            {"NR", false}},
                  .cellular = true};
    const std::set usual{2, 4, 5, 12, 13};
    for (const CellularBand& band : cellularBands())
        preset.bands.push_back({std::string(band.label), usual.contains(band.number)});
    return preset;
}

} // namespace

const std::vector<Preset>& presets() {
    static const std::vector<Preset> all{
        {"Bluetooth BR/EDR",
         Technology::BluetoothClassic,
         {{"BR GFSK"}, {"EDR π/4-DQPSK"}, {"EDR 8-DPSK"}},
         {{"2.4 GHz"}}},
        {"Bluetooth LE", Technology::BluetoothLe, {{"LE 1M"}, {"LE 2M"}, {"LE Coded", false}}, {{"2.4 GHz"}}},
        {"Bluetooth BR/EDR + LE",
         Technology::Bluetooth,
         {{"BR GFSK"}, {"EDR π/4-DQPSK"}, {"EDR 8-DPSK"}, {"LE 1M"}, {"LE 2M", false}, {"LE Coded", false}},
         {{"2.4 GHz"}}},
        {"Wi-Fi 2.4 GHz",
         Technology::WiFi,
         wifiModes({"802.11b", "802.11g", "802.11n HT20", "802.11n HT40"},
                   {"802.11ax HE20", "802.11ax HE40", "802.11be EHT20", "802.11be EHT40"}),
         {{"2.4 GHz"}, {"Channels 12, 13", false}}},
        {"Wi-Fi 5 GHz",
         Technology::WiFi,
         wifiModes({"802.11a", "802.11n HT20", "802.11n HT40", "802.11ac VHT20", "802.11ac VHT40", "802.11ac VHT80"},
                   {"802.11ac VHT160", "802.11ax HE20", "802.11ax HE40", "802.11ax HE80", "802.11ax HE160",
                    "802.11be EHT20", "802.11be EHT40", "802.11be EHT80", "802.11be EHT160"}),
         {{"U-NII-1"}, {"U-NII-2A"}, {"U-NII-2C"}, {"U-NII-3"}, {"U-NII-4", false}}},
        {"Wi-Fi 6 GHz",
         Technology::WiFi,
         wifiModes(
             {"802.11ax HE20", "802.11ax HE40", "802.11ax HE80", "802.11ax HE160"},
             {"802.11a", "802.11be EHT20", "802.11be EHT40", "802.11be EHT80", "802.11be EHT160", "802.11be EHT320"}),
         {{"U-NII-5"}, {"U-NII-6"}, {"U-NII-7"}, {"U-NII-8"}}},
        {"Wi-Fi multi-band",
         Technology::WiFi,
         wifiModes({"2.4 GHz 802.11b", "2.4 GHz 802.11ax HE20", "5 GHz 802.11a", "5 GHz 802.11ax HE80",
                    "6 GHz 802.11ax HE160"},
                   {"2.4 GHz 802.11g", "2.4 GHz 802.11n HT20", "2.4 GHz 802.11n HT40", "2.4 GHz 802.11ax HE40",
                    "2.4 GHz 802.11be EHT20", "2.4 GHz 802.11be EHT40", "5 GHz 802.11n HT20", "5 GHz 802.11n HT40",
                    "5 GHz 802.11ac VHT80", "5 GHz 802.11ax HE20", "5 GHz 802.11ax HE40", "5 GHz 802.11ax HE160",
                    "5 GHz 802.11be EHT80", "5 GHz 802.11be EHT160", "6 GHz 802.11ax HE20", "6 GHz 802.11ax HE40",
                    "6 GHz 802.11ax HE80", "6 GHz 802.11be EHT160", "6 GHz 802.11be EHT320"}),
         {{"2.4 GHz"},
          {"Channels 12, 13", false},
          {"U-NII-1"},
          {"U-NII-2A"},
          {"U-NII-2C"},
          {"U-NII-3"},
          {"U-NII-4", false},
          {"U-NII-5"},
          {"U-NII-6"},
          {"U-NII-7"},
          {"U-NII-8"}}},
        cellularPreset(),
        {"UWB",
         Technology::Uwb,
         {{"HRP"}},
         {{"Channel 5"}, {"Channel 6", false}, {"Channel 8", false}, {"Channel 9"}, {"Channel 10", false}}},
        {"802.15.4", Technology::Ieee802154, {{"O-QPSK"}}, {{"2.4 GHz"}, {"915 MHz", false}}},
        {"902–928 MHz", Technology::Unknown, {{"FSK"}, {"LoRa", false}}, {}, {902_MHz, 915_MHz, 928_MHz}},
        {"863–870 MHz", Technology::Unknown, {{"FSK"}, {"LoRa", false}}, {}, {863_MHz, 868_MHz, 870_MHz}},
        {"315 MHz", Technology::Unknown, {{"ASK"}, {"FSK", false}}, {}, {315_MHz}},
        {"433.92 MHz", Technology::Unknown, {{"ASK"}, {"FSK", false}}, {}, {433.92_MHz}},
        {"NFC", Technology::Unknown, {{"ASK"}}, {}, {13.56_MHz}},
        {"RFID 125 kHz", Technology::Unknown, {{"ASK"}}, {}, {0.125_MHz}},
    };
    return all;
}

Radio radioFromPreset(const Preset& preset, const std::vector<std::string>& modes,
                      const std::vector<std::string>& bands) {
    Radio radio{.name = preset.name};
    for (const PresetChoice& choice : preset.modes) {
        if (!isChosen(modes, choice.name))
            continue;
        if (!preset.cellular)
            radio.modes.append(unlicensedMode(preset, choice.name, bands));
        for (const CellularBand& band : cellularBands())
            if (preset.cellular && isChosen(bands, band.label))
                radio.modes.append(cellularMode(choice.name, band));
    }
    radio.modes.removeIf([](const Mode& mode) { return mode.channels.empty(); });
    return radio;
}

} // namespace sarex
