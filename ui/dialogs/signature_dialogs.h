#pragma once

#include "core/signing/digital_id.h"

#include <QWidget>

namespace sarex {

/// Asks for a letter, and shows who signed it and whether it has changed.
void verifyLetterFile(QWidget* parent);

/// Asks for a letter and signs one of its lines. Returns the path written, if any.
QString countersignLetterFile(QWidget* parent);

/// Warns that the file's signatures would be lost.
bool mayReplaceSigned(QWidget* parent, const QString& path);

/// True if its certificate is fit for signing documents, or the user goes on all the same.
bool acceptUnfitId(QWidget* parent, const DigitalId& id);

} // namespace sarex
