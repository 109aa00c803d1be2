#include "core/files/project_size.h"
#include "core/project_file/project_file.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

QByteArray fixtureOfVersion(int version) {
    return readFile(QString(SAREX_SOURCE "/tests/fixtures/format-%1.sarex").arg(version));
}

} // namespace

TEST(ProjectFile, SaveThenOpenGivesTheSameProject) {
    forAllProjects(200, [](const Project& project) { return readProject(writeProject(project)) == project; });
}

TEST(ProjectFile, EveryFormatVersionOpensWhole) {
    for (int version = 1; version <= formatVersion; ++version) {
        const Project project = readProject(fixtureOfVersion(version));
        Identification id{"Applicant",
                          "Product",
                          "EX-1",
                          "DOC-1",
                          "02",
                          "2026-03-31",
                          version > 1 ? "01" : "",
                          {{"fcc_id", "XXX-EX1"}}};
        id.setNumber("ised_number", version > 1 ? "00000-EX1" : "");
        EXPECT_EQ(project.identification, id);
        const std::string& picture = project.lab.logo;
        const ReportDetails report{"Client Street",
                                   "Works",
                                   "Works Street",
                                   "Description",
                                   "Battery",
                                   "2026-01-01",
                                   "R-1",
                                   {true, false, false, true},
                                   {{"Antenna", picture}}};
        EXPECT_EQ(project.report, version > 1 ? report : ReportDetails{});
        EXPECT_EQ(project.lab.statements + project.radios[0].antennaType + project.lastExport.date,
                  version > 1 ? "StatementsPIFA2026-01-02" : "");
        EXPECT_EQ(project.chosenRules.size(), version > 1 ? 3U : 1U);
        EXPECT_EQ(project.confirmations.size(), version > 1 ? 1U : 0U);
        EXPECT_EQ(project.signatories,
                  (Signatories{{"Preparer", "Engineer"}, {"Reviewer", "Lead"}, {"Approver", "Manager"}}));
        EXPECT_EQ(project.letter, (LetterOptions{layoutNamed("tune-up"),
                                                 Paper::A4,
                                                 Edition{1},
                                                 "CONFIDENTIAL",
                                                 3,
                                                 true,
                                                 true,
                                                 false,
                                                 "One\nTwo",
                                                 {{"01", "2026-01-02", "First"}}}));
        EXPECT_EQ(project.lab.logo.substr(1, 3), "PNG");
        EXPECT_EQ(project.radios[0].placements[1], (Placement{Id{2}, 12.5_mm, "Housing", WattsPerKg(0.8)}));
        EXPECT_EQ(project.spacing(project.groups[0].radios[0], project.groups[0].radios[1]), 40_mm);
        std::vector<double> milliwatts;
        for (const Row& row : assess(project).rows)
            if (row.at.position == 0 && row.at.radio < 2)
                milliwatts.push_back(row.power->averaged.value());
        // 10 dBm × 50 %; 4 mW × 50 %; 0 dBm − 10 dB; 3 dBm × 1/4; 2.15 dBm; 5.229 dBm.
        EXPECT_THAT(milliwatts,
                    testing::Pointwise(testing::DoubleNear(1e-4), {5.0, 2.0, 0.1, 0.49882, 1.64059, 3.33350}));
    }
    EXPECT_EQ(writeProject(readProject(fixtureOfVersion(formatVersion))), fixtureOfVersion(formatVersion));
}

TEST(ProjectFile, ChainsAndStatementsOpenFromFormatTwo) {
    const Project project = readProject(fixtureOfVersion(2));
    const Radio& radio = project.radios[2];
    const Mode& mode = radio.modes[0];
    EXPECT_EQ(radio.antennas, (Antennas{{Dbi(2), Dbi(3)}, 2, PowerPer::Total, false, {}, Decibels(0.5)}));
    EXPECT_EQ(mode.antennas, (Antennas{.directionalGain = Dbi(4)}));
    EXPECT_EQ(mode.cap, (RadiatedCap{Dbm(30), true}));
    EXPECT_THAT(mode.duty->factors,
                testing::ElementsAre(DutyFactor(OnTime{{2}, {8}}),
                                     DutyFactor(OnTime{{10, TimeUnit::Second}, {1, TimeUnit::Minute}})));
    EXPECT_TRUE(radio.transmitsAlone && radio.modesTakeTurns && project.neverInSamePeriod);
    EXPECT_EQ(project.population, Population::Occupational);
    EXPECT_EQ(project.positions[2].exposure, Exposure::Implant);
    EXPECT_EQ(project.spacing(project.radios[0].id, project.radios[1].id, project.positions[1].id), 55_mm);
}

