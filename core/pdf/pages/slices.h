#pragma once

#include "core/letter/blocks.h"
#include "core/pdf/pages/canvas.h"

#include <QImage>

#include <functional>

namespace sarex {

/// A strip across the page that is never split: a line of text, a row of a table.
struct Slice {
    Points height = 0;
    std::function<void(Canvas&, Points top)> draw;
    Points spaceBefore = 0;
    bool keepWithNext = false;
    int repeats = -1; ///< the slice to draw first if this one starts a page: its table's header
    const block::Heading* heading = nullptr;
};

/// Where blocks are set. Slices refer to their blocks, which must outlive them.
struct Galley {
    Typefaces& typefaces;
    Points left = 0;
    Points width = 0;
    std::vector<Slice> slices;

    Points right() const { return left + width; }
};

/// What stands on the signature line. It is chosen at export and is no part of a project.
struct SignatureMark {
    QImage image;
    QString digitalSigner;
};

void setBlock(Galley& galley, const block::Title& title);
void setBlock(Galley& galley, const block::Heading& heading);
void setBlock(Galley& galley, const block::Paragraph& paragraph);
void setBlock(Galley& galley, const block::Calculation& calculation);
void setBlock(Galley& galley, const block::Table& table);
void setBlock(Galley& galley, const Chart& chart);
void setSignatures(Galley& galley, const block::Signatures& signatures, const SignatureMark& mark);
void setLetterhead(Galley& galley, const Lab& lab, const QImage& logo);

/// The width under which the table's figures would have to break.
Points narrowestWidth(Typefaces& typefaces, const block::Table& table);

} // namespace sarex
