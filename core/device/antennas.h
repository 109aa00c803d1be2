#pragma once

#include "core/units/quantities.h"

#include <optional>
#include <string>
#include <vector>

namespace sarex {

enum class PowerPer { Chain, Total };

/// One of the antennas that a radio may be sold with.
struct AntennaOption {
    std::string name;
    std::string type;
    Dbi gain; ///< on each chain

    bool operator==(const AntennaOption&) const = default;
};

/// What lies between a transmitter and the air. A radio has one; what a mode's leaves open is the radio's.
struct Antennas {
    std::vector<Dbi> gains; ///< one for all chains, or one for each
    std::optional<int> chains;
    std::optional<PowerPer> powerPer;
    std::optional<bool> correlated;
    std::optional<Dbi> directionalGain;
    std::optional<Decibels> cableLoss;
    std::vector<AntennaOption> options; ///< alternatives to each other, and to the gains above

    int chainCount() const { return chains.value_or(1); }
    bool perChain() const { return powerPer.value_or(PowerPer::Chain) == PowerPer::Chain; }
    bool isCorrelated() const { return correlated.value_or(true); }
    bool hasGain() const { return !gains.empty() || directionalGain || !options.empty(); }
    /// False where it is open which gain belongs to which chain.
    bool gainsFitChains() const { return gains.size() < 2 || std::ssize(gains) == chainCount(); }
    /// True where one gain says all there is to say.
    bool isPlain() const {
        return chainCount() == 1 && gains.size() < 2 && !directionalGain && !cableLoss && options.empty();
    }
    bool operator==(const Antennas&) const = default;
};

/// What holds for a mode.
Antennas inherited(const Antennas& ofMode, const Antennas& ofRadio);

/// The highest radiated power that the service rules allow in a band.
struct RadiatedCap {
    Dbm level;
    bool erp = false;

    Dbm eirp() const { return erp ? level + dipoleGain : level; }
    bool operator==(const RadiatedCap&) const = default;
};

} // namespace sarex
