#pragma once

#include <QByteArray>
#include <QString>

#include <map>
#include <memory>

struct zip;

namespace sarex {

/// The entries of a ZIP file, by name.
using ZipEntries = std::map<QString, QByteArray>;

/// The same entries always give the same bytes. Throws Failure.
QByteArray zipOf(const ZipEntries& entries);

/// Reads entries of a ZIP file in memory, up to a limit on what is unpacked in all. Throws Failure.
class ZipArchive {
public:
    explicit ZipArchive(QByteArray bytes);

    bool has(const QString& name) const;
    /// Empty where there is no such entry.
    QByteArray read(const QString& name);
    ZipEntries readAll();

private:
    QByteArray bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::int64_t unpacked_ = 0;
};

} // namespace sarex
