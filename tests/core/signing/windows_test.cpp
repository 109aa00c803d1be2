#include "core/signing/signing.h"
#include "core/signing/verification.h"
#include "tests/support/qt/workbench.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#include <wincrypt.h>

namespace sarex::test {

TEST(OnWindows, TheCertificateStoreDecidesWhoIsTrusted) {
    const DigitalId id(opensslId("Test Signatory"), "secret");
    const QByteArray letter = signPdf(pdfOf(oneChannel(1, 2480, 5)), id, QDateTime::currentDateTimeUtc());
    EXPECT_FALSE(verifyLetter(letter).signatures.at(0).trusted);
    run("openssl",
        {"x509", "-in", scratchPath("certificate.pem"), "-outform", "DER", "-out", scratchPath("certificate.der")});
    const QByteArray certificate = readFile(scratchPath("certificate.der"));
    const HCERTSTORE roots =
        CertOpenStore(CERT_STORE_PROV_SYSTEM_REGISTRY_W, 0, 0, CERT_SYSTEM_STORE_CURRENT_USER, L"Root");
    PCCERT_CONTEXT added = nullptr;
    ASSERT_TRUE(CertAddEncodedCertificateToStore(roots, X509_ASN_ENCODING,
                                                 reinterpret_cast<const BYTE*>(certificate.constData()),
                                                 certificate.size(), CERT_STORE_ADD_ALWAYS, &added));
    CertControlStore(roots, 0, CERT_STORE_CTRL_COMMIT, nullptr);
    EXPECT_TRUE(verifyLetter(letter).signatures.at(0).trusted);
    CertDeleteCertificateFromStore(added);
    CertCloseStore(roots, 0);
}

TEST(OnWindows, ALetterThatAViewerHoldsIsNamedAndKept) {
    QFile viewer(scratchFile("held.pdf", "old"));
    ASSERT_TRUE(viewer.open(QIODevice::ReadOnly));
    EXPECT_THAT(failureOf([&] { writeFile(viewer.fileName(), "new"); }), Says("has it open"));
    EXPECT_EQ(viewer.readAll(), "old");
}

} // namespace sarex::test
#endif
