#pragma once

#include "core/letter/composer.h"

#include <map>

namespace sarex {

/// The indices of listed rows by the clause that judges them; null for those without figures.
using RowsByClause = std::map<const Clause*, std::vector<int>, ClauseOrder>;
RowsByClause rowsByClause(const Composer& out, const RowRange& range);

/// True for a power that is a measurement, with nothing added for what production allows.
bool lacksTolerance(const Project& project, const Row& row);

/// "P is …", as far as the inputs make that true; without a full stop.
QString definitionOfPower(const Composer& out);

/// The clause's formula, and the arithmetic that this letter really uses.
void stateClause(Composer& out, const Clause& clause);

/// For the formal report: the limits of each clause that is used.
void addLimitTables(Composer& out);

/// The rule set's own tables on how it reached the limits of these rows.
void addWorkingTables(Composer& out);

/// States each clause that a row of the device is judged by.
void stateClausesUsed(Composer& out);

} // namespace sarex
