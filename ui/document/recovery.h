#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace sarex {

/// Keeps a copy of a document's unsaved state, in case the program does not end in order.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// Writes the copy now, or removes it if everything is saved. True once that is done.
    bool flush();

signals:
    void failed(const QString& cause);

private:
    void update();

    Document& document_;
    QString path_;
    QLockFile lock_;
    QTimer timer_;
    QThreadPool writer_;
    std::atomic<bool> current_ = true;
};

/// A copy whose window is gone. While this exists, no other process is offered it.
struct AbandonedWork {
    QString path;
    QString title;
    QDateTime time;
    std::shared_ptr<QLockFile> lock;

    /// Throws Failure.
    std::pair<Project, Origin> read() const;
    void discard() const;
};

std::vector<AbandonedWork> findAbandonedWork();

} // namespace sarex
