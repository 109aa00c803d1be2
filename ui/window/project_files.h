#pragma once

#include "core/tables/table.h"
#include "ui/document/document.h"

#include <QWidget>

namespace sarex {

/// Moves a window's project to and from files, and asks whatever must be asked on the way.
/// Each function returns whether it was done, and has told the user if it could not be.
class ProjectFiles {
public:
    ProjectFiles(Document& document, QWidget* window) : document_(document), window_(window) {}

    /// Offers to save what is modified. False if the user wants to keep working.
    bool mayDiscard();
    void startNew();
    /// A project, a letter with its inputs, or a table.
    bool open(const QString& path);
    void openExample(const QString& resource);
    bool save();
    bool saveAs();

    /// Into the open project, as one undo step. `radio` may receive the rows as modes; -1 for none.
    bool importFile(const QString& path);
    bool importTables(std::vector<Table> tables, int radio);

    /// The path that was written, or nothing. `suffix` is csv or xlsx.
    QString exportTable(const QString& suffix);
    /// Beside the project if it is saved, and named after it.
    QString suggestedPath(const QString& ending) const;

    static QStringList recentFiles();

private:
    bool saveTo(const QString& path);
    /// Writes, or says why not and offers another place. Returns the path that was written, or nothing.
    QString writeOrChoose(QString path, const QByteArray& bytes, const QString& filter);
    void show(Project project, Origin origin, bool modified);

    Document& document_;
    QWidget* window_;
};

QString projectFilter();
QString tableFilter();

} // namespace sarex
