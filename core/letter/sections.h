#pragma once

#include "core/letter/composer.h"

/// The parts that all layouts share.
namespace sarex {

/// The title, and what a reviewer looks for first.
void addFrontMatter(Composer& out, const QString& title);

void addWorkedExample(Composer& out, int row);

/// Lists every row, unless a layout that shows only `shown` of them has already shown all.
void addAllChannels(Composer& out, std::size_t shown);

/// Positions, simultaneous transmission, chart, notes, revisions, conclusion and signatures.
void addClosingSections(Composer& out, const QString& signatureCaption = "Approved by");

} // namespace sarex
