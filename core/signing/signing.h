#pragma once

#include "core/signing/digital_id.h"

#include <QDateTime>

namespace sarex {

/// Appends a PAdES B-B signature to a letter that Sarex wrote. Earlier signatures stay valid.
/// Throws Failure for a draft, another program's PDF, or a letter that was changed after it was signed.
QByteArray signPdf(const QByteArray& letter, const DigitalId& id, const QDateTime& time);

} // namespace sarex
