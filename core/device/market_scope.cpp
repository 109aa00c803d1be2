#include "core/device/market_scope.h"

#include <unordered_set>

namespace sarex {

MarketScope::MarketScope(const Project& project, Market of) : market(of) {
    std::unordered_set<Id> absent;
    for (int r = 0; r < project.radios.size(); ++r) {
        const Radio& radio = project.radios[r];
        if (radio.modes.empty() || !modesOf(radio).empty())
            radios.push_back(r);
        else
            absent.insert(radio.id);
    }
    for (int g = 0; g < project.groups.size(); ++g) {
        const std::vector<Id>& members = project.groups[g].radios;
        if (members.size() < 2 ||
            std::ranges::count_if(members, [&](Id radio) { return !absent.contains(radio); }) >= 2)
            groups.push_back(g);
    }
    for (int p = 0; p < project.positions.size(); ++p) {
        const auto isThere = [&](const Radio& radio) { return radio.placementIn(project.positions[p].id) != nullptr; };
        if (std::ranges::any_of(radios, [&](int r) { return isThere(project.radios[r]); }) ||
            std::none_of(project.radios.begin(), project.radios.end(), isThere))
            positions.push_back(p);
    }
    if (positions.empty() && !project.positions.empty())
        positions.push_back(0);
}

std::vector<int> MarketScope::modesOf(const Radio& radio) const {
    std::vector<int> modes;
    for (int m = 0; m < radio.modes.size(); ++m)
        if (radio.modes[m].isUsedIn(market))
            modes.push_back(m);
    return modes;
}

Radio MarketScope::asUsed(Radio radio) const {
    radio.modes.removeIf([this](const Mode& mode) { return !mode.isUsedIn(market); });
    return radio;
}

bool MarketScope::isGrouped(const Project& project, int radio) const {
    return std::ranges::any_of(groups, [&](int g) { return project.groups[g].contains(project.radios[radio].id); });
}

int MarketScope::countPositions(const Project& project, Exposure exposure) const {
    return static_cast<int>(
        std::ranges::count_if(positions, [&](int p) { return project.positions[p].exposure == exposure; }));
}

} // namespace sarex
