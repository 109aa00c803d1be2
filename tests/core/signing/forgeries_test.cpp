#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/signing/signing.h"
#include "core/signing/verification.h"
#include "tests/support/qt/pdf_edits.h"
#include "tests/support/qt/workbench.h"

#include <QRandomGenerator>
#include <QStringEncoder>

#include <qpdf/QPDFWriter.hh>

namespace sarex::test {
namespace {

using Edit = std::function<void(PdfUpdate&)>;

DigitalId idOf(const QString& name,
               const QStringList& options = {"-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"}) {
    return {opensslId(name, options), "secret"};
}

Project withThreeApprovers() {
    Project project = oneChannel(1, 2480, 5);
    project.signatories = {{"First Signer"}, {"Second Signer"}, {"Third Signer"}};
    return project;
}

Edit setting(const std::function<QPDFObjectHandle(PdfUpdate&)>& find, const char* key, const char* value) {
    return [=](PdfUpdate& update) {
        find(update).replaceKey(key, QPDFObjectHandle::parse(value));
        update.put(find(update));
    };
}

QPDFObjectHandle firstPageOf(PdfUpdate& update) {
    return update.page(0);
}

/// The last of a page's content streams holds its text.
QPDFObjectHandle firstTextOf(PdfUpdate& update) {
    return update.page(0).getKey("/Contents").getArrayAsVector().back();
}

Edit givingAppearance(const char* field, const char* box) {
    return [=](PdfUpdate& update) {
        const QPDFObjectHandle form =
            update.addStream(std::string("<< /Subtype /Form /BBox ") + box + " >>", "1 g 0 0 600 800 re f");
        update.field(field).replaceKey("/AP", QPDFObjectHandle::newDictionary({{"/N", form}}));
        update.put(update.field(field));
    };
}

} // namespace

class Forgeries : public testing::Test {
protected:
    const DigitalId first = idOf("First Signer");
    const DigitalId second = idOf("Second Signer");
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const QByteArray blank = pdfOf(withThreeApprovers());
    const QByteArray letter = signPdf(blank, first, now, "prepared");

    /// The second signer signs their own line, and with it whatever else they have done.
    QByteArray countersignedWith(const Edit& edit, const QByteArray& onto = {}) {
        PdfUpdate update(onto.isEmpty() ? letter : onto);
        update.fill(update.field("reviewed"));
        edit(update);
        return update.signedBy(second);
    }

    static QByteArray stamped(const QByteArray& pdf) {
        PdfUpdate update(pdf);
        update.fill(update.addField(), "/Type /DocTimeStamp /SubFilter /ETSI.RFC3161");
        return update.signedWith(timeStampOf);
    }

