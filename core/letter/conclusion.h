#pragma once

#include "core/letter/composer.h"

/// All that a letter concludes. A draft concludes nothing.
namespace sarex {

/// The result in a few words, for the first page.
QString headlineOf(const Composer& out);

void addRadioConclusion(Composer& out, int radio);
void addConclusion(Composer& out);

} // namespace sarex
