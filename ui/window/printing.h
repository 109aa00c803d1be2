#pragma once

#include "core/device/project.h"

#include <QPrinter>
#include <QWidget>

namespace sarex {

enum class PrintRoute { Dialog, Preview };

/// Throws Failure.
void printLetter(QWidget* parent, const Project& project, PrintRoute route);

class Pages;
/// The pages of the PDF, scaled to fit if the printer has other paper. Throws Failure.
void printPages(Pages& pages, QPrinter& printer);

} // namespace sarex
