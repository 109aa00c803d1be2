#pragma once

#include "core/device/project.h"

#include <QByteArray>

namespace sarex {

/// Raise it with any change to the format, migrate in migration.cpp, and add a fixture to tests/fixtures.
inline constexpr int formatVersion = 3;

QByteArray writeProject(const Project& project);

/// As writeProject(), but throws Failure rather than give a file that is too large to be opened again.
QByteArray savedBytes(const Project& project);

/// Throws Failure, with the place and the cause, for anything that is not a whole and sound project.
Project readProject(const QByteArray& bytes);

/// As readProject(), for the inputs that are attached to a letter. It restores what older releases flattened there.
Project readAttachment(const QByteArray& bytes);

} // namespace sarex
