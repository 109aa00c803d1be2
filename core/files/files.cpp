#include "core/files/files.h"

#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace sarex {
namespace {

/// Windows replaces a file only if every program that has it open allows that.
bool isHeldOpen([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    const HANDLE file =
        CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), DELETE,
                    FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
#endif
    return false;
}

/// Windows ends its messages with a period of its own.
QString causeIn(const QFileDevice& file) {
    const QString cause = file.errorString().trimmed();
    return cause.endsWith(u'.') ? cause.chopped(1) : cause;
}

} // namespace

QByteArray readFile(const QString& path, std::int64_t mostBytes) {
    if (QFileInfo(path).isDir())
        throw Failure(Tr::tr("This is a folder, not a file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Failure(Tr::tr("The file cannot be read: %1.").arg(causeIn(file)));
    // A pipe has no size, so the limit is also checked while reading.
    QByteArray bytes;
    bool tooLarge = file.size() > mostBytes;
    while (!tooLarge) {
        const QByteArray piece = file.read(std::max<qint64>(file.size() - bytes.size(), 1 << 16));
        if (piece.isEmpty())
            break;
        bytes += piece;
        tooLarge = bytes.size() > mostBytes;
    }
    if (tooLarge)
        throw Failure(Tr::tr("The file is larger than the limit of %1 MiB.").arg(mostBytes / limits::mebibyte));
    if (file.error() != QFile::NoError)
        throw Failure(Tr::tr("The file cannot be read: %1.").arg(causeIn(file)));
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes, Readers readers) {
    const auto failure = [](const QString& cause) {
        return Failure(Tr::tr("The file cannot be written: %1. Nothing was changed.").arg(cause));
    };
    const QFileInfo target(path);
    if (!target.dir().exists())
        throw failure(Tr::tr("its folder does not exist"));
    if (target.exists() && !target.isFile())
        throw failure(Tr::tr("it is not an ordinary file"));
    if (isHeldOpen(path))
        throw failure(
            Tr::tr("another program, such as a PDF viewer, has it open. Close it there, or choose another name"));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw failure(causeIn(file));
    if (readers == Readers::OwnerOnly && !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner))
        throw failure(causeIn(file));
    // Qt 6.4's commit() overlooks a failure to flush the last bytes.
    if (file.write(bytes) != bytes.size() || !file.flush())
        throw failure(causeIn(file));
    if (!file.commit())
        throw failure(Tr::tr("%1; another program may be holding it open").arg(causeIn(file)));
}

InputKind kindOf(const QString& path, const QByteArray& bytes) {
    if (bytes.startsWith("%PDF-") || suffixOf(path) == "pdf")
        return InputKind::Letter;
    const QByteArray start = bytes.left(200).trimmed();
    return suffixOf(path) == "sarex" || (start.startsWith('{') && start.contains("\"format\"")) ? InputKind::Project
                                                                                                : InputKind::Table;
}

QString suffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

QString safeFileName(const QString& text) {
    static const QRegularExpression forbidden(R"([<>:"/\\|?*\p{C}])");
    static const QRegularExpression edges(R"(^[. ]+|[. ]+$)");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|com\d|lpt\d)(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    QString name = text.simplified().left(60);
    if (!name.isEmpty() && name.back().isHighSurrogate())
        name.chop(1);
    name.replace(forbidden, "_").remove(edges);
    return name.contains(device) ? "_" + name : name;
}

} // namespace sarex
