#pragma once

#include "core/tables/zip_archive.h"
#include "core/word/outline.h"

#include <QStringList>

namespace sarex::word {

/// The parts of a Word file, and what relates them. Throws Failure.
class Package {
public:
    /// An empty document with this markup in its body.
    static Package withBody(const QString& body);
    /// Refuses anything but a Word document or template without macros.
    static Package read(const QByteArray& file);

    const QString& mainPart() const { return main_; }
    /// Those of a kind, such as "header", that the main part refers to.
    QStringList partsOf(const QString& kind) const;
    Outline outlineOf(const QString& name, const QStringList& elements) const;
    void set(const QString& name, const QByteArray& bytes) { entries_[name] = bytes; }

    /// Beside the main part, under a name of its own that ends as given. Returns the id by which that refers to it.
    QString add(const QString& kind, const QString& ending, const QString& contentType, const QByteArray& bytes);
    /// One of Word's own XML parts.
    QString add(const QString& kind, const QByteArray& bytes);

    QByteArray zipped() const { return zipOf(entries_); }

private:
    explicit Package(ZipEntries entries);
    QStringList targetsOf(const QString& owner, const QString& kind) const;
    void append(const QString& name, const QString& markup);

    ZipEntries entries_;
    QString main_;
    int added_ = 0;
};

} // namespace sarex::word
