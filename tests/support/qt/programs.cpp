#include "tests/support/qt/workbench.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QThread>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace sarex::test {
namespace {

constexpr int longestRun = 200'000;

#ifdef Q_OS_WIN
/// Wine can start a program of the host, such as pdftotext, but cannot wait for it or read what it prints.
ProgramRun runOnHost(const QString& program, const QStringList& arguments) {
    const auto quoted = [](QString word) { return "'" + word.replace("Z:/", "/").replace("'", "'\\''") + "' "; };
    const QString base = scratchPath("host");
    QString script = "export HOME=" + quoted(scratchPath({})) + "; ";
    for (const QString& word : QStringList{program} + arguments)
        script += quoted(word);
    script += ">" + quoted(base + ".out") + "2>" + quoted(base + ".err") + "; echo $? >" + quoted(base + ".part") +
              "; mv " + quoted(base + ".part") + quoted(base + ".status");
    QFile::remove(base + ".status");
    std::wstring command = ("Z:\\bin\\sh " + scratchFile("host.sh", script.toUtf8()).mid(2)).toStdWString();
    STARTUPINFOW startup{.cb = sizeof startup};
    PROCESS_INFORMATION started{};
    CreateProcessW(L"Z:\\bin\\sh", command.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup, &started);
    for (const QDeadlineTimer deadline(longestRun); !QFile::exists(base + ".status"); QThread::msleep(5))
        if (deadline.hasExpired())
            return {};
    return {readFile(base + ".status").trimmed().toInt(), QString::fromUtf8(readFile(base + ".out")),
            QString::fromUtf8(readFile(base + ".err"))};
}
#endif

} // namespace

ProgramRun run(const QString& program, const QStringList& arguments, const QStringList& environment) {
#ifdef Q_OS_WIN
    if (!program.contains(u'/'))
        return runOnHost(program, arguments);
#endif
    QProcess process;
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const QString& setting : environment)
        variables.insert(setting.section(u'=', 0, 0), setting.section(u'=', 1));
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(longestRun) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace sarex::test
