#include "ui/window/main_window.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/letter/titles.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/preset_dialog.h"
#include "ui/document/background.h"
#include "ui/panels/preview_pane.h"
#include "ui/panels/welcome_page.h"
#include "ui/sheets/sheet_commands.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>

namespace sarex {

MainWindow::MainWindow()
    : pages_(new QStackedWidget), workspace_(new Workspace(document_)), preview_(new QDockWidget(Tr::tr("Preview"))) {
    preview_->setObjectName("previewDock");
    preview_->setWidget(new PreviewPane(document_));
    preview_->setFeatures(QDockWidget::DockWidgetClosable);
    addDockWidget(Qt::RightDockWidgetArea, preview_);
    setCentralWidget(pages_);
    setAcceptDrops(true);
    buildMenus();
    pages_->addWidget(welcomePage(
        {{command("addRadio"), Tr::tr("Bluetooth, Wi-Fi, cellular and more, with their modes and channels filled in.")},
         {command("pasteTable"), Tr::tr("A power table that you have copied from Excel, Word or a web page.")},
         {command("open"),
          Tr::tr("A project, a CSV or Excel table, or a letter from Sarex. You can also drop it here.")},
         {command("examples"), Tr::tr("Finished devices to look at.")}}));
    pages_->addWidget(workspace_);

    connect(&document_, &Document::statusChanged, this, &MainWindow::showStatus);
    connect(workspace_->tabs(), &QTabWidget::currentChanged, this, &MainWindow::showPreviewFor);
    connect(workspace_, &Workspace::remark, this, [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& cause) {
        statusBar()->showMessage(Tr::tr("Unsaved work cannot be kept for recovery.") + " " + cause);
    });
    connect(&document_, &Document::changed, statusBar(), &QStatusBar::clearMessage);
    restoreLayout();
    files_.startNew();
    pages_->currentWidget()->setFocus();
}

MainWindow::~MainWindow() {
    // The panels refer to the document, which as a member would go before they do.
    document_.disconnect();
    workspace_->tabs()->disconnect();
    delete preview_;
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
    for (const char* name : {"exportLetter", "exportCsv", "exportXlsx", "print", "printPreview"})
        command(name)->setEnabled(!document_.project().radios.empty());
}

/// The letter's details are edited beside the letter, even where the screen is too small to keep it open.
void MainWindow::showPreviewFor(int tab) {
    if (tab == Workspace::LetterTab && preview_->isHidden()) {
        previewIsTemporary_ = true;
        preview_->show();
        resizeDocks({preview_}, {width() * 37 / 100}, Qt::Horizontal);
    } else if (std::exchange(previewIsTemporary_, false)) {
        preview_->hide();
    }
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
    if (dialog.radio().modes.empty())
        workspace_->goTo({radio}, Field::Name);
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

void MainWindow::exportLetter() {
    ExportDialog dialog(document_.snapshot(),
                        files_.suggestedPath(letterFileEnding(document_.project(), document_.results())), this);
    if (dialog.exec() == QDialog::Accepted)
        announce(dialog.writtenPath());
}

void MainWindow::announce(const QString& path) {
    if (!path.isEmpty())
        statusBar()->showMessage(Tr::tr("Written: %1").arg(QDir::toNativeSeparators(path)));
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
    if (!restoreState(settings.value("window/state").toByteArray())) {
        preview_->setVisible(room.width() >= 1800);
        resizeDocks({preview_}, {500}, Qt::Horizontal);
    }
    for (QSplitter* splitter : findChildren<QSplitter*>())
        splitter->restoreState(settings.value("window/" + splitter->objectName()).toByteArray());
}

void MainWindow::saveLayout() {
    workspace_->tabs()->setCurrentIndex(Workspace::DeviceTab);
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    for (const QSplitter* splitter : findChildren<QSplitter*>())
        settings.setValue("window/" + splitter->objectName(), splitter->saveState());
}

} // namespace sarex
