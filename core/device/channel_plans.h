#pragma once

#include "core/device/signal.h"
#include "core/units/rounding.h"

#include <span>

namespace sarex {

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

    int cellularBand = 0;
    int first = low; ///< a cellular band has numbers beyond its test channels
    int last = high;

    Megahertz frequencyOf(int channel) const { return Megahertz(roundHalfUp((origin + pitch * channel).value(), 4)); }
    bool has(int channel) const { return channel >= first && channel <= last && (channel - first) % stride == 0; }
    std::optional<int> channelAt(Megahertz frequency) const;
};

std::span<const ChannelPlan> channelPlans();
/// GSM900's channels 975 to 1023 lie below its channel 0, so its plan counts them as −49 to −1.
int printedChannel(int channel);

/// 6 for "6", "06", "CH6" and "Channel 06"; nothing for "Low".
std::optional<int> channelNumber(std::string_view label);

/// Nothing where the number is in no plan of the signal, or could stand for two frequencies.
std::optional<Megahertz> frequencyOfChannel(const Signal& signal, int channel);
std::optional<int> channelAtFrequency(const Signal& signal, Megahertz frequency);

/// Bluetooth LE's link layer numbers the advertising channels last.
Megahertz linkLayerFrequency(int index);

/// True only where no numbering in use for the technology puts this channel at this frequency.
bool channelDisagrees(const Signal& signal, int channel, Megahertz frequency);

/// The plan that has a channel at this frequency, or null.
const ChannelPlan* planAt(const Signal& signal, Megahertz frequency);

} // namespace sarex
