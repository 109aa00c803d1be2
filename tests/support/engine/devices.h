#pragma once

#include "core/device/editing.h"
#include "core/letter/layouts.h"
#include "core/review/review.h"

#include <gmock/gmock.h>

namespace sarex::test {

RuleSet ruleSet(std::string_view key);
inline const RuleSet fccD01 = ruleSet("fcc-d01");
inline const RuleSet fccD04 = ruleSet("fcc-d04");

inline const RuleSet canada = ruleSet("ised-rss102");
inline const RuleSet canadaIssue5 = ruleSet("ised-rss102-issue5");
inline const RuleSet europe = ruleSet("eu-en62479");

inline Layout layoutNamed(std::string_view key) {
    return fromKey<Layout>(key).value();
}

/// Every value of an enumeration that has keys.
template <class Enum>
std::vector<Enum> every() {
    std::vector<Enum> all(keysOf(Enum{}).size());
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = static_cast<Enum>(i);
    return all;
}

inline DeclaredPower tuneUp(Level level) {
    return {.level = level};
}

inline DeclaredPower target(double dbm, double tolerance) {
    return {.form = PowerForm::Target, .level = Dbm(dbm), .tolerance = Decibels(tolerance)};
}

/// In its first market.
inline Assessment assess(const Project& project) {
    return sarex::assess(project, project.chosenRules.front());
}
using sarex::assess;

inline Project withOnly(RuleSet rules, Project project) {
    project.chosenRules = {rules};
    return project;
}

/// No radios yet, and nothing for a reviewer to miss in its details.
Project identifiedProject();

/// A radio with one mode and these channels, at the same distance in every position. The reference holds
/// until the project is copied.
Radio& addRadio(Project& project, const std::string& name, const DeclaredPower& power,
                const std::vector<double>& megahertz, double millimetres);

Project oneChannel(double milliwatts, double megahertz, double millimetres, Exposure exposure = Exposure::Body);

Id addPosition(Project& project, const std::string& name, Exposure exposure);
void groupAllRadios(Project& project);

/// Radios of 10 modes with 10 channels each, all excluded.
Project largeProject(int channels);

std::vector<Finding> findingsOf(const Project& project, std::string_view code);

inline bool hasErrors(const Assessment& results) {
    return outcomeOf(results).errors > 0;
}

} // namespace sarex::test
