#include "core/pdf/letter_pdf.h"
#include "core/signing/verification.h"
#include "tests/support/window/driver.h"

#include <QtWidgets>

namespace sarex::test {
namespace {

QLineEdit& fieldOf(const QDialog& dialog, const char* name) {
    return *dialog.findChild<QLineEdit*>(name);
}

} // namespace

TEST(Journey, FromAnEmptyWindowToTheLetterOfADualBandDeviceByKeyboard) {
    Driver user;
    const auto addRadio = [&](int kind, const std::function<void()>& more, const QString& powers) {
        user.onDialog([&, kind](QDialog&) {
            for (int i = 0; i < kind; ++i)
                user.press(Qt::Key_Down);
            user.type("\t\t5");
            more();
            user.type("\n");
        });
        user.press(Qt::Key_R, Qt::ControlModifier);
        user.type(powers);
    };
    const auto untickMiddleBands = [&] {
        user.type("\t\t\t\t\t");
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Space, Qt::Key_Down, Qt::Key_Space})
            user.press(key);
    };
    addRadio(
        2, [] {}, "2+1\n2+1\n2+1\n-3+1\n");
    addRadio(
        3, [] {}, "8.5+1\n8+1\n8+1\n8+1\n");
    addRadio(4, untickMiddleBands, "6+1\n4+1\n4+1\n4+1\n4+1\n4+1\n");
    user.press(Qt::Key_4, Qt::ControlModifier);
    user.press(Qt::Key_Space);
    const int forTheDevice = user.keystrokes();
    user.press(Qt::Key_7, Qt::ControlModifier);
    user.type("Applicant\tModule\tEX-5\tXXX-EX5\tDOC-5\t1\t\tSignatory");
    EXPECT_EQ(user.window.document().results().count(Severity::Warning), 0);
    QSettings().setValue("folder", scratchPath({}));
    user.onDialog([&](QDialog&) { user.type("\n"); });
    user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    std::cout << "Keystrokes: " << forTheDevice << " for the device, " << user.keystrokes() << " in all\n";

    EXPECT_EQ(user.project().channelCount(), 52);
    const QString text = textOfPdf(readFile(scratchPath("EX-5 SAR exclusion Issue 1.pdf"))).replace(" ± ", "±");
    for (const char* figures :
         {"78 2480 2±1 3.00 1.995 5 0.6 0.63 3.0 Yes", "6 2437 8.5±1 9.50 8.913 5 2.8 2.78 3.0 Yes",
          "165 5825 6±1 7.00 5.012 5 2.4 2.42 3.0 Yes", "XXX-EX5", "√", "the device is excluded from SAR testing"})
        EXPECT_THAT(text, Says(figures));
}

