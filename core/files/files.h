#pragma once

#include "core/device/limits.h"

#include <QByteArray>
#include <QString>

namespace sarex {

/// Throws Failure. The message leaves it to the caller to name the file.
QByteArray readFile(const QString& path, std::int64_t mostBytes = limits::fileBytes);

enum class Readers { Anyone, OwnerOnly };

/// Replaces the file in one step, or throws Failure and leaves it as it was.
void writeFile(const QString& path, const QByteArray& bytes, Readers readers = Readers::Anyone);

enum class InputKind { Project, Letter, Table };

/// By the content where that tells, else by the name.
InputKind kindOf(const QString& path, const QByteArray& bytes);

/// In lower case, without the dot.
QString suffixOf(const QString& path);

/// A user's text as a file name that is valid on every system.
QString safeFileName(const QString& text);

} // namespace sarex
