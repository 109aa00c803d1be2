#include "core/signing/openssl.h"

#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <openssl/err.h>

namespace sarex {

Owned<BIO, BIO_free> streamOver(const QByteArray& bytes) {
    return Owned<BIO, BIO_free>(BIO_new_mem_buf(bytes.constData(), static_cast<int>(bytes.size())));
}

QString commonName(const X509_NAME* name) {
    for (const int field : {NID_commonName, NID_organizationName}) {
        const int index = X509_NAME_get_index_by_NID(name, field, -1);
        unsigned char* utf8 = nullptr;
        const int length =
            index < 0 ? -1 : ASN1_STRING_to_UTF8(&utf8, X509_NAME_ENTRY_get_data(X509_NAME_get_entry(name, index)));
        const QString text = QString::fromUtf8(reinterpret_cast<const char*>(utf8), std::max(length, 0));
        OPENSSL_free(utf8);
        if (!text.isEmpty())
            return excerpt(text, 200);
    }
    return {};
}

void requireCrypto(bool succeeded) {
    if (succeeded)
        return;
    const QString reason = ERR_reason_error_string(ERR_peek_last_error());
    ERR_clear_error();
    throw Failure(Tr::tr("The cryptographic library reports an error: %1").arg(reason));
}

} // namespace sarex
