#include "core/signing/signing.h"

#include "core/files/failure.h"
#include "core/pdf/pdf_file.h"
#include "core/signing/verification.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

#include <map>

namespace sarex {
namespace {

constexpr int byteRangeRoom = 48;

/// Where the last cross-reference table starts. Only a classic table can be continued by another.
qsizetype lastCrossReference(const QByteArray& pdf) {
    static const QRegularExpression ending(R"(startxref\s+(\d{1,10})\s+%%EOF\s*$)");
    const qsizetype offset = ending.match(QString::fromLatin1(pdf.right(64))).captured(1).toLongLong();
    return pdf.mid(offset, 4) == "xref" ? offset : -1;
}

/// qpdf can only rewrite a whole file, which would break earlier signatures.
QByteArray withUpdate(QByteArray pdf, QPDFObjectHandle oldTrailer, const std::map<int, std::string>& objects) {
    QPDFObjectHandle trailer = oldTrailer.shallowCopy();
    trailer.replaceKey("/Prev", QPDFObjectHandle::newInteger(lastCrossReference(pdf)));
    trailer.replaceKey("/Size", QPDFObjectHandle::newInteger(objects.rbegin()->first + 1));
    QByteArray table = "xref\n";
    for (const auto& [number, body] : objects) {
        table += QByteArray::number(number) + " 1\n" + QByteArray::number(pdf.size()).rightJustified(10, '0') +
                 " 00000 n \n";
        pdf += QByteArray::number(number) + " 0 obj\n" + QByteArray::fromStdString(body) + "\nendobj\n";
    }
    return pdf + table + "trailer " + QByteArray::fromStdString(trailer.unparse()) + "\nstartxref\n" +
           QByteArray::number(pdf.size()) + "\n%%EOF\n";
}

QPDFObjectHandle arrayWith(const QPDFObjectHandle& array, const QPDFObjectHandle& item) {
    std::vector<QPDFObjectHandle> items = itemsOf(array);
    items.push_back(item);
    return QPDFObjectHandle::newArray(items);
}

/// The signature has no widget to see: the approval block is part of the page, where every viewer shows it.
std::map<int, std::string> signatureObjects(QPDF& pdf, const DigitalId& id, const QDateTime& time, qsizetype room) {
    QPDFObjectHandle root = pdf.getRoot();
    QPDFObjectHandle page = pdf.getAllPages().back();
    const QPDFObjectHandle earlier = entryOf(root.getKey("/AcroForm"), "/Fields");
    QPDFObjectHandle signature = pdf.makeIndirectObject(QPDFObjectHandle::newDictionary());
    QPDFObjectHandle field = pdf.makeIndirectObject(
        QPDFObjectHandle::parse("<< /Type /Annot /Subtype /Widget /FT /Sig /F 132 /Rect [0 0 0 0] >>"));
    field.replaceKey("/T", QPDFObjectHandle::newString("Signature" + std::to_string(itemsOf(earlier).size() + 1)));
    field.replaceKey("/V", signature);
    field.replaceKey("/P", page);
    page.replaceKey("/Annots", arrayWith(page.getKey("/Annots"), field));
    root.replaceKey("/AcroForm", QPDFObjectHandle::newDictionary({{"/Fields", arrayWith(earlier, field)},
                                                                  {"/SigFlags", QPDFObjectHandle::newInteger(3)}}));
    const std::string when = QLocale::c().toString(time.toUTC(), "yyyyMMddHHmmss").toStdString();
    return {{root.getObjectID(), root.unparseResolved()},
            {page.getObjectID(), page.unparseResolved()},
            {field.getObjectID(), field.unparseResolved()},
            {signature.getObjectID(),
             "<< /Type /Sig /Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached /ByteRange " +
                 std::string(byteRangeRoom, ' ') + "/Contents <" + std::string(2 * room, '0') + "> /M (D:" + when +
                 "Z) /Name " + QPDFObjectHandle::newUnicodeString(id.name().toStdString()).unparse() + " >>"}};
}

} // namespace

QByteArray signPdf(const QByteArray& letter, const DigitalId& id, const QDateTime& time) {
    PdfFile pdf(letter);
    if (pdf.info(statusEntry) == "draft")
        throw Failure(Tr::tr("A draft cannot be signed. Mend its errors first."));
    if (const Verification state = verifySignatures(letter); state.isSigned() && !state.unchanged())
        throw Failure(Tr::tr("The letter was changed after it was signed, so Sarex will not add a signature."));
    if (pdf.info(statusEntry) != "final" || lastCrossReference(letter) < 0 || pdf->isEncrypted() ||
        pdf->getAllPages().empty())
        throw Failure(Tr::tr("Sarex signs only letters that it wrote and that no other program has saved since."));

    // A trial shows how much room the certificates take. The length of an ECDSA signature varies a little.
    const qsizetype room = id.sign("trial").size() + 64;
    QByteArray file = withUpdate(letter, pdf->getTrailer(), signatureObjects(*pdf, id, time, room));
    const qsizetype ranges = file.indexOf("/ByteRange ", letter.size()) + qstrlen("/ByteRange ");
    const qsizetype gapStart = file.indexOf('<', ranges);
    const qsizetype gapEnd = gapStart + 2 * room + 2;
    file.replace(ranges, byteRangeRoom,
                 QString("[0 %1 %2 %3]")
                     .arg(gapStart)
                     .arg(gapEnd)
                     .arg(file.size() - gapEnd)
                     .toLatin1()
                     .leftJustified(byteRangeRoom));
    const QByteArray signature = id.sign(file.left(gapStart) + file.mid(gapEnd)).toHex();
    return file.replace(gapStart + 1, signature.size(), signature);
}

} // namespace sarex
