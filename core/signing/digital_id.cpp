#include "core/signing/digital_id.h"

#include "core/files/failure.h"
#include "core/signing/certificates.h"
#include "core/wording/tr.h"

#include <QDate>
#include <QRegularExpression>
#include <QSet>
#include <QStringDecoder>

#include <openssl/cms.h>
#include <openssl/err.h>
#include <openssl/pkcs12.h>
#include <openssl/provider.h>
#include <openssl/x509v3.h>

namespace sarex {

struct DigitalId::Keys {
    Owned<EVP_PKEY, EVP_PKEY_free> key;
    Owned<X509, X509_free> certificate;
    Certificates chain;
};

namespace {

/// Older files use RC2. Without the legacy provider they look as if the password were wrong.
void loadProviders() {
    // Never unloaded: on Windows, OpenSSL may have ended before this program's statics do.
    [[maybe_unused]] static const std::array providers{OSSL_PROVIDER_load(nullptr, "default"),
                                                       OSSL_PROVIDER_load(nullptr, "legacy")};
}

QString isoDateOf(const ASN1_TIME* time) {
    std::tm parts{};
    ASN1_TIME_to_tm(time, &parts);
    return QDate(parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday).toString(Qt::ISODate);
}

void checkUsable(X509* certificate, EVP_PKEY* key) {
    if (!key)
        throw Failure(Tr::tr("The digital ID holds no private key. Export it again, with its key."));
    if (!certificate)
        throw Failure(Tr::tr("The digital ID holds no certificate for its key."));
    if (X509_cmp_current_time(X509_get0_notAfter(certificate)) <= 0)
        throw Failure(Tr::tr("The certificate expired on %1.").arg(isoDateOf(X509_get0_notAfter(certificate))));
    if (X509_cmp_current_time(X509_get0_notBefore(certificate)) >= 0)
        throw Failure(
            Tr::tr("The certificate is not valid before %1.").arg(isoDateOf(X509_get0_notBefore(certificate))));
    if (!EVP_PKEY_is_a(key, "RSA") && !EVP_PKEY_is_a(key, "EC"))
        throw Failure(Tr::tr("The key is neither RSA nor ECDSA, so PDF viewers could not check its signature."));
    if ((X509_get_key_usage(certificate) & (KU_DIGITAL_SIGNATURE | KU_NON_REPUDIATION)) == 0)
        throw Failure(Tr::tr("The certificate was not issued for signing."));
}

/// PAdES forbids the signing time that OpenSSL 3.0 always adds, so the other attributes are signed again.
void signWithoutTime(CMS_SignerInfo* signer, EVP_PKEY* key) {
    X509_ATTRIBUTE_free(CMS_signed_delete_attr(signer, CMS_signed_get_attr_by_NID(signer, NID_pkcs9_signingTime, -1)));
    QByteArrayList attributes;
    for (int i = 0; i < CMS_signed_get_attr_count(signer); ++i)
        attributes << toDer(CMS_signed_get_attr(signer, i), i2d_X509_ATTRIBUTE);
    // DER orders a set by its members' encodings.
    std::sort(attributes.begin(), attributes.end());
    const QByteArray members = attributes.join();
    const int length = static_cast<int>(members.size());
    std::vector<unsigned char> set(ASN1_object_size(1, length, V_ASN1_SET));
    unsigned char* cursor = set.data();
    ASN1_put_object(&cursor, 1, length, V_ASN1_SET, V_ASN1_UNIVERSAL);
    std::copy(members.begin(), members.end(), cursor);

    const Owned<EVP_MD_CTX, EVP_MD_CTX_free> digest(EVP_MD_CTX_new());
    std::vector<unsigned char> signature(EVP_PKEY_get_size(key));
    std::size_t size = signature.size();
    requireCrypto(EVP_DigestSignInit(digest.get(), nullptr, EVP_sha256(), nullptr, key) == 1 &&
                  EVP_DigestSign(digest.get(), signature.data(), &size, set.data(), set.size()) == 1 &&
                  ASN1_STRING_set(CMS_SignerInfo_get0_signature(signer), signature.data(), static_cast<int>(size)) ==
                      1);
}

QSet<QString> wordsOfName(const QString& name) {
    static const QRegularExpression separators(R"([^\p{L}\p{N}]+)");
    const QStringList words =
        name.normalized(QString::NormalizationForm_KC).toCaseFolded().split(separators, Qt::SkipEmptyParts);
    return {words.begin(), words.end()};
}

} // namespace

DigitalId::DigitalId(const QByteArray& pkcs12, const QString& password) : keys_(std::make_shared<Keys>()) {
    loadProviders();
    ERR_clear_error();
    const Owned<PKCS12, PKCS12_free> file(d2i_PKCS12_bio(streamOver(pkcs12).get(), nullptr));
    if (!file)
        throw Failure(Tr::tr("This is not a digital ID. Choose a .p12 or .pfx file."));
    QByteArray secret = password.toUtf8();
    EVP_PKEY* key = nullptr;
    X509* certificate = nullptr;
    STACK_OF(X509)* chain = nullptr;
    const bool opened = PKCS12_parse(file.get(), secret.constData(), &key, &certificate, &chain) == 1;
    OPENSSL_cleanse(secret.data(), secret.size());
    keys_->key.reset(key);
    keys_->certificate.reset(certificate);
    keys_->chain.reset(chain);
    if (!opened &&
        (ERR_GET_REASON(ERR_peek_last_error()) == PKCS12_R_MAC_VERIFY_FAILURE || !PKCS12_mac_present(file.get())))
        throw Failure(Tr::tr("The password is wrong."));
    requireCrypto(opened);
    checkUsable(certificate, key);
}

QString DigitalId::name() const {
    return commonName(X509_get_subject_name(keys_->certificate.get()));
}

bool DigitalId::belongsTo(const QString& person) const {
    return isSamePerson(name(), person);
}

QString DigitalId::unfitness() const {
    return unfitnessOf(keys_->certificate.get());
}

bool isSamePerson(const QString& certified, const QString& named) {
    const QSet<QString> these = wordsOfName(certified);
    const QSet<QString> those = wordsOfName(named);
    // One shared word is not enough: colleagues share surnames.
    const bool enough = these == those || std::min(these.size(), those.size()) > 1;
    return enough && (these.contains(those) || those.contains(these));
}

QString passwordIn(const QByteArray& file) {
    const qsizetype zero = file.indexOf('\0');
    const auto unmarked = zero < 0        ? QStringConverter::Utf8
                          : zero % 2 == 1 ? QStringConverter::Utf16LE
                                          : QStringConverter::Utf16BE;
    const QString text = QStringDecoder(QStringConverter::encodingForData(file).value_or(unmarked))(file);
    const QString line = text.section(u'\n', 0, 0);
    return line.endsWith(u'\r') ? line.chopped(1) : line;
}

QByteArray DigitalId::sign(const QByteArray& content) const {
    constexpr unsigned flags = CMS_DETACHED | CMS_BINARY | CMS_PARTIAL | CMS_NOSMIMECAP | CMS_CADES;
    const Owned<CMS_ContentInfo, CMS_ContentInfo_free> cms(CMS_sign(nullptr, nullptr, nullptr, nullptr, flags));
    requireCrypto(cms != nullptr);
    CMS_SignerInfo* signer =
        CMS_add1_signer(cms.get(), keys_->certificate.get(), keys_->key.get(), EVP_sha256(), flags);
    requireCrypto(signer != nullptr);
    // A certificate that the file lists twice is refused the second time, which does no harm.
    for (int i = 0; i < sk_X509_num(keys_->chain.get()); ++i)
        CMS_add1_cert(cms.get(), sk_X509_value(keys_->chain.get(), i));
    requireCrypto(CMS_final(cms.get(), streamOver(content).get(), nullptr, flags) == 1);
    signWithoutTime(signer, keys_->key.get());
    return toDer(cms.get(), i2d_CMS_ContentInfo);
}

QByteArray createSelfSignedId(const QString& name, const QString& organisation, const QString& password) {
    constexpr long daySeconds = 86'400;
    constexpr int longestName = 64; // RFC 5280
    constexpr int iterations = 200'000;
    if (name.isEmpty() || name.size() > longestName || organisation.size() > longestName)
        throw Failure(Tr::tr("A certificate needs a name. Name and organization may each have up to %1 characters.")
                          .arg(longestName));
    const Owned<EVP_PKEY, EVP_PKEY_free> key(EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", std::size_t{3072}));
    const Owned<X509, X509_free> certificate(X509_new());
    const Owned<BIGNUM, BN_free> serial(BN_new());
    requireCrypto(key && certificate && serial && BN_rand(serial.get(), 127, BN_RAND_TOP_ONE, BN_RAND_BOTTOM_ANY) == 1);
    X509* own = certificate.get();
    X509_set_version(own, X509_VERSION_3);
    BN_to_ASN1_INTEGER(serial.get(), X509_get_serialNumber(own));
    X509_gmtime_adj(X509_getm_notBefore(own), -daySeconds);
    X509_gmtime_adj(X509_getm_notAfter(own), daySeconds * 3 * 365);
    for (const auto& [field, text] : {std::pair{"O", organisation.toUtf8()}, {"CN", name.toUtf8()}})
        requireCrypto(text.isEmpty() || X509_NAME_add_entry_by_txt(
                                            X509_get_subject_name(own), field, MBSTRING_UTF8,
                                            reinterpret_cast<const unsigned char*>(text.constData()), -1, -1, 0) == 1);
    requireCrypto(X509_set_issuer_name(own, X509_get_subject_name(own)) == 1 && X509_set_pubkey(own, key.get()) == 1);
    for (const auto& [extension, value] : {std::pair{NID_key_usage, "critical,digitalSignature,nonRepudiation"},
                                           {NID_basic_constraints, "critical,CA:FALSE"}}) {
        const Owned<X509_EXTENSION, X509_EXTENSION_free> added(X509V3_EXT_conf_nid(nullptr, nullptr, extension, value));
        requireCrypto(added && X509_add_ext(own, added.get(), -1) == 1);
    }
    requireCrypto(X509_sign(own, key.get(), EVP_sha256()) > 0);
    const Owned<PKCS12, PKCS12_free> file(PKCS12_create(password.toUtf8().constData(), name.toUtf8().constData(),
                                                        key.get(), own, nullptr, 0, 0, iterations, iterations, 0));
    requireCrypto(file != nullptr);
    return toDer(file.get(), i2d_PKCS12);
}

} // namespace sarex
