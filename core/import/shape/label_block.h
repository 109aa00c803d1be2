#pragma once

#include "core/import/shape/grid.h"

namespace sarex {

/// One small table with its labels down the side.
struct LabelBlock {
    std::vector<int> titles; ///< the rows of text above it
    std::vector<int> rows;
};

/// A cell and the header that its label gives it.
struct LabelledCell {
    QString header;
    QString text;
    CellPlace place;
};

/// One channel of a block.
struct LabelledRow {
    int column = 0; ///< where its figures stand
    std::vector<LabelledCell> cells;
};

/// True where each column of figures is a channel. Otherwise all figures describe one transmitter.
bool hasChannelColumns(const Grid& grid, const LabelBlock& block);
std::vector<LabelledRow> channelsOf(const Grid& grid, const LabelBlock& block);
/// What is neither label nor figure is added to the notes.
LabelledRow pairsOf(const Grid& grid, const LabelBlock& block, std::vector<Note>& notes);

} // namespace sarex
