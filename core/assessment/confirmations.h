#pragma once

#include "core/assessment/assessment.h"

/// Nobody signs on Sarex's memory alone: a recalled figure is first compared with the lab's own copy of the rule.
namespace sarex {

/// Those that the rows and groups rest on, in the order of the rule set's constants.
CitedFigures recalledFiguresOf(const Assessment& results);
CitedFigures allRecalledFiguresOf(RuleSet rules);

/// The clause, the meaning and the value. A confirmation holds for this text only.
std::string confirmationKeyOf(const CitedFigure& figure);

/// Null where nobody has confirmed it.
const Confirmation* confirmationOf(const Project& project, RuleSet rules, const CitedFigure& figure);
CitedFigures unconfirmed(const Project& project, RuleSet rules, CitedFigures figures);

/// The project's confirmations, with only the figures that these results rest on.
std::vector<Confirmation> confirmationsUsed(const Project& project, const Assessment& results);

/// Adds the figures that are not confirmed yet.
void addConfirmation(Project& project, Confirmation confirmation);
void confirm(Project& project, RuleSet rules, const CitedFigures& figures, const std::string& who,
             const std::string& date);

} // namespace sarex
