#include "core/tables/zip_archive.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <zip.h>

namespace sarex {
namespace {

Failure damagedArchive() {
    return Failure(Tr::tr("The file is damaged: it cannot be unpacked."));
}

} // namespace

ZipArchive::ZipArchive(QByteArray bytes) : bytes_(std::move(bytes)), archive_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    if (source)
        archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        throw damagedArchive();
    }
}

bool ZipArchive::has(const QString& name) const {
    return zip_name_locate(archive_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

QByteArray ZipArchive::read(const QString& name) {
    zip_stat_t stated;
    if (zip_stat(archive_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &stated) != 0)
        return {};
    if (stated.size > static_cast<zip_uint64_t>(limits::unpackedBytes - unpacked_))
        throw Failure(
            Tr::tr("The file unpacks to more than the limit of %1 MiB.").arg(limits::unpackedBytes / limits::mebibyte));
    const auto size = static_cast<qsizetype>(stated.size);
    unpacked_ += size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(zip_fopen_index(archive_.get(), stated.index, 0),
                                                                  zip_fclose);
    // Asking for one byte more than is stated checks both the size and the checksum.
    QByteArray content(size + 1, Qt::Uninitialized);
    char beyond = 0;
    if (!entry || zip_fread(entry.get(), content.data(), content.size()) != size ||
        zip_fread(entry.get(), &beyond, 1) != 0)
        throw damagedArchive();
    content.chop(1);
    return content;
}

} // namespace sarex
