#include "ui/window/project_files.h"

#include "core/assessment/confirmations.h"
#include "core/device/editing.h"
#include "core/export/results_table.h"
#include "core/export/results_workbook.h"
#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/document/background.h"
#include "ui/document/lab_profile.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSettings>

namespace sarex {
namespace {

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1);
}

void rememberRecent(const QString& path) {
    constexpr int mostRecent = 10;
    QStringList recent = ProjectFiles::recentFiles();
    recent.removeAll(path);
    QSettings().setValue("recentFiles", (QStringList{path} + recent).mid(0, mostRecent));
}

/// By content and not by time: a sync client touches files that it has not changed.
bool changedOnDisk(const Origin& origin) {
    try {
        return QFileInfo::exists(origin.path) && digestOf(readFile(origin.path)) != origin.digest;
    } catch (const Failure&) {
        return true;
    }
}

QString cannotOpen(const QString& path) {
    return Tr::tr("“%1” cannot be opened.").arg(QDir::toNativeSeparators(path));
}

} // namespace

QString projectFilter() {
    return Tr::tr("Sarex projects (*.sarex)");
}

QString tableFilter() {
    return Tr::tr("Tables (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)");
}

QStringList ProjectFiles::recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

bool ProjectFiles::mayDiscard() {
    if (!document_.isModified())
        return true;
    const int answer = ask(window_, Tr::tr("Save the changes to “%1”?").arg(document_.title()), {},
                           {Tr::tr("&Save"), Tr::tr("&Don't Save")});
    return answer == 1 || (answer == 0 && save());
}

void ProjectFiles::show(Project project, Origin origin, bool modified) {
    const std::size_t confirmed = project.confirmations.size();
    if (std::ranges::any_of(project.chosenRules,
                            [](RuleSet rules) { return regulationOf(rules).requiresConfirmation(); }))
        profile::applyConfirmationsTo(project);
    modified = modified || (!origin.path.isEmpty() && project.confirmations.size() != confirmed);
    document_.replace(computeInBackground(window_, Tr::tr("Opening…"),
                                          [&] { return std::make_shared<const Snapshot>(std::move(project)); }),
                      std::move(origin), modified);
}

void ProjectFiles::startNew() {
    Project project = newProject();
    profile::applyTo(project);
    document_.replace(std::make_shared<const Snapshot>(std::move(project)), {}, false);
}

bool ProjectFiles::open(const QString& path) {
    bool opened = false;
    attempt(window_, cannotOpen(path), [&] {
        Origin origin;
        std::optional<Project> project;
        std::vector<Table> tables;
        runInBackground(window_, Tr::tr("Opening…"), [&] {
            const QByteArray bytes = readFile(path);
            const InputKind kind = kindOf(path, bytes);
            if (kind == InputKind::Table)
                tables = readTables(bytes);
            else
                project = kind == InputKind::Letter ? projectInPdf(bytes) : readProject(bytes);

            // Saving must never overwrite a letter or a table.
            if (kind == InputKind::Project)
                origin = {QFileInfo(path).absoluteFilePath(), digestOf(bytes)};
        });
        const bool fromTable = !project;
        if (fromTable) {
            ImportDialog dialog(std::move(tables), {}, -1, window_);
            if (dialog.exec() != QDialog::Accepted)
                return;
            project = dialog.imported();
            profile::applyTo(*project);
        }
        show(std::move(*project), origin, fromTable);
        if (!origin.path.isEmpty())
            rememberRecent(origin.path);
        opened = true;
    });
    return opened;
}

void ProjectFiles::openExample(const QString& resource) {
    attempt(window_, cannotOpen(resource), [&] { show(readProject(readFile(resource)), {}, false); });
}

QString ProjectFiles::suggestedPath(const QString& ending) const {
    const QDir folder =
        document_.origin().path.isEmpty() ? QDir(lastFolder()) : QFileInfo(document_.origin().path).dir();
    const QString name = safeFileName(document_.title());
    return folder.filePath((name.isEmpty() ? Tr::tr("Untitled") : name) + ending);
}

bool ProjectFiles::save() {
    if (document_.origin().path.isEmpty())
        return saveAs();
    if (!changedOnDisk(document_.origin()))
        return saveTo(document_.origin().path);
    const int answer =
        ask(window_, Tr::tr("“%1” has been changed by somebody else since you opened it.").arg(document_.title()),
            Tr::tr("Overwriting it loses their changes."), {Tr::tr("Save &As…"), Tr::tr("&Overwrite")});
    return answer == 0 ? saveAs() : answer == 1 && saveTo(document_.origin().path);
}

