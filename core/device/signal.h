#pragma once

#include "core/units/quantities.h"

#include <optional>
#include <string>

namespace sarex {

enum class Technology {
    Unknown,
    Bluetooth, ///< the names do not say whether BR/EDR or LE
    BluetoothClassic,
    BluetoothLe,
    WiFi,
    Ieee802154,
    Uwb,
    Gsm,
    Wcdma,
    Lte, ///< with LTE-M and NB-IoT, which share its channels
    Nr,
};

constexpr bool isCellular(Technology technology) {
    return technology >= Technology::Gsm;
}

struct FrequencyRange {
    Megahertz low;
    Megahertz high;

    constexpr bool holds(Megahertz frequency) const { return frequency >= low && frequency <= high; }
    bool operator==(const FrequencyRange&) const = default;
};

/// Technologies of one family share a transmitter and take turns. Those of two families often do not.
enum class Family { Unknown, Bluetooth, WiFi, Ieee802154, Uwb, Cellular, LoRa, Nfc };

/// What the names of a radio and one of its modes say that it is.
struct Signal {
    Technology technology = Technology::Unknown;
    std::optional<Megahertz> width;
    std::optional<int> cellularBand; ///< the number that 3GPP gives it
    std::optional<FrequencyRange> band;
    Family family = Family::Unknown;
    bool gfsk = false;
    bool sixGigahertz = false;
    bool aboveHundredMegahertz = false; ///< a technology that is never used under 100 MHz
    bool wirelessPower = false;
    bool implant = false;
    bool medicalBand = false; ///< MICS or MedRadio, which are mostly those of implants
};

Signal recogniseSignal(std::string_view radioName, std::string_view modeName);

/// By the mode's name, else by the radio's, else by a frequency that only one family uses.
Family familyOf(std::string_view radioName, std::string_view modeName, std::optional<Megahertz> frequency);
const char* usualNameOf(Family family);

/// "B13", "U-NII-1" or "2.4 GHz"; empty where neither the names nor the frequency tell.
std::string bandNameOf(const Signal& signal, Megahertz frequency);

} // namespace sarex
