#include "core/import/ledger/row_figures.h"

#include "core/rules/regulation.h"

#include <numbers>

namespace sarex {

PowerDensity RowFigures::density() const {
    const double centimetres = std::max(emission.distance.value(), 1.0) / 10;
    return PowerDensity(emission.eirp().value() / (4 * std::numbers::pi * centimetres * centimetres));
}

std::optional<RowFigures> figuresOf(const Record& record) {
    const RuleSet rules = record.rules.value_or(RuleSet{});
    const Feed feed =
        record.antennas.gainsFitChains() ? feedOf(record.antennas, record.power && record.power->isRadiated()) : Feed{};
    const Percent duty = dutyPercent(record.duty, regulationOf(rules).averagingTime(Population::General));
    const std::optional<ChannelPower> power = channelPower(record.power, record.measured, duty, feed);
    if (!power)
        return std::nullopt;
    RowFigures figures{*power, {.power = power->averaged, .gain = feed.gain(), .exposure = record.exposure}};
    figures.emission.frequency = record.frequencies.empty() ? 0_MHz : record.frequencies.back();
    figures.emission.distance = record.placement.distance.value_or(0_mm);
    if (!record.frequencies.empty() && record.placement.distance)
        figures.ruling = applyRules(rules, Rounding::Prescribed, figures.emission);
    return figures;
}

} // namespace sarex
