#pragma once

#include "core/device/project.h"

#include <QImage>

/// What belongs to the user and the lab, and not to any one project. It is kept in the user's settings.
namespace sarex::profile {

bool exists();
/// Remembers the project's lab, signatories, layout, paper and marking.
void saveFrom(const Project& project);
void applyTo(Project& project);

/// For a colleague: those details, and the lab's confirmations. It holds no signature image.
QByteArray fileFrom(const Project& project);
/// Makes such a file this user's profile. Throws Failure.
void adopt(const QByteArray& file);

/// So that the lab is asked once about a recalled figure.
void rememberConfirmations(const Project& project);
/// Those for the project's rule sets.
void applyConfirmationsTo(Project& project);

/// A signature image is kept under its owner's name, so that it is never offered for somebody else's letter.
QImage signatureOf(const QString& person);
/// A null image forgets it.
void rememberSignature(const QString& person, const QImage& image);

} // namespace sarex::profile
