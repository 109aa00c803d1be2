#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace sarex {

/// Shows the recalled figures that the market in view rests on, and records who has compared them.
void confirmFigures(Document& document, QWidget* parent);

} // namespace sarex
