#include "core/letter/compose.h"
#include "core/letter/new_issue.h"
#include "core/letter/review_report.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "core/review/revision_review.h"
#include "core/wording/formula.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

#include <QRegularExpression>

namespace sarex::test {
namespace {

using testing::AllOf;
using testing::Not;

std::size_t revisionFindings(const std::string& issue, const SharedList<Revision>& history) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.issue = issue;
    project.identification.date = "2026-06-30";
    project.letter.revisions = history;
    return findingsOf(project, "revision").size();
}

} // namespace

TEST(FormalReport, HasItsCoverContentsAndEnd) {
    const Project project = fullReport();
    const QStringList pages = pageTextsOf(project);
    EXPECT_THAT(pages[0], AllOf(Says("Own Title"), Says("47 CFR 2.1093"), Says("is excluded"), Says("Approved by"),
                                Says("Replaces Issue 1")));
    EXPECT_THAT(pages.join(u' '), AllOf(Says("Works Street"), Says("Report R-1"), Says("Supplied by the customer"),
                                        Says("Figure 1: Antenna"), Says("PIFA"), Says("Sarex " SAREX_VERSION),
                                        Says("Own statement"), Says("Left bud (Bluetooth)")));
    EXPECT_THAT(pages.back(), Says("End of report"));
    int entries = 0;
    for (const QRegularExpressionMatch& entry : QRegularExpression(R"((\d+\. .+?) +(\d+)\n)").globalMatch(pages[1])) {
        EXPECT_THAT(pages.value(entry.captured(2).toInt() - 1), Says(entry.captured(1).simplified()));
        ++entries;
    }
    EXPECT_GE(entries, 8);
    EXPECT_EQ(readProject(writeProject(project)), project);
}

TEST(FormalReport, AnEmptyFieldLeavesNoHole) {
    Project project = oneChannel(1, 2480, 5);
    project.letter.layout = layoutNamed("report");
    project.report.fromCustomer = {false, false, false, false};
    for (const char* absent :
         {"Manufacturer", "Accreditation", "Introduction", "Revision", "Antenna type", "customer", "Figure"})
        EXPECT_THAT(textOfPdf(pdfOf(project)), Not(Says(absent)));
}

TEST(ShortLetters, FitOnePage) {
    for (const char* name : {"bluetooth-headset", "mesh-intercom", "wireless-sensor"})
        EXPECT_EQ(pageTextsOf(example(name)).size(), 1) << name;
}

TEST(ShortLetters, ANoteIsOnEachPageThatMarksIt) {
    Project project = largeProject(100);
    project.radios.edit(0).placements[0].basis = "The housing is that thick";
    for (const QString& page : pageTextsOf(project))
        EXPECT_EQ(page.contains("Frequency"), page.contains("The housing is that thick"));
}

TEST(ShortLetters, WorstCasesOfAFailingDeviceClearNoChannelThatIsLeftOut) {
    Project project = identifiedProject();
    addRadio(project, "Wi-Fi", tuneUp(100_mW), {2412, 2437, 2462}, 5);
    project.letter.worstCasesOnly = true;
    EXPECT_THAT(textOfPdf(pdfOf(project)),
                AllOf(Says("is required for: • Wi-Fi."), Not(Says("2437")), Not(Says("Each other"))));
}

TEST(ShortLetters, PrintedTermsAddUpToThePrintedSum) {
    forAll(300, [] {
        Project project = identifiedProject();
        project.chosenRules = {oneIn(2) ? fccD01 : fccD04};
        for (int r = anyInt(2, 5); r > 0; --r)
            addRadio(project, "", tuneUp(Milliwatts(anyInt(100, 2700) / 1000.0)), {2450}, 5).antennas.gains = {Dbi(0)};
        groupAllRadios(project);
        const QString sum =
            plainText(groupSteps(project, project.chosenRules.front(), assess(project).groups.at(0)).front().formula);
        double terms = 0;
        for (const QString& term : sum.section(" = ", 0, 0).split(" + "))
            terms += term.toDouble();
        return std::abs(terms - sum.section(" = ", 1).section(u' ', 0, 0).toDouble()) < 1e-13;
    });
}

TEST(Revisions, DatesAndIssuesAreChecked) {
    EXPECT_EQ(revisionFindings("2", {{"1", "2026-01-05"}, {"02", "30 June 2026"}}), 0U);
    EXPECT_EQ(revisionFindings("1", {{"1", "2026-01-15"}}), 1U);
    EXPECT_EQ(revisionFindings("Rev. B", {{"B", "06/30/26"}, {"A", "5.1.2026"}}), 0U);
    EXPECT_EQ(revisionFindings("2", {{"3", "31/02/26"}}), 2U);
    EXPECT_EQ(revisionFindings("2", {{"1", "2026-01-05"}}), 1U);
    EXPECT_EQ(revisionFindings("2", {{"1", "2026-04-05"}, {"2", "2026-03-01"}}), 1U);
    EXPECT_EQ(revisionFindings("1", {{"1", "2026-07-01"}}), 1U);
    EXPECT_EQ(revisionFindings("1", {{"1", "soon"}, {"1", ""}}), 2U);
}

