#pragma once

#include "core/pdf/pages/page_text.h"
#include "core/pdf/pdf_file.h"

#include <QPainter>

#include <deque>

namespace sarex {

/// Writes the pages' text a run at a time. Qt would place each glyph by itself, which takes most of a long letter's
/// time. Qt still embeds the fonts: it is given a last page with each glyph once, and that page is then taken out.
class TextLayer {
public:
    PageText& addPage() { return pages_.emplace_back(); }
    void paintSpecimen(QPainter& painter, Typefaces& typefaces);
    /// False where Qt did not embed a font. The file is then of no use.
    bool addTo(QPDF& pdf) const;

private:
    std::deque<PageText> pages_;
    std::map<int, QList<quint32>> specimen_; ///< the glyphs of each face
};

} // namespace sarex