    static QByteArray rewritten(PdfFile& file) {
        const QByteArray path = scratchPath("rewritten.pdf").toUtf8();
        QPDFWriter(*file, path.constData()).write();
        return readFile(scratchPath("rewritten.pdf"));
    }
};

TEST_F(Forgeries, SoundAdditionsOfOtherProgramsAreNoChange) {
    const Edit sound[]{
        [](PdfUpdate&) {},
        givingAppearance("reviewed", "[0 0 100 30]"),
        [](PdfUpdate& update) { update.asStream = true; },
        [](PdfUpdate& update) { update.put(firstTextOf(update)); },
        setting([](PdfUpdate& update) { return update.file->getTrailer().getKey("/Info"); }, "/Producer", "(Other)"),
        setting(&PdfUpdate::root, "/Extensions", "<< /ESIC << /ExtensionLevel 1 >> >>")};
    for (const Edit& edit : sound) {
        const Verification verification = verifyLetter(countersignedWith(edit));
        EXPECT_TRUE(verification.unchanged()) << &edit - sound;
        EXPECT_EQ(verification.pages, PageComparison::Match) << &edit - sound;
    }
}

TEST_F(Forgeries, ASignatureInANestedFieldIsFound) {
    PdfUpdate update(letter);
    update.fill(update.addField("/Rect [0 0 0 0]", true));
    const Verification verification = verifyLetter(update.signedBy(second));
    EXPECT_TRUE(verification.unchanged());
    EXPECT_EQ(verification.signatures.at(1).signer, "Second Signer");
}

TEST_F(Forgeries, TimeStampsAndValidationDataAreNoChangeAndNoSignature) {
    const auto withStore = [&](const QByteArray& datum) {
        PdfUpdate update(letter);
        update.root().replaceKey("/DSS",
                                 QPDFObjectHandle::newDictionary(
                                     {{"/Certs", QPDFObjectHandle::newArray({update.addStream("<< >>", datum)})}}));
        update.put(update.root());
        return update.bytes();
    };
    run("openssl",
        {"x509", "-in", scratchPath("certificate.pem"), "-outform", "DER", "-out", scratchPath("certificate.der")});
    const Verification verification =
        verifyLetter(signPdf(stamped(withStore(readFile(scratchPath("certificate.der")))), second, now, "reviewed"));
    EXPECT_TRUE(verification.unchanged());
    EXPECT_EQ(verification.signatures.size(), 2U);
    EXPECT_EQ(verification.timeStamps.at(0).signer, "Clock");
    EXPECT_FALSE(verifyLetter(withStore("anything else")).unchanged());
    EXPECT_FALSE(verifyLetter(stamped(blank)).isSigned());
    PdfUpdate update(letter);
    update.fill(update.addField(), "/SubFilter /ETSI.RFC3161");
    EXPECT_FALSE(verifyLetter(update.signedWith([](const QByteArray&) { return timeStampOf("other"); })).unchanged());
}

TEST_F(Forgeries, WhateverElseALaterSignerAddsIsAChange) {
    const auto contentsOf = [](PdfUpdate& update) { return firstTextOf(update).getObjectID(); };
    const auto blankPage = [](PdfUpdate& update) { return QPDFObjectHandle::newStream(&*update.file, ""); };
    const auto ownField = [](PdfUpdate& update) { return update.field("reviewed"); };
    const Edit forged[]{
        [&](PdfUpdate& update) { update.putAs(blankPage(update), contentsOf(update), 0); },
        [&](PdfUpdate& update) { update.putAs(blankPage(update), contentsOf(update), 1); },
        [&](PdfUpdate& update) {
            update.extraEntries = QByteArray::number(contentsOf(update)) + " 1\n0000000000 00001 f \n";
        },
        [&](PdfUpdate& update) {
            update.looseBytes = QByteArray::number(contentsOf(update)) + " 0 obj\nnull\nendobj\n";
        },
        [](PdfUpdate& update) { update.looseBytes = "% anything\n"; },
        [](PdfUpdate& update) { update.add("(for later)"); },
        [](PdfUpdate& update) { update.addField("/Rect [0 0 600 800]"); },
        [](PdfUpdate& update) { update.addField("/Rect [0 0 0 0] /AA << >>"); },
        setting(firstPageOf, "/CropBox", "[0 0 300 300]"),
        setting(firstPageOf, "/Annots", "[ << /Subtype /FreeText /Rect [0 0 9 9] >> ]"),
        setting(&PdfUpdate::root, "/OpenAction", "<< /S /JavaScript >>"),
        setting([](PdfUpdate& update) { return update.root().getKey("/AcroForm"); }, "/XFA", "(x)"),
        setting([](PdfUpdate& update) { return update.file->getTrailer().getKey("/Info"); }, verdictEntry, "(other)"),
        setting(ownField, "/Rect", "[0 0 600 800]"),
        setting(ownField, "/F", "12"),
        givingAppearance("reviewed", "[0 0 0 0]"),
        givingAppearance("reviewed", "[0 0 600 800] /Matrix [1 0 0 1 100000000000000000000.0 0]"),
        [](PdfUpdate& update) { update.addField().replaceKey("/Parent", update.add("<< /FT /Tx >>")); },
        givingAppearance("prepared", "[0 0 100 30]"),
        givingAppearance("approved", "[0 0 100 30]"),
        setting([](PdfUpdate& update) { return update.field("prepared"); }, "/V", "null")};
    for (const Edit& edit : forged)
        EXPECT_FALSE(verifyLetter(countersignedWith(edit)).unchanged()) << &edit - forged;
}

TEST_F(Forgeries, WhatServesTwoPurposesIsNotRewritten) {
    const QByteArray prepared = countersignedWith([](PdfUpdate& update) {
        const QPDFObjectHandle form = update.addStream("<< /Type /Metadata /Subtype /Form /BBox [0 0 9 9] >>", "0 g");
        update.field("reviewed").replaceKey("/AP", QPDFObjectHandle::newDictionary({{"/N", form}}));
        update.root().replaceKey("/Metadata", form);
        update.put(update.root());
    });
    PdfUpdate update(prepared);
    update.root()
        .getKey("/Metadata")
        .replaceStreamData("1 g", QPDFObjectHandle::newNull(), QPDFObjectHandle::newNull());
    update.put(update.root().getKey("/Metadata"));
    update.addField();
    EXPECT_TRUE(verifyLetter(prepared).unchanged());
    EXPECT_FALSE(verifyLetter(update.bytes()).unchanged());
}

TEST_F(Forgeries, AnEditedCertificateBreaksTheSignature) {
    QByteArray edited = letter;
    const QByteArray name = QByteArray("First").toHex();
    const qsizetype issuer = edited.indexOf(name, edited.lastIndexOf("/Contents <"));
    edited.replace(edited.indexOf(name, issuer + 1), name.size(), QByteArray("Other").toHex());
    const SignatureCheck check = verifyLetter(edited).signatures.at(0);
    EXPECT_FALSE(check.intact);
    EXPECT_EQ(check.signer, "");
}

TEST_F(Forgeries, CertificationAndLocksAreHonoured) {
    const auto certified = [&](const std::string& parameters) {
        PdfUpdate update(blank);
        update.fill(update.field("prepared"),
                    "/SubFilter /ETSI.CAdES.detached /Reference [ << /TransformParams << " + parameters + " >> >> ]");
        return update.signedBy(first);
    };
    for (const char* closed : {"/P 1", "/Action /All", "/Action /Include /Fields [(reviewed)]"}) {
        EXPECT_THAT(failureOf([&] { signPdf(certified(closed), second, now, "reviewed"); }), Says("allows no further"))
            << closed;
        EXPECT_FALSE(verifyLetter(countersignedWith([](PdfUpdate&) {}, certified(closed))).unchanged()) << closed;
    }
    EXPECT_TRUE(verifyLetter(stamped(certified("/P 1"))).unchanged());
    EXPECT_TRUE(verifyLetter(signPdf(certified("/P 2"), second, now, "reviewed")).unchanged());
}

TEST_F(Forgeries, AnUnfitCertificateGetsItsReason) {
    const auto distrustOf = [&](const QStringList& options) {
        return verifyLetter(signPdf(blank, idOf("A", options), now)).signatures.at(0).distrust;
    };
    EXPECT_THAT(distrustOf({"-newkey", "rsa:1024"}), Says("1024 bits is too weak"));
    EXPECT_THAT(distrustOf({"-newkey", "rsa:2048", "-addext", "extendedKeyUsage=serverAuth,clientAuth"}),
                Says("not meant for signing documents"));
    EXPECT_THAT(distrustOf({"-newkey", "rsa:2048", "-addext", "extendedKeyUsage=emailProtection"}),
                Says("self-signed"));
}

TEST_F(Forgeries, PagesThatTheInputsDoNotGiveAreNamedAndNotSigned) {
    const Edit edits[]{
        [](PdfUpdate& update) {
            firstTextOf(update).replaceStreamData("", QPDFObjectHandle::newNull(), QPDFObjectHandle::newNull());
        },
        setting(firstPageOf, "/Rotate", "90"),
        [](PdfUpdate& update) {
            QPDFObjectHandle content = firstTextOf(update);
            content.replaceStreamData(content.getStreamData(), QPDFObjectHandle::newName("/DCTDecode"),
                                      QPDFObjectHandle::newNull());
        },
        setting([](PdfUpdate& update) { return update.root().getKey("/AcroForm"); }, "/Fields", "[]"),
        setting([](PdfUpdate& update) { return update.root().getKey("/Pages"); }, "/CropBox", "[0 0 300 300]"),
        setting([](PdfUpdate& update) { return update.field("approved"); }, "/Rect", "[0 0 600 800]"),
        givingAppearance("approved", "[0 0 100 30]"),
        [](PdfUpdate& update) { update.addField("/Rect [0 0 600 800]"); }};
    for (const Edit& edit : edits) {
        PdfUpdate update(blank);
        edit(update);
        const QByteArray swapped = rewritten(update.file);
        EXPECT_EQ(verifyLetter(swapped).pages, PageComparison::Differ) << &edit - edits;
        EXPECT_THAT(failureOf([&] { signPdf(swapped, first, now); }), Says("pages are not what")) << &edit - edits;
        update.file->getTrailer().getKey("/Info").removeKey(typesetterEntry);
        EXPECT_EQ(verifyLetter(rewritten(update.file)).pages, PageComparison::NotCompared);
    }
}

TEST_F(Forgeries, EveryExampleMatchesItsInputsWithALogoAndAPicture) {
    QImage photograph(500, 150, QImage::Format_RGB32);
    QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(photograph.bits()), photograph.sizeInBytes() / 4);
    photograph.save(scratchPath("logo.png"));
    int turn = 0;
    for (const QString& name : exampleNames()) {
        Project project = example(name);
        project.letter.layout = static_cast<Layout>(turn % 4);
        project.letter.worstCasesOnly = project.letter.chart = turn % 3 == 0;
        project.lab.logo = turn++ % 2 == 0 ? readFile(scratchPath("logo.png")).toStdString() : "";
        EXPECT_EQ(verifyLetter(renderPdf(composeLetter(project, {2026, 3, 31}), photograph).bytes).pages,
                  PageComparison::Match)
            << name.toStdString();
    }
}

