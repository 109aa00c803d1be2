#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/files/process.h"
#include "core/pdf/pages/typefaces.h"

#include <QGuiApplication>

#include <csignal>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

using namespace sarex;

/// A letter needs fonts but no display, and nothing of the desktop may reach it.
void prepareFontsOnly() {
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "none");
    qputenv("QT_IM_MODULE", "none");
    // On Windows, Qt 6.4 crashes without them.
    QGuiApplication::setDesktopSettingsAware(false);
#else
    // Of a platform that it lacks, Qt would complain in a message box, and a script would hang.
    qunsetenv("QT_QPA_PLATFORM");
#endif
}

int run(const QStringList& words) {
    const QString command = words.value(0);
    if (words.contains("--help") || words.contains("-h") || command == "help") {
        cli::print(cli::usage().toUtf8());
        return 0;
    }
    if (command == "--version") {
        cli::print("sarex-cli " SAREX_VERSION "\n");
        return 0;
    }
    for (const auto& [name, function] : {std::pair{"check", &cli::check},
                                         {"export", &cli::exportFile},
                                         {"review", &cli::reviewFile},
                                         {"sign", &cli::sign},
                                         {"validate", &cli::validateProgram},
                                         {"verify", &cli::verify}})
        if (command == name)
            return function(words);
    throw Failure(command.isEmpty() ? cli::usage().trimmed()
                                    : QString("“%1” is not a command. See sarex-cli --help.").arg(excerpt(command)));
}

/// On Windows only Qt has the arguments in Unicode. Elsewhere it would take some of them for its own.
QStringList argumentsOf(int count, char** words) {
    const QCoreApplication application(count, words);
    return QCoreApplication::arguments().mid(1);
}

int start(int argc, char** argv) {
#ifdef SIGXFSZ
    // Past a quota, the write must fail and be reported; the signal would end the program without a word.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
#ifdef __GLIBC__
    // Each page's compression takes and frees a large block. Handing it back to the system costs more than the work.
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
    qputenv("QT_LOGGING_RULES", "*=false");
    try {
        const QStringList words = argumentsOf(argc, argv);
        int programOnly = 1;
        if (!QStringList{"export", "sign", "verify", "validate", "review"}.contains(words.value(0))) {
            const QCoreApplication application(programOnly, argv);
            return run(words);
        }
        prepareFontsOnly();
        const QGuiApplication application(programOnly, argv);
        loadShippedFonts();
        return run(words);
    } catch (const std::bad_alloc&) {
        std::fputs("There is not enough memory.\n", stderr);
    } catch (const std::exception& failure) {
        cli::printError(QString::fromUtf8(failure.what()));
    }
    return 2;
}

} // namespace

int main(int argc, char** argv) {
    return runProgram([&] { return start(argc, argv); });
}
