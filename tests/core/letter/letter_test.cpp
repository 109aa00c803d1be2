#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

#include <QRegularExpression>

namespace sarex::test {
namespace {

using testing::AllOf;
using testing::Not;

QString letterText(Project project, Layout layout) {
    project.letter.layout = layout;
    return textOfPdf(pdfOf(project));
}

} // namespace

TEST(Letter, EachExamplePrintsTheFiguresOfItsFiledOriginal) {
    const std::pair<const char*, QStringList> originals[]{
        {"handheld-reader",
         {"COMMERCIAL-IN-CONFIDENCE", "SAR EXCLUSION DOCUMENT", "2480 12.20 16.60 5 5.2 7.5", "1186 mW", "2215.1 mW",
          "1107.6", "Approved by", "only for extremity exposure"}},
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

TEST(Letter, GatewayAndTrackerAgreeWithSeparateArithmetic) {
    // Each mode's worst ratio and then the sum, from a script that shares nothing with Sarex.
    const std::pair<const char*, std::vector<double>> devices[]{
        {"mimo-gateway", {0.059529, 0.148527, 0.339641, 0.214299, 0.081260, 0.002232, 0.341873}},
        {"cellular-tracker", {0.020264, 0.007883, 0.111874, 0.111874, 0.151325, 0.135833, 0.000561, 0.151885}}};
    for (const auto& [name, expected] : devices) {
        const Assessment results = assess(example(name));
        std::vector<double> ratios;
        for (const RadioRows& radio : results.radios)
            for (const RowRange& mode : radio.modes)
                ratios.push_back(results.rows[mode.worst].ruling.shareOfLimit());
        ratios.push_back(*results.groups.at(0).ruling.ratio);
        EXPECT_THAT(ratios, testing::Pointwise(testing::DoubleNear(1e-6), expected));
        EXPECT_EQ(std::pair(results.radios.size(), results.groups.size()), std::pair(std::size_t{2}, std::size_t{1}));
    }
    EXPECT_THAT(textOfPdf(pdfOf(example("cellular-tracker"))),
                AllOf(Says("699.7–715.3 0.50 8.70 RF exposure 8.69"),
                      Says("1710.7–1754.3 2.50 5.00 Radiated power cap 5.00"), Says("2/8 × 10 %")));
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
    for (const Layout layout : every<Layout>()) {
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

TEST(Letter, AMobileDeviceGetsAnMpeReportInEveryLayout) {
    Project project = oneChannel(1000, 2450, 200);
    addRadio(project, "Second", tuneUp(100_mW), {915}, 200);
    project.radios.edit(0).antennas.gains = {Dbi(3)};
    groupAllRadios(project);
    project.letter.chart = true;
    Project failing = project;
    failing.radios.edit(0).antennas.gains = {Dbi(10)};
    failing.radios.edit(1).antennas.gains = {Dbi(0)};
    Project exempt = project;
    exempt.chosenRules = {fccD04};
    const auto mobile =
        AllOf(Says("47 CFR 2.1091"), Not(Says("SAR")), Not(Says("xclu")), Not(Says("1-g")), Not(Says("head and body")));
    for (const Layout layout : every<Layout>()) {
        // 1995 mW / 5026.5 cm² = 0.3969, and 100 / 5026.5 / 0.61 = 0.0326. √(1995 / 4π) = 12.601 cm.
        EXPECT_THAT(letterText(project, layout),
                    AllOf(mobile, Says("1995"), Says("0.3969"), Says("0.397 + 0.033 = 0.430"),
                          Says("Transmitter 20 12.7 20"), Says("3.00 7.01"), Says("minimum distance of 20 cm"),
                          Says("an antenna gain of up to 12.66 dBi")));
        // √(10000 / 4π) = 28.21 cm
        EXPECT_THAT(letterText(failing, layout),
                    AllOf(mobile, Says("The MPE limit is exceeded"), Says("28.3 28.3"), Not(Says("user manual"))));
        EXPECT_THAT(letterText(exempt, layout), AllOf(mobile, Says("is exempt")));
    }
}

TEST(Letter, ADeviceThatIsBothSaysWhichRadioIsWhich) {
    Project project = oneChannel(1, 2480, 5);
    addRadio(project, "Backhaul", tuneUp(100_mW), {915}, 250);
    EXPECT_THAT(letterText(project, layoutNamed("summary")),
                AllOf(Says("SAR Exclusion and MPE"), Says("is excluded from SAR testing or, where"),
                      Says("25 cm between the antennas of Backhaul")));
}

TEST(Letter, ClaimsNoToleranceThatWasNotEntered) {
    Project measured = oneChannel(1, 2480, 5);
    editMode(measured, {0, 0}).power.reset();
    editChannel(measured, {0, 0, 0}).measured = Dbm(1);
    Project field = measured;
    editMode(field, {0, 0}).power = {.form = PowerForm::FieldStrength, .field = {DbuvPerMetre(100), Metres(3)}};
    static const QRegularExpression denial("no tune-up tolerance is stated", QRegularExpression::CaseInsensitiveOption);
    for (const Layout layout : every<Layout>())
        for (const Project& project : {measured, field})
            EXPECT_THAT(letterText(project, layout).simplified().remove(denial),
                        AllOf(Not(Says("olerance")), Not(Says("Tune-up")), Not(Says("aximum"))));
}

TEST(Letter, SaysWhatItDoesNotCover) {
    Project project = oneChannel(1, 2480, 5);
    addRadio(project, "Second", tuneUp(1_mW), {915}, 5);
    groupAllRadios(project);
    addRadio(project, "Coil", tuneUp(200_mW), {0.125}, 5);
    EXPECT_THAT(letterText(project, layoutNamed("document")),
                AllOf(Says("does not assess Coil transmitting at the same time"),
                      Says("does not assess wireless power transfer")));
    project.radios.edit(2).transmitsAlone = true;
    EXPECT_THAT(letterText(project, layoutNamed("document")),
                Says("No other radio transmits at the same time as Coil"));
}

TEST(Letter, AnImplantAndAWorkplaceGetTheirOwnWords) {
    Project workplace = oneChannel(100, 900, 200);
    workplace.population = Population::Occupational;
    for (const Layout layout : every<Layout>()) {
        EXPECT_THAT(letterText(oneChannel(1, 403, 0, Exposure::Implant), layout),
                    AllOf(Says("is exempt"), Says("1.1307(b)(3)(i)(A)"), Not(Says("is excluded")), Not(Says("10-g"))));
        EXPECT_THAT(letterText(workplace, layout),
                    AllOf(Says("Condition of use: the occupational"), Not(Says("eneral population"))));
    }
}

TEST(Letter, AFailingDeviceHasItsGroupsClearedOnlyIfAllPass) {
    const auto cleared = Says("need no further evaluation for simultaneous transmission");
    Project tablet = example("tablet");
    EXPECT_THAT(letterText(tablet, layoutNamed("document")), AllOf(Says("SAR evaluation is required for"), cleared));
    tablet.radios.edit(0).placements[0].reportedSar.reset();
    EXPECT_THAT(letterText(tablet, layoutNamed("document")),
                AllOf(Says("Simultaneous transmission of Wi-Fi MIMO + Bluetooth, Rear."), Not(cleared)));
}

TEST(Letter, CitesOneRuleSetOnly) {
    Project project = oneChannel(1, 2450, 5);
    project.chosenRules = {fccD04};
    project.letter.chart = true;
    for (const Layout layout : every<Layout>())
        EXPECT_THAT(letterText(project, layout), AllOf(Says("1.1307(b)(3)(i)(B)"), Says("2.74 mW"), Says("is exempt"),
                                                       Not(Says("D01")), Not(Says("4.3.1"))));
}

TEST(Letter, TheAttachmentHoldsNothingThatIsNotPrinted) {
    Project project = identifiedProject();
    Radio& radio = addRadio(project, "", target(2, 1), {2417, 2480}, 5);
    radio.placements[0].reportedSar = WattsPerKg(0.777);
    radio.modes.edit(0).channels.edit(1).reported = {{project.positions[0].id, 0.555, 3}};
    project.letter.worstCasesOnly = true;
    EXPECT_THAT(writeProject(projectInPdf(pdfOf(project))),
                AllOf(Says("2480"), Not(Says("2417")), Says("0.777"), Not(Says("0.555"))));
    EXPECT_THAT(textOfPdf(pdfOf(project)), Says("not used above: a reported SAR of 0.777 W/kg"));
    project.letter.attachInputs = false;
    EXPECT_THAT(failureOf([&] { projectInPdf(pdfOf(project)); }), Says("no Sarex inputs"));
}

TEST(Letter, EveryAttachedTextAndFigureIsPrinted) {
    Project project = readProject(readFile(SAREX_SOURCE "/tests/fixtures/format-1.sarex"));
    project.letter.worstCasesOnly = false;
    for (const Layout layout : every<Layout>()) {
        const QString text = letterText(project, layout);
        for (const char* input : {"Applicant", "XXX-EX1", "DOC-1", "Street", "Preparer", "Reviewer", "Manager",
                                  "CONFIDENTIAL", "Two", "2026-01-02", "Housing", "Protocol", "12.5", "0.800", "8.5",
                                  "433.92", "90 dBµV/m", "Both", "31 March 2026"})
            EXPECT_THAT(text, Says(input)) << static_cast<int>(layout);
    }
}

} // namespace sarex::test
