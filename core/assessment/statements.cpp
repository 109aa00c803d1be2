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
    for (const int r : scope.radios)
        if (!std::ranges::binary_search(alone, r) && !scope.isGrouped(project, r))
            undeclared.push_back(r);
    return undeclared;
}

bool hasUndeclaredModes(const Radio& radio, const MarketScope& scope) {
    return !radio.modesTakeTurns && mixesFamilies(scope.asUsed(radio));
}

} // namespace sarex
