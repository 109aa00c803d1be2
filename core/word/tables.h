#pragma once

#include "core/pdf/pages/slices.h"
#include "core/word/styles.h"

namespace sarex::word {

/// With the columns that it has in the PDF, and smaller type where the page is too narrow for them.
QString tableMarkup(const block::Table& table, Typefaces& typefaces, Points width, const StyleIds& styles);

/// A table without lines, for setting things side by side. Each cell holds whole paragraphs.
QString gridMarkup(const std::vector<QStringList>& rows, const std::vector<Points>& widths);

} // namespace sarex::word
