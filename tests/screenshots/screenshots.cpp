// Makes the manual's pictures in the folder that is named.
#include "tests/support/window/driver.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QTest>

namespace sarex::test {
namespace {

void photograph(const QDir& folder) {
    const auto shoot = [&](QWidget& widget, const QString& name) {
        QTest::qWait(700);
        if (!folder.mkpath(".") || !widget.grab().save(folder.filePath(name + ".png"), nullptr, 0))
            qFatal("%s could not be written.", qPrintable(folder.filePath(name + ".png")));
    };
    Driver user;
    user.onDialog([&](QDialog& dialog) {
        user.press(Qt::Key_Down);
        user.type("\t\t5");
        shoot(dialog, "add-radio");
        user.type("\n");
    });
    user.command("addRadio");
    user.type("4+-1\n4+-1\n");
    user.press(Qt::Key_Up);
    shoot(user.window, "device");

    user.window.document().replace(std::make_shared<Snapshot>(example("smartwatch")), {}, false);
    user.press(Qt::Key_7, Qt::ControlModifier);
    shoot(user.window, "letter-details");
    user.onDialog([&](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("path")->setText("EX-600 SAR exclusion.pdf");
        shoot(dialog, "export");
        dialog.reject();
    });
    user.command("exportLetter");

    user.command("dual-band-module");
    user.press(Qt::Key_F9);
    user.click("Radios", 1, "Radio");
    user.click("Modes", 0, "Tune-up");
    shoot(user.window, "window");

    user.onDialog([&](QDialog& dialog) {
        shoot(dialog, "import");
        dialog.reject();
    });
    user.paste("Output power\nMode\tFreq. (GHz)\tConducted power (dBm)\tTune-up (dBm)\tDistance (mm)\tResult\tVerdict\n"
               "LE 1M\t2.402\t3.62\t3±1\t<5\t0.78\tPass\n"
               "\t2.440\t3.48\t3±1\t<5\t0.78\tPass\n"
               "\t2.480\t3.15\t3±1\t<5\t0.79\tPass\n");
}

} // namespace
} // namespace sarex::test

int main(int argc, char** argv) {
    sarex::test::isolateFromUser("xcb");
    const QApplication application(argc, argv);
    sarex::preferences::startApplication();
    sarex::test::photograph(QApplication::arguments().value(1, "."));
    return 0;
}
