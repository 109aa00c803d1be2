#include "core/signing/signature_value.h"

#include "core/signing/certificates.h"
#include "core/wording/tr.h"

#include <QTimeZone>

#include <openssl/cms.h>
#include <openssl/err.h>
#include <openssl/ess.h>
#include <openssl/ts.h>
#include <qpdf/QUtil.hh>

#include <span>

namespace sarex {
namespace {

QDateTime timeOfSigning(QPDFObjectHandle text) {
    QUtil::QPDFTime time{};
    if (!text.isString() || !QUtil::pdf_time_to_qpdf_time(text.getStringValue(), &time))
        return {};
    return QDateTime({time.year, time.month, time.day}, {time.hour, time.minute, time.second}, QTimeZone::utc())
        .addSecs(qint64{60} * time.tz_delta)
        .toUTC();
}

bool verifies(CMS_ContentInfo* cms, const QByteArray& content) {
    // Given a bare memory stream, OpenSSL 3.0 copies it, and leaks the copy if the digest is unknown.
    const auto memory = streamOver(content);
    const Owned<BIO, BIO_free> filter(BIO_new(BIO_f_null()));
    requireCrypto(memory && filter);
    return CMS_verify(cms, nullptr, nullptr, BIO_push(filter.get(), memory.get()), nullptr,
                      CMS_BINARY | CMS_NO_SIGNER_CERT_VERIFY) == 1;
}

/// RFC 3161: the token signs a digest of the content, and the time.
bool stamps(CMS_ContentInfo* cms, const QByteArray& content, QDateTime& time) {
    ASN1_OCTET_STRING** held = CMS_get0_content(cms);
    if (!held || !*held || OBJ_obj2nid(CMS_get0_eContentType(cms)) != NID_id_smime_ct_TSTInfo)
        return false;
    const unsigned char* cursor = ASN1_STRING_get0_data(*held);
    const QByteArray statement(reinterpret_cast<const char*>(cursor), ASN1_STRING_length(*held));
    const Owned<TS_TST_INFO, TS_TST_INFO_free> info(d2i_TS_TST_INFO(nullptr, &cursor, ASN1_STRING_length(*held)));
    std::tm parts{};
    if (!info || !verifies(cms, statement) || ASN1_TIME_to_tm(TS_TST_INFO_get_time(info.get()), &parts) != 1)
        return false;
    time = QDateTime({parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday},
                     {parts.tm_hour, parts.tm_min, parts.tm_sec}, QTimeZone::utc())
               .toUTC();
    TS_MSG_IMPRINT* imprint = TS_TST_INFO_get_msg_imprint(info.get());
    const EVP_MD* kind = EVP_get_digestbyobj(TS_MSG_IMPRINT_get_algo(imprint)->algorithm);
    std::array<unsigned char, EVP_MAX_MD_SIZE> digest{};
    unsigned size = 0;
    const ASN1_OCTET_STRING* stated = TS_MSG_IMPRINT_get_msg(imprint);
    return kind && EVP_Digest(content.constData(), content.size(), digest.data(), &size, kind, nullptr) == 1 &&
           std::ranges::equal(std::span(digest).first(size), std::span(stated->data, stated->length));
}

template <class T, auto Free>
Owned<T, Free> signedAttribute(CMS_SignerInfo* signer, int nid, T* (*parse)(T**, const unsigned char**, long)) {
    const auto* value =
        static_cast<ASN1_STRING*>(CMS_signed_get0_data_by_OBJ(signer, OBJ_nid2obj(nid), -3, V_ASN1_SEQUENCE));
    const unsigned char* cursor = value ? value->data : nullptr;
    return Owned<T, Free>(value ? parse(nullptr, &cursor, value->length) : nullptr);
}

/// The signature covers a key, and the name beside it only through this attribute (RFC 5035). An older kind of
/// signature has none. Then the key itself, a trusted authority or the signed dictionary must vouch for the name.
bool bindsCertificate(CMS_SignerInfo* signer, X509* certificate, STACK_OF(X509) * carried,
                      const QPDFObjectHandle& value) {
    const auto first = signedAttribute<ESS_SIGNING_CERT, ESS_SIGNING_CERT_free>(
        signer, NID_id_smime_aa_signingCertificate, d2i_ESS_SIGNING_CERT);
    const auto second = signedAttribute<ESS_SIGNING_CERT_V2, ESS_SIGNING_CERT_V2_free>(
        signer, NID_id_smime_aa_signingCertificateV2, d2i_ESS_SIGNING_CERT_V2);
    if (first || second) {
        const Certificates chain(X509_chain_up_ref(carried));
        requireCrypto(chain &&
                      X509_add_cert(chain.get(), certificate, X509_ADD_FLAG_PREPEND | X509_ADD_FLAG_UP_REF) == 1);
        return OSSL_ESS_check_signing_certs(first.get(), second.get(), chain.get(), 1) > 0;
    }
    if (!entryOf(value, "/SubFilter").isNameAndEquals("/adbe.pkcs7.detached"))
        return false;
    EVP_PKEY* key = X509_get0_pubkey(certificate);
    const QString named = textIn(entryOf(value, "/Name"));
    return (key && X509_verify(certificate, key) == 1) || distrustOf(certificate, carried).isEmpty() ||
           (!named.isEmpty() && named == commonName(X509_get_subject_name(certificate)));
}

void checkSigner(SignatureCheck& check, CMS_ContentInfo* cms, const QPDFObjectHandle& value) {
    CMS_set1_signers_certs(cms, nullptr, 0);
    STACK_OF(CMS_SignerInfo)* signers = CMS_get0_SignerInfos(cms);
    CMS_SignerInfo* signer = sk_CMS_SignerInfo_num(signers) == 1 ? sk_CMS_SignerInfo_value(signers, 0) : nullptr;
    X509* certificate = nullptr;
    X509_ALGOR* digest = nullptr;
    if (signer)
        CMS_SignerInfo_get0_algs(signer, nullptr, &certificate, &digest, nullptr);
    const Certificates carried(CMS_get1_certs(cms));
    // A name that the signature does not cover is not shown.
    if (!certificate || !carried || !bindsCertificate(signer, certificate, carried.get(), value)) {
        check.intact = false;
        return;
    }
    check.signer = commonName(X509_get_subject_name(certificate));
    check.issuer = commonName(X509_get_issuer_name(certificate));
    const EVP_MD* kind = EVP_get_digestbyobj(digest->algorithm);
    if (kind && EVP_MD_get_size(kind) < SHA224_DIGEST_LENGTH)
        check.distrust = Tr::tr("the digest %1 is too weak").arg(EVP_MD_get0_name(kind));
    else if (!check.isTimeStamp)
        check.distrust = unfitnessOf(certificate);
    if (check.distrust.isEmpty())
        check.distrust = distrustOf(certificate, carried.get());
    check.trusted = check.distrust.isEmpty();
}

} // namespace

SignatureCheck checkSignature(const SignatureField& field, const QByteArray& file) {
    const QPDFObjectHandle value = field.value();
    QPDFObjectHandle kind = entryOf(value, "/SubFilter");
    SignatureCheck check{.time = timeOfSigning(entryOf(value, "/M")),
                         .field = field.name,
                         .fieldOwner = field.person,
                         .isTimeStamp = kind.isNameAndEquals("/ETSI.RFC3161")};
    std::vector<qsizetype> range;
    for (QPDFObjectHandle item : itemsOf(entryOf(value, "/ByteRange")))
        range.push_back(item.isInteger() && item.getIntValue() <= file.size() ? item.getIntValue() : -1);
    if (range.size() != 4 || range[0] != 0 || range[1] <= 0 || range[2] < range[1] + 2 || range[3] < 0 ||
        range[2] + range[3] > file.size())
        return check;
    // The only bytes left unsigned must be the signature itself, padded with zeros.
    const QByteArray gap = file.mid(range[1], range[2] - range[1]);
    const QByteArray der = QByteArray::fromHex(gap);
    QPDFObjectHandle contents = entryOf(value, "/Contents");
    const auto* cursor = reinterpret_cast<const unsigned char*>(der.constData());
    const Owned<CMS_ContentInfo, CMS_ContentInfo_free> cms(
        d2i_CMS_ContentInfo(nullptr, &cursor, static_cast<long>(der.size())));
    if (cms && gap.toLower() == '<' + der.toHex() + '>' && contents.isString() &&
        contents.getStringValue() == der.toStdString()) {
        const bool padded =
            std::all_of(reinterpret_cast<const char*>(cursor), der.constEnd(), [](char byte) { return byte == 0; });
        const QByteArray content = file.left(range[1]) + file.mid(range[2], range[3]);
        const bool isOlderKind = kind.isNameAndEquals("/adbe.pkcs7.detached");
        const bool isDetached =
            (isOlderKind || kind.isNameAndEquals("/ETSI.CAdES.detached")) && CMS_is_detached(cms.get()) == 1;
        check.intact = padded && (check.isTimeStamp ? stamps(cms.get(), content, check.time)
                                                    : isDetached && verifies(cms.get(), content));
        checkSigner(check, cms.get(), value);
        check.end = range[2] + range[3];
    }
    ERR_clear_error();
    return check;
}

} // namespace sarex
