#pragma once

#include "core/assessment/assessment.h"

#include <QPalette>

namespace sarex {

enum class Theme { System, Light, Dark };

void applyTheme(Theme theme);

/// What a colour or an icon says. Neither ever stands without a word.
enum class Tone { Good, Caution, Bad, Neutral };

Tone toneOf(Verdict verdict);
Tone toneOf(Severity severity);

/// Readable on the palette's background, light or dark.
QColor colourOf(Tone tone, const QPalette& palette);
QColor blend(const QColor& from, const QColor& to, double share);
QColor focusColour(const QPalette& palette);
QColor mutedText(const QPalette& palette);

} // namespace sarex
