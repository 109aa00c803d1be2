#pragma once

#include "core/device/channel_plans.h"
#include "core/device/project.h"

#include <string>
#include <vector>

namespace sarex {

struct PresetChoice {
    std::string name;
    bool usual = true; ///< ticked when the preset is picked
};

/// A common kind of radio with its usual modes and test channels. It never holds a power, and a duty cycle only where
/// the protocol fixes it.
struct Preset {
    std::string name;
    Technology technology = Technology::Unknown;
    std::vector<PresetChoice> modes;
    std::vector<PresetChoice> bands;    ///< names of channel plans
    std::vector<Megahertz> frequencies; ///< for a radio without channel numbers
    bool cellular = false;              ///< each band has modes of its own
};

const std::vector<Preset>& presets();

/// The preset's chosen modes, each with the low, middle and high channel of the chosen bands. Its ids are not set.
Radio radioFromPreset(const Preset& preset, const std::vector<std::string>& modes,
                      const std::vector<std::string>& bands);

} // namespace sarex
