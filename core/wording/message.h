#pragma once

#include "core/wording/names.h"

namespace sarex {

/// A finding, with all that its text may quote.
struct FindingContext {
    const Finding& finding;
    const Project& project;
    const Assessment& results;

    const Row& row() const { return results.rows.at(finding.row); }
    const Mode& mode() const { return modeAt(project, finding.at); }
    const Channel& channel() const { return channelAt(project, finding.at); }
};

/// One step that fixes a finding.
struct Fix {
    QString (*label)(const Finding&);
    void (*apply)(Project&, const Finding&);
    bool needsALook = false; ///< so that all of a kind are not fixed together
};

/// One thing that a review can say. Each stands beside the check that raises it.
struct Message {
    std::string_view code; ///< in JSON: never renamed
    Severity severity;
    Field field;
    QString (*text)(const FindingContext&); ///< what is wrong and what would fix it; placeOf() names the cell
    const Fix* fix = nullptr;
    bool byRules = false; ///< it may read differently in each market
    /// For what the rules do not cover: the words that follow "This document does not assess".
    QString (*notAssessed)(const FindingContext&) = nullptr;

    Finding at(const Address& place = {}, int row = -1, std::optional<Megahertz> frequency = {}) const {
        return {this, code, severity, field, place, row, frequency};
    }
};

using Findings = std::vector<Finding>;

/// The codes that other parts of Sarex ask about.
namespace code {
inline constexpr std::string_view identification = "identification";
inline constexpr std::string_view marketNotChosen = "market-not-chosen";
inline constexpr std::string_view reportedSarAboveLimit = "measured-sar-above-limit";
inline constexpr std::string_view ruleUnconfirmed = "rule-unconfirmed";
inline constexpr std::string_view simultaneousUndeclared = "simultaneous-undeclared";
} // namespace code

} // namespace sarex
