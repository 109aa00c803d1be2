#include "core/signing/trust_store.h"

#include "core/signing/openssl.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#include <wincrypt.h>

#include <memory>
// Windows has macros with the names of OpenSSL's types.
#undef X509_NAME
#undef X509_EXTENSIONS
#undef PKCS7_SIGNER_INFO
#undef OCSP_REQUEST
#undef OCSP_RESPONSE
#endif

namespace sarex {

#ifdef Q_OS_WIN
bool addSystemAuthorities(X509_STORE* store) {
    const auto open = [](const wchar_t* name) {
        const auto close = [](HCERTSTORE opened) { CertCloseStore(opened, 0); };
        return std::unique_ptr<void, decltype(close)>(CertOpenSystemStoreW(0, name), close);
    };
    const auto barred = open(L"Disallowed");
    const auto isBarred = [&](PCCERT_CONTEXT certificate) {
        const PCCERT_CONTEXT found = barred ? CertFindCertificateInStore(barred.get(), X509_ASN_ENCODING, 0,
                                                                         CERT_FIND_EXISTING, certificate, nullptr)
                                            : nullptr;
        CertFreeCertificateContext(found);
        return found != nullptr;
    };
    const auto roots = open(L"ROOT");
    for (PCCERT_CONTEXT each = nullptr; roots && (each = CertEnumCertificatesInStore(roots.get(), each));) {
        const unsigned char* cursor = each->pbCertEncoded;
        if (const Owned<X509, X509_free> root(d2i_X509(nullptr, &cursor, each->cbCertEncoded)); root && !isBarred(each))
            X509_STORE_add_cert(store, root.get());
    }
    // OpenSSL's own folder is left out: on Windows it names a place where any user can write.
    if (const QByteArray more = qEnvironmentVariable("SSL_CERT_FILE").toUtf8(); !more.isEmpty())
        X509_STORE_load_file(store, more.constData());
    return roots != nullptr;
}
#else
bool addSystemAuthorities(X509_STORE* store) {
    return X509_STORE_set_default_paths(store) == 1;
}
#endif

} // namespace sarex