TEST(ProjectFile, DamageIsRefusedWithItsPlace) {
    const std::tuple<const char*, const char*, const char*> damage[]{
        {R"("version": 3)", R"("version": 99)", "newer Sarex"},
        {R"("format": "sarex")", R"("format": "other")", "not a Sarex project"},
        {R"("frequency_mhz": 2402)", R"("frequency_mhz": 0.001)", "radios[0].modes[0].channels[0].frequency_mhz"},
        {R"("frequency_mhz": 2402)", R"("frequency_mhz": "2402")", "wrong type"},
        {R"("frequency_mhz": 2402)", R"("frequency_mhz": NaN)", "at line"},
        {R"("frequency_mhz": 2402)", R"("frequency_mhz": 1e999)", "at line"},
        {R"("frequency_mhz": 2402)", R"("frequency_mhz": 2402, "frequency_mhz": 2)", "repeated"},
        {R"("gains_dbi")", R"("gain_db")", "radios[0].antennas.gain_db"},
        {R"("gains_dbi": [2])", R"("gains_dbi": [2, 61])", "radios[0].antennas.gains_dbi"},
        {R"("distance_mm": 5)", R"("distance_mm": -5)", "placements[0].distance_mm"},
        {R"("percent": 50)", R"("percent": 0)", "modes[0].duty"},
        {R"("id": 5,)", R"("id": 4,)", "used twice"},
        {R"("position": 2)", R"("position": 77)", "nothing of that kind"},
        {R"("radios": [3, )", R"("radios": [4, )", "groups[0].radios"},
        {R"("exposure": "body")", R"("exposure": "hand")", "body, extremity"},
        {R"("date": "2026-03-31")", R"("date": "2026-02-30")", "identification.date"}};
    for (const auto& [sound, damaged, message] : damage) {
        const QByteArray bytes = fixtureOfVersion(formatVersion).replace(sound, damaged);
        EXPECT_THAT(failureOf([&] { readProject(bytes); }), Says(message)) << damaged;
    }
}

TEST(ProjectFile, NoTruncatedFileOpens) {
    const QByteArray whole = fixtureOfVersion(formatVersion).trimmed();
    for (qsizetype length = 0; length < whole.size(); ++length)
        EXPECT_NE(failureOf([&] { readProject(whole.left(length)); }), "") << length;
}

TEST(ProjectFile, LimitsAreNamed) {
    EXPECT_THAT(failureOf([] { readProject(QByteArray(100'000, '[')); }), Says("32 levels"));
    Project project = oneChannel(1, 2480, 5);
    project.radios.edit(0).name = std::string(201, 'x');
    EXPECT_THAT(failureOf([&] { readProject(writeProject(project)); }), Says("200 characters"));
    EXPECT_THAT(failureOf([] { checkSize(largeProject(200'001)); }), Says("200000 channels"));
    QFile large(scratchPath("large.sarex"));
    ASSERT_TRUE(large.open(QIODevice::WriteOnly) && large.resize(64 * 1024 * 1024 + 1));
    EXPECT_THAT(failureOf([&] { readFile(large.fileName()); }), Says("64 MiB"));
}

TEST(Files, AUsersTextMakesASafeName) {
    EXPECT_EQ(safeFileName("../a/b:c*?"), "_a_b_c__");
    EXPECT_EQ(safeFileName("CON"), "_CON");
    EXPECT_EQ(safeFileName("耳机 1.2"), "耳机 1.2");
}

} // namespace sarex::test
