#pragma once

#include <QWidget>

/// What is done to a letter that has already been exported. Each asks for the file.
namespace sarex {

void verifyLetterFile(QWidget* parent);

/// Returns the path of the countersigned letter; empty if none was written.
QString countersignLetterFile(QWidget* parent);

} // namespace sarex
