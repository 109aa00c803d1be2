#pragma once

#include "core/assessment/assessment.h"

#include <array>
#include <string_view>

/// The names of enumerations in files, in JSON and on the command line, in the order of their values.
/// Scripts and saved projects rely on them: add, but never rename.
namespace sarex {

template <class... Names>
constexpr auto keyList(Names... names) {
    return std::array{std::string_view(names)...};
}

constexpr auto keysOf(Verdict) {
    return keyList("excluded", "evaluated", "not-applicable", "evaluation-required", "incomplete");
}
inline auto keysOf(RuleSet) {
    std::vector<std::string_view> keys;
    for (const RuleSet rules : ruleSets())
        keys.push_back(regulationOf(rules).key());
    return keys;
}
inline auto keysOf(Market) {
    std::vector<std::string_view> keys;
    for (const RuleSet rules : firstRuleSetsOfMarkets())
        keys.push_back(regulationOf(rules).marketKey());
    return keys;
}
constexpr auto keysOf(Evidence) {
    return keyList("quoted", "second-hand", "recalled", "ours");
}
constexpr auto keysOf(Rounding) {
    return keyList("kdb", "none");
}
constexpr auto keysOf(Exposure) {
    return keyList("body", "extremity", "implant");
}
constexpr auto keysOf(Population) {
    return keyList("general", "occupational");
}
constexpr auto keysOf(Use) {
    return keyList("portable", "mobile", "both");
}
constexpr auto keysOf(PowerPer) {
    return keyList("chain", "total");
}
constexpr auto keysOf(TimeUnit) {
    return keyList("", "µs", "ms", "s", "min", "h", "day");
}

constexpr auto keysOf(Paper) {
    return keyList("letter", "a4");
}
inline auto keysOf(Edition) {
    return regulationOf(RuleSet{}).editions();
}
constexpr auto keysOf(Severity) {
    return keyList("error", "warning", "note");
}
constexpr auto keysOf(TestUnit) {
    return keyList("", "mW", "mW/cm2", "W/m2");
}
constexpr auto keysOf(PowerForm) {
    return keyList("tune-up", "target", "eirp", "erp", "field-strength", "measured");
}
constexpr auto keysOf(GroupTest) {
    return keyList("", "sum", "separation-ratio", "total-power", "antenna-spacing");
}

constexpr auto keysOf(ImportRemark::Kind) {
    return keyList("unused-column", "unused-note", "unused-sheet", "removed-text", "disagreement", "channels-left-out",
                   "may-be-implant", "may-be-charger");
}

/// A project file has the edition under this key.
inline constexpr const char* editionKey = "kdb_version";

template <class Enum>
constexpr std::string_view keyOf(Enum value) {
    return keysOf(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
constexpr std::optional<Enum> fromKey(std::string_view key) {
    const auto keys = keysOf(Enum{});
    for (std::size_t i = 0; i < keys.size(); ++i)
        if (keys[i] == key)
            return static_cast<Enum>(i);
    return std::nullopt;
}

template <class Enum>
std::string joinedKeys(std::string_view separator = ", ") {
    std::string joined;
    for (const std::string_view key : keysOf(Enum{}))
        joined.append(joined.empty() ? "" : separator).append(key);
    return joined;
}

} // namespace sarex
