#pragma once

#include <openssl/x509_vfy.h>

namespace sarex {

/// Adds the authorities that this computer trusts. Nothing is fetched. False if they cannot be read.
bool addSystemAuthorities(X509_STORE* store);

} // namespace sarex
