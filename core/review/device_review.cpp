#include "core/review/device_review.h"

#include "core/assessment/confirmations.h"
#include "core/device/name.h"
#include "core/review/group_review.h"
#include "core/review/incomplete.h"
#include "core/review/override_review.h"
#include "core/review/radio_review.h"
#include "core/review/scope_review.h"
#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"

#include <unordered_set>

namespace sarex {
namespace {

constexpr Message radioNamedTwice{
    "duplicate-name", Severity::Warning, Field::Name, [](const FindingContext&) {
        return Tr::tr("Another radio has this name. Rename one, so that a reader can tell them apart.");
    }};
constexpr Message modeNamedTwice{
    "duplicate-name", Severity::Warning, Field::Name, [](const FindingContext&) {
        return Tr::tr("Another mode of the radio has this name. Rename one, so that a reader can tell them apart.");
    }};

/// Of the items at these indices, those with the name of an earlier one. Items without a name have their numbers.
template <class Item>
std::vector<int> namesakesAmong(const SharedList<Item>& items, const std::vector<int>& indices) {
    std::unordered_set<std::string> names;
    std::vector<int> namesakes;
    for (const int i : indices)
        if (indices.size() > 1 && !isBlank(items[i].name) && !names.insert(Name(items[i].name).text()).second)
            namesakes.push_back(i);
    return namesakes;
}

QString unconfirmedText(const FindingContext& of) {
    return Tr::tr("The result rests on figures that Sarex has from memory. Compare them with your own copy, and "
                  "confirm them: %1.")
        .arg(textOf(unconfirmed(of.project, of.results.rules, of.results.recalled)));
}
constexpr Message mustBeConfirmed{code::ruleUnconfirmed, Severity::Error, Field::None, unconfirmedText, nullptr, true};
constexpr Message mayBeConfirmed{code::ruleUnconfirmed, Severity::Note, Field::None, unconfirmedText, nullptr, true};

constexpr Message usedInNoMarket{code::marketNotChosen, Severity::Note, Field::Markets, [](const FindingContext&) {
                                     return Tr::tr(
                                         "The mode is used in none of the project's markets, so it is not assessed.");
                                 }};

void reviewMarkets(const Project& project, Findings& findings) {
    for (int r = 0; r < project.radios.size(); ++r)
        for (int m = 0; m < project.radios[r].modes.size(); ++m)
            if (std::ranges::none_of(project.chosenRules, [&](RuleSet rules) {
                    return project.radios[r].modes[m].isUsedIn(marketOf(rules));
                }))
                findings.push_back(usedInNoMarket.at({r, m}));
}

} // namespace

void reviewDevice(const Project& project, const Assessment& results, Findings& findings) {
    const MarketScope& scope = results.scope;
    if (scope.radios.empty())
        findings.push_back(
            incomplete(project.radios.empty() ? InputFault::NoRadios : InputFault::NoModeInMarket, Field::None, {}));
    for (const int r : scope.radios) {
        reviewRadio(project, results, r, findings);
        reviewOverrides(project, r, findings);
        for (const int m : namesakesAmong(project.radios[r].modes, scope.modesOf(project.radios[r])))
            findings.push_back(modeNamedTwice.at({r, m}));
    }
    // The left and the right earbud may each have a radio called Bluetooth.
    std::map<Id, std::vector<int>> byUnit;
    for (const int r : scope.radios)
        byUnit[project.radios[r].unit].push_back(r);
    for (const auto& [unit, radios] : byUnit)
        for (const int r : namesakesAmong(project.radios, radios))
            findings.push_back(radioNamedTwice.at({r}));
    for (const int position : unusedPositions(project, scope))
        findings.push_back(incomplete(InputFault::UnusedPosition, Field::Name, {.position = position}));
    reviewScope(project, results, findings);
    reviewGroups(project, results, findings);
    wordingOf(results.rules).reviewDevice(project, results, findings);
    if (!unconfirmed(project, results.rules, results.recalled).empty())
        findings.push_back(
            (regulationOf(results.rules).requiresConfirmation() ? mustBeConfirmed : mayBeConfirmed).at());
    reviewMarkets(project, findings);
}

} // namespace sarex
