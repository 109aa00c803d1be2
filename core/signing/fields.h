#pragma once

#include "core/pdf/pdf_file.h"

#include <QSizeF>
#include <QStringList>

namespace sarex {

/// A signature field of a PDF, at any depth.
struct SignatureField {
    QPDFObjectHandle object;
    QString name; ///< with those of its parents
    QString label;
    QString person; ///< whose line it is, in a letter of Sarex's

    QPDFObjectHandle value() const { return entryOf(object, "/V"); }
    bool isSigned() const { return value().isDictionary(); }
};

/// Throws Failure where there are too many.
std::vector<SignatureField> signatureFieldsOf(QPDF& pdf);

/// The size of a rectangle such as /Rect; invalid where it is none.
QSizeF sizeOfBox(const QPDFObjectHandle& box);

/// True for a widget that draws nothing outside its rectangle, and does nothing when it is clicked.
bool staysInItsBox(QPDFObjectHandle widget);

/// What the signatures in a file allow to be added after them (ISO 32000, 12.8.2.2 and 12.8.2.4).
class Permissions {
public:
    explicit Permissions(QPDF& pdf);
    /// Time stamps and validation data are always allowed.
    bool allowSigning(const QString& field) const;

private:
    void take(const QPDFObjectHandle& parameters);

    bool noChanges_ = false;
    std::vector<std::pair<std::string, QStringList>> locks_; ///< /All, /Include or /Exclude, and the fields
};

} // namespace sarex
