#include "ui/window/main_window.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/letter/new_issue.h"
#include "core/letter/review_report.h"
#include "core/letter/titles.h"
#include "core/pdf/letter_pdf.h"
#include "core/signing/verification.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/preset_dialog.h"
#include "ui/dialogs/signature_dialogs.h"
#include "ui/dialogs/word_dialog.h"
#include "ui/document/background.h"
#include "ui/panels/welcome_page.h"
#include "ui/sheets/sheet_commands.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QDir>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>

namespace sarex {

MainWindow::MainWindow()
    : pages_(new QStackedWidget), workspace_(new Workspace(document_)), written_(new WrittenFile(statusBar())) {
    statusBar()->setSizeGripEnabled(false);
    setCentralWidget(pages_);
    setAcceptDrops(true);
    buildMenus();
    pages_->addWidget(welcomePage({command("addRadio"), command("pasteTable"), command("open")},
                                  findChild<QMenu*>("recent"), command("examples")->menu<QMenu*>()));
    pages_->addWidget(workspace_);

    connect(&document_, &Document::statusChanged, this, &MainWindow::showStatus);
    connect(workspace_->tabs(), &QTabWidget::currentChanged, this, &MainWindow::showPreviewFor);
    connect(workspace_, &Workspace::remark, this, [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& cause) {
        statusBar()->showMessage(Tr::tr("Unsaved work cannot be kept for recovery.") + " " + cause);
    });
    connect(&document_, &Document::changed, statusBar(), &QStatusBar::clearMessage);
    connect(&document_, &Document::changed, written_, &QWidget::hide);
    restoreLayout();
    files_.startNew();
    pages_->currentWidget()->setFocus();
}

MainWindow::~MainWindow() {
    // The panels refer to the document, which as a member would go before they do.
    document_.disconnect();
    workspace_->tabs()->disconnect();
    delete pages_;
}

MainWindow* MainWindow::openAnother() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::showStatus() {
    setWindowTitle(document_.title().replace("[*]", "[*][*]") + "[*] – Sarex");
    setWindowModified(document_.isModified());
    const bool begun =
        !document_.project().radios.empty() || document_.isModified() || !document_.origin().path.isEmpty();
    pages_->setCurrentIndex(begun ? 1 : 0);
    for (const char* name : {"exportLetter", "exportWord", "reviewPdf", "reviewWord", "newIssue", "exportCsv",
                             "exportXlsx", "print", "printPreview"})
        command(name)->setEnabled(!document_.project().radios.empty());
}

/// The letter's details are edited beside the letter, even where the screen is too small to keep it open.
void MainWindow::showPreviewFor(int tab) {
    if (tab == Workspace::LetterTab && !command("preview")->isChecked()) {
        previewIsTemporary_ = true;
        showPreview(true);
    } else if (std::exchange(previewIsTemporary_, false)) {
        showPreview(false);
    }
}

void MainWindow::showPreview(bool shown) {
    command("preview")->setChecked(shown);
    workspace_->previewSide()->setVisible(shown);
}

void MainWindow::addRadio() {
    PresetDialog dialog(document_.project(), this);
    const auto add = [&](Project& project) {
        IdSource ids(project);
        project.radios.append(renewed(dialog.radio(), ids));
        withdrawStatements(project);
    };
    if (dialog.exec() != QDialog::Accepted ||
        !attempt(this, Tr::tr("Nothing was changed."), [&] { document_.edit(Tr::tr("Add Radio"), add); }))
        return;
    const int radio = document_.project().radios.size() - 1;
    // To where the next input is due.
    if (dialog.radio().placements.empty())
        workspace_->goTo({.radio = radio, .position = 0}, Field::Distance);
    else if (dialog.radio().modes.empty())
        workspace_->goTo({radio, 0}, Field::Name);
    else
        workspace_->goTo({radio, 0}, Field::Power);
}

/// A block with a header is imported. Any other goes into the cells.
void MainWindow::paste() {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    SheetView* view = workspace_->activeView();
    attempt(this, Tr::tr("Nothing was pasted."), [&] {
        if (!data)
            return;
        const QString text = data->text();
        const bool isBlock = view && !text.isEmpty() && (!text.trimmed().contains(u'\n') || !hasHeader(text));
        if (isBlock)
            pasteCells(*view, text);
        else
            takeTable(*data);
    });
}

void MainWindow::takeTable(const QMimeData& data) {
    Table table = tableIn(data);
    if (table.rows.empty())
        throw Failure(Tr::tr("Copy a table with its header first."));
    files_.importTables({std::move(table)}, workspace_->radioInUse());
}

/// False if the user cancels.
bool MainWindow::mayExportThisIssue() {
    if (const QString changes = changesSinceSigning(document_.project()); !changes.isEmpty()) {
        const int answer = ask(this,
                               Tr::tr("The project has changed since this issue of the letter was exported. Two "
                                      "different letters should not have the same number and issue."),
                               changes, {Tr::tr("Start a &New Issue"), Tr::tr("&Keep This Issue")});
        return answer == 1 || (answer == 0 && attempt(this, Tr::tr("Nothing was changed."), [this] {
                                   document_.edit(Tr::tr("New Issue"), [](Project& project) {
                                       startNewIssue(project, QDate::currentDate());
                                   });
                               }));
    }
    const std::optional<QString> changes = updatedChanges(document_.project());
    if (!changes)
        return true;
    const int answer = ask(this,
                           Tr::tr("The project has changed since this issue's row in the revision history was written. "
                                  "Update the row to this?"),
                           *changes, {Tr::tr("&Update"), Tr::tr("&Keep It")});
    if (answer >= 0)
        document_.edit(Tr::tr("Revision history"), [&](Project& project) { acknowledgeChanges(project, answer == 0); });
    return answer >= 0;
}

void MainWindow::exportLetter() {
    if (!mayExportThisIssue())
        return;
    ExportDialog dialog(document_.snapshot(),
                        files_.suggestedPath(letterFileEnding(document_.project(), document_.results())), this);
    if (dialog.exec() == QDialog::Accepted)
        noteExport(dialog.writtenPath(), dialog.wasSigned());
}

void MainWindow::exportToWord(bool review) {
    if (!review && !mayExportThisIssue())
        return;
    const QString ending =
        review ? " review.docx" : letterFileEnding(document_.project(), document_.results()).chopped(3) + "docx";
    WordDialog dialog(document_.project(), review ? WordDialog::OfReview : WordDialog::OfLetter,
                      files_.suggestedPath(ending), this);
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (review)
        announce(dialog.writtenPath());
    else
        noteExport(dialog.writtenPath(), false);
}

void MainWindow::exportReviewPdf() {
    const QString path =
        chooseFileToWrite(this, Tr::tr("Export"), files_.suggestedPath(" review.pdf"), Tr::tr("PDF letters (*.pdf)"));
    if (path.isEmpty() || (isSignedFile(path) && !mayReplaceSigned(this, path)))
        return;
    attempt(this, Tr::tr("“%1” was not saved.").arg(path), [&] {
        runInBackground(this, Tr::tr("Writing the letter…"), [&, now = document_.snapshot()] {
            writeFile(path, renderPdf(composeReview(now->project, QDate::currentDate())).bytes);
        });
        announce(path);
    });
}

/// A draft is no issue that a later one could be compared with.
void MainWindow::noteExport(const QString& path, bool isSigned) {
    if (!outcomeOf(document_.snapshot()->markets()).isDraft())
        document_.edit(Tr::tr("Export"),
                       [isSigned](Project& project) { recordExport(project, QDate::currentDate(), isSigned); });
    announce(path);
}

void MainWindow::startIssue() {
    if (attempt(this, Tr::tr("Nothing was changed."), [this] {
            document_.edit(Tr::tr("New Issue"), [](Project& project) { startNewIssue(project, QDate::currentDate()); });
        }))
        workspace_->goToLastChange();
}

void MainWindow::offerRecovery() {
    const std::vector<AbandonedWork> found = findAbandonedWork();
    QStringList titles;
    for (const AbandonedWork& work : found)
        titles << excerpt(work.title) + " (" + QLocale().toString(work.time, QLocale::ShortFormat) + ")";
    const int answer = found.empty() ? -1
                                     : ask(this, Tr::tr("Sarex closed unexpectedly. Recover this unsaved work?"),
                                           titles.join(u'\n'), {Tr::tr("&Recover"), Tr::tr("&Discard")});
    for (const AbandonedWork& work : found) {
        if (answer == 1)
            work.discard();
        if (answer != 0)
            continue;
        attempt(this, Tr::tr("“%1” cannot be opened.").arg(work.title), [&] {
            auto [project, origin] = work.read();
            MainWindow* window = pages_->currentIndex() == 0 ? this : openAnother();
            window->document_.replace(std::make_shared<const Snapshot>(std::move(project)), origin, true);
            // The old copy goes only once the window has its own.
            if (window->recovery_.flush())
                work.discard();
        });
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(workspace_->commitEditors() && files_.mayDiscard());
    if (event->isAccepted())
        saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* data = event->mimeData();
    if (data->hasUrls() ? data->urls().size() == 1 && data->urls().front().isLocalFile()
                        : data->hasText() || data->hasHtml()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QString path = event->mimeData()->urls().value(0).toLocalFile();
    const auto data = std::make_shared<QMimeData>();
    data->setText(event->mimeData()->text());
    data->setHtml(event->mimeData()->html());
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, since the program that the drag came from waits until this returns.
    QTimer::singleShot(0, this, [this, path, data] {
        if (!workspace_->commitEditors())
            return;
        if (path.isEmpty())
            attempt(this, Tr::tr("Nothing was pasted."), [&] { takeTable(*data); });
        else if (kindOf(path, {}) == InputKind::Table)
            files_.importFile(path);
        else if (files_.mayDiscard())
            files_.open(path);
    });
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    const QSize room = screen()->availableSize();
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        resize(room.boundedTo({1840, 1000}));
        // The frame would not fit around it.
        if (room.height() < 1040)
            setWindowState(Qt::WindowMaximized);
    }
    showPreview(settings.value("window/preview", room.width() >= 1800).toBool());
    for (QSplitter* splitter : findChildren<QSplitter*>())
        splitter->restoreState(settings.value("window/" + splitter->objectName()).toByteArray());
}

void MainWindow::saveLayout() {
    workspace_->tabs()->setCurrentIndex(Workspace::DeviceTab);
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/preview", command("preview")->isChecked());
    for (const QSplitter* splitter : findChildren<QSplitter*>())
        settings.setValue("window/" + splitter->objectName(), splitter->saveState());
}

} // namespace sarex
