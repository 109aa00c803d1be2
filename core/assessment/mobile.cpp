#include "core/assessment/mobile.h"

#include "core/device/editing.h"
#include "core/rules/regulation.h"

namespace sarex {
namespace {

constexpr std::string_view mobileJustification = "Mobile device, installed and used away from the body";

/// How many of the distances that are entered are portable, and how many mobile.
std::pair<int, int> countDistances(const Project& project, RuleSet rules) {
    std::pair<int, int> counts;
    const Millimetres mobile = regulationOf(rules).mobileDistance();
    for (const Position& position : project.positions)
        for (const Radio& radio : project.radios)
            if (const Placement* placement = radio.placementIn(position.id); placement && placement->distance)
                ++(*placement->distance >= mobile && position.exposure != Exposure::Implant ? counts.second
                                                                                            : counts.first);
    return counts;
}

} // namespace

bool anyMobile(const Project& project, RuleSet rules) {
    return countDistances(project, rules).second > 0;
}

bool onlyMobile(const Project& project, RuleSet rules) {
    const auto [portable, mobile] = countDistances(project, rules);
    return mobile > 0 && portable == 0;
}

void makeMobile(Placement& placement, RuleSet rules) {
    const Millimetres mobile = regulationOf(rules).mobileDistance();
    if (placement.distance < mobile || placement.basis.empty())
        placement.basis = mobileJustification;
    placement.distance = std::max(placement.distance.value_or(mobile), mobile);
}

void makeMobile(Project& project, RuleSet rules) {
    setExposure(project.positions.edit(0), Exposure::Body);
    for (int r = 0; r < project.radios.size(); ++r)
        makeMobile(project.radios.edit(r).place(project.positions[0].id), rules);
}

void dropOutdatedJustifications(Project& project) {
    const auto isOutdated =
        [mobile = regulationOf(project.chosenRules.front()).mobileDistance()](const Placement& placement) {
            return placement.distance < mobile && placement.basis == mobileJustification;
        };
    for (int r = 0; r < project.radios.size(); ++r)
        if (std::ranges::any_of(project.radios[r].placements, isOutdated))
            for (Placement& placement : project.radios.edit(r).placements)
                if (isOutdated(placement))
                    placement.basis.clear();
}

void makePortable(Project& project) {
    for (int r = 0; r < project.radios.size(); ++r) {
        for (Placement& placement : project.radios.edit(r).placements) {
            placement.distance.reset();
            placement.basis.clear();
        }
    }
}

} // namespace sarex
