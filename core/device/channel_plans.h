#pragma once

#include "core/units/quantities.h"

#include <optional>
#include <span>
#include <string_view>

namespace sarex {

enum class Technology {
    Unknown,
    Bluetooth, ///< the names do not say whether BR/EDR or LE
    BluetoothClassic,
    BluetoothLe,
    WiFi,
    Ieee802154,
};

/// The US channels of one technology, band and channel width. Channel n is at origin + n × pitch.
struct ChannelPlan {
    Technology technology;
    std::string_view band;
    Megahertz width;
    Megahertz origin;
    Megahertz pitch;
    int low;
    int middle;
    int high;
    int stride; ///< between the numbers of neighbouring channels

    Megahertz frequencyOf(int channel) const { return origin + pitch * channel; }
    bool has(int channel) const { return channel >= low && channel <= high && (channel - low) % stride == 0; }
    std::optional<int> channelAt(Megahertz frequency) const;
};

std::span<const ChannelPlan> channelPlans();

/// What the names of a radio and one of its modes say that it is.
struct Signal {
    Technology technology = Technology::Unknown;
    std::optional<Megahertz> width;
    bool sixGigahertz = false;
    bool aboveHundredMegahertz = false; ///< a technology that is never used under 100 MHz
};

Signal recogniseSignal(std::string_view radioName, std::string_view modeName);

/// 6 for "6", "06", "CH6" and "Channel 06"; nothing for "Low".
std::optional<int> channelNumber(std::string_view label);

/// Nothing where the number is in no plan of the signal, or could stand for two frequencies.
std::optional<Megahertz> frequencyOfChannel(const Signal& signal, int channel);
std::optional<int> channelAtFrequency(const Signal& signal, Megahertz frequency);

/// True only where no numbering in use for the technology puts this channel at this frequency.
bool channelDisagrees(const Signal& signal, int channel, Megahertz frequency);

/// The plan that has a channel at this frequency, or null.
const ChannelPlan* planAt(const Signal& signal, Megahertz frequency);

} // namespace sarex
