#pragma once

#include "ui/document/recovery.h"
#include "ui/panels/workspace.h"
#include "ui/window/project_files.h"
#include "ui/window/written_file.h"

#include <QMainWindow>
#include <QStackedWidget>

class QMimeData;

namespace sarex {

/// One project. The menus are in menus.cpp.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    /// A window that deletes itself when it is closed.
    static MainWindow* openAnother();

    Document& document() { return document_; }
    Workspace& workspace() { return *workspace_; }
    ProjectFiles& files() { return files_; }
    Recovery& recovery() { return recovery_; }

    /// Offers back what windows held when the program last ended without warning.
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// The command runs only once whatever is being typed has been entered.
    QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& command);
    void buildMenus();
    void buildFileMenu(QMenu* menu);
    void buildEditMenu(QMenu* menu);
    void buildViewMenu(QMenu* menu);
    QAction* command(const char* name) const { return findChild<QAction*>(name); }

    void addRadio();
    void paste();
    void takeTable(const QMimeData& data);
    void exportLetter();
    void exportToWord(bool review);
    void exportReviewPdf();
    void noteExport(const QString& path, bool isSigned);
    void startIssue();
    bool mayExportThisIssue();
    void announce(const QString& path) { written_->announce(path); }
    void showPreview(bool shown);
    void showStatus();
    void showPreviewFor(int tab);
    void restoreLayout();
    void saveLayout();

    Document document_;
    ProjectFiles files_{document_, this};
    Recovery recovery_{document_};
    QStackedWidget* pages_;
    Workspace* workspace_;
    WrittenFile* written_;
    bool previewIsTemporary_ = false;
};

} // namespace sarex
