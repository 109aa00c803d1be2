#pragma once

#include "core/device/project.h"

/// A mode may override its radio's antennas, and a channel its mode's power.
namespace sarex {

/// The first channel's power goes to the mode, if every channel has one.
void liftCommonPower(Mode& mode);

/// What the modes with channels agree on goes to a radio that has no antennas yet. What holds for each stays the same.
void liftCommonAntennas(Radio& radio);

/// Calls `visit` with a pointer to each member of Antennas.
template <class Visit>
void forEachAntennaField(Visit visit) {
    std::apply([&](auto... field) { (visit(field), ...); },
               std::tuple(&Antennas::gains, &Antennas::chains, &Antennas::correlated, &Antennas::directionalGain,
                          &Antennas::powerPer, &Antennas::cableLoss, &Antennas::options));
}

/// True where the mode takes that input from its radio.
template <class Value>
bool inherits(const Radio& radio, const Mode& mode, Value Antennas::*field) {
    return mode.antennas.*field == Value{} && radio.antennasOf(mode).*field != Value{};
}

/// A list of gains counts its chains, so the count follows the list unless the engineer has set the two apart.
/// `inEffect` is what held before, with all that was inherited.
void setGains(Antennas& own, const Antennas& inEffect, std::vector<Dbi> gains);

/// Makes the radio's gain that of all its modes, in place of what overrides it.
void applyGainToAll(Radio& radio);
void applyPowerToAll(Mode& mode);

} // namespace sarex
