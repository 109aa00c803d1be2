#pragma once

#include <QStringList>

/// Each takes the arguments from the command's name on, and returns the exit status or throws Failure.
namespace sarex::cli {

int check(const QStringList& words);
/// Needs a QGuiApplication, for the fonts.
int exportFile(const QStringList& words);
int sign(const QStringList& words);
int reviewFile(const QStringList& words);
int validateProgram(const QStringList& words);
int verify(const QStringList& words);

} // namespace sarex::cli
