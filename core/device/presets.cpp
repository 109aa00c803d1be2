#include "core/device/presets.h"

#include <set>

namespace sarex {
namespace {

bool isChosen(const std::vector<std::string>& chosen, std::string_view name) {
    return std::ranges::find(chosen, name) != chosen.end();
}

SharedList<Channel> testChannels(const Preset& preset, const PresetChoice& mode,
                                 const std::vector<std::string>& bands) {
    SharedList<Channel> channels;
    for (const Megahertz frequency : preset.frequencies)
        channels.append({.frequency = frequency});
    // A mode that names its own technology, as LE does in a dual-mode radio, follows that plan.
    const Technology named = recogniseSignal("", mode.name).technology;
    const Technology technology = preset.technology == Technology::Bluetooth ? named : preset.technology;
    for (const ChannelPlan& plan : channelPlans())
        if (plan.technology == technology && isChosen(bands, plan.band) && (!mode.width || plan.width == *mode.width))
            for (const int number : std::set{plan.low, plan.middle, plan.high})
                channels.append({.number = std::to_string(number), .frequency = plan.frequencyOf(number)});
    return channels;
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
         {{"802.11b", true, 20_MHz},
          {"802.11g", true, 20_MHz},
          {"802.11n HT20", true, 20_MHz},
          {"802.11n HT40", true, 40_MHz},
          {"802.11ax HE20", false, 20_MHz},
          {"802.11ax HE40", false, 40_MHz}},
         {{"2.4 GHz"}}},
        {"Wi-Fi 5 GHz",
         Technology::WiFi,
         {{"802.11a", true, 20_MHz},
          {"802.11n HT20", true, 20_MHz},
          {"802.11n HT40", true, 40_MHz},
          {"802.11ac VHT20", true, 20_MHz},
          {"802.11ac VHT40", true, 40_MHz},
          {"802.11ac VHT80", true, 80_MHz},
          {"802.11ac VHT160", false, 160_MHz},
          {"802.11ax HE20", false, 20_MHz},
          {"802.11ax HE40", false, 40_MHz},
          {"802.11ax HE80", false, 80_MHz},
          {"802.11ax HE160", false, 160_MHz}},
         {{"U-NII-1"}, {"U-NII-2A"}, {"U-NII-2C"}, {"U-NII-3"}}},
        {"Wi-Fi 6 GHz",
         Technology::WiFi,
         {{"802.11a", false, 20_MHz},
          {"802.11ax HE20", true, 20_MHz},
          {"802.11ax HE40", true, 40_MHz},
          {"802.11ax HE80", true, 80_MHz},
          {"802.11ax HE160", true, 160_MHz}},
         {{"U-NII-5"}, {"U-NII-6"}, {"U-NII-7"}, {"U-NII-8"}}},
        {"802.15.4", Technology::Ieee802154, {{"O-QPSK"}}, {{"2.4 GHz"}, {"915 MHz", false}}},
        {"902–928 MHz", Technology::Unknown, {{"FSK"}, {"LoRa", false}}, {}, {902_MHz, 915_MHz, 928_MHz}},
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
        Mode mode{.name = choice.name, .channels = testChannels(preset, choice, bands)};
        if (isChosen(modes, choice.name) && !mode.channels.empty())
            radio.modes.append(std::move(mode));
    }
    return radio;
}

} // namespace sarex
