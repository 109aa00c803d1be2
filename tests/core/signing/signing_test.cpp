#include "core/pdf/letter_pdf.h"
#include "core/pdf/pdf_file.h"
#include "core/signing/signing.h"
#include "core/signing/verification.h"
#include "tests/support/qt/workbench.h"

#include <QRegularExpression>

#include <qpdf/QPDFWriter.hh>

namespace sarex::test {
namespace {

const QStringList ellipticKey{"-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"};

QByteArray signedBy(const QByteArray& pdf, const QByteArray& id) {
    return signPdf(pdf, DigitalId(id, "secret"), QDateTime::currentDateTimeUtc());
}

QByteArray signedLetter() {
    return signedBy(pdfOf(oneChannel(1, 2480, 5)), opensslId("First Signer", ellipticKey));
}

QString pdfsigOf(const QByteArray& pdf) {
    return run("pdfsig", {"-no-ocsp", scratchFile("signed.pdf", pdf)}).output;
}

/// A well-formed update that empties the first page.
QByteArray withPageBlanked(const QByteArray& pdf) {
    PdfFile file(pdf);
    const QByteArray number = QByteArray::number(
        QPDFObjectHandle(file->getAllPages().front()).getKey("/Contents").getArrayAsVector().back().getObjectID());
    QPDFObjectHandle trailer = file->getTrailer().shallowCopy();
    trailer.replaceKey("/Prev", QPDFObjectHandle::newInteger(pdf.lastIndexOf("\nxref") + 1));
    const QByteArray body = pdf + number + " 0 obj\n<< /Length 0 >>\nstream\n\nendstream\nendobj\n";
    return body + "xref\n" + number + " 1\n" + QByteArray::number(pdf.size()).rightJustified(10, '0') +
           " 00000 n \ntrailer " + QByteArray::fromStdString(trailer.unparse()) + "\nstartxref\n" +
           QByteArray::number(body.size()) + "\n%%EOF\n";
}

QByteArray withInfo(const QByteArray& pdf, const char* key, const char* value) {
    PdfFile file(pdf);
    file->getTrailer().getKey("/Info").replaceKey(key, QPDFObjectHandle::newString(value));
    const QByteArray path = scratchPath("rewritten.pdf").toUtf8();
    QPDFWriter writer(*file, path.constData());
    writer.write();
    return readFile(scratchPath("rewritten.pdf"));
}

} // namespace

TEST(Signing, PdfsigAcceptsEachLayout) {
    const QByteArray id = opensslId("First Signer");
    Project project = example("smartwatch");
    for (const Layout layout :
         {layoutNamed("document"), layoutNamed("summary"), layoutNamed("justification"), layoutNamed("tune-up")}) {
        project.letter.layout = layout;
        const QByteArray pdf = signedBy(pdfOf(project), id);
        EXPECT_THAT(pdfsigOf(pdf), testing::AllOf(Says("Signature is Valid"), Says("Total document signed"),
                                                  Says("ETSI.CAdES.detached"), Says("SHA-256")));
        EXPECT_EQ(run("qpdf", {"--check", scratchPath("signed.pdf")}).status, 0);
        EXPECT_TRUE(verifyLetter(pdf).unchanged());
        EXPECT_EQ(verifyLetter(pdf).inputs, AttachedInputs::SameVerdict);
    }
}

TEST(Signing, ACountersignatureLeavesTheFirstValid) {
    const QByteArray twice = signedBy(signedLetter(), opensslId("Second Signer", {"-newkey", "rsa:2048"}, {"-legacy"}));
    EXPECT_EQ(pdfsigOf(twice).count("Signature is Valid"), 2);
    const Verification verification = verifyLetter(twice);
    EXPECT_TRUE(verification.unchanged());
    EXPECT_EQ(verification.signatures.at(0).signer + ", " + verification.signatures.at(1).signer,
              "First Signer, Second Signer");
}

TEST(Signing, IsCadesWithoutASigningTime) {
    const QByteArray content = "content";
    const QString signature =
        scratchFile("signature.der", DigitalId(opensslId("First Signer"), "secret").sign(content));
    EXPECT_THAT(run("openssl", {"cms", "-cmsout", "-print", "-inform", "DER", "-in", signature}).output,
                testing::AllOf(Says("signingCertificateV2"), testing::Not(Says("signingTime"))));
    EXPECT_EQ(run("openssl", {"cms", "-verify", "-cades", "-binary", "-inform", "DER", "-in", signature, "-content",
                              scratchFile("content", content), "-CAfile", scratchPath("certificate.pem")})
                  .status,
              0);
}

TEST(Signing, EachFaultOfAnIdHasItsMessage) {
    EXPECT_THAT(failureOf([] { DigitalId(opensslId("A", ellipticKey), "wrong"); }), Says("password is wrong"));
    EXPECT_THAT(failureOf([] { DigitalId(opensslId("A", ellipticKey, {}, -1), "secret"); }), Says("expired on"));
    EXPECT_THAT(failureOf([] { DigitalId(opensslId("A", ellipticKey, {"-nokeys"}), "secret"); }),
                Says("no private key"));
    EXPECT_THAT(failureOf([] {
                    DigitalId(opensslId("A", {"-newkey", "ed25519"}), "secret");
                }),
                Says("neither RSA nor ECDSA"));
    EXPECT_THAT(failureOf([] { DigitalId("text", "secret"); }), Says("not a digital ID"));
}

TEST(Signing, ASelfSignedIdWorksAndIsNotTrusted) {
    const DigitalId id(createSelfSignedId("Test Signatory", "Läb", "pässword"), "pässword");
    const SignatureCheck check =
        verifyLetter(signPdf(pdfOf(oneChannel(1, 2480, 5)), id, {{2026, 3, 31}, {10, 0}, Qt::UTC})).signatures.at(0);
    EXPECT_TRUE(check.intact);
    EXPECT_FALSE(check.trusted);
    EXPECT_EQ(check.time.toString(Qt::ISODate), "2026-03-31T10:00:00Z");
    EXPECT_TRUE(id.belongsTo("Dr. SIGNATORY, Test"));
    EXPECT_FALSE(id.belongsTo("Other Signatory"));
}

TEST(Signing, RefusesADraftAnotherProgramsFileAndAChangedLetter) {
    const QByteArray id = opensslId("A", ellipticKey);
    EXPECT_THAT(failureOf([&] { signedBy(pdfOf(identifiedProject()), id); }), Says("draft cannot be signed"));
    EXPECT_THAT(failureOf([&] { signedBy(withInfo(pdfOf(oneChannel(1, 2480, 5)), statusEntry, ""), id); }),
                Says("only letters that it wrote"));
    EXPECT_THAT(failureOf([&] { signedBy(withPageBlanked(signedLetter()), id); }), Says("was changed"));
}

TEST(Verifying, NoticesAChangedByteAnywhere) {
    const QByteArray pdf = signedLetter();
    const qsizetype gap = pdf.lastIndexOf("/Contents <");
    for (qsizetype at = 0; at<pdf.size(); at += at> gap && at < gap + 20 ? pdf.indexOf('>', gap) - at - 1
                           : at < gap - 211                              ? 211
                                                                         : 13) {
        QByteArray changed = pdf;
        changed[at] = static_cast<char>(changed[at] ^ 1);
        bool unchanged = false;
        failureOf([&] { unchanged = verifySignatures(changed).unchanged(); });
        EXPECT_FALSE(unchanged) << at;
    }
}

TEST(Verifying, RejectsAnUnknownDigest) {
    const QByteArray sha256 = "608648016503040201"; // OID 2.16.840.1.101.3.4.2.1, RFC 5754
    QByteArray pdf = signedLetter();
    const qsizetype at = pdf.indexOf(sha256, pdf.lastIndexOf("/Contents <"));
    ASSERT_GT(at, 0);
    pdf.replace(at, sha256.size(), "60864801650304027f");
    EXPECT_FALSE(verifySignatures(pdf).signatures.at(0).intact);
}

TEST(Verifying, NoticesWhatIsAppended) {
    const QByteArray pdf = signedLetter();
    for (const QByteArray& longer : {QByteArray(pdf + "\n"), withPageBlanked(pdf)}) {
        const Verification verification = verifyLetter(longer);
        EXPECT_TRUE(verification.signatures.at(0).intact);
        EXPECT_FALSE(verification.unchanged());
    }
}

TEST(Verifying, NoticesAChangeThatALaterSignatureCovers) {
    const DigitalId second(opensslId("Second Signer", ellipticKey), "secret");
    QByteArray pdf = signPdf(signedLetter(), second, QDateTime::currentDateTimeUtc());
    // The second signer's update also rewrites the page. Crop it there, and sign that.
    pdf.replace(pdf.indexOf("612", pdf.lastIndexOf("/MediaBox")), 3, "312");
    const qsizetype start = pdf.lastIndexOf("/Contents <") + 10;
    const qsizetype end = pdf.indexOf('>', start) + 1;
    pdf.replace(start + 1, end - start - 2,
                second.sign(pdf.left(start) + pdf.mid(end)).toHex().leftJustified(end - start - 2, '0'));
    const Verification verification = verifyLetter(pdf);
    EXPECT_TRUE(verification.signatures.at(1).intact && !verification.signatures.at(1).changedAfter);
    EXPECT_TRUE(verification.signatures.at(0).changedAfter);
}

TEST(Verifying, WorksTheVerdictOutAgain) {
    const Verification verification =
        verifyLetter(withInfo(pdfOf(oneChannel(16.6, 2480, 5)), verdictEntry, "excluded"));
    EXPECT_FALSE(verification.isSigned());
    EXPECT_EQ(verification.inputs, AttachedInputs::OtherVerdict);
    EXPECT_THAT(failureOf([] { verifyLetter("text"); }), Says("not a PDF"));
}

TEST(Verifying, RefusesAFileThatUnpacksTooFar) {
    const QByteArray bomb = "%PDF-1.7\n1 0 obj << /Type /ObjStm /Filter /FlateDecode >> stream\n" +
                            qCompress(QByteArray(257 << 20, ' '), 1).mid(4) + "\nendstream endobj";
    EXPECT_THAT(failureOf([&] { verifyLetter(bomb); }), Says("256 MiB"));
}

} // namespace sarex::test
