#pragma once

#include "core/device/project.h"

#include <QWidget>

namespace sarex {

/// The manual that is built into the program.
void showManual(QWidget* parent);
/// Runs the reference cases, and writes the report where the user chooses. Returns its path, or nothing.
QString writeValidationReport(QWidget* parent, const Project& lab);
void showAbout(QWidget* parent);

} // namespace sarex
