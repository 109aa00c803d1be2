#include "core/signing/verification.h"

#include "core/files/failure.h"
#include "core/pdf/pdf_file.h"
#include "core/project_file/project_file.h"
#include "core/signing/openssl.h"
#include "core/wording/names.h"

#include <openssl/cms.h>
#include <openssl/err.h>
#include <qpdf/QUtil.hh>

namespace sarex {
namespace {

constexpr std::size_t mostSignatures = 32;

bool isInvisibleSignature(const QPDFObjectHandle& field) {
    std::vector<QPDFObjectHandle> corners = itemsOf(entryOf(field, "/Rect"));
    const bool noArea = corners.size() == 4 && std::ranges::all_of(corners, [](QPDFObjectHandle& corner) {
                            return corner.isNumber() && corner.getNumericValue() == 0;
                        });
    return noArea && entryOf(field, "/FT").isNameAndEquals("/Sig") &&
           entryOf(field, "/Subtype").isNameAndEquals("/Widget") && entryOf(field, "/A").isNull() &&
           entryOf(field, "/AA").isNull();
}

bool onlyAddsSignatures(const QPDFObjectHandle& before, const QPDFObjectHandle& after) {
    std::vector<QPDFObjectHandle> old = itemsOf(before);
    std::vector<QPDFObjectHandle> now = itemsOf(after);
    for (std::size_t i = 0; i < now.size(); ++i)
        if (i < old.size() ? old[i].unparse() != now[i].unparse() : !isInvisibleSignature(now[i]))
            return false;
    return now.size() >= old.size();
}

std::string unparsedWithout(QPDFObjectHandle dictionary, const char* key) {
    if (!dictionary.isDictionary())
        return {};
    QPDFObjectHandle copy = dictionary.shallowCopy();
    copy.removeKey(key);
    return copy.unparse();
}

bool sameButForSignatures(QPDFObjectHandle before, QPDFObjectHandle after) {
    if (before.isStream()) {
        if (!after.isStream() || before.getDict().unparse() != after.getDict().unparse())
            return false;
        const auto old = before.getRawStreamData();
        const auto now = after.getRawStreamData();
        return std::equal(old->getBuffer(), old->getBuffer() + old->getSize(), now->getBuffer(),
                          now->getBuffer() + now->getSize());
    }
    if (before.isDictionaryOfType("/Page"))
        return unparsedWithout(before, "/Annots") == unparsedWithout(after, "/Annots") &&
               onlyAddsSignatures(entryOf(before, "/Annots"), entryOf(after, "/Annots"));
    if (before.isDictionaryOfType("/Catalog")) {
        const QPDFObjectHandle oldForm = entryOf(before, "/AcroForm");
        const QPDFObjectHandle newForm = entryOf(after, "/AcroForm");
        return unparsedWithout(before, "/AcroForm") == unparsedWithout(after, "/AcroForm") &&
               unparsedWithout(oldForm, "/Fields") == unparsedWithout(newForm, "/Fields") &&
               onlyAddsSignatures(entryOf(oldForm, "/Fields"), entryOf(newForm, "/Fields"));
    }
    return before.unparseResolved() == after.unparseResolved();
}

/// A later signer could also have changed a page. So each object that was signed must still be what it was.
bool revisionSurvives(const QByteArray& signedPart, QPDF& current) {
    PdfFile earlier(signedPart);
    for (const char* key : {"/Root", "/Info"})
        if (entryOf(earlier->getTrailer(), key).unparse() != entryOf(current.getTrailer(), key).unparse())
            return false;
    return std::ranges::all_of(earlier->getAllObjects(), [&](const QPDFObjectHandle& object) {
        return sameButForSignatures(object, current.getObject(object.getObjGen()));
    });
}

void checkCertificate(SignatureCheck& check, CMS_ContentInfo* cms) {
    CMS_set1_signers_certs(cms, nullptr, 0);
    STACK_OF(CMS_SignerInfo)* signers = CMS_get0_SignerInfos(cms);
    X509* certificate = nullptr;
    if (sk_CMS_SignerInfo_num(signers) == 1)
        CMS_SignerInfo_get0_algs(sk_CMS_SignerInfo_value(signers, 0), nullptr, &certificate, nullptr, nullptr);
    if (!certificate) {
        check.intact = false;
        return;
    }
    check.signer = commonName(X509_get_subject_name(certificate));
    check.issuer = commonName(X509_get_issuer_name(certificate));
    const Owned<X509_STORE, X509_STORE_free> store(X509_STORE_new());
    const Certificates carried(CMS_get1_certs(cms));
    const Owned<X509_STORE_CTX, X509_STORE_CTX_free> context(X509_STORE_CTX_new());
    requireCrypto(store && context && X509_STORE_set_default_paths(store.get()) == 1 &&
                  X509_STORE_CTX_init(context.get(), store.get(), certificate, carried.get()) == 1);
    check.trusted = X509_verify_cert(context.get()) == 1;
    if (!check.trusted)
        check.distrust = X509_verify_cert_error_string(X509_STORE_CTX_get_error(context.get()));
}

QDateTime timeOfSigning(QPDFObjectHandle text) {
    QUtil::QPDFTime time{};
    if (!text.isString() || !QUtil::pdf_time_to_qpdf_time(text.getStringValue(), &time))
        return {};
    return QDateTime({time.year, time.month, time.day}, {time.hour, time.minute, time.second}, Qt::UTC)
        .addSecs(qint64{60} * time.tz_delta);
}

bool signs(CMS_ContentInfo* cms, const QByteArray& content) {
    // Given a bare memory stream, OpenSSL 3.0 copies it, and leaks the copy if the digest is unknown.
    const auto memory = streamOver(content);
    const Owned<BIO, BIO_free> filter(BIO_new(BIO_f_null()));
    requireCrypto(memory && filter);
    return CMS_is_detached(cms) == 1 && CMS_verify(cms, nullptr, nullptr, BIO_push(filter.get(), memory.get()), nullptr,
                                                   CMS_BINARY | CMS_NO_SIGNER_CERT_VERIFY) == 1;
}

/// Returns where the signed part of the file ends; 0 if the signature is malformed.
qsizetype checkSignature(SignatureCheck& check, const QPDFObjectHandle& value, const QByteArray& file) {
    check.time = timeOfSigning(entryOf(value, "/M"));
    std::vector<qsizetype> range;
    for (QPDFObjectHandle item : itemsOf(entryOf(value, "/ByteRange")))
        range.push_back(item.isInteger() && item.getIntValue() <= file.size() ? item.getIntValue() : -1);
    if (range.size() != 4 || range[0] != 0 || range[1] <= 0 || range[2] < range[1] + 2 || range[3] < 0 ||
        range[2] + range[3] > file.size())
        return 0;
    // The only bytes left unsigned must be the signature itself, padded with zeros.
    const QByteArray gap = file.mid(range[1], range[2] - range[1]);
    const QByteArray der = QByteArray::fromHex(gap);
    QPDFObjectHandle contents = entryOf(value, "/Contents");
    const auto* cursor = reinterpret_cast<const unsigned char*>(der.constData());
    const Owned<CMS_ContentInfo, CMS_ContentInfo_free> cms(
        d2i_CMS_ContentInfo(nullptr, &cursor, static_cast<long>(der.size())));
    if (!cms || gap.toLower() != '<' + der.toHex() + '>' || !contents.isString() ||
        contents.getStringValue() != der.toStdString())
        return 0;
    const bool padded =
        std::all_of(reinterpret_cast<const char*>(cursor), der.constEnd(), [](char byte) { return byte == 0; });
    check.intact = padded && signs(cms.get(), file.left(range[1]) + file.mid(range[2], range[3]));
    checkCertificate(check, cms.get());
    return range[2] + range[3];
}

std::vector<SignatureCheck> checkSignatures(QPDF& pdf, const QByteArray& file) {
    std::vector<SignatureCheck> checks;
    std::vector<qsizetype> ends;
    for (const QPDFObjectHandle& field : itemsOf(entryOf(entryOf(pdf.getRoot(), "/AcroForm"), "/Fields"))) {
        if (!entryOf(field, "/FT").isNameAndEquals("/Sig") || !entryOf(field, "/V").isDictionary())
            continue;
        if (checks.size() == mostSignatures)
            throw Failure(Tr::tr("The PDF has more than the limit of %1 signatures.").arg(mostSignatures));
        ends.push_back(checkSignature(checks.emplace_back(), entryOf(field, "/V"), file));
    }
    ERR_clear_error();
    const bool lastCoversAll = std::ranges::find(ends, file.size()) != ends.end();
    for (std::size_t i = 0; i < checks.size(); ++i)
        checks[i].changedAfter = !lastCoversAll || (ends[i] != file.size() &&
                                                    !(checks[i].intact && revisionSurvives(file.left(ends[i]), pdf)));
    return checks;
}

} // namespace

bool Verification::unchanged() const {
    return isSigned() && std::ranges::all_of(signatures, [](const SignatureCheck& check) {
               return check.intact && !check.changedAfter;
           });
}

Verification verifySignatures(const QByteArray& pdf) {
    PdfFile file(pdf);
    try {
        return {.signatures = checkSignatures(*file, pdf), .statedVerdict = file.info(verdictEntry)};
    } catch (const Failure&) {
        throw;
    } catch (const std::exception& error) {
        throw Failure(Tr::tr("The PDF cannot be read: %1").arg(excerpt(error.what(), 120)));
    }
}

Verification verifyLetter(const QByteArray& pdf) {
    Verification result = verifySignatures(pdf);
    try {
        if (const QByteArray inputs = PdfFile(pdf).attachment(inputsAttachment); !inputs.isEmpty()) {
            result.recomputedVerdict = assess(readProject(inputs)).verdict;
            result.inputs = keyText(*result.recomputedVerdict) == result.statedVerdict ? AttachedInputs::SameVerdict
                                                                                       : AttachedInputs::OtherVerdict;
        }
    } catch (const Failure&) {
        result.inputs = AttachedInputs::Unreadable;
    }
    return result;
}

} // namespace sarex
