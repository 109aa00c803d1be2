#pragma once

#include "core/letter/composer.h"

/// What stands before and after the results.
namespace sarex {

/// Labels with their values.
using Facts = QList<std::pair<QString, QString>>;

enum class Pairing { OneEachRow, SideBySide };

void addTitle(Letter& letter, const QString& title);
/// Those that have a value, as a table. Side by side, only if all values are short.
void addFacts(Letter& letter, Facts facts, Pairing pairing = Pairing::OneEachRow);
/// With the numbers of the chosen markets' regulators.
Facts identificationOf(const Project& project);
/// The units of a product that has several, each with its identifiers and radios.
void addUnits(Letter& letter);
/// The rule, the exposure and the result.
Facts resultFactsOf(const Composer& out);

void addNotes(Composer& out);
/// Nothing without a history.
void addRevisions(Composer& out);
/// A line of it is a paragraph.
void addProse(Composer& out, const std::string& text);
void addSignatures(Letter& letter);

} // namespace sarex
