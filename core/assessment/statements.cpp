#include "core/assessment/statements.h"

#include "core/device/families.h"

namespace sarex {

bool neverTransmitTogether(const Project& project) {
    return project.neverSimultaneous && project.groups.empty() && project.radios.size() > 1;
}

std::vector<int> radiosAlone(const Project& project, const MarketScope& scope) {
    std::vector<int> alone;
    if (project.radios.size() < 2 || neverTransmitTogether(project))
        return alone;
    const bool allDeclared = std::all_of(project.radios.begin(), project.radios.end(), [&](const Radio& radio) {
        return radio.transmitsAlone || project.isGrouped(radio.id);
    });
    for (const int r : scope.radios) {
        const bool hasLostItsPartners = allDeclared && scope.radios.size() > 1 && !scope.isGrouped(project, r);
        if (project.isGrouped(project.radios[r].id) ? hasLostItsPartners : project.radios[r].transmitsAlone)
            alone.push_back(r);
    }
    return alone;
}

std::vector<int> undeclaredRadios(const Project& project, const MarketScope& scope) {
    std::vector<int> undeclared;
    if (scope.radios.size() < 2 || neverTransmitTogether(project))
        return undeclared;
    const std::vector<int> alone = radiosAlone(project, scope);
    std::map<Id, int> inUnit;
    for (const int r : scope.radios)
        ++inUnit[project.radios[r].unit];
    for (const int r : scope.radios)
        if (inUnit[project.radios[r].unit] > 1 && !std::ranges::binary_search(alone, r) && !scope.isGrouped(project, r))
            undeclared.push_back(r);
    return undeclared;
}

bool modesMayTransmitTogether(const Project& project, const Assessment& results, int radio) {
    const std::span<const Row> rows = results.rowsIn(results.radios[radio]);
    const Radio used = results.scope.asUsed(project.radios[radio]);
    // Another report says itself how its modes transmit.
    return !std::ranges::all_of(rows, &Row::evaluated) &&
           (mixesFamilies(used) || (std::ranges::all_of(rows, &Row::mobile) && hasModesInSeveralBands(used)));
}

bool hasUndeclaredModes(const Project& project, const Assessment& results, int radio) {
    return !project.radios[radio].modesTakeTurns && modesMayTransmitTogether(project, results, radio);
}

std::vector<Address> positionsLeftOut(const Project& project, const MarketScope& scope) {
    std::set<std::pair<Id, Id>> inUse;
    for (const int r : scope.radios)
        for (const Placement& placement : project.radios[r].placements)
            inUse.emplace(project.radios[r].unit, placement.position);
    std::vector<Address> leftOut;
    for (const int r : scope.radios)
        for (const int p : scope.positions)
            if (const Radio& radio = project.radios[r]; !radio.placements.empty() &&
                                                        !radio.placementIn(project.positions[p].id) &&
                                                        inUse.contains({radio.unit, project.positions[p].id}))
                leftOut.push_back({.radio = r, .position = p});
    return leftOut;
}

} // namespace sarex
