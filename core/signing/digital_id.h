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
    bool belongsTo(const QString& person) const;

    /// Why a verifier would not rely on its certificate, whoever issued it; empty if there is no such reason.
    QString unfitness() const;

    /// A detached CAdES signature with SHA-256, in DER.
    QByteArray sign(const QByteArray& content) const;

private:
    struct Keys;
    std::shared_ptr<Keys> keys_;
};

/// Whatever the case, order or titles.
bool isSamePerson(const QString& certified, const QString& named);

/// The first line of a file in UTF-8 or UTF-16, with or without a byte order mark.
QString passwordIn(const QByteArray& file);

/// A new password-protected .p12 file, valid for three years.
QByteArray createSelfSignedId(const QString& name, const QString& organisation, const QString& password);

} // namespace sarex
