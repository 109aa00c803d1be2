#include "tests/support/window/driver.h"

#include <QtWidgets>

namespace sarex::test {
namespace {

void exportTo(Driver& user, const char* command, const QString& path) {
    user.onDialog([&](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("path")->setText(path);
        clickButton(dialog, "Export");
    });
    user.command(command);
}

} // namespace

TEST(Journey, ANewIssueSaysWhatChangedSinceTheExport) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.issue = "1";
    Driver user(project);
    exportTo(user, "exportLetter", scratchPath("first.pdf"));
    EXPECT_TRUE(user.window.findChild<QWidget*>("written")->isVisible());
    user.click("Radios", 0, "Distance");
    user.type("8\n");
    user.command("newIssue");
    EXPECT_EQ(user.project().identification.issue, "2");
    EXPECT_THAT(user.cell("Revision", 1, "Change"), Says("8 mm"));
    user.type("Antenna moved\n");
    exportTo(user, "exportLetter", scratchPath("second.pdf"));
    EXPECT_THAT(textOfPdf(readFile(scratchPath("second.pdf"))),
                testing::AllOf(Says("Antenna moved"), Says("eplaces Issue 1")));
}

TEST(Journey, AnEditAfterTheNewIssueDoesNotLeaveItsRowBehind) {
    Driver user(oneChannel(1, 2480, 5));
    exportTo(user, "exportLetter", scratchPath("before.pdf"));
    user.click("Radios", 0, "Distance");
    user.type("8\n");
    user.command("newIssue");
    user.press(Qt::Key_1, Qt::ControlModifier);
    user.click("Radios", 0, "Distance");
    user.type("7.5\t2\n");
    user.onMessage("Update the row", "Update");
    exportTo(user, "exportLetter", scratchPath("after.pdf"));
    EXPECT_THAT(textOfPdf(readFile(scratchPath("after.pdf"))),
                testing::AllOf(Says("distance changed from 5 mm to 7.5 mm."), Says("antenna gain added")));
    exportTo(user, "exportLetter", scratchPath("again.pdf"));
}

TEST(Journey, AWordFileGoesIntoTheStarterTemplateWhichIsRemembered) {
    Driver user(example("mimo-gateway"));
    user.onDialog([&](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("template")->setText(scratchFile("broken.docx", "no zip"));
        dialog.findChild<QLineEdit*>("path")->setText(scratchPath("report.docx"));
        clickButton(dialog, "Export");
        EXPECT_THAT(visibleText(dialog), Says("Template:"));
        user.onFileDialog(scratchPath("starter.docx"));
        clickButton(dialog, "Save a Starter Template…");
        clickButton(dialog, "Export");
    });
    user.command("exportWord");
    EXPECT_TRUE(readFile(scratchPath("report.docx")).contains("word/document.xml"));
    user.onDialog([&](QDialog& dialog) {
        EXPECT_THAT(dialog.findChild<QLineEdit*>("template")->text(), Says("starter.docx"));
        dialog.findChild<QLineEdit*>("path")->setText(scratchPath("starter.docx"));
        clickButton(dialog, "Export");
        EXPECT_THAT(visibleText(dialog), Says("This is the template"));
        dialog.reject();
    });
    user.command("exportWord");
}

TEST(Journey, SomebodyElsesTableBecomesAReviewReport) {
    Driver user;
    user.onDialog([&](QDialog&) { user.type("\n"); });
    user.paste("MHz\tTune-up (mW)\tDistance (mm)\tResult\n2480\t12\t5\t1.1\n");
    user.onFileDialog(scratchPath("review.pdf"));
    user.command("reviewPdf");
    // 12 / 5 × √2.48
    EXPECT_THAT(textOfPdf(readFile(scratchPath("review.pdf"))),
                testing::AllOf(Says("1.1"), Says("3.78"), Says("Hides a failure")));
}

TEST(Journey, ALabProfileGoesToAColleague) {
    const Project ours = fullReport();
    {
        Driver user(ours);
        user.onFileDialog(scratchPath("lab.sarexlab"));
        user.command("exportProfile");
    }
    QSettings().clear();
    Driver colleague(oneChannel(1, 2480, 5));
    colleague.onFileDialog(scratchPath("lab.sarexlab"));
    colleague.command("importProfile");
    EXPECT_EQ(colleague.project().lab, ours.lab);
}

} // namespace sarex::test
