#pragma once

#include "core/signing/revisions.h"

namespace sarex {

/// True where each object of a revision is part of a signature, a time stamp or validation data, and the signatures
/// before it allow that. `before` is the file up to the revision, and `after` the file with it.
bool onlyAddsSignatures(QPDF& before, QPDF& after, const FileRevision& revision);

} // namespace sarex
