#include "core/files/process.h"

#include <QtGlobal>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <cstdio>
#include <cstdlib>
#endif

namespace sarex {

int runProgram(const std::function<int()>& body) {
#ifdef Q_OS_WIN
    // MinGW's libstdc++ can hang as it unloads, and the process would stay. So it ends before the libraries unload,
    // but after the body's statics are destroyed.
    static int status = EXIT_FAILURE;
    std::atexit([] {
        std::fflush(nullptr);
        TerminateProcess(GetCurrentProcess(), static_cast<UINT>(status));
    });
    return status = body();
#else
    return body();
#endif
}

} // namespace sarex
