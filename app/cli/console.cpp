#include "app/cli/console.h"

#include "core/files/failure.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#endif

namespace sarex::cli {
namespace {

bool put(const QByteArray& bytes, std::FILE* stream) {
#ifdef Q_OS_WIN
    // A console takes UTF-16, whatever its code page.
    const auto console = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    if (DWORD mode = 0; GetConsoleMode(console, &mode)) {
        const std::wstring text = QString::fromUtf8(bytes).toStdWString();
        DWORD written = 0;
        return text.empty() || WriteConsoleW(console, text.data(), static_cast<DWORD>(text.size()), &written, nullptr);
    }
    _setmode(_fileno(stream), _O_BINARY);
#endif
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == static_cast<std::size_t>(bytes.size()) &&
           std::fflush(stream) == 0;
}

} // namespace

void print(const QByteArray& bytes) {
    if (!put(bytes, stdout))
        throw Failure("The output cannot be written.");
}

void printError(const QString& line) {
    put(line.toUtf8() + '\n', stderr);
}

} // namespace sarex::cli
