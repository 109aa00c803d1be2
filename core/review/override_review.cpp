#include "core/review/override_review.h"

#include "core/device/editing.h"
#include "core/device/overrides.h"
#include "core/wording/figures.h"

namespace sarex {
namespace {

QString applyToAllLabel(const Finding&) {
    return Tr::tr("Apply to All");
}

constexpr Fix gainForAll{applyToAllLabel, [](Project& project, const Finding& finding) {
                             applyGainToAll(project.radios.edit(finding.at.radio));
                         }};
constexpr Message radioGainOverridden{"input-overridden", Severity::Warning, Field::Gain,
                                      [](const FindingContext& of) {
                                          const Antennas& own = of.project.radios[of.finding.at.radio].antennas;
                                          return Tr::tr("The radio's gain of %1 dBi is not used: every mode has a "
                                                        "lower one of its own. Apply it to all modes, or delete it.")
                                              .arg(own.directionalGain ? shortest(own.directionalGain)
                                                                       : gainsFigure(own.gains));
                                      },
                                      &gainForAll};

constexpr Fix withoutDirectionalGain{[](const Finding&) { return Tr::tr("Use the Gains"); },
                                     [](Project& project, const Finding& finding) {
                                         (finding.at.mode < 0 ? project.radios.edit(finding.at.radio).antennas
                                                              : editMode(project, finding.at).antennas)
                                             .directionalGain.reset();
                                     }};
constexpr Message gainsOverridden{"input-overridden", Severity::Warning, Field::Gain,
                                  [](const FindingContext& of) {
                                      const Antennas antennas = antennasAt(of.project, of.finding.at);
                                      return Tr::tr("The gain of %1 dBi is not used: a directional gain of %2 dBi "
                                                    "replaces it, which is less than such antennas give. Check both.")
                                          .arg(gainsFigure(antennas.gains), shortest(antennas.directionalGain));
                                  },
                                  &withoutDirectionalGain};

constexpr Fix powerForAll{
    applyToAllLabel, [](Project& project, const Finding& finding) { applyPowerToAll(editMode(project, finding.at)); }};
constexpr Message modePowerOverridden{"input-overridden", Severity::Warning, Field::Power,
                                      [](const FindingContext& of) {
                                          return Tr::tr("The mode's power of %1 is not used: every channel has a lower "
                                                        "one of its own. Apply it to all channels, or delete it.")
                                              .arg(textOf(of.mode().power));
                                      },
                                      &powerForAll};

bool isRadioGainOverridden(const Radio& radio) {
    const auto highestOf = [](const Antennas& antennas) {
        return antennas.directionalGain ? *antennas.directionalGain : std::ranges::max(antennas.gains);
    };
    const auto hasOwn = [](const Antennas& antennas) { return antennas.directionalGain || !antennas.gains.empty(); };
    return hasOwn(radio.antennas) && !radio.modes.empty() &&
           std::all_of(radio.modes.begin(), radio.modes.end(), [&](const Mode& mode) {
               return hasOwn(mode.antennas) && highestOf(mode.antennas) < highestOf(radio.antennas);
           });
}

constexpr Fix optionsForAll{applyToAllLabel, [](Project& project, const Finding& finding) {
                                Radio& radio = project.radios.edit(finding.at.radio);
                                for (int m = 0; m < radio.modes.size(); ++m)
                                    radio.modes.edit(m).antennas.options.clear();
                            }};
constexpr Message optionsOverridden{"input-overridden", Severity::Warning, Field::Gain,
                                    [](const FindingContext&) {
                                        return Tr::tr(
                                            "The radio's alternative antennas are not used: every mode has lower ones "
                                            "of its own. Apply them to all modes, or delete them.");
                                    },
                                    &optionsForAll};

bool areOptionsOverridden(const Radio& radio) {
    const auto highestOf = [](const Antennas& antennas) {
        return std::ranges::max(antennas.options, {}, [](const AntennaOption& each) { return each.gain.value(); }).gain;
    };
    return !radio.antennas.options.empty() && !radio.modes.empty() &&
           std::all_of(radio.modes.begin(), radio.modes.end(), [&](const Mode& mode) {
               return !mode.antennas.options.empty() && highestOf(mode.antennas) < highestOf(radio.antennas);
           });
}

/// No signals give a lower directional gain than uncorrelated ones. The margin is for a figure that was rounded.
bool understatesGains(const Antennas& antennas) {
    constexpr double rounding = 0.05;
    return antennas.directionalGain && !antennas.gains.empty() && antennas.gainsFitChains() &&
           antennas.directionalGain->value() + rounding <
               directionalGainOf(antennas.gains, antennas.chainCount(), false).value();
}

bool isModePowerOverridden(const Radio& radio, const Mode& mode) {
    const auto hasOwn = [](const Channel& channel) { return channel.power.has_value(); };
    if (!mode.power || mode.channels.empty() || !std::all_of(mode.channels.begin(), mode.channels.end(), hasOwn))
        return false;
    const Antennas antennas = radio.antennasOf(mode);
    return std::all_of(mode.channels.begin(), mode.channels.end(), [&](const Channel& channel) {
        return declaredMaximum(*channel.power, channel.measured, antennas) <
               declaredMaximum(*mode.power, channel.measured, antennas);
    });
}

} // namespace

void reviewOverrides(const Project& project, int r, Findings& findings) {
    const Radio& radio = project.radios[r];
    const bool gainIsOverridden = isRadioGainOverridden(radio);
    if (gainIsOverridden)
        findings.push_back(radioGainOverridden.at({r}));
    else if (understatesGains(radio.antennas))
        findings.push_back(gainsOverridden.at({r}));
    if (areOptionsOverridden(radio))
        findings.push_back(optionsOverridden.at({r}));
    for (int m = 0; m < radio.modes.size(); ++m) {
        const Mode& mode = radio.modes[m];
        if (mode.antennas.directionalGain && !gainIsOverridden && understatesGains(radio.antennasOf(mode)))
            findings.push_back(gainsOverridden.at({r, m}));
        if (isModePowerOverridden(radio, mode))
            findings.push_back(modePowerOverridden.at({r, m}));
    }
}

} // namespace sarex