TEST(Revisions, NothingIsDatedAfterTheDayOfExport) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.date.clear();
    project.letter.layout = layoutNamed("report");
    project.letter.revisions = {{"01", "2099-03-01"}};
    project.report.received = "2099-01-01";
    EXPECT_EQ(findingsOf(project, "revision").size(), 2U);
    project.identification.date = "2099-03-01";
    EXPECT_EQ(findingsOf(project, "revision").size(), 1U);
}

TEST(FormalReport, TheCoverSaysWhenSimultaneousTransmissionIsOpen) {
    Project project = fullReport();
    addRadio(project, "NFC", tuneUp(1_mW), {13.56}, 5);
    project.neverSimultaneous = false;
    EXPECT_THAT(pageTextsOf(project)[0], Says("simultaneous transmission is"));
}

TEST(FormalReport, WorstCasesStillDescribeEveryBandAndPosition) {
    Project project = example("tablet");
    project.letter.layout = layoutNamed("report");
    EXPECT_THAT(textOfPdf(pdfOf(project)),
                AllOf(Says("2412–2462; 5180"), Says("2402–2480"), Says("Bluetooth, Bottom edge"),
                      Says("is not excluded under"), Says("Rear, 0.92 W/kg against 1.6")));
}

TEST(FormalReport, AReportedSarOverTheLimitIsFoundAndPrinted) {
    Project project = oneChannel(100, 2450, 5);
    project.radios.edit(0).placements[0].reportedSar = WattsPerKg(1.9);
    EXPECT_EQ(findingsOf(project, "measured-sar-above-limit").size(), 1U);
    EXPECT_THAT(textOfPdf(pdfOf(project)), Says("The reported SAR is over the limit: Transmitter, 1.9 W/kg"));
}

TEST(ReviewReport, EveryRowIsAccountedFor) {
    // 9 mW gives 2.817. 9.5 mW gives 2.974, and 3.1 once it is rounded to 10 mW.
    const Project project =
        importBytes("Mode,Frequency (MHz),Tune-up (mW),Distance (mm),Reported value\n"
                    "Coarse,2450,9,5,2\nBlank,2450,1,5,\nPowerless,2450,,5,0.5\nEdge,2450,9.5,5,2.97\n")
            .project;
    EXPECT_THAT(textOfPdf(renderPdf(composeReview(project, {2026, 3, 31}, "theirs.csv")).bytes),
                AllOf(Says("Hiding a failure: 1. Otherwise wrong: 0. In agreement: 0. Not compared: 3."), Says("Blank"),
                      Says("rounding"), Says("theirs.csv")));
}

TEST(Revisions, ANewIssueSaysWhatChanged) {
    for (const auto& [issue, next] :
         {std::pair{"01", "02"}, {"9", "10"}, {"1.9", "1.10"}, {"Rev. A", "Rev. B"}, {"", "2"}})
        EXPECT_EQ(issueAfter(issue), next);
    Project project = oneChannel(1, 2480, 5);
    project.identification.date.clear();
    recordExport(project, {2026, 3, 1}, false);
    project = readProject(writeProject(project));
    project.radios.edit(0).placements[0].distance = 8_mm;
    addRadio(project, "NFC", tuneUp(1_mW), {13.56}, 5);
    startNewIssue(project, {2026, 3, 31});
    EXPECT_EQ(project.letter.revisions,
              (SharedList<Revision>{{"01", "2026-03-01", "First issue"},
                                    {"02", "", "Transmitter: distance changed from 5 mm to 8 mm. NFC added."}}));
    EXPECT_THAT(findingsOf(project, "revision"), testing::IsEmpty());
    EXPECT_THAT(textOfPdf(pdfOf(project)), AllOf(Says("Replaces Issue 01"), Says("02 2026-03-31")));
    recordExport(project, {2026, 4, 2}, false);
    startNewIssue(project, {2026, 5, 1});
    EXPECT_EQ(project.letter.revisions[1].date, "2026-04-02");
}

TEST(ReviewReport, WhatHidesAFailureComesFirst) {
    // 5 mW and 12 mW over 5 mm, times √2.45, are 1.565 and 3.757.
    const Project project = importBytes("Mode,Frequency (MHz),Tune-up (mW),Distance (mm),Reported value\n"
                                        "Right,2450,5,5,1.57\nSlip,2450,5,5,0.9\nHidden,2450,12,5,2.76\n")
                                .project;
    const QString text = textOfPdf(renderPdf(composeReview(project, {2026, 3, 31})).bytes).simplified();
    EXPECT_THAT(text, AllOf(Says("Hiding a failure: 1. Otherwise wrong: 1. In agreement: 1."), Says("2.76 3.76")));
    EXPECT_LT(text.indexOf("Hidden"), text.indexOf("Slip"));
    EXPECT_LT(text.indexOf("Slip"), text.indexOf("Right"));
}

} // namespace sarex::test
