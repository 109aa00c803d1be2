#pragma once

#include "core/pdf/pages/typefaces.h"

#include <QLine>

namespace sarex {

/// Glyphs that follow each other by their own widths.
struct GlyphRun {
    QPoint start; ///< on the baseline, in device units
    int face = 0;
    TextStyle style;
    std::size_t glyphCount = 0;
};

inline constexpr Points ruleWidth = 0.5;

/// A page's upright text and its tables' rules, for a writer that sets them without a painter.
struct PageText {
    std::vector<GlyphRun> runs;
    std::vector<quint16> glyphs; ///< of all runs, in turn
    std::vector<QLine> rules;
};

} // namespace sarex
