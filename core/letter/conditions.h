#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// True where a row passes only as an extremity, or a sum is judged against the 10-g limit.
bool restsOnExtremity(const Composer& out);
bool onlyExtremities(const Composer& out);

/// The reported SARs and the spacings that no table or sum above has printed.
void addUnusedInputs(Composer& out);

/// What a conclusion rests on, and what it does not cover. Each is said only where the inputs make it true.
void addConditions(Composer& out);

} // namespace sarex
