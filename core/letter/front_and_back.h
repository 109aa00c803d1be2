#pragma once

#include "core/letter/composer.h"

/// What stands before and after the results.
namespace sarex {

/// Labels with their values.
using Facts = QList<std::pair<QString, QString>>;

void addTitle(Letter& letter, const QString& title);
/// Those that have a value, as a table.
void addFacts(Letter& letter, const Facts& facts);
/// With the numbers of the chosen markets' regulators.
Facts identificationOf(const Project& project);
/// The rule, the exposure and the result.
Facts outcomeOf(const Composer& out);

void addNotesAndRevisions(Composer& out);
void addSignatures(Letter& letter);

} // namespace sarex
