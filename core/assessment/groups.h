#pragma once

#include "core/assessment/assessment.h"

namespace sarex {

/// True where a counts for more than b in a group. No term at all outweighs any: it decides how the group is judged.
bool outweighs(const Term& a, const Term& b);

/// The term of a SAR that is reported for the radio there. An implant has none: only its power can exempt it.
std::optional<Term> reportedTerm(const Project& project, RuleSet rules, int radio, int position);

/// The higher of the SAR and the ratio that another report gives for the row; nothing where it gives neither.
std::optional<Term> evaluatedTerm(const Project& project, const Row& row);

/// True for a portable row that a reported SAR says nothing of.
bool isBeyondSar(const Row& row);

/// The distances between the members of a group, by their places among its members.
SpacingOf spacingsOf(const Project& project, const GroupResult& result);

/// Judges each group in every position where a member is placed. `standalone` must hold the rows.
std::vector<GroupResult> assessGroups(const Project& project, const Assessment& standalone);

} // namespace sarex
