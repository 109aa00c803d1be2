#pragma once

#include "core/tables/number_format.h"
#include "core/tables/shown_text.h"
#include "core/tables/xml_part.h"

namespace sarex {

struct CellStyle {
    NumberFormat format;
    RunStyle font;
};

/// By the index that a cell gives.
std::vector<CellStyle> readCellStyles(XmlPart part);

/// A piece of a cell's text. Without a font of its own it has the cell's.
struct TextRun {
    QString text;
    std::optional<RunStyle> font;
};

/// The string that `part` stands at, without its phonetic guide.
std::vector<TextRun> readRuns(XmlPart& part);

} // namespace sarex