bool ProjectFiles::saveAs() {
    const QString path = chooseFileToWrite(window_, Tr::tr("Save as"), suggestedPath(".sarex"), projectFilter());
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    QString written;
    attempt(window_, Tr::tr("The project was not saved."), [&] {
        const QByteArray bytes = computeInBackground(window_, Tr::tr("Saving…"),
                                                     [now = document_.snapshot()] { return savedBytes(now->project); });
        written = writeOrChoose(path, bytes, projectFilter());
        if (written.isEmpty())
            return;
        document_.markSaved({written, digestOf(bytes)});
        rememberRecent(written);
    });
    return !written.isEmpty();
}

QString ProjectFiles::writeOrChoose(QString path, const QByteArray& bytes, const QString& filter) {
    while (!path.isEmpty()) {
        try {
            runInBackground(window_, Tr::tr("Saving…"), [&] { writeFile(path, bytes); });
            break;
        } catch (const Failure& failure) {
            const bool elsewhere = ask(window_, Tr::tr("“%1” was not saved.").arg(QDir::toNativeSeparators(path)),
                                       failure.message(), {Tr::tr("Save &As…")}) == 0;
            path = elsewhere ? chooseFileToWrite(window_, Tr::tr("Save as"), QFileInfo(path).fileName(), filter)
                             : QString();
        }
    }
    return path;
}

bool ProjectFiles::importFile(const QString& path) {
    std::vector<Table> tables;
    return attempt(window_, cannotOpen(path),
                   [&] {
                       tables = computeInBackground(window_, Tr::tr("Reading the table…"),
                                                    [&] { return readTables(readFile(path)); });
                   }) &&
           importTables(std::move(tables), -1);
}

bool ProjectFiles::importTables(std::vector<Table> tables, int radio) {
    ImportDialog dialog(std::move(tables), document_.project(), radio, window_);
    const auto merge = [&](Project& project) {
        const Project& imported = dialog.imported();
        if (dialog.destination() == ImportDialog::Destination::Update) {
            project = imported;
            return;
        }
        if (dialog.destination() == ImportDialog::Destination::Modes) {
            mergeModes(project, radio, imported);
            return;
        }
        const bool first = project.radios.empty();
        mergeDevice(project, imported);
        if (!first)
            return;
        // Sarex's own exports state these. Any other table leaves the user's choice alone.
        project.neverSimultaneous = imported.neverSimultaneous;
        project.neverInSamePeriod = imported.neverInSamePeriod;
        project.population = imported.population == Population{} ? project.population : imported.population;
        if (imported.chosenRules != std::vector{RuleSet{}})
            project.chosenRules = imported.chosenRules;
        project.options.insert(imported.options.begin(), imported.options.end());
        for (const Confirmation& confirmation : imported.confirmations)
            addConfirmation(project, confirmation);
        profile::applyConfirmationsTo(project);
        project.rounding = imported.rounding == Rounding{} ? project.rounding : imported.rounding;
    };
    return dialog.exec() == QDialog::Accepted &&
           attempt(window_, Tr::tr("Nothing was changed."), [&] { document_.edit(Tr::tr("Import"), merge); });
}

QString ProjectFiles::exportTable(const QString& suffix) {
    if (const QString warning = modesLeftOut(document_.snapshot()->markets());
        !warning.isEmpty() && ask(window_, warning, {}, {Tr::tr("Go On")}) != 0)
        return {};
    const QString filter = suffix == "csv" ? Tr::tr("CSV tables (*.csv)") : Tr::tr("Excel workbooks (*.xlsx)");
    const QString path = chooseFileToWrite(window_, Tr::tr("Export"), suggestedPath("." + suffix), filter);
    QString written;
    const auto bytes = [&, now = document_.snapshot()] {
        return suffix == "csv" ? resultsCsv(now->markets(), true) : resultsWorkbook(now->markets());
    };
    if (!path.isEmpty())
        attempt(window_, Tr::tr("“%1” was not saved.").arg(path),
                [&] { written = writeOrChoose(path, computeInBackground(window_, Tr::tr("Saving…"), bytes), filter); });
    return written;
}

} // namespace sarex
