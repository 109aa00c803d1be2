#pragma once

#include <QString>

/// Files and pipes get UTF-8, byte for byte the same on every system.
namespace sarex::cli {

/// Throws Failure if standard output cannot take it.
void print(const QByteArray& bytes);
void printError(const QString& line);

} // namespace sarex::cli
