#include "tests/support/qt/workbench.h"

#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/pdf/pages/images.h"
#include "core/project_file/project_file.h"
#include "core/wording/names.h"

#include <QCoreApplication>
#include <QSettings>
#include <QStandardPaths>

namespace sarex::test {

QString scratchPath(const QString& name) {
#ifdef Q_OS_WIN
    static const QTemporaryDir folder("Z:/tmp/sarex-XXXXXX");
#else
    static const QTemporaryDir folder;
#endif
    return folder.filePath(name);
}

QString scratchFile(const QString& name, const QByteArray& bytes) {
    writeFile(scratchPath(name), bytes);
    return scratchPath(name);
}

void isolateFromUser([[maybe_unused]] const char* platform) {
#ifdef Q_OS_WIN
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratchPath("settings"));
    QStandardPaths::setTestModeEnabled(true);
    QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Sarex").removeRecursively();
#else
    qputenv("QT_QPA_PLATFORM", platform);
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    for (const char* folder : {"HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, scratchPath({}).toUtf8());
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(folder, scratchPath(folder).toUtf8());
#endif
}

QByteArray encoded(const QString& text, const char* encoding) {
    run("iconv", {"-f", "UTF-8", "-t", encoding, "-o", scratchPath("encoded"), scratchFile("plain", text.toUtf8())});
    return readFile(scratchPath("encoded"));
}

QString textOfPdf(const QByteArray& pdf) {
    return run("pdftotext", {"-layout", scratchFile("text.pdf", pdf), "-"}).output;
}

QByteArray pdfOf(const Project& project) {
    return renderPdf(composeLetter(project, {2026, 3, 31})).bytes;
}

QStringList pageTextsOf(const Project& project) {
    return textOfPdf(pdfOf(project)).split(u'\f', Qt::SkipEmptyParts);
}

Project example(const QString& name) {
    return readProject(readFile(SAREX_SOURCE "/resources/examples/" + name + ".sarex"));
}

Project fullReport() {
    QImage picture(40, 30, QImage::Format_RGB32);
    picture.fill(Qt::blue);
    const std::string file = compactImage(picture).toStdString();
    Project project = identifiedProject();
    Radio& radio = addRadio(project, "Left bud", target(3, 1), {2402, 2480}, 5);
    radio.antennaType = "PIFA";
    radio.modes.edit(0).name = "LE 1M";
    project.identification.issue = "2";
    project.identification.replaces = "1";
    project.letter.layout = layoutNamed("report");
    project.lab = {"Lab",       "Lab Street",       file,           "Certificate 1", {file},
                   "Own Title", "Own introduction", "Own statement"};
    project.report = {"Client Street", "Works", "Works Street",     "Earbuds", "Battery", "2026-03-01",
                      "Report R-1",    {},      {{"Antenna", file}}};
    return project;
}

QStringList exampleNames() {
    return QDir(SAREX_SOURCE "/resources/examples").entryList({"*.sarex"}).replaceInStrings(".sarex", "");
}

QString failureOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const Failure& failure) {
        return failure.message();
    }
}

Import importBytes(const QByteArray& bytes, const Supplement& supplement) {
    return importShape(shapeOf(readTables(bytes).front()), supplement);
}

QString readsAs(const QByteArray& table, const Supplement& supplement) {
    Import imported;
    const QString failure = failureOf([&] { imported = importBytes(table, supplement); });
    if (!failure.isEmpty() || !imported.errors.isEmpty())
        return "refused: " + failure + imported.errors.join(u' ');
    if (!imported.questions.empty())
        return "asks: " + imported.questions.front().text;
    QStringList rows;
    for (const Row& row : assess(imported.project).rows) {
        const Emission& emission = row.emission;
        const QString figures = QString("%1 MHz %2 mm %3 mW")
                                    .arg(emission.frequency.value())
                                    .arg(emission.distance.value())
                                    .arg(emission.power.value(), 0, 'g', 5);
        rows << (!row.ruledOn()                             ? "incomplete"
                 : emission.exposure == Exposure::Extremity ? figures + " extremity"
                                                            : figures);
    }
    return rows.join("; ");
}

QByteArray opensslId(const QString& name, const QStringList& keyOptions, const QStringList& exportOptions, int days) {
    const QString key = scratchPath("key.pem");
    const QString certificate = scratchPath("certificate.pem");
    run("openssl", QStringList{"req", "-new", "-nodes", "-utf8", "-subj", "/CN=" + name, "-keyout", key, "-out",
                               scratchPath("request.pem")} +
                       keyOptions);
    run("openssl", {"x509", "-req", "-copy_extensions", "copy", "-in", scratchPath("request.pem"), "-key", key, "-days",
                    QString::number(days), "-out", certificate});
    run("openssl", QStringList{"pkcs12", "-export", "-in", certificate, "-inkey", key, "-passout", "pass:secret",
                               "-out", scratchPath("id.p12")} +
                       exportOptions);
    return readFile(scratchPath("id.p12"));
}

} // namespace sarex::test

// Fontconfig keeps its patterns until the process ends.
extern "C" const char*
__lsan_default_suppressions() { // NOLINT(bugprone-reserved-identifier,readability-identifier-naming)
    return "leak:libfontconfig\n";
}
