// libFuzzer's entry points. SAREX_FUZZ names the target, and its seeds are written to SAREX_CORPUS.
#include "tests/fuzz/targets.h"
#include "tests/support/qt/workbench.h"

#include <QGuiApplication>

namespace {

const sarex::test::FuzzTarget* target = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** arguments) {
    sarex::test::isolateFromUser();
    static int programOnly = 1;
    static const auto* application = new QGuiApplication(programOnly, *arguments);
    target = &sarex::test::fuzzTargets().at(qgetenv("SAREX_FUZZ"));
    int number = 0;
    for (const QByteArray& seed : target->seeds())
        sarex::writeFile(qEnvironmentVariable("SAREX_CORPUS") + "/seed-" + QString::number(++number), seed);
    return application ? 0 : 1;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    sarex::test::failureOf([&] { target->parse(QByteArray(data, static_cast<qsizetype>(size))); });
    return 0;
}
