#include "core/signing/certificates.h"

#include "core/signing/trust_store.h"
#include "core/wording/tr.h"

#include <openssl/x509v3.h>

#include <set>

namespace sarex {
namespace {

/// NIST SP 800-57: RSA with 2048 bits, or a curve with 224.
constexpr int leastSecurityBits = 112;

bool isMeantForDocuments(X509* certificate) {
    if ((X509_get_key_usage(certificate) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION)) == 0)
        return false;
    auto* usages = static_cast<EXTENDED_KEY_USAGE*>(X509_get_ext_d2i(certificate, NID_ext_key_usage, nullptr, nullptr));
    std::set<QByteArray> named;
    for (int i = 0; i < sk_ASN1_OBJECT_num(usages); ++i) {
        std::array<char, 80> digits{};
        OBJ_obj2txt(digits.data(), digits.size(), sk_ASN1_OBJECT_value(usages, i), 1);
        named.insert(digits.data());
    }
    EXTENDED_KEY_USAGE_free(usages);
    // Any; e-mail; documents by RFC 9336, by Microsoft and by Adobe.
    const std::array forDocuments{"2.5.29.37.0", "1.3.6.1.5.5.7.3.4", "1.3.6.1.5.5.7.3.36", "1.3.6.1.4.1.311.10.3.12",
                                  "1.2.840.113583.1.1.5"};
    const bool isPersonal = named.contains("1.3.6.1.5.5.7.3.2") && !named.contains("1.3.6.1.5.5.7.3.1");
    return named.empty() || isPersonal ||
           std::ranges::any_of(forDocuments, [&](const char* usage) { return named.contains(usage); });
}

} // namespace

QString unfitnessOf(X509* certificate) {
    const EVP_PKEY* key = X509_get0_pubkey(certificate);
    if (!key || EVP_PKEY_get_security_bits(key) < leastSecurityBits)
        return Tr::tr("its key of %1 bits is too weak").arg(key ? EVP_PKEY_get_bits(key) : 0);
    return isMeantForDocuments(certificate) ? QString() : Tr::tr("it is not meant for signing documents");
}

QString distrustOf(X509* certificate, STACK_OF(X509) * carried) {
    const Owned<X509_STORE, X509_STORE_free> store(X509_STORE_new());
    const Owned<X509_STORE_CTX, X509_STORE_CTX_free> context(X509_STORE_CTX_new());
    requireCrypto(store && context && addSystemAuthorities(store.get()) &&
                  X509_STORE_CTX_init(context.get(), store.get(), certificate, carried) == 1);
    X509_VERIFY_PARAM_set_auth_level(X509_STORE_CTX_get0_param(context.get()), 2);
    return X509_verify_cert(context.get()) == 1
               ? QString()
               : X509_verify_cert_error_string(X509_STORE_CTX_get_error(context.get()));
}

} // namespace sarex
