// What happens inside the window. whole_process.py measures the programs from outside.
#include "core/device/editing.h"
#include "core/project_file/project_file.h"
#include "tests/support/window/driver.h"
#include "ui/panels/preview_pane.h"
#include "ui/sheets/sheet_commands.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QSignalSpy>

#include <benchmark/benchmark.h>

namespace sarex::test {
namespace {

void repaintNow() {
    QApplication::sendPostedEvents();
    QApplication::processEvents();
}

void enterPower(SheetView& view, int column, bool passing) {
    view.sheetModel().enter("Edit", {{0, column, passing ? "1±1" : "30±1"}});
}

/// Each edit turns the verdict, so that the tables, the findings and the bar all change.
void editUntilRepainted(benchmark::State& state, const char* table, int tab, int powerColumn, bool allMarkets) {
    Project project = largeProject(static_cast<int>(state.range()));
    if (allMarkets)
        project.chosenRules = {fccD01, canada, europe};
    Driver user(project);
    user.window.workspace().openTab(tab);
    SheetView& view = user.table(table);
    bool passing = true;
    for ([[maybe_unused]] const auto turn : state) {
        enterPower(view, powerColumn, passing = !passing);
        repaintNow();
    }
}

void editUntilPreviewed(benchmark::State& state) {
    Driver user(example("dual-band-module"));
    user.press(Qt::Key_F9);
    QSignalSpy shown(user.window.findChild<PreviewPane*>(), &PreviewPane::upToDate);
    shown.wait();
    bool passing = true;
    for ([[maybe_unused]] const auto turn : state) {
        enterPower(user.table("Modes"), 1, passing = !passing);
        shown.wait();
    }
}

void openProject(benchmark::State& state) {
    const QString path = scratchFile("bench.sarex", writeProject(largeProject(static_cast<int>(state.range()))));
    for ([[maybe_unused]] const auto turn : state)
        benchmark::DoNotOptimize(Snapshot(readProject(readFile(path))));
}

void saveProject(benchmark::State& state) {
    const Project project = largeProject(static_cast<int>(state.range()));
    for ([[maybe_unused]] const auto turn : state)
        writeFile(scratchPath("bench.sarex"), savedBytes(project));
}

void importTable(benchmark::State& state) {
    QByteArray table = "Mode,Freq (MHz),Ant 1 (dBm),Ant 2 (dBm),Tolerance (dB),Gain (dBi),Distance (mm),Other (mW)\n";
    for (int row = 0; row < state.range(); ++row)
        table += QString("Mode %1,%2,1.5,2.5,1,2,5,0.1\n").arg(row / 10).arg(700 + row % 4000).toUtf8();
    for ([[maybe_unused]] const auto turn : state)
        benchmark::DoNotOptimize(importBytes(table));
}

void pasteOrUndo(benchmark::State& state, bool timeUndo) {
    Driver user(largeProject(1));
    QString block;
    for (int row = 0; row < state.range(); ++row)
        block += QString("%1\t%2\t2±1\n").arg(row).arg(700 + row % 4000);
    const auto step = [&](bool timed, const auto& action) {
        if (!timed)
            state.PauseTiming();
        action();
        repaintNow();
        if (!timed)
            state.ResumeTiming();
    };
    for ([[maybe_unused]] const auto turn : state) {
        step(!timeUndo, [&] { pasteCells(user.table("Channels"), block); });
        step(timeUndo, [&] { user.window.document().history().undo(); });
    }
}

void registerAll() {
    const auto sized = [](benchmark::internal::Benchmark* each) {
        return each->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond)->UseRealTime();
    };
    sized(benchmark::RegisterBenchmark("edit/device", editUntilRepainted, "Modes", Workspace::DeviceTab, 1, false));
    sized(
        benchmark::RegisterBenchmark("edit/three_markets", editUntilRepainted, "Modes", Workspace::DeviceTab, 1, true));
    sized(benchmark::RegisterBenchmark("edit/all_channels", editUntilRepainted, "All", Workspace::AllChannelsTab, 4,
                                       false));
    sized(benchmark::RegisterBenchmark("open", openProject));
    sized(benchmark::RegisterBenchmark("save", saveProject));
    sized(benchmark::RegisterBenchmark("import", importTable));
    sized(benchmark::RegisterBenchmark("paste", pasteOrUndo, false))->Iterations(8);
    sized(benchmark::RegisterBenchmark("undo", pasteOrUndo, true))->Iterations(8);
    benchmark::RegisterBenchmark("preview", editUntilPreviewed)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(10);
}

} // namespace
} // namespace sarex::test

int main(int argc, char** argv) {
    sarex::test::isolateFromUser(qEnvironmentVariableIsEmpty("DISPLAY") ? "offscreen" : "xcb");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    sarex::preferences::startApplication();
    sarex::test::registerAll();
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
