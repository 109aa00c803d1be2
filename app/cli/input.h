#pragma once

#include "app/cli/arguments.h"

namespace sarex::cli {

/// The options that every command which reads a device takes.
QStringList inputOptions();

/// The command's file as a project, with those options applied. Import warnings go to standard error.
Project loadProject(const Arguments& arguments);

} // namespace sarex::cli
