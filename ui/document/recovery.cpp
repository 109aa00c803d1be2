#include "ui/document/recovery.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/project_file/project_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace sarex {
namespace {

// A copy is one line, with the title, the path and the digest in hex, and then a project file.
enum CopyField { CopyTitle, CopyPath, CopyDigest };

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

QByteArray fieldOfCopy(const QByteArray& copy, CopyField field) {
    return QByteArray::fromHex(copy.left(copy.indexOf('\n')).split(' ').value(field));
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document), path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".unsaved")),
      lock_(path_ + ".lock") {
    writer_.setMaxThreadCount(1);
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Recovery::update);
    // Not restarted by each edit, or steady typing would never be kept.
    connect(&document, &Document::statusChanged, this, [this] {
        if (!document_.isModified())
            update();
        else if (!timer_.isActive())
            timer_.start();
    });
}

Recovery::~Recovery() {
    writer_.clear();
    writer_.waitForDone();
    QFile::remove(path_);
}

bool Recovery::flush() {
    update();
    writer_.waitForDone();
    return current_;
}

void Recovery::update() {
    timer_.stop();
    writer_.clear();
    if (!document_.isModified()) {
        if (lock_.isLocked())
            writer_.start([this] { QFile::remove(path_); });
        return;
    }
    if (!lock_.isLocked() && recoveryFolder().mkpath("."))
        lock_.tryLock();
    const QByteArray head = QByteArrayList{document_.title().toUtf8().toHex(), document_.origin().path.toUtf8().toHex(),
                                           document_.origin().digest.toHex()}
                                .join(' ');
    writer_.start([this, head, snapshot = document_.snapshot()] {
        try {
            writeFile(path_, head + '\n' + writeProject(snapshot->project), Readers::OwnerOnly);
            current_ = true;
        } catch (const std::exception& failure) {
            current_ = false;
            emit failed(QString::fromUtf8(failure.what()));
        }
    });
}

std::pair<Project, Origin> AbandonedWork::read() const {
    const QByteArray copy = readFile(path, limits::unpackedBytes);
    return {readProject(copy.mid(copy.indexOf('\n') + 1)),
            {QString::fromUtf8(fieldOfCopy(copy, CopyPath)), fieldOfCopy(copy, CopyDigest)}};
}

void AbandonedWork::discard() const {
    QFile::remove(path);
}

std::vector<AbandonedWork> findAbandonedWork() {
    std::vector<AbandonedWork> found;
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.unsaved"}, QDir::Files, QDir::Time)) {
        // A lock is stale only when its process is gone, however old it is.
        auto lock = std::make_shared<QLockFile>(copy.filePath() + ".lock");
        lock->setStaleLockTime(0);
        if (QFile file(copy.filePath()); lock->tryLock() && file.open(QIODevice::ReadOnly))
            found.push_back({copy.filePath(), QString::fromUtf8(fieldOfCopy(file.readLine(1 << 16), CopyTitle)),
                             copy.lastModified(), lock});
    }
    return found;
}

} // namespace sarex
