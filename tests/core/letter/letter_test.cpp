#include "core/letter/layouts.h"
#include "core/letter/printed_inputs.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

using testing::AllOf;
using testing::Not;

constexpr std::array allLayouts{Layout::Document, Layout::Summary, Layout::Justification, Layout::TuneUp};

QString letterText(Project project, Layout layout) {
    project.letter.layout = layout;
    return textOfPdf(pdfOf(project));
}

} // namespace

TEST(Letter, EachExamplePrintsTheFiguresOfItsFiledOriginal) {
    const std::pair<const char*, QStringList> originals[]{
        {"handheld-reader",
         {"COMMERCIAL-IN-CONFIDENCE", "SAR EXCLUSION DOCUMENT", "2480 12.20 16.60 5 5.2 7.5", "1186 mW", "2215.1 mW",
          "1107.6", "Approved by", "extremity exposure only"}},
        {"mesh-intercom",
         {"0.50 7.00", "5.0119 36.2", "0.22 3.0", "0.3981", "0.02 3.0", "-17.64", "1.0852", "0.06 3.0", "1.72 %",
          "Sample calculation"}},
        {"bluetooth-headset", {"0.52 17.00 50.1187", "2.61 3.0", "4.4668", "0.23 3.0", "1.2589", "0.07 3.0"}},
        {"wireless-sensor",
         {"v05r02", "4.3.1 1)", "20.68 dBm", "0.5 dB", "4.3 %", "5.64 mW", "1.78 3.0 Yes", "1.78 7.5 Yes", "Signed"}},
        {"dual-band-module",
         {"Manufacturing tolerance", "Target (dBm) 8.5 8.5 8.5", "2.867", "9.41", "78 2480", "1.995 5 0.6",
          "0.6310 5 0.2", "8.913 5 2.8", "5.012 5 2.4", "never transmit"}}};
    for (const auto& [name, figures] : originals) {
        const QString text = textOfPdf(pdfOf(example(name)));
        for (const QString& figure : figures)
            EXPECT_THAT(text, Says(figure)) << name;
    }
}

TEST(Letter, SmartwatchAndTabletAgreeWithSeparateArithmetic) {
    const auto sums = [](const Project& project) {
        std::vector<double> all;
        for (const GroupResult& group : assess(project).groups)
            all.push_back(group.ruling.sarSum->value());
        return all;
    };
    // Worked out with a script that shares nothing with Sarex.
    const Assessment watch = assess(example("smartwatch"));
    EXPECT_NEAR(watch.rows[watch.worstOf({.radio = 1, .position = 0})].ruling.value, 4.973636, 1e-6);
    EXPECT_NEAR(watch.rows[watch.worstOf({.radio = 2, .position = 1})].ruling.value, 0.000753603, 1e-9);
    EXPECT_THAT(sums(example("smartwatch")),
                testing::Pointwise(testing::DoubleNear(1e-6), {1.053120, 0.466399, 1.265261, 0.731576}));
    EXPECT_EQ(watch.verdict, Verdict::Excluded);
    const Assessment tablet = assess(example("tablet"));
    EXPECT_THAT(sums(example("tablet")),
                testing::Pointwise(testing::DoubleNear(1e-6), {1.980472, 1.51, 0.752072, 1.44, 0.852618}));
    EXPECT_EQ(tablet.groups[0].ruling.pairs.at(0).ratio, 0.01);
    EXPECT_EQ(std::ranges::count(tablet.rows, Verdict::EvaluationRequired, &Row::verdict), 4 * 7);
    for (const QString& name : exampleNames())
        EXPECT_EQ(assess(example(name)).count(Severity::Error) + assess(example(name)).count(Severity::Warning), 0)
            << name.toStdString();
}

