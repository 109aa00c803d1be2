#include "tests/support/qt/workbench.h"

#include <QGuiApplication>

// Fontconfig keeps its patterns until the process ends.
extern "C" const char*
__lsan_default_suppressions() { // NOLINT(bugprone-reserved-identifier,readability-identifier-naming)
    return "leak:libfontconfig\n";
}

int main(int argc, char** argv) {
    sarex::test::isolateFromUser();
    testing::InitGoogleMock(&argc, argv);
    const QGuiApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
