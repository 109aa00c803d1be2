#pragma once

#include <QByteArray>
#include <QString>

#include <openssl/bio.h>
#include <openssl/x509.h>

#include <memory>

namespace sarex {

template <auto Free>
struct Freed {
    template <class T>
    void operator()(T* object) const {
        Free(object);
    }
};

template <class T, auto Free>
using Owned = std::unique_ptr<T, Freed<Free>>;

inline void freeCertificates(STACK_OF(X509) * certificates) {
    sk_X509_pop_free(certificates, X509_free);
}
using Certificates = Owned<STACK_OF(X509), freeCertificates>;

/// The bytes must outlive the stream.
Owned<BIO, BIO_free> streamOver(const QByteArray& bytes);

template <class T>
QByteArray toDer(const T* object, int (*encode)(const T*, unsigned char**)) {
    QByteArray der(std::max(encode(object, nullptr), 0), Qt::Uninitialized);
    auto* cursor = reinterpret_cast<unsigned char*>(der.data());
    encode(object, &cursor);
    return der;
}

/// The common name, or the organisation where there is none.
QString commonName(const X509_NAME* name);

/// Throws Failure, with OpenSSL's reason, unless `succeeded`.
void requireCrypto(bool succeeded);

} // namespace sarex
