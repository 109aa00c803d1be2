#pragma once

#include "ui/look/theme.h"

#include <QIcon>

namespace sarex {

enum class Symbol {
    New,
    Open,
    Save,
    Undo,
    Redo,
    Radio,
    Import,
    Preview,
    Print,
    Export,
    Add,
    Duplicate,
    Up,
    Down,
    Remove
};

/// Line drawings in the palette's colours, sharp at any scale.
QIcon iconOf(Symbol symbol);
QIcon iconOf(Tone tone);

} // namespace sarex
