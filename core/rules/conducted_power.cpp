#include "core/rules/conducted_power.h"

#include "core/units/rounding.h"

namespace sarex {
namespace {

/// Far field of an isotropic source: EIRP = E + 20 log r − 104.771 dBm.
Milliwatts eirpOf(const FieldStrength& field) {
    return toMilliwatts(Dbm(field.strength.value() + 20 * std::log10(field.range.value()) - 104.771));
}

Milliwatts eirpOf(const DeclaredPower& power) {
    if (power.form == PowerForm::FieldStrength)
        return eirpOf(power.field);
    return power.form == PowerForm::Erp ? toMilliwatts(power.level) * toRatio(dipoleGain) : toMilliwatts(power.level);
}

std::optional<Milliwatts> declaredMaximum(const DeclaredPower& power, const std::optional<Level>& measured,
                                          const Feed& feed) {
    const double tolerance = power.tolerance ? toRatio(*power.tolerance) : 1;
    switch (power.form) {
    case PowerForm::TuneUp: return toMilliwatts(power.level) * feed.summed;
    case PowerForm::Target:
        return power.tolerance ? std::optional(toMilliwatts(power.level) * tolerance * feed.summed) : std::nullopt;
    case PowerForm::Measured:
        return measured ? std::optional(toMilliwatts(*measured) * tolerance * feed.summed) : std::nullopt;
    case PowerForm::Eirp:
    case PowerForm::Erp:
    case PowerForm::FieldStrength: return eirpOf(power) * (tolerance * feed.conductedPerEirp);
    }
    return std::nullopt;
}

} // namespace

std::optional<ChannelPower> channelPower(const std::optional<DeclaredPower>& declared,
                                         const std::optional<Level>& measured, Percent duty, const Feed& feed) {
    const DeclaredPower entered = declared.value_or(DeclaredPower{.form = PowerForm::Measured});
    const std::optional<Milliwatts> maximum = declaredMaximum(entered, measured, feed);
    if (!maximum)
        return std::nullopt;
    ChannelPower power{.maximum = *maximum, .declared = *maximum, .duty = duty, .summed = feed.summed};
    if (entered.isRadiated())
        power.eirp = eirpOf(entered);
    if (measured && !withinLimit(toMilliwatts(*measured).value() * feed.summed, maximum->value()))
        power.maximum = toMilliwatts(*measured) * feed.summed;
    power.averaged = timeAveraged(power.maximum, power.duty);
    return power;
}

Milliwatts declaredMaximum(DeclaredPower power, const std::optional<Level>& measured, const Antennas& antennas) {
    power.tolerance = power.tolerance.value_or(Decibels(0));
    const Feed feed = antennas.gainsFitChains() ? feedOf(antennas, power.isRadiated()) : Feed{};
    const std::optional<ChannelPower> result = channelPower(power, measured, Percent(100), feed);
    return result ? result->declared : Milliwatts(0);
}

} // namespace sarex
