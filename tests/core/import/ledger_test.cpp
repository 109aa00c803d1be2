#include "core/project_file/project_file.h"
#include "core/review/review.h"
#include "tests/support/qt/tables.h"

namespace sarex::test {
namespace {

QByteArray besideTenMilliwatts(const QByteArray& headers, const QByteArray& cells) {
    return "Freq (MHz),Tune-up (dBm),Distance (mm)," + headers + "\n2450,10,25," + cells;
}

Project twoRadios() {
    Project project = identifiedProject();
    addRadio(project, "Wi-Fi", target(9, 1), {2412, 5180}, 20);
    addRadio(project, "Bluetooth", target(2, 1), {2402, 2480}, 20);
    return project;
}

Project updated(const QByteArray& table) {
    const Project before = twoRadios();
    const Import imported = importBytes(table, {.updated = &before});
    EXPECT_TRUE(imported.ok()) << imported.errors.join(u' ').toStdString();
    return imported.ok() ? imported.project : before;
}

} // namespace

TEST(ImportLedger, GivesEachColumnAStanding) {
    using enum Standing;
    const Import imported = importBytes(
        besideTenMilliwatts("Tune-up (mW),Root,Data rate (Mbps),Idle (dBm),Surge (dBm)", "10.0,1.565,6,-3,13"));
    std::vector<Standing> standings;
    for (const Column& column : imported.columns.at(0))
        standings.push_back(column.standing);
    EXPECT_EQ(standings, (std::vector{Used, Used, Used, Checked, Checked, Used, Open, Question}));
}

TEST(ImportLedger, AsksAboutWhateverCouldRaiseTheExposure) {
    for (const auto& [header, cell] : {std::pair{"Zed (dBm)", "11"},
                                       {"Zed (W)", "0.1"},
                                       {"Zed (dB)", "1"},
                                       {"Zed (cm)", "1"},
                                       {"Zed (MHz)", "5800"},
                                       {"Zed", "2"},
                                       {"Zed", "13 dBm"}})
        EXPECT_THAT(readsAs(besideTenMilliwatts(header, cell)), Says("asks")) << header << cell;
    QByteArray manyRows = besideTenMilliwatts("Zed (dBm)", "1");
    manyRows += QByteArray("\n2450,10,25,1").repeated(400) + "\n2450,10,25,12";
    EXPECT_THAT(readsAs(manyRows), Says("asks"));
    for (const char* note : {"The peak output power is 14 dBm.", "The minimum separation distance is 10 mm.",
                             "When it is worn the separation is 0 mm.", "Add 3 dB for beam steering."})
        EXPECT_THAT(readsAs(besideTenMilliwatts("Mode", "A\n") + note), Says("asks")) << note;
}

TEST(ImportLedger, AnAnswerSettlesItsQuestion) {
    const auto answered = [](const char* name) {
        return readsAs(besideTenMilliwatts("Zed", "3"), {.answers = {{0, {{3, answerNamed(name).value()}}}}});
    };
    EXPECT_EQ(answered("ignore"), "2450 MHz 25 mm 10 mW");
    EXPECT_EQ(answered("Chains"), "2450 MHz 25 mm 30 mW");
    EXPECT_EQ(answered("Tolerance (dB)"), "2450 MHz 25 mm 19.953 mW");
    EXPECT_EQ(answered("Distance (mm)"), "2450 MHz 25 mm 10 mW; 2450 MHz 3 mm 10 mW");
    EXPECT_EQ(answered("Tune-up (W) x2"), "2450 MHz 25 mm 6000 mW");
    EXPECT_FALSE(answerNamed("Tune-up (mm)"));
}

TEST(ImportLedger, FiguresWithoutAHeaderCanBeLabelled) {
    const Answers labels{{0, {Role::Frequency, Unit::Megahertz}}, {1, {Role::TuneUp, Unit::Dbm}}};
    EXPECT_EQ(readsAs("2402\t0\n2480\t10", {.distance = 5_mm, .answers = {{0, labels}}}),
              "2402 MHz 5 mm 1 mW; 2480 MHz 5 mm 10 mW");
}

TEST(ImportLedger, WhatWasNotUsedIsAFindingUntilItIsDismissed) {
    Project project = readProject(writeProject(importBytes(besideTenMilliwatts("Idle (dBm)", "-3")).project));
    const std::vector<Finding> unused = findingsOf(project, "import-unused");
    ASSERT_EQ(unused.size(), 1U);
    applyFix(project, unused.front());
    EXPECT_TRUE(findingsOf(project, "import-unused").empty());
}

TEST(ImportLedger, PrintedFiguresAreChecked) {
    const auto mismatches = [](const char* headers, const char* cells) {
        return findingsOf(importBytes(besideTenMilliwatts(headers, cells)).project, "reported-mismatch").size();
    };
    EXPECT_EQ(mismatches("Gain (dBi),EIRP (dBm)", "2,12"), 0U);
    EXPECT_EQ(mismatches("Gain (dBi),EIRP (dBm)", "2,11"), 1U);
    // 10 mW over a sphere of 2.5 cm is 0.1273 mW/cm².
    EXPECT_EQ(mismatches("Gain (dBi),Power density (W/m2)", "0,1.273"), 0U);
    EXPECT_EQ(mismatches("Gain (dBi),Power density (W/m2)", "0,0.127"), 1U);
    // 19.95 / 25 × √2.45 is 1.25.
    expectTables({{besideTenMilliwatts("Tolerance (dB),Result", "3,1.25"), "2450 MHz 25 mm 19.953 mW"},
                  {besideTenMilliwatts("Result", "4.4"), "asks: over the limit"}});
}

TEST(ImportUpdate, MeasuredPowersGoToTheirChannels) {
    const Project project = updated("Radio,Freq (MHz),Measured (dBm)\nBT,2480,2.4\nBT,2480,1.9\nWLAN,5180,9.5");
    EXPECT_EQ(project.channelCount(), 4);
    EXPECT_EQ(project.radios[1].modes[0].channels[1].measured, Level(Dbm(2.4)));
    EXPECT_EQ(project.radios[0].modes[0].channels[1].measured, Level(Dbm(9.5)));
    EXPECT_EQ(project.radios[0].modes[0].power, target(9, 1));
}

TEST(ImportUpdate, GainsAndEdgesGoToTheirRadios) {
    EXPECT_EQ(updated("Radio,Band (MHz),Gain (dBi)\nWi-Fi,2400-2500,4\nWi-Fi,5150-5850,3").radios[0].antennas.gains,
              std::vector{Dbi(4)});
    const Project project = updated("Antenna,Top (mm),Left (mm)\nWi-Fi,4,30\nBluetooth,60,2");
    ASSERT_EQ(project.positions.size(), 3);
    EXPECT_EQ(project.radios[1].placementIn(project.positions[2].id)->distance, 2_mm);
}

TEST(ImportUpdate, ARowThatMatchesNoOneRadioIsRefused) {
    const Project before = twoRadios();
    expectTables({{"Radio,Freq (MHz),Measured (dBm)\nLoRa,915,20", "refused: matches no radio"},
                  {"Freq (MHz),Measured (dBm)\n2440,20", "refused: matches several"}},
                 {.updated = &before});
}

} // namespace sarex::test
