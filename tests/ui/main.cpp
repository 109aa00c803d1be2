#include "core/files/process.h"
#include "tests/support/qt/workbench.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QSettings>

namespace {

class FreshSettings : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override { QSettings().clear(); }
};

int start(int argc, char** argv) {
    sarex::test::isolateFromUser();
    testing::InitGoogleMock(&argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new FreshSettings);
    const QApplication application(argc, argv);
    sarex::preferences::startApplication();
    return RUN_ALL_TESTS();
}

} // namespace

int main(int argc, char** argv) {
    return sarex::runProgram([&] { return start(argc, argv); });
}
