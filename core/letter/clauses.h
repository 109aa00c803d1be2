#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// The rule set and its version, as a letter cites it.
QString citationOf(const Project& project);

/// The frequencies and distances that a clause covers.
QString scopeOf(Clause clause);

/// The clause's formula, and the arithmetic that this letter really uses.
void stateClause(Composer& out, Clause clause);

/// States each clause that a row of the device is judged by.
void stateClausesUsed(Composer& out);

/// How the rule set judges radios that transmit together.
void stateSimultaneousRule(Composer& out);

} // namespace sarex
