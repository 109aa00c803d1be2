#include "core/tables/zip_archive.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <zip.h>

#include <ctime>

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

ZipEntries ZipArchive::readAll() {
    constexpr zip_int64_t mostEntries = 10'000;
    const zip_int64_t count = zip_get_num_entries(archive_.get(), 0);
    ZipEntries entries;
    for (zip_int64_t index = 0; index < count; ++index) {
        const QString name = QString::fromUtf8(zip_get_name(archive_.get(), index, 0));
        if (count > mostEntries || !has(name) || entries.contains(name))
            throw damagedArchive();
        if (!name.endsWith(u'/'))
            entries[name] = read(name);
    }
    return entries;
}

QByteArray zipOf(const ZipEntries& entries) {
    constexpr std::time_t fixedTime = 1'000'000'000;
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t* archive = memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr;
    if (!archive)
        throw std::bad_alloc();
    // The archive frees its source when it closes.
    zip_source_keep(memory.get());
    bool sound = true;
    for (const auto& [name, bytes] : entries) {
        zip_source_t* source = zip_source_buffer(archive, bytes.constData(), bytes.size(), 0);
        const zip_int64_t index = zip_file_add(archive, name.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8);
        if (index < 0)
            zip_source_free(source);
        sound = sound && index >= 0 && zip_file_set_mtime(archive, index, fixedTime, 0) == 0 &&
                zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 4) == 0;
    }
    if (!sound || zip_close(archive) != 0) {
        zip_discard(archive);
        throw Failure(Tr::tr("The file cannot be packed."));
    }
    zip_stat_t stated;
    zip_source_stat(memory.get(), &stated);
    QByteArray bytes(static_cast<qsizetype>(stated.size), Qt::Uninitialized);
    if (zip_source_open(memory.get()) != 0 || zip_source_read(memory.get(), bytes.data(), stated.size) != bytes.size())
        throw Failure(Tr::tr("The file cannot be packed."));
    zip_source_close(memory.get());
    return bytes;
}

} // namespace sarex
