#pragma once

#include <QByteArray>
#include <QString>

#include <qpdf/DLL.h>

#include <optional>

// Clang cannot read qpdf 11.3's JSON.hh as C++20, and Sarex has no use for it.
#if defined(__clang__) && QPDF_MAJOR_VERSION == 11 && QPDF_MINOR_VERSION <= 3
#define JSON_HH
class JSON;
#endif
#include <qpdf/QPDF.hh>

namespace sarex {

/// A PDF in memory, parsed with qpdf.
class PdfFile {
public:
    /// Throws Failure if it is not a readable PDF.
    explicit PdfFile(QByteArray bytes);

    QPDF& operator*() { return pdf_; }
    QPDF* operator->() { return &pdf_; }

    /// An entry of the document's information dictionary.
    QString info(const char* key);
    /// Empty where there is none of that name. Throws Failure if it is too large.
    QByteArray attachment(const char* name);

private:
    QByteArray bytes_;
    QPDF pdf_;
};

/// Null unless `dictionary` is one and has the key.
QPDFObjectHandle entryOf(QPDFObjectHandle dictionary, const char* key);
/// Empty unless `array` is one.
std::vector<QPDFObjectHandle> itemsOf(QPDFObjectHandle array);

/// Empty unless `object` is a text.
QString textIn(QPDFObjectHandle object);
/// Nothing for a stream that is damaged, has an unusual filter, or unpacks to more than the limit. A JPEG picture stays
/// packed.
std::optional<QByteArray> dataOf(QPDFObjectHandle stream, std::int64_t mostBytes);
/// For the filter FlateDecode, packed quickly rather than tightly.
std::string deflated(const std::string& content);

/// Qt tags its font subsets in the order of a hash table, which differs from run to run. They get tags from `first` on.
void retagFontSubsets(QPDF& pdf, char first);

// What Sarex adds to a letter, so that it can be checked.
inline constexpr const char* inputsAttachment = "inputs.sarex";
inline constexpr const char* verdictEntry = "/SarexVerdict";
inline constexpr const char* statusEntry = "/SarexStatus";
/// Of the program and the fonts that set the pages.
inline constexpr const char* typesetterEntry = "/SarexTypesetter";
/// In a signature field: whose it is.
inline constexpr const char* personEntry = "/SarexPerson";
/// The form with a signature image, where there is no digital signature to hold it.
inline constexpr const char* pictureForm = "/SarexPicture";

} // namespace sarex
