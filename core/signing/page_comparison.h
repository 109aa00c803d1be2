#pragma once

#include "core/device/project.h"
#include "core/signing/verification.h"

namespace sarex {

/// Sets the letter again from its inputs, and compares all that can show on a page but what stands in the signature
/// fields. Pages that another release, system or font set are not called different. Needs a QGuiApplication.
PageComparison comparePages(const QByteArray& pdf, const Project& inputs);

} // namespace sarex
