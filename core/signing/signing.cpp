#include "core/signing/signing.h"

#include "core/files/failure.h"
#include "core/pdf/signature_mark.h"
#include "core/signing/fields.h"
#include "core/signing/revisions.h"
#include "core/signing/verification.h"
#include "core/wording/figures.h"
#include "core/wording/tr.h"

#include <map>

namespace sarex {
namespace {

constexpr int byteRangeRoom = 48;

/// qpdf can only rewrite a whole file, which would break earlier signatures.
QByteArray withUpdate(QByteArray pdf, QPDFObjectHandle oldTrailer, const std::map<int, std::string>& objects) {
    QPDFObjectHandle trailer = oldTrailer.shallowCopy();
    trailer.replaceKey("/Prev", QPDFObjectHandle::newInteger(lastTableOffset(pdf)));
    trailer.replaceKey("/Size", QPDFObjectHandle::newInteger(objects.rbegin()->first + 1));
    if (!pdf.endsWith('\n'))
        pdf += '\n';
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

QPDFObjectHandle addInvisibleField(QPDF& pdf, QPDFObjectHandle form, std::vector<QPDFObjectHandle>& changed) {
    QPDFObjectHandle page = pdf.getAllPages().back();
    QPDFObjectHandle field =
        pdf.makeIndirectObject(QPDFObjectHandle::parse("<< /Type /Annot /Subtype /Widget /FT /Sig /Rect [0 0 0 0] >>"));
    field.replaceKey("/T", QPDFObjectHandle::newString("Signature" + std::to_string(field.getObjectID())));
    field.replaceKey("/P", page);
    page.replaceKey("/Annots", arrayWith(page.getKey("/Annots"), field));
    form.replaceKey("/Fields", arrayWith(form.getKey("/Fields"), field));
    changed.push_back(page);
    return field;
}

std::string writtenForm(QPDFObjectHandle object) {
    if (!object.isStream())
        return object.unparseResolved();
    const auto data = object.getRawStreamData();
    object.getDict().replaceKey("/Length", QPDFObjectHandle::newInteger(static_cast<long long>(data->getSize())));
    return object.getDict().unparse() + "\nstream\n" +
           std::string(reinterpret_cast<const char*>(data->getBuffer()), data->getSize()) + "\nendstream";
}

struct Signer {
    const DigitalId& id;
    QDateTime time;
    QString field;
    QImage picture;
};

SignatureMark markOf(const Signer& signer) {
    const QDateTime utc = signer.time.toUTC();
    return {signer.picture, "Digitally signed by", signer.id.name(),
            longDate(utc.date()) + QLocale::c().toString(utc, ", HH:mm") + " UTC"};
}

std::map<int, std::string> signatureObjects(QPDF& pdf, const Signer& signer, qsizetype room) {
    const int lastOld = static_cast<int>(pdf.getObjectCount());
    QPDFObjectHandle root = pdf.getRoot();
    if (!root.getKey("/AcroForm").isDictionary())
        root.replaceKey("/AcroForm", QPDFObjectHandle::newDictionary());
    QPDFObjectHandle form = root.getKey("/AcroForm");
    form.replaceKey("/SigFlags", QPDFObjectHandle::newInteger(3));
    std::vector<QPDFObjectHandle> changed{form.isIndirect() ? form : root};
    const std::vector<SignatureField> fields = signatureFieldsOf(pdf);
    const auto own = std::ranges::find(fields, signer.field, &SignatureField::name);
    const QSizeF size = own == fields.end() ? QSizeF() : sizeOfBox(entryOf(own->object, "/Rect"));
    if (!signer.field.isEmpty() && (size.isEmpty() || size.width() + size.height() > 2000 || own->isSigned() ||
                                    !QPDFObjectHandle(own->object).isIndirect()))
        throw Failure(Tr::tr("The letter has no open signature field “%1”.").arg(excerpt(signer.field)));
    QPDFObjectHandle field = signer.field.isEmpty() ? addInvisibleField(pdf, form, changed) : own->object;
    if (!signer.field.isEmpty())
        field.replaceKey("/AP", QPDFObjectHandle::newDictionary({{"/N", formOf(markOf(signer), size, pdf)}}));
    QPDFObjectHandle signature = pdf.makeIndirectObject(QPDFObjectHandle::newDictionary());
    field.replaceKey("/V", signature);
    field.replaceKey("/F", QPDFObjectHandle::newInteger(132));
    changed.push_back(field);
    for (int number = lastOld + 1; number < signature.getObjectID(); ++number)
        changed.push_back(pdf.getObjectByID(number, 0));
    std::map<int, std::string> objects;
    for (const QPDFObjectHandle& object : changed)
        objects[object.getObjectID()] = writtenForm(object);
    const std::string when = QLocale::c().toString(signer.time.toUTC(), "yyyyMMddHHmmss").toStdString();
    objects[signature.getObjectID()] =
        "<< /Type /Sig /Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached /Name " +
        QPDFObjectHandle::newUnicodeString(signer.id.name().toStdString()).unparseBinary() + " /M (D:" + when +
        "Z) /ByteRange " + std::string(byteRangeRoom, ' ') + "/Contents <" + std::string(2 * room, '0') + "> >>";
    return objects;
}

void checkSignable(PdfFile& pdf, const QByteArray& letter, const QString& field) {
    const Verification state = verifyLetter(letter);
    if (state.isSigned() && !state.unchanged())
        throw Failure(Tr::tr("The letter was changed after it was signed, so Sarex will not add a signature."));
    // Only a classic cross-reference table can be continued by another.
    const bool canBeContinued =
        letter.mid(std::max<qsizetype>(lastTableOffset(letter), 0), 4) == "xref" && !pdf->isEncrypted();
    if (pdf.info(statusEntry) != "final" || !canBeContinued || pdf->getAllPages().empty() || pdf->anyWarnings())
        throw Failure(Tr::tr("Sarex signs only letters that it wrote and that no other program has saved since."));
    if (state.pages == PageComparison::Differ)
        throw Failure(Tr::tr("The pages are not what the attached inputs give, so Sarex will not sign them."));
    if (!Permissions(*pdf).allowSigning(field))
        throw Failure(Tr::tr("An earlier signature certifies or locks the letter, and allows no further one."));
}

QByteArray withSignature(const QByteArray& letter, const Signer& signer, bool isNew) {
    const DigitalId& id = signer.id;
    PdfFile pdf(letter);
    if (pdf.info(statusEntry) == "draft")
        throw Failure(Tr::tr("A draft cannot be signed. Fix its errors first."));
    if (!isNew)
        checkSignable(pdf, letter, signer.field);

    // A trial shows how much room the certificates take. The length of an ECDSA signature varies a little.
    const qsizetype room = id.sign("trial").size() + 64;
    QByteArray file = withUpdate(letter, pdf->getTrailer(), signatureObjects(*pdf, signer, room));
    const qsizetype ranges = file.lastIndexOf("/ByteRange ") + qstrlen("/ByteRange ");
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

} // namespace

std::vector<OpenLine> openLinesOf(const QByteArray& letter) {
    PdfFile pdf(letter);
    std::vector<OpenLine> lines;
    for (const SignatureField& field : signatureFieldsOf(*pdf))
        if (!field.isSigned() && !sizeOfBox(entryOf(field.object, "/Rect")).isEmpty())
            lines.push_back({field.name, field.label, field.person});
    return lines;
}

QString ownFieldOf(const std::vector<OpenLine>& lines, const DigitalId& id) {
    const auto own =
        std::find_if(lines.rbegin(), lines.rend(), [&](const OpenLine& line) { return id.belongsTo(line.person); });
    const bool approverIsUnnamed = !lines.empty() && lines.back().field == u"approved" && lines.back().person.isEmpty();
    return own != lines.rend() ? own->field : approverIsUnnamed ? lines.back().field : QString();
}

QByteArray signPdf(const QByteArray& letter, const DigitalId& id, const QDateTime& time, const QString& field,
                   const QImage& picture) {
    return withSignature(letter, {id, time, field, picture}, false);
}

QByteArray signNewLetter(const QByteArray& letter, const DigitalId& id, const QDateTime& time, const QImage& picture) {
    const QString own = ownFieldOf(openLinesOf(letter), id);
    return withSignature(letter, {id, time, own.isEmpty() ? "approved" : own, picture}, true);
}

bool hasLineFor(const Signatories& people, const DigitalId& id) {
    return std::ranges::any_of(std::array{people.prepared, people.reviewed, people.approved},
                               [&](const Person& person) { return id.belongsTo(fromUtf8(person.name)); });
}

} // namespace sarex
