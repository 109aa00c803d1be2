#pragma once

#include "core/letter/blocks.h"
#include "core/pdf/pages/canvas.h"

#include <QImage>

#include <functional>

namespace sarex {

/// The room in which one person signs.
struct SigningRoom {
    const block::Approval* approval = nullptr;
    QRectF area; ///< from the top left of its slice or page
    int page = 0;
};

/// A strip across the page that is never split: a line of text, a row of a table.
struct Slice {
    Points height = 0;
    std::function<void(Canvas&, Points top)> draw;
    Points spaceBefore = 0;
    bool keepWithNext = false;
    int repeats = -1; ///< the slice to draw first if this one starts a page: its table's header
    const block::Heading* heading = nullptr;
    std::vector<SigningRoom> rooms;
    std::vector<int> notes; ///< that its text marks
    block::Subject subject;
    bool startsPage = false;
};

/// Where blocks are set. Slices refer to their blocks, which must outlive them.
struct Galley {
    Typefaces& typefaces;
    const Letter& letter;
    /// From 1. It is known by the time that slices are drawn.
    std::function<int(const block::Heading*)> pageOf;
    Points left = 0;
    Points width = 0;
    std::vector<Slice> slices;

    Points right() const { return left + width; }
};

void setBlock(Galley& galley, const block::Title& title);
void setBlock(Galley& galley, const block::Heading& heading);
void setBlock(Galley& galley, const block::Paragraph& paragraph);
void setBlock(Galley& galley, const block::Calculation& calculation);
void setBlock(Galley& galley, const block::Table& table);
void setBlock(Galley& galley, const Chart& chart);
void setBlock(Galley& galley, const block::Signatures& signatures);
void setBlock(Galley& galley, const block::Figure& figure);
void setBlock(Galley& galley, const block::Emblems& emblems);
void setBlock(Galley& galley, const block::Contents& contents);
void setBlock(Galley& galley, const block::PageBreak& pageBreak);
void setLetterhead(Galley& galley, const Lab& lab, const QImage& logo);

struct TableFit {
    std::vector<Points> edges; ///< the left edge of each column, and the right edge of the last
    double scale = 1;          ///< of the type, where the table is too wide
};

TableFit fitOf(Typefaces& typefaces, const block::Table& table, Points width);
/// The size at which a figure is printed.
QSizeF sizeOfFigure(const QImage& picture, Points width);

/// The width under which the table's figures would have to break.
Points narrowestWidth(Typefaces& typefaces, const block::Table& table);
/// How far the type of a table that is too wide may shrink.
inline constexpr double smallestTableScale = 0.6;

} // namespace sarex
