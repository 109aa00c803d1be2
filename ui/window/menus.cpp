#include "ui/dialogs/help.h"
#include "ui/dialogs/signature_dialogs.h"
#include "ui/document/background.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"
#include "ui/panels/findings_panel.h"
#include "ui/panels/market_bar.h"
#include "ui/sheets/sheet_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"
#include "ui/window/printing.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace sarex {
namespace {

std::vector<std::pair<const char*, QString>> exampleDevices() {
    return {{"handheld-reader", Tr::tr("Handheld Reader (Bluetooth, NFC)")},
            {"mesh-intercom", Tr::tr("Intercom (Duty Cycle)")},
            {"bluetooth-headset", Tr::tr("Headset (Three Modes)")},
            {"wireless-sensor", Tr::tr("Wireless Sensor")},
            {"dual-band-module", Tr::tr("Dual-Band Module (14 Modes)")},
            {"smartwatch", Tr::tr("Smartwatch (Two Positions)")},
            {"mimo-gateway", Tr::tr("Gateway (MIMO, MPE)")},
            {"cellular-tracker", Tr::tr("Tracker (Cellular, MPE)")},
            {"three-market-remote", Tr::tr("Remote Control (Three Markets)")},
            {"earbuds", Tr::tr("Earbuds with a Qi Case (Three Units)")},
            {"uwb-tag", Tr::tr("UWB Tag (1 mW)")},
            {"tablet", Tr::tr("Tablet (Needs SAR Testing)")}};
}

void addAlternatives(QMenu* menu, const QStringList& names, int current, const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < names.size(); ++i) {
        QAction* action = group->addAction(menu->addAction(names[i], menu, [choose, i] { choose(i); }));
        action->setCheckable(true);
        action->setChecked(i == current);
    }
}

} // namespace

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& shortcut,
                                const std::function<void()>& command) {
    QAction* action = menu->addAction(text, shortcut, this, [this, command] {
        if (workspace_->commitEditors())
            command();
    });
    action->setObjectName(name);
    return action;
}

