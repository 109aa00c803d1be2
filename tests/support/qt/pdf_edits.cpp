#include "tests/support/qt/pdf_edits.h"

#include "core/signing/fields.h"
#include "core/signing/revisions.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

constexpr int signatureRoom = 6000;
constexpr auto openRange = "[ 0 1111111111 1111111111 1111111111 ]";

void append(QPDFObjectHandle owner, const char* key, const QPDFObjectHandle& item) {
    std::vector<QPDFObjectHandle> items = itemsOf(owner.getKey(key));
    items.push_back(item);
    owner.replaceKey(key, QPDFObjectHandle::newArray(items));
}

QByteArray bodyOf(QPDFObjectHandle object) {
    if (!object.isStream())
        return QByteArray::fromStdString(object.unparseResolved());
    const auto data = object.getRawStreamData();
    return QByteArray::fromStdString(object.getDict().unparse()) + "\nstream\n" +
           QByteArray(reinterpret_cast<const char*>(data->getBuffer()), static_cast<qsizetype>(data->getSize())) +
           "\nendstream";
}

} // namespace

PdfUpdate::PdfUpdate(const QByteArray& pdf) : file(pdf), pdf_(pdf) {}

QPDFObjectHandle PdfUpdate::field(const QString& name) {
    const std::vector<SignatureField> fields = signatureFieldsOf(*file);
    return std::ranges::find(fields, name, &SignatureField::name)->object;
}

QPDFObjectHandle PdfUpdate::add(const std::string& object) {
    QPDFObjectHandle added = file->makeIndirectObject(QPDFObjectHandle::parse(object));
    put(added);
    return added;
}

QPDFObjectHandle PdfUpdate::addStream(const std::string& dictionary, const QByteArray& data) {
    QPDFObjectHandle stream = QPDFObjectHandle::newStream(&*file, data.toStdString());
    for (const auto& [key, value] : QPDFObjectHandle::parse(dictionary).getDictAsMap())
        stream.getDict().replaceKey(key, value);
    put(stream);
    return stream;
}

QPDFObjectHandle PdfUpdate::addField(const std::string& entries, bool nested) {
    QPDFObjectHandle widget =
        add("<< /Type /Annot /Subtype /Widget /F 132 " + entries + (nested ? " >>" : " /FT /Sig >>"));
    widget.replaceKey("/T", QPDFObjectHandle::newString("Other" + std::to_string(widget.getObjectID())));
    QPDFObjectHandle top = nested ? add("<< /FT /Sig /T (Group) >>") : widget;
    if (nested) {
        append(top, "/Kids", widget);
        widget.replaceKey("/Parent", top);
    }
    append(page(0), "/Annots", widget);
    append(root().getKey("/AcroForm"), "/Fields", top);
    put(page(0));
    put(root().getKey("/AcroForm"));
    return widget;
}

void PdfUpdate::fill(QPDFObjectHandle field, const std::string& entries) {
    field.replaceKey("/V", add("<< /Filter /Adobe.PPKLite " + entries + " /ByteRange " + openRange + " /Contents <" +
                               std::string(2UL * signatureRoom, '0') + "> >>"));
    put(field);
}

QByteArray PdfUpdate::bytes() {
    QByteArray out = pdf_;
    QByteArray table = "xref\n" + extraEntries;
    QByteArray packed;
    QPDFObjectHandle index = QPDFObjectHandle::newArray();
    for (const auto& [number, entry] : objects_) {
        table += QString("%1 1\n%2 %3 n \n")
                     .arg(number)
                     .arg(out.size(), 10, 10, QChar(u'0'))
                     .arg(entry.second, 5, 10, QChar(u'0'))
                     .toLatin1();
        packed += QByteArray::fromHex(
            QString("01%1%2").arg(out.size(), 8, 16, QChar(u'0')).arg(entry.second, 2, 16, QChar(u'0')).toLatin1());
        index.appendItem(QPDFObjectHandle::newInteger(number));
        index.appendItem(QPDFObjectHandle::newInteger(1));
        out += QString("%1 %2 obj\n").arg(number).arg(entry.second).toLatin1() + bodyOf(entry.first) + "\nendobj\n";
    }
    out += looseBytes;
    const int next = static_cast<int>(file->getObjectCount()) + 1;
    QPDFObjectHandle trailer = file->getTrailer().shallowCopy();
    trailer.replaceKey("/Prev", QPDFObjectHandle::newInteger(lastTableOffset(pdf_)));
    trailer.replaceKey("/Size", QPDFObjectHandle::newInteger(next + (asStream ? 1 : 0)));
    const QByteArray ending = "\nstartxref\n" + QByteArray::number(out.size()) + "\n%%EOF\n";
    if (!asStream)
        return out + table + "trailer " + QByteArray::fromStdString(trailer.unparse()) + ending;
    packed += QByteArray::fromHex("01" + QByteArray::number(out.size(), 16).rightJustified(8, '0') + "00");
    index.appendItem(QPDFObjectHandle::newInteger(next));
    index.appendItem(QPDFObjectHandle::newInteger(1));
    trailer.mergeResources(
        QPDFObjectHandle::parse("<< /Type /XRef /W [1 4 1] /Length " + std::to_string(packed.size()) + " >>"));
    trailer.replaceKey("/Index", index);
    return out + QByteArray::number(next) + " 0 obj\n" + QByteArray::fromStdString(trailer.unparse()) + "\nstream\n" +
           packed + "\nendstream\nendobj" + ending;
}

QByteArray PdfUpdate::signedBy(const DigitalId& id) {
    return signedWith([&](const QByteArray& content) { return id.sign(content); });
}

QByteArray PdfUpdate::signedWith(const std::function<QByteArray(const QByteArray&)>& sign) {
    QByteArray out = bytes();
    const qsizetype range = out.lastIndexOf(openRange);
    const qsizetype start = out.indexOf('<', range);
    const qsizetype end = start + 2L * signatureRoom + 2;
    const auto room = static_cast<qsizetype>(qstrlen(openRange));
    out.replace(range, room,
                QString("[0 %1 %2 %3]").arg(start).arg(end).arg(out.size() - end).toLatin1().leftJustified(room));
    const QByteArray signature = sign(out.left(start) + out.mid(end)).toHex();
    return out.replace(start + 1, signature.size(), signature);
}

QByteArray timeStampOf(const QByteArray& content) {
    const QString key = scratchPath("clock.key");
    const QString certificate = scratchPath("clock.pem");
    const QString settings = scratchFile("clock.cnf", "[tsa]\ndefault_tsa=t\n[t]\nsigner_digest=sha256\ndefault_policy="
                                                      "1.2.3\ndigests=sha256\ness_cert_id_alg=sha256\nserial=" +
                                                          scratchFile("serial", "01\n").remove("Z:").toUtf8() + "\n");
    run("openssl",
        {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-subj", "/CN=Clock",
         "-addext", "extendedKeyUsage=critical,timeStamping", "-keyout", key, "-out", certificate});
    run("openssl",
        {"ts", "-query", "-sha256", "-cert", "-data", scratchFile("stamped", content), "-out", scratchPath("query")});
    run("openssl", {"ts", "-reply", "-config", settings, "-queryfile", scratchPath("query"), "-signer", certificate,
                    "-inkey", key, "-token_out", "-out", scratchPath("token")});
    return readFile(scratchPath("token"));
}

} // namespace sarex::test
