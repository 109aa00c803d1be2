#pragma once

#include <QWidget>

namespace sarex {

/// The manual that is built into the program.
void showManual(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace sarex