TEST(Letter, TheConclusionFollowsTheResultsInEveryLayout) {
    Project incomplete = oneChannel(1, 2480, 5);
    editMode(incomplete, {0, 0}).channels.append({Id{99}});
    Project overMeasured = oneChannel(1, 2480, 5);
    editChannel(overMeasured, {0, 0, 0}).measured = 2_mW;
    Project highSum = identifiedProject();
    for (int i = 0; i < 5; ++i)
        addRadio(highSum, "", tuneUp(15_mW), {1000}, 5);
    groupAllRadios(highSum);
    const auto noPass = AllOf(Not(Says("is excluded")), Not(Says("not required")));
    for (const Layout layout : allLayouts) {
        EXPECT_THAT(letterText(oneChannel(1, 2480, 5), layout),
                    AllOf(Says("the device is excluded from SAR testing"), Not(Says("DRAFT")), Not(Says("Position")),
                          Not(Says("imultaneous"))));
        EXPECT_THAT(letterText(oneChannel(16.6, 2480, 5), layout),
                    AllOf(Says("SAR evaluation is required for: • Transmitter: 2480 MHz"), noPass));
        EXPECT_THAT(letterText(oneChannel(16.6, 2480, 5, Exposure::Extremity), layout),
                    Says("does not cover use against the head or body"));
        EXPECT_THAT(letterText(oneChannel(1, 7000, 5), layout), AllOf(Says("ends at 6 GHz"), noPass));
        EXPECT_THAT(letterText(oneChannel(100, 2480, 200), layout), AllOf(Says("complies with the MPE limit"), noPass));
        EXPECT_THAT(letterText(highSum, layout),
                    AllOf(Says("Simultaneous transmission of Together"), Says("2.000 W/kg"), noPass));
        for (const Project& draft : {incomplete, overMeasured, identifiedProject()})
            EXPECT_THAT(letterText(draft, layout), AllOf(Says("This is a DRAFT"), noPass));
    }
}

TEST(Letter, AFailingDeviceHasItsGroupsClearedOnlyIfAllPass) {
    const auto cleared = Says("need no further evaluation for simultaneous transmission");
    Project tablet = example("tablet");
    EXPECT_THAT(letterText(tablet, Layout::Document), AllOf(Says("SAR evaluation is required for"), cleared));
    tablet.radios.edit(0).placements[0].reportedSar.reset();
    EXPECT_THAT(letterText(tablet, Layout::Document),
                AllOf(Says("Simultaneous transmission of Wi-Fi MIMO + Bluetooth, Rear."), Not(cleared)));
}

TEST(Letter, CitesOneRuleSetOnly) {
    Project project = oneChannel(1, 2450, 5);
    project.rules = fccD04;
    project.letter.chart = true;
    for (const Layout layout : allLayouts)
        EXPECT_THAT(letterText(project, layout), AllOf(Says("1.1307(b)(3)(i)(B)"), Says("2.74 mW"), Says("is exempt"),
                                                       Not(Says("D01")), Not(Says("4.3.1"))));
}

TEST(Letter, AnyProjectWorksAndItsAttachmentHasTheSameVerdict) {
    forAll(40, [] {
        const Project project = anyProject();
        const Assessment attached = assess(projectInPdf(pdfOf(project)));
        return attached.verdict == assess(project).verdict && attached.hasErrors() == assess(project).hasErrors();
    });
}

TEST(Letter, LeavingChannelsOutNeverChangesAVerdict) {
    forAll(600, [] {
        Project project = anyProject();
        project.letter.worstCasesOnly = true;
        const Assessment whole = assess(project);
        const Assessment printed = assess(printedInputs(project));
        const auto sameRuling = [](const GroupResult& a, const GroupResult& b) {
            return a.ruling.verdict == b.ruling.verdict && a.ruling.ratio == b.ruling.ratio;
        };
        return printed.verdict == whole.verdict && printed.hasErrors() == whole.hasErrors() &&
               std::ranges::equal(whole.groups, printed.groups, sameRuling);
    });
}

TEST(Letter, TheAttachmentHoldsNothingThatIsNotPrinted) {
    Project project = identifiedProject();
    Radio& radio = addRadio(project, "", target(2, 1), {2417, 2480}, 5);
    radio.placements[0].reportedSar = WattsPerKg(0.777);
    radio.modes.edit(0).channels.edit(1).reported = {{project.positions[0].id, 0.555, 3}};
    project.letter.worstCasesOnly = true;
    EXPECT_THAT(writeProject(projectInPdf(pdfOf(project))),
                AllOf(Says("2480"), Not(Says("2417")), Not(Says("0.777")), Not(Says("0.555"))));
    project.letter.attachInputs = false;
    EXPECT_THAT(failureOf([&] { projectInPdf(pdfOf(project)); }), Says("no Sarex inputs"));
}

TEST(Letter, EveryAttachedTextAndFigureIsPrinted) {
    Project project = readProject(readFile(SAREX_SOURCE "/tests/fixtures/format-1.sarex"));
    project.letter.worstCasesOnly = false;
    for (const Layout layout : allLayouts) {
        const QString text = letterText(project, layout);
        for (const char* input : {"Applicant", "XXX-EX1", "DOC-1", "Street", "Preparer", "Reviewer", "Manager",
                                  "CONFIDENTIAL", "Two", "2026-01-02", "Housing", "Protocol", "12.5", "0.800", "8.5",
                                  "433.92", "90 dBµV/m", "Both", "31 March 2026"})
            EXPECT_THAT(text, Says(input)) << static_cast<int>(layout);
    }
}

} // namespace sarex::test
