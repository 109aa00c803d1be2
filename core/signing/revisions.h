#pragma once

#include "core/pdf/pdf_file.h"

#include <set>

namespace sarex {

/// One saving of a PDF, in which every byte is an object, the table of exactly those objects, or white space.
struct FileRevision {
    qsizetype start = 0;
    qsizetype end = 0;         ///< after the line that ends it
    qsizetype tableOffset = 0; ///< of its cross-reference table or stream
    std::set<int> objects;     ///< by number; streams that only hold the file's structure are left out
    std::set<int> structure;   ///< those streams
};

/// Reads the revisions from the start of the file, without the leniency of a viewer, for as long as they are in
/// order. The file is whole only if the last one ends where it does. `signedEnds` tell whose a line break is.
std::vector<FileRevision> revisionsOf(const QByteArray& file, const std::set<qsizetype>& signedEnds,
                                      qsizetype from = 0);

/// What the last "startxref" of the bytes says; -1 if they do not end in one.
qsizetype lastTableOffset(const QByteArray& file);

} // namespace sarex
