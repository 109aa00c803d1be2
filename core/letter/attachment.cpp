#include "core/letter/attachment.h"

#include "core/assessment/confirmations.h"
#include "core/inputs/input_tables.h"
#include "core/letter/layouts.h"
#include "core/review/left_out.h"
#include "core/review/scope_review.h"
#include "core/wording/regulation_wording.h"

namespace sarex {
namespace {

template <class Owner>
void clearUnprinted(Owner& owner, bool isFormal) {
    forEachInput<Owner>([&]<class Value>(const Input<Owner, Value>& each) {
        Value& value = owner.*each.member;
        if (each.bearing == Bearing::Record || (each.bearing == Bearing::Report && !isFormal)) {
            value = Value{};
            return;
        }
        if constexpr (HasInputs<Value>)
            clearUnprinted(value, isFormal);
        if constexpr (ListOfItems<Value> && requires { value.edit(0); })
            for (int i = 0; i < value.size(); ++i)
                clearUnprinted(value.edit(i), isFormal);
    });
}

/// The letter names a mode of another market, and says no more of it.
void trimRadio(Project& attached, int r, const std::vector<MarketResults>& markets, const ChannelSelection& listed) {
    Radio& radio = attached.radios.edit(r);
    for (int m = 0; m < radio.modes.size(); ++m) {
        Mode& mode = radio.modes.edit(m);
        if (std::ranges::any_of(
                markets, [&](const MarketResults& market) { return mode.isUsedIn(market.results.scope.market); }))
            mode.channels.removeIf([&](const Channel& channel) { return !listed.has(channel); });
        else
            mode = {.id = mode.id, .name = mode.name, .markets = mode.markets};
    }
    if (std::ranges::any_of(markets, [r](const MarketResults& market) { return market.results.scope.hasRadio(r); }))
        return;
    radio.antennas = {};
    for (Placement& placement : radio.placements)
        placement = {placement.position};
    std::erase_if(attached.spacings,
                  [&](const AntennaSpacing& each) { return each.first == radio.id || each.second == radio.id; });
}

IdentifierNumbers numbersUsed(const Project& project, const IdentifierNumbers& all) {
    IdentifierNumbers used;
    for (const Identifier& identifier : identifiersOf(project.chosenRules))
        setNumberIn(used, identifier.key, numberIn(all, identifier.key));
    return used;
}

} // namespace

Project attachmentOf(const std::vector<MarketResults>& markets, const ChannelSelection& listed) {
    const Project& project = markets.front().project;
    Project attached = project;
    for (int r = 0; r < attached.radios.size(); ++r)
        trimRadio(attached, r, markets, listed);
    clearUnprinted(attached, styleOf(project.letter.layout).isFormal);
    attached.identification.numbers = numbersUsed(project, project.identification.numbers);
    attached.confirmations.clear();
    for (const MarketResults& market : markets)
        std::ranges::move(confirmationsUsed(project, market.results), std::back_inserter(attached.confirmations));
    if (needsItsOtherChannels(project))
        attached.importRemarks = {{ImportRemark::Kind::ChannelsLeftOut}};
    else if (!listed.isEverything() || project.hasRemark(ImportRemark::Kind::ChannelsLeftOut))
        attached.importRemarks = {channelsLeftOutOf(attached)};
    if (productMayBeImplant(project, markets.front().results.scope))
        attached.importRemarks.push_back({ImportRemark::Kind::MayBeImplant});
    if (project.hasRemark(ImportRemark::Kind::MayBeCharger))
        attached.importRemarks.push_back({ImportRemark::Kind::MayBeCharger});
    for (int u = 0; u < attached.units.size(); ++u)
        attached.units.edit(u).numbers = numbersUsed(project, project.units[u].numbers);
    return attached;
}

} // namespace sarex
