#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

namespace sarex {

/// A certificate and its private key. They are held in memory only, and the password is not held at all.
class DigitalId {
public:
    /// From a .p12 or .pfx file. Throws Failure for any ID that could not make a valid signature today.
    DigitalId(const QByteArray& pkcs12, const QString& password);

    QString name() const;
    /// Whether the certificate is in this person's name, whatever the case, order or titles.
    bool belongsTo(const QString& person) const;

    /// A detached CAdES signature with SHA-256, in DER.
    QByteArray sign(const QByteArray& content) const;

private:
    struct Keys;
    std::shared_ptr<Keys> keys_;
};

/// A new password-protected .p12 file, valid for three years.
QByteArray createSelfSignedId(const QString& name, const QString& organisation, const QString& password);

} // namespace sarex
