#pragma once

#include "core/rules/regulation.h"

namespace sarex {

struct CaseOutcome {
    ReferenceCase reference;
    Ruling ruling;
    std::optional<double> computed; ///< none for a verdict, or where the rules give no such figure
};

/// Runs the rule set's reference cases through the code that assesses projects.
std::vector<CaseOutcome> runReferenceCases(RuleSet rules);

} // namespace sarex
