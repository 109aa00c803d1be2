#include "core/assessment/confirmations.h"
#include "core/export/results_table.h"
#include "core/letter/new_issue.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "tests/support/window/driver.h"
#include "ui/document/lab_profile.h"

#include <QLineEdit>
#include <QSettings>

namespace sarex::test {
namespace {

QWidget& editNoticeOf(Driver& user) {
    return *user.window.findChild<QWidget*>("editNotice");
}

} // namespace

TEST(Overrides, AGainThatAModeOverridesIsSaidAndAppliedInOneClick) {
    Project project = oneChannel(1, 2480, 5);
    editMode(project, {0, 0}).name = "Fast";
    editMode(project, {0, 0}).antennas.gains = {Dbi(5)};
    Driver user(project);
    user.click("Radios", 0, "Gain");
    user.type("2\n");
    EXPECT_THAT(visibleText(editNoticeOf(user)), testing::AllOf(Says("not used"), Says("Fast")));
    clickButton(editNoticeOf(user), "Apply to All");
    EXPECT_EQ(user.window.document().results().rows[0].emission.gain, Dbi(2));
    EXPECT_FALSE(editNoticeOf(user).isVisible());
}

TEST(Overrides, AModesRowShowsItsHighestChannel) {
    Project project = identifiedProject();
    addRadio(project, "Link", tuneUp(Dbm(3)), {2402, 2480}, 5);
    editChannel(project, {0, 0, 1}).power = tuneUp(Dbm(12));
    Driver user(project);
    user.click("Modes", 0, "Tune-up");
    user.type("4\n");
    EXPECT_THAT(user.cell("Modes", 0, "Tune-up"), Says("up to 12 dBm"));
    clickButton(editNoticeOf(user), "Apply to All");
    EXPECT_EQ(user.cell("Modes", 0, "Tune-up"), "4 dBm");
}

TEST(Overrides, TheChainsFollowAListOfGains) {
    Driver user(oneChannel(1, 2480, 5));
    const auto chainsAfter = [&](const QString& gains) {
        user.click("Radios", 0, "Gain");
        user.type(gains + "\n");
        return user.project().radios[0].antennas.chainCount();
    };
    EXPECT_EQ(chainsAfter("3; 5.8"), 2);
    EXPECT_EQ(chainsAfter("3"), 1);
    clickButton(editNoticeOf(user), "Keep 2 Chains");
    EXPECT_EQ(chainsAfter("4"), 2);
}

TEST(Journey, AChangedLetterIsOfferedANewIssueBeforeItIsSignedAgain) {
    Driver user(projectInPdf(pdfOf(oneChannel(1, 2480, 5))));
    user.click("Modes", 0, "Tune-up");
    user.type("20\n");
    user.onMessage("same number and issue", "Start a New Issue");
    user.onDialog([&](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("path")->setText(scratchPath("reissued.pdf"));
        clickButton(dialog, "Export");
    });
    user.command("exportLetter");
    EXPECT_THAT(textOfPdf(readFile(scratchPath("reissued.pdf"))),
                testing::AllOf(Says("Issue 02"), Says("from 1 mW to 20 dBm"), Says("is required")));
}

TEST(Journey, AnExportWhoseSpacingNamesALateRadioIsImported) {
    Project project = largeProject(400);
    setSpacing(project, project.radios[0].id, project.radios[3].id, 30_mm);
    Driver user;
    user.onDialog([&](QDialog&) { user.type("\n"); });
    user.paste(QString::fromUtf8(resultsCsv(assessMarkets(project), false)));
    EXPECT_EQ(user.project().spacings.size(), 1U);
}

TEST(LabProfile, WhatANewerReleaseSavedIsNeverOverwritten) {
    const QByteArray newer = R"({"format": "sarex", "version": 99})";
    QSettings().clear();
    for (const char* key : {"confirmations", "labProfile"})
        QSettings().setValue(key, newer);
    Project project = withOnly(canada, oneChannel(1, 2402, 5));
    project.lab.name = "Our lab";
    confirm(project, canada, assess(project).recalled, "Checker", "2026-03-31");
    profile::rememberConfirmations(project);
    profile::saveFrom(project);
    for (const char* key : {"confirmations", "labProfile"})
        EXPECT_EQ(QSettings().value(key).toByteArray(), newer);
    Project next = withOnly(canada, newProject());
    profile::applyTo(next);
    EXPECT_EQ(next.confirmations, project.confirmations);
    EXPECT_EQ(next.lab.name, "Our lab");
    QSettings().clear();
}

} // namespace sarex::test