TEST(Journey, ANewIdSignsALetterThatVerifiesAndReopens) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.numbers.clear();
    Driver user(project);
    const QString letter = scratchPath("signed letter.pdf");
    QImage signature(200, 60, QImage::Format_RGB32);
    signature.fill(Qt::blue);
    signature.save(scratchPath("signature.png"));
    user.onDialog([&](QDialog& dialog) {
        EXPECT_THAT(visibleText(dialog), Says("The FCC ID is missing"));
        clickButton(dialog, "Signature image");
        user.onFileDialog(scratchPath("signature.png"));
        dialog.findChild<QPushButton*>("chooseImage")->click();
        clickButton(dialog, "Keep it in my profile");
        clickButton(dialog, "Digital signature");
        user.onDialog([&](QDialog& create) {
            EXPECT_THAT(visibleText(create), Says("untrusted"));
            user.onFileDialog(scratchPath("own.p12"));
            user.type("long secret\tlong secret\n");
        });
        clickButton(dialog, "Create…");
        fieldOf(dialog, "password").setText("wrong");
        fieldOf(dialog, "path").setText(scratchPath("missing/letter.pdf"));
        clickButton(dialog, "Export");
        EXPECT_THAT(visibleText(dialog), Says("password is wrong"));
        fieldOf(dialog, "password").setText("long secret");
        clickButton(dialog, "Export");
        EXPECT_THAT(visibleText(dialog), Says("folder does not exist"));
        fieldOf(dialog, "path").setText(letter);
        clickButton(dialog, "Export");
    });
    user.command("exportLetter");
    EXPECT_THAT(textOfPdf(readFile(letter)), Says("Digitally signed by"));
    EXPECT_TRUE(readFile(letter).contains("/Width 200"));
    user.onDialog([&](QDialog& dialog) {
        EXPECT_TRUE(dialog.findChild<QCheckBox*>("digitally")->isChecked() &&
                    dialog.findChild<QCheckBox*>("withImage")->isChecked());
        user.type("long secret");
        fieldOf(dialog, "path").setText(letter);
        user.onDialog([&](QDialog& warning) {
            EXPECT_THAT(visibleText(warning), Says("is a digitally signed letter"));
            user.type("\n");
        });
        clickButton(dialog, "Export");
        EXPECT_TRUE(dialog.isVisible());
        dialog.reject();
    });
    user.command("exportLetter");
    EXPECT_EQ(user.project().signatories, project.signatories);
    user.window.document().history().undo();
    QSettings().sync();
    EXPECT_FALSE(readFile(QSettings().fileName()).contains("secret"));

    user.onFileDialog(letter);
    user.onDialog([&](QDialog& dialog) {
        fieldOf(dialog, "digitalId").setText(scratchFile("second.p12", opensslId("Second Signer")));
        fieldOf(dialog, "password").setText("secret");
        user.onFileDialog(scratchPath("twice.pdf"));
        clickButton(dialog, "Sign…");
    });
    user.command("countersign");
    user.onFileDialog(scratchPath("twice.pdf"));
    user.onDialog([](QDialog& dialog) {
        EXPECT_THAT(visibleText(dialog),
                    testing::AllOf(Says("unchanged since"), Says("Test Signatory"), Says("Second Signer"),
                                   Says("not trusted"), Says("give the letter's verdict")));
        dialog.reject();
    });
    user.command("verify");

    user.command("new");
    user.onFileDialog(letter);
    user.command("open");
    EXPECT_EQ(user.project().radios, project.radios);
    EXPECT_EQ(user.window.document().origin().path, "");
}

TEST(Journey, AnotherPersonsCertificateAndAMissingGlyphAreAskedAbout) {
    Project project = oneChannel(1, 2480, 5);
    project.lab.name = "Lab 😀";
    Driver user(project);
    user.onDialog([&](QDialog& dialog) {
        clickButton(dialog, "Digital signature");
        fieldOf(dialog, "digitalId").setText(scratchFile("other.p12", opensslId("Somebody Else")));
        fieldOf(dialog, "password").setText("secret");
        fieldOf(dialog, "path").setText(scratchPath("asked.pdf"));
        user.onMessage("in the name of “Somebody Else”", "Sign Anyway");
        user.onMessage("U+1F600", "Cancel");
        clickButton(dialog, "Export");
        dialog.reject();
    });
    user.command("exportLetter");
    EXPECT_FALSE(QFile::exists(scratchPath("asked.pdf")));
}

TEST(Journey, ADraftCannotBeSigned) {
    Driver user(oneChannel(1, 2480, 5));
    user.click("Radios", 0, "Distance");
    user.type("/");
    user.onDialog([&](QDialog& dialog) {
        EXPECT_FALSE(dialog.findChild<QCheckBox*>("digitally")->isEnabled() ||
                     dialog.findChild<QCheckBox*>("withImage")->isEnabled());
        fieldOf(dialog, "path").setText(scratchPath("draft.pdf"));
        clickButton(dialog, "Export Draft");
    });
    user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_THAT(textOfPdf(readFile(scratchPath("draft.pdf"))), Says("This is a DRAFT"));
}

TEST(Journey, TheLabProfileFillsNewProjectsOnly) {
    Driver user(example("tablet"));
    user.press(Qt::Key_7, Qt::ControlModifier);
    clickButton(user.window, "Save as Lab Profile");
    user.command("new");
    EXPECT_EQ(user.project().lab, example("tablet").lab);
    EXPECT_EQ(user.project().letter.layout, layoutNamed("summary"));
    EXPECT_EQ(user.project().identification.model, "");
    for (const QString& name : exampleNames()) {
        user.command(name.toUtf8().constData());
        EXPECT_EQ(user.project(), example(name));
    }
}

} // namespace sarex::test
