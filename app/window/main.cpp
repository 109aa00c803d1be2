#include "core/files/process.h"
#include "core/wording/tr.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>

#include <csignal>
#include <cstdio>

namespace {

using namespace sarex;

/// Answered before Qt looks for a display.
const char* answerTo(std::string_view argument) {
    if (argument == "--version" || argument == "-v")
        return "sarex " SAREX_VERSION "\n";
    if (argument != "--help" && argument != "-h")
        return nullptr;
    return "Usage: sarex [FILE]...\n\n"
           "Shows whether a radio product is excluded from SAR testing (FCC KDB 447498),\n"
           "and writes the letter. FILE is a project (.sarex), a letter that Sarex wrote\n"
           "(.pdf) or a table (.csv, .tsv, .txt, .md, .html, .xlsx, .docx).\n\n"
           "  -h, --help     show this text\n"
           "  -v, --version  show the version\n\n"
           "F1 in the window opens the manual. For scripts, see sarex-cli --help.\n";
}

int start(int argc, char** argv) {
    if (const char* answer = argc > 1 ? answerTo(argv[1]) : nullptr)
        return std::fputs(answer, stdout) < 0 ? 2 : 0;
#ifdef SIGXFSZ
    // Past a quota, the write must fail and be reported; the signal would end the program and lose the work.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    const QApplication application(argc, argv);
    preferences::startApplication();
    MainWindow* first = MainWindow::openAnother();
    const QStringList files = QApplication::arguments().mid(1);
    for (const QString& file : files)
        (&file == &files.front() ? first : MainWindow::openAnother())->files().open(file);
    QTimer::singleShot(0, first, &MainWindow::offerRecovery);
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    return runProgram([&] { return start(argc, argv); });
}
