#pragma once

#include "core/signing/openssl.h"

namespace sarex {

/// Why a signature with this certificate proves little, whoever issued it; empty if there is no such reason.
QString unfitnessOf(X509* certificate);

/// Why it does not chain to an authority that this computer trusts; empty if it does.
QString distrustOf(X509* certificate, STACK_OF(X509) * carried);

} // namespace sarex
