#include "core/pdf/pdf_file.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <qpdf/Pl_Flate.hh>
#include <qpdf/QPDFEmbeddedFileDocumentHelper.hh>

namespace sarex {
namespace {

/// Counts what is unpacked, and stops at a limit.
class BoundedSink : public Pipeline {
public:
    BoundedSink(std::int64_t most, bool keep) : Pipeline("bounded", nullptr), most_(most), keep_(keep) {}

    void write(const unsigned char* data, size_t length) override {
        total_ += static_cast<std::int64_t>(length);
        check();
        if (keep_)
            bytes.append(reinterpret_cast<const char*>(data), static_cast<qsizetype>(length));
    }
    void finish() override {}

    void check() const {
        if (total_ > most_)
            throw Failure(Tr::tr("The file unpacks to more than the limit of %1 MiB.").arg(most_ / limits::mebibyte));
    }

    QByteArray bytes;

private:
    std::int64_t most_;
    bool keep_;
    std::int64_t total_ = 0;
};

/// qpdf unpacks object and cross-reference streams without a limit as soon as it opens a file.
void checkPackedStructure(const QByteArray& bytes) {
    BoundedSink sink(limits::unpackedBytes, false);
    for (const char* type : {"/ObjStm", "/XRef"}) {
        for (qsizetype at = bytes.indexOf(type); at >= 0; at = bytes.indexOf(type, at)) {
            const qsizetype keyword = bytes.indexOf("stream", at);
            const qsizetype start = keyword < 0 ? 0 : bytes.indexOf('\n', keyword) + 1;
            at = start == 0 ? -1 : bytes.indexOf("endstream", start);
            if (at < 0)
                break;
            try {
                Pl_Flate inflate("structure", &sink, Pl_Flate::a_inflate);
                inflate.write(reinterpret_cast<const unsigned char*>(bytes.constData()) + start, at - start);
            } catch (const std::runtime_error&) {
                // A stream that is not packed this way is for qpdf to judge.
                sink.check();
            }
        }
    }
}

} // namespace

PdfFile::PdfFile(QByteArray bytes) : bytes_(std::move(bytes)) {
    if (!bytes_.left(1024).contains("%PDF-"))
        throw Failure(Tr::tr("This is not a PDF."));
    checkPackedStructure(bytes_);
    try {
        pdf_.setSuppressWarnings(true);
        pdf_.processMemoryFile("PDF", bytes_.constData(), bytes_.size());
        pdf_.getRoot();
    } catch (const std::exception& error) {
        throw Failure(Tr::tr("The PDF cannot be read: %1").arg(excerpt(error.what(), 120)));
    }
}

QString PdfFile::info(const char* key) {
    return textIn(entryOf(entryOf(pdf_.getTrailer(), "/Info"), key));
}

QByteArray PdfFile::attachment(const char* name) {
    BoundedSink sink(limits::fileBytes, true);
    bool whole = true;
    try {
        if (const auto file = QPDFEmbeddedFileDocumentHelper(pdf_).getEmbeddedFile(name))
            whole = file->getEmbeddedFileStream().pipeStreamData(&sink, nullptr, 0, qpdf_dl_generalized, true);
    } catch (const std::exception&) {
        whole = false;
    }
    sink.check();
    if (!whole)
        throw Failure(Tr::tr("The inputs attached to the PDF are damaged."));
    return sink.bytes;
}

QPDFObjectHandle entryOf(QPDFObjectHandle dictionary, const char* key) {
    return dictionary.isDictionary() ? dictionary.getKey(key) : QPDFObjectHandle::newNull();
}

QString textIn(QPDFObjectHandle object) {
    return object.isString() ? fromUtf8(object.getUTF8Value()) : QString();
}

std::optional<QByteArray> dataOf(QPDFObjectHandle stream, std::int64_t mostBytes) {
    BoundedSink sink(mostBytes, true);
    try {
        // Other filters may unpack without limit on the way, or be left packed.
        QPDFObjectHandle filter = stream.isStream() ? stream.getDict().getKey("/Filter") : QPDFObjectHandle::newNull();
        filter = itemsOf(filter).size() == 1 ? filter.getArrayItem(0) : filter;
        const bool isPlain =
            filter.isNull() || filter.isNameAndEquals("/FlateDecode") || filter.isNameAndEquals("/DCTDecode");
        const bool whole =
            stream.isStream() && isPlain && stream.pipeStreamData(&sink, nullptr, 0, qpdf_dl_generalized, true);
        sink.check();
        return whole ? std::optional(sink.bytes) : std::nullopt;
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

std::string deflated(const std::string& content) {
    constexpr int quickest = 1;
    constexpr int lengthPrefix = 4;
    return qCompress(QByteArray::fromStdString(content), quickest).sliced(lengthPrefix).toStdString();
}

void retagFontSubsets(QPDF& pdf, char first) {
    constexpr int tagLength = 6;
    std::map<std::string, QPDFObjectHandle> descriptors;
    for (QPDFObjectHandle page : pdf.getAllPages())
        for (auto [name, font] : page.getKey("/Resources").getKey("/Font").getDictAsMap())
            if (font.hasKey("/DescendantFonts"))
                descriptors[name] = font.getKey("/DescendantFonts").getArrayItem(0).getKey("/FontDescriptor");
    for (auto& [name, descriptor] : descriptors)
        if (std::string fontName = descriptor.getKey("/FontName").getName(); fontName.find('+') == tagLength + 1)
            descriptor.replaceKey("/FontName",
                                  QPDFObjectHandle::newName(fontName.replace(1, tagLength, tagLength, first++)));
}

std::vector<QPDFObjectHandle> itemsOf(QPDFObjectHandle array) {
    return array.isArray() ? array.getArrayAsVector() : std::vector<QPDFObjectHandle>();
}

} // namespace sarex
