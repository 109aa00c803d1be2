#include "core/files/process.h"
#include "core/pdf/pages/typefaces.h"
#include "tests/support/qt/workbench.h"

#include <QGuiApplication>

namespace {

int start(int argc, char** argv) {
    sarex::test::isolateFromUser();
    testing::InitGoogleMock(&argc, argv);
    const QGuiApplication application(argc, argv);
    sarex::loadShippedFonts();
    return RUN_ALL_TESTS();
}

} // namespace

int main(int argc, char** argv) {
    return sarex::runProgram([&] { return start(argc, argv); });
}