TEST_F(Forgeries, ApproversSignTheirOwnLinesInAnyOrderAndOnlyThenHaveADate) {
    const DigitalId third = idOf("Third Signer");
    QByteArray pdf = signNewLetter(blank, second, {{2026, 4, 2}, {9, 0}, Qt::UTC}, {});
    EXPECT_THAT(textOfPdf(pdf), testing::AllOf(Says("Digitally signed by"), Says("2 April 2026, 09:00 UTC"),
                                               testing::Not(Says("Date:"))));
    EXPECT_EQ(textOfPdf(pdf).count("UTC"), 1);
    EXPECT_THAT(failureOf([&] { signPdf(pdf, second, now, "reviewed"); }), Says("no open signature field"));
    for (const DigitalId* id : {&third, &first})
        pdf = signPdf(pdf, *id, now, ownFieldOf(openLinesOf(pdf), *id));
    const Verification verification = verifyLetter(pdf);
    EXPECT_TRUE(verification.unchanged() && verification.unsignedLines.isEmpty());
    EXPECT_EQ(verification.signatures.at(1).field + verification.signatures.at(2).field, "approvedprepared");
}

TEST(Signing, APasswordFileMayBeInAnyUnicodeForm) {
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_EQ(passwordIn(QStringEncoder(encoding, flag)(u"pässword\r\nmore")), "pässword");
}

TEST(Verifying, ALetterOfTheFirstReleaseVerifiesAndCanBeCountersigned) {
    const QByteArray released = readFile(SAREX_SOURCE "/tests/fixtures/letter-1.0.0.pdf");
    const Verification verification =
        verifyLetter(signPdf(released, idOf("Second Signer"), QDateTime::currentDateTimeUtc()));
    EXPECT_TRUE(verification.unchanged());
    EXPECT_EQ(verification.signatures.size(), 2U);
    EXPECT_EQ(verification.pages, PageComparison::NotCompared);
}

} // namespace sarex::test
