#pragma once

#include "core/letter/composer.h"

/// The parts that all layouts share.
namespace sarex {

/// The title, and what a reviewer looks for first.
void addFrontMatter(Composer& out);

void addWorkedExample(Composer& out, int row);

/// Completes a layout that has shown only these rows: with all rows, or with the worst of each channel that is missing.
void addOtherChannels(Composer& out, const std::vector<int>& shown);

/// Positions, simultaneous transmission, safe distances and gains, chart, notes, revisions, conclusion and signatures.
void addClosingSections(Composer& out, const QString& signatureCaption = "Approved by");

} // namespace sarex
