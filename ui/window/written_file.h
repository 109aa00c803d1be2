#pragma once

#include <QStatusBar>

namespace sarex {

/// In the status bar after an export: Open, and Show in Folder.
class WrittenFile : public QWidget {
public:
    explicit WrittenFile(QStatusBar* bar);

    /// An empty path announces nothing.
    void announce(const QString& path);

private:
    QStatusBar* bar_;
    QString path_;
};

} // namespace sarex