void MainWindow::buildMenus() {
    buildFileMenu(menuBar()->addMenu(Tr::tr("&File")));
    buildEditMenu(menuBar()->addMenu(Tr::tr("&Edit")));
    buildViewMenu(menuBar()->addMenu(Tr::tr("&View")));
    QMenu* help = menuBar()->addMenu(Tr::tr("&Help"));
    help->addAction(Tr::tr("Sarex Manual"), Qt::Key_F1, this, [this] { showManual(this); })
        ->setObjectName("manualCommand");
    addCommand(help, "validate", Tr::tr("&Validation Report…"), {},
               [this] { announce(writeValidationReport(this, document_.project())); });
    help->addAction(Tr::tr("About Sarex"), this, [this] { showAbout(this); })->setMenuRole(QAction::AboutRole);
    help->addAction(Tr::tr("About Qt"), qApp, &QApplication::aboutQt)->setMenuRole(QAction::AboutQtRole);

    QToolBar* bar = addToolBar(Tr::tr("Toolbar"));
    bar->setObjectName("toolbar");
    bar->setMovable(false);
    bar->setIconSize({16, 16});
    bar->toggleViewAction()->setVisible(false);
    const auto addTools = [&](std::initializer_list<std::pair<QAction*, Symbol>> tools, bool labelled) {
        if (!bar->actions().isEmpty())
            bar->addSeparator();
        for (const auto& [action, symbol] : tools) {
            action->setIcon(iconOf(symbol));
            if (labelled)
                action->setIconText(buttonText(action->text()));
            bar->addAction(action);
            static_cast<QToolButton*>(bar->widgetForAction(action))
                ->setToolButtonStyle(labelled ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        }
    };
    addTools({{command("new"), Symbol::New}, {command("open"), Symbol::Open}, {command("save"), Symbol::Save}}, false);
    addTools({{command("undo"), Symbol::Undo}, {command("redo"), Symbol::Redo}}, false);
    addTools({{command("addRadio"), Symbol::Radio}, {command("import"), Symbol::Import}}, true);
    addTools({{command("preview"), Symbol::Preview},
              {command("print"), Symbol::Print},
              {command("exportWord"), Symbol::Word},
              {command("exportLetter"), Symbol::Export}},
             true);
    command("pasteTable")->setIcon(iconOf(Symbol::Paste));
}

void MainWindow::buildFileMenu(QMenu* menu) {
    const auto open = [this](const QString& path) {
        return !path.isEmpty() && files_.mayDiscard() && files_.open(path);
    };
    const auto print = [this](PrintRoute route) {
        attempt(this, Tr::tr("The letter was not printed."), [&] { printLetter(this, document_.project(), route); });
    };
    addCommand(menu, "new", Tr::tr("&New"), QKeySequence::New, [this] {
        if (files_.mayDiscard())
            files_.startNew();
    });
    addCommand(menu, "newWindow", Tr::tr("New &Window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, openAnother);
    addCommand(menu, "open", Tr::tr("&Open…"), QKeySequence::Open, [this, open] {
        const QString everything =
            Tr::tr("Projects, letters and tables (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)");
        open(chooseFileToOpen(this, Tr::tr("Open"), everything + ";;" + projectFilter()));
    });
    QMenu* recent = menu->addMenu(Tr::tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, recent, &QMenu::aboutToShow);
    connect(recent, &QMenu::aboutToShow, this, [this, recent, open] {
        recent->clear();
        for (const QString& path : ProjectFiles::recentFiles())
            addCommand(recent, "", withoutMnemonic(QDir::toNativeSeparators(path)), {}, [open, path] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examples = menu->addMenu(Tr::tr("E&xamples"));
    examples->menuAction()->setObjectName("examples");
    for (const auto& example : exampleDevices()) {
        addCommand(examples, example.first, example.second, {}, [this, file = example.first] {
            if (files_.mayDiscard())
                files_.openExample(QString(":/examples/%1.sarex").arg(file));
        });
    }
    addCommand(menu, "import", Tr::tr("&Import Table…"), Qt::CTRL | Qt::Key_I, [this] {
        if (const QString path = chooseFileToOpen(this, Tr::tr("Import Table"), tableFilter()); !path.isEmpty())
            files_.importFile(path);
    });
    menu->addSeparator();
    addCommand(menu, "save", Tr::tr("&Save"), QKeySequence::Save, [this] { files_.save(); });
    addCommand(menu, "saveAs", Tr::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { files_.saveAs(); });
    addCommand(menu, "newIssue", Tr::tr("New Issue"), Qt::CTRL | Qt::SHIFT | Qt::Key_I, [this] { startIssue(); });
    menu->addSeparator();
    // On X11 a text field takes Ctrl+E for itself.
    addCommand(menu, "exportLetter", Tr::tr("Sign and &Export…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
               [this] { exportLetter(); });
    addCommand(menu, "exportWord", Tr::tr("Export to Wor&d…"), Qt::CTRL | Qt::SHIFT | Qt::Key_W,
               [this] { exportToWord(false); });
    QMenu* review = menu->addMenu(Tr::tr("Review Report"));
    addCommand(review, "reviewPdf", "&PDF…", {}, [this] { exportReviewPdf(); });
    addCommand(review, "reviewWord", "&Word…", {}, [this] { exportToWord(true); });
    addCommand(menu, "exportXlsx", Tr::tr("Export Wor&kbook…"), {}, [this] { announce(files_.exportTable("xlsx")); });
    addCommand(menu, "exportCsv", Tr::tr("Export &CSV…"), {}, [this] { announce(files_.exportTable("csv")); });
    addCommand(menu, "printPreview", Tr::tr("Prin&t Preview…"), {}, [print] { print(PrintRoute::Preview); });
    addCommand(menu, "print", Tr::tr("&Print…"), QKeySequence::Print, [print] { print(PrintRoute::Dialog); });
    menu->addSeparator();
    addCommand(menu, "verify", Tr::tr("&Verify a Letter…"), {}, [this] { verifyLetterFile(this); });
    addCommand(menu, "countersign", Tr::tr("Co&untersign a Letter…"), {},
               [this] { announce(countersignLetterFile(this)); });
    menu->addSeparator();
    menu->addAction(Tr::tr("C&lose"), Qt::CTRL | Qt::Key_W, this, &QWidget::close);
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, qApp, &QApplication::closeAllWindows)
        ->setMenuRole(QAction::QuitRole);
}

void MainWindow::buildEditMenu(QMenu* menu) {
    QUndoStack& history = document_.history();
    QAction* undo = addCommand(menu, "undo", Tr::tr("&Undo"), QKeySequence::Undo, [&history] { history.undo(); });
    QAction* redo = addCommand(menu, "redo", Tr::tr("&Redo"), {}, [&history] { history.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    for (const auto& [action, signal] :
         {std::pair{undo, &QUndoStack::canUndoChanged}, {redo, &QUndoStack::canRedoChanged}}) {
        action->setEnabled(false);
        connect(&history, signal, action, &QAction::setEnabled);
    }
    connect(&history, &QUndoStack::undoTextChanged, undo, [undo](const QString& step) {
        undo->setText(step.isEmpty() ? Tr::tr("&Undo") : Tr::tr("&Undo: %1").arg(step));
    });
    connect(&history, &QUndoStack::redoTextChanged, redo, [redo](const QString& step) {
        redo->setText(step.isEmpty() ? Tr::tr("&Redo") : Tr::tr("&Redo: %1").arg(step));
    });

    QList<QAction*> onTables;
    const auto addTableCommand = [&](const char* name, const QString& text, const QKeySequence& shortcut,
                                     bool changesRows, const std::function<void(SheetView&)>& run) {
        onTables << addCommand(menu, name, text, shortcut, [this, changesRows, run] {
            if (SheetView* view = workspace_->activeView();
                view && !(changesRows && view->sheetModel().sheet().kind == ItemKind::Fixed))
                runOn(*view, run);
        });
        return onTables.back();
    };
    menu->addSeparator();
    addTableCommand("cut", Tr::tr("Cu&t"), QKeySequence::Cut, false, cutCells);
    onTables << addCommand(menu, "copy", Tr::tr("&Copy"), QKeySequence::Copy, [this] {
        if (workspace_->findings()->isAncestorOf(focusWidget()))
            workspace_->findings()->copy();
        else if (SheetView* view = workspace_->activeView())
            runOn(*view, [](SheetView& active) { copyCells(active, false); });
    });
    addTableCommand("copyWithHeaders", Tr::tr("Copy with &Headers"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, false,
                    [](SheetView& view) { copyCells(view, true); });
    onTables << addCommand(menu, "paste", Tr::tr("&Paste"), QKeySequence::Paste, [this] { paste(); });
    addCommand(menu, "pasteTable", Tr::tr("Paste Ta&ble…"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, [this] {
        if (const QMimeData* data = QApplication::clipboard()->mimeData())
            attempt(this, Tr::tr("Nothing was pasted."), [&] { takeTable(*data); });
    });
    addTableCommand("fillDown", Tr::tr("&Fill Down"), Qt::CTRL | Qt::Key_D, false, fillDown);
    onTables << menu->addSeparator();
    addCommand(menu, "addRadio", Tr::tr("&Add Radio…"), Qt::CTRL | Qt::Key_R, [this] { addRadio(); });
    for (const RowCommand& row : rowCommands())
        addTableCommand("", row.text, row.shortcut, true, row.run)->setIcon(row.icon);
    menu->addSeparator();
    const auto addToDevice = [&](const char* name, const QString& text, void (Workspace::*add)()) {
        addCommand(menu, name, text, {}, [this, add] {
            pages_->setCurrentWidget(workspace_);
            attempt(this, Tr::tr("Nothing was changed."), [&] { (workspace_->*add)(); });
        });
    };
    addToDevice("addUnit", Tr::tr("Add Unit"), &Workspace::addUnit);
    addToDevice("addEvaluation", Tr::tr("Radio Is Evaluated in Another Report"), &Workspace::addEvaluation);
    menu->addMenu(marketsMenu(document_, menu));
    addCommand(menu, "filter", Tr::tr("Fi&lter Channels"), QKeySequence::Find, [this] { workspace_->focusFilter(); });

    for (SheetView* view : workspace_->findChildren<SheetView*>()) {
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &QWidget::customContextMenuRequested, this, [view, onTables](QPoint at) {
            const bool fixed = view->sheetModel().sheet().kind == ItemKind::Fixed;
            QMenu::exec(fixed ? onTables.mid(0, onTables.size() - std::ssize(rowCommands())) : onTables,
                        view->viewport()->mapToGlobal(at), nullptr, view);
        });
    }
}

void MainWindow::buildViewMenu(QMenu* menu) {
    QTabWidget* tabs = workspace_->tabs();
    for (int tab = 0; tab < tabs->count(); ++tab) {
        addCommand(menu, "", tabs->tabText(tab), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), [this, tab] {
            pages_->setCurrentWidget(workspace_);
            workspace_->openTab(tab);
        });
    }
    addCommand(menu, "nextTable", Tr::tr("Next Table"), Qt::Key_F6, [this] { workspace_->focusNextTable(); });
    menu->addSeparator();
    QAction* preview = menu->addAction(Tr::tr("Preview"), Qt::Key_F9, this, [this](bool shown) {
        previewIsTemporary_ = false;
        showPreview(shown);
    });
    preview->setObjectName("preview");
    preview->setCheckable(true);
    menu->addSeparator();
    addAlternatives(menu->addMenu(Tr::tr("&Theme")), {Tr::tr("As the System"), Tr::tr("Light"), Tr::tr("Dark")},
                    static_cast<int>(preferences::theme()),
                    [](int theme) { preferences::setTheme(static_cast<Theme>(theme)); });
    QStringList names;
    int current = 0;
    for (const preferences::Language& language : preferences::languages()) {
        current = language.code == preferences::language() ? static_cast<int>(names.size()) : current;
        names << language.name;
    }
    addAlternatives(menu->addMenu(Tr::tr("&Language")), names, current, [this](int language) {
        preferences::setLanguage(preferences::languages().at(language).code);
        QMessageBox::information(this, "Sarex",
                                 Tr::tr("The language changes when Sarex is next started. Letters stay in English."));
    });
}

} // namespace sarex
