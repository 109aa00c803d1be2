#pragma once

#include "ui/look/theme.h"

#include <QIcon>

namespace sarex {

/// In the order of resources/icons.txt, where the icons of the tones follow.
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
    Remove,
    ZoomIn,
    ZoomOut,
    FitWidth,
    Word,
    Paste,
    Expanded,
    Collapsed,
    Drop,
    Close,
    Folder,
    Document,
    Question
};

/// Bootstrap Icons, in the palette's colours.
QIcon iconOf(Symbol symbol);
QIcon iconOf(Tone tone);

} // namespace sarex
