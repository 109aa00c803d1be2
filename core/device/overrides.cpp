#include "core/device/overrides.h"

namespace sarex {

void liftCommonPower(Mode& mode) {
    const auto hasPower = [](const Channel& channel) { return channel.power.has_value(); };
    if (mode.channels.empty() || !std::all_of(mode.channels.begin(), mode.channels.end(), hasPower))
        return;
    mode.power = mode.channels[0].power;
    for (int c = 0; c < mode.channels.size(); ++c)
        if (mode.channels[c].power == mode.power)
            mode.channels.edit(c).power.reset();
}

void liftCommonAntennas(Radio& radio) {
    std::vector<int> modes;
    for (int m = 0; m < radio.modes.size(); ++m)
        if (!radio.modes[m].channels.empty())
            modes.push_back(m);
    if (modes.empty() || radio.antennas != Antennas{})
        return;
    const auto lift = [&](auto field) {
        Radio lifted = radio;
        lifted.antennas.*field = radio.modes[modes.front()].antennas.*field;
        for (const int m : modes)
            lifted.modes.edit(m).antennas.*field = {};
        const auto isUnchanged = [&](int m) {
            return lifted.antennasOf(lifted.modes[m]) == radio.antennasOf(radio.modes[m]);
        };
        if (std::ranges::all_of(modes, isUnchanged))
            radio = std::move(lifted);
    };
    forEachAntennaField(lift);
}

void setGains(Antennas& own, const Antennas& inEffect, std::vector<Dbi> gains) {
    const bool listCountedChains = own.gains.size() > 1 && own.chains == std::ssize(own.gains);
    if (gains.size() > 1 && (listCountedChains || !inEffect.chains))
        own.chains = static_cast<int>(gains.size());
    else if (gains.size() == 1 && listCountedChains)
        own.chains = 1;
    own.gains = std::move(gains);
}

void applyGainToAll(Radio& radio) {
    for (int m = 0; m < radio.modes.size(); ++m) {
        Antennas& own = radio.modes.edit(m).antennas;
        own.gains.clear();
        own.directionalGain.reset();
    }
}

void applyPowerToAll(Mode& mode) {
    for (int c = 0; c < mode.channels.size(); ++c)
        mode.channels.edit(c).power.reset();
}

} // namespace sarex
