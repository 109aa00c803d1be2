#pragma once

#include "core/signing/fields.h"
#include "core/signing/verification.h"

namespace sarex {

/// Checks one signature or time stamp against the bytes that it covers. What came after it is not judged here.
SignatureCheck checkSignature(const SignatureField& field, const QByteArray& file);

} // namespace sarex
