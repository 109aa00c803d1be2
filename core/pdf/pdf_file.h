#pragma once

#include <QByteArray>
#include <QString>

#include <qpdf/DLL.h>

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

// What Sarex adds to a letter, so that it can be checked.
inline constexpr const char* inputsAttachment = "inputs.sarex";
inline constexpr const char* verdictEntry = "/SarexVerdict";
inline constexpr const char* statusEntry = "/SarexStatus";

} // namespace sarex
