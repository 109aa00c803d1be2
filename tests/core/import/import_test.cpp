#include "tests/support/qt/tables.h"

namespace sarex::test {
namespace {

QString noticesOf(const QByteArray& table) {
    return importBytes(table).notices.join(u' ');
}

} // namespace

TEST(Import, HeadersInManySpellings) {
    constexpr auto same = "2480 MHz 5 mm 10 mW";
    expectTables({{"Distance (mm),Tune-up (dBm),Frequency (MHz)\n5,10,2480", same},
                  {"FREQ. [GHZ];MAX. TUNE UP POWER [DBM];MIN. SEPARATION [CM]\n2,48;10;0,5", same},
                  {"频率（MHz）\t最大功率（dBm）\t距离（mm）\n2480\t10\t5", same},
                  {"frequency_mhz,tune_up_mw,distance_mm\n2480,10,5", same},
                  {"Frequency,Tune-up power,Distance\nMHz,dBm,mm\n2480,10,5", same},
                  {"Frequency (MHz),Tune-up power,,Distance (mm)\n,(dBm),(mW),\n2480,10,10.00,5", same},
                  {"Frequency,Tune-up power,Distance\n2.48 GHz,10 mW,5 mm", same},
                  {"Frequency / MHz,Max power in dBm *,Distance (mm) Note 2\n2480,10,5", same},
                  {"Channel,Tune-up (dBm),Distance (mm)\n2480,10,5", same},
                  {"# Title\n\n| **Frequency (MHz)** | Tune-up (dBm)<sup>1</sup> | Distance (mm) |\n|--|--|--|\n| 2480 "
                   "| 10 | 5 |\n\nNote: see above.",
                   same},
                  {"Our device,,\n,,\nFrequency (MHz),Tune-up (dBm),Distance (mm)\n\n2480,10,5\n,,\nNote 1: worst "
                   "case, by the client,\n",
                   same}});
}

TEST(Import, AnUnreadableCellIsNamedThoughItPutsAnotherColumnInDoubt) {
    expectTables({{"Frequency (MHz),Tune-up (dBm),Max tune-up power (mW),Distance (mm)\n2480,2?1,2.00,5",
                   "refused: Row 2, column 2 (Tune-up (dBm)): “2?1” cannot be read"}});
}

TEST(Import, EncodingMakesNoDifference) {
    const std::pair<QString, QList<const char*>> texts[]{
        {"Türöffner", {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"}}, {"蓝牙", {"UTF-8", "UTF-16LE", "GBK"}}};
    for (const auto& [name, encodings] : texts) {
        for (const char* encoding : encodings) {
            const QByteArray bytes =
                encoded("Radio,Frequency (MHz),Tune-up (dBm),Distance (mm)\r\n" + name + ",2480,9±1,5\r\n", encoding);
            EXPECT_EQ(readsAs(bytes), "2480 MHz 5 mm 10 mW") << encoding;
            EXPECT_EQ(importBytes(bytes).project.radios[0].name, name.toStdString()) << encoding;
            EXPECT_EQ(noticesOf(bytes).contains(encoding), !QString(encoding).startsWith("UTF"));
        }
    }
}

TEST(Import, TellsPowersApart) {
    expectTables(
        {{"Freq (MHz),Conducted power (dBm),Tune-up power (dBm),Max tune-up power (mW),Distance "
          "(mm)\n2402,2.41,2±1,2.00,<5",
          "2402 MHz 5 mm 1.9953 mW"},
         {"Freq (MHz),Max power (dBm),Max power with tune-up (dBm),Distance (mm)\n2402,9.41,10,5",
          "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Max power (dBm),Max power (dBm),Distance (mm)\n2402,9.41,10,5", "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Max power (dBm),Tolerance (dB),Distance (mm)\n2402,9,1,5", "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Tune-up (dBm),Tolerance (dB),Distance (mm)\n2402,10,1,5", "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Measured (dBm),Tune-up tolerance (dBm),Distance (mm)\n2402,8.7,9±1,5", "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Measured (dBm),Tune-up tolerance (dBm),Distance (mm)\n2402,8.7,10,5", "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Measured (dBm),Tune-up tolerance (dB),Distance (mm)\n2402,9,±1,5", "2402 MHz 5 mm 10 mW"},
         {"Freq (MHz),Measured (dBm),Tune-up tolerance (dBm),Distance (mm)\n2402,0.5,1,5",
          "asks: a tolerance or a power"},
         {"Freq (MHz),Tune-up (mW),Tune-up (dBm),Distance (mm)\n2402,2.0,3,5", "2402 MHz 5 mm 1.9953 mW"},
         {"Freq (MHz),Tune-up burst power (dBm),Duty factor (dB),Max power (dBm),Max power (mW),Distance "
          "(mm)\n2475,18,-17.64,0.36,1.086 4,26.5",
          "2475 MHz 26.5 mm 1.0864 mW"},
         {"Freq (MHz),Peak power (dBm),Duty cycle (%),Average power (mW),Distance (mm)\n915,20,10,10,5",
          "915 MHz 5 mm 10 mW"},
         {"Freq (MHz),Duty cycle (%),Time-averaged power (mW),Distance (mm)\n915,10,10,5", "915 MHz 5 mm 10 mW"},
         {"Freq (MHz),Duty cycle (%),Time-averaged power with tune-up (mW),Distance (mm)\n915,10,10,5",
          "915 MHz 5 mm 10 mW"},
         {"Freq (MHz),Field strength,Tolerance (dB),Duty cycle,Distance (mm)\n315,82.4 dBµV/m @ 3m,±3,25ms/100ms,5",
          "315 MHz 5 mm 0.026007 mW"},
         {"Freq (MHz),EIRP (dBm),Gain (dBi),Distance (mm)\n915,7,-3,5", "915 MHz 5 mm 10 mW"},
         {"Freq (MHz),Tune-up (dBm),Boost (dBm),Distance (mm)\n915,3,20,5", "asks: “Boost (dBm)”"}});
}

TEST(Import, NeverReadsAPowerTooLow) {
    constexpr auto ten = "2480 MHz 5 mm 10 mW";
    expectTables(
        {{"Freq (MHz),Duty cycle (%),Time-averaged tune-up (dBm),Time-averaged tune-up (mW),Distance "
          "(mm)\n2480,25,10,10.0,5",
          ten},
         {"Freq (MHz),Duty cycle (%),Time-averaged EIRP (dBm),Distance (mm)\n2480,25,10,5", ten},
         {"Freq (MHz),Measured (dBm),Duty cycle (%),Time-averaged tune-up (dBm),Distance (mm)\n2480,15,25,10,5", ten},
         {"Freq (MHz),Duty cycle (%),Average power (dBm),Distance (mm)\n2480,25,10,5", "asks: may or may not"},
         {"Freq (MHz),Output power w/o tolerance (dBm),Tolerance (dB),Distance (mm)\n2480,8,-1/+2,5", ten},
         {"Freq (MHz),Output power (dBm) ±2dB,Power setting,Distance (mm)\n2480,8,40,5", ten},
         {"Freq (MHz),Measured (dBm),Max. allowed tune-up power (dBm),Distance (mm)\n2480,9,10,5", ten},
         {"Channel,Measured (dBm),Upper limit (dBm),Distance (mm),Exposure category\nCH39 (2480MHz),9,10,5,General "
          "population",
          ten},
         {"Mode,Freq (MHz),Measured (dBm),Tolerance (dB),Distance (mm)\nA,2402,-2,2,5\n,2480,8,,5",
          "2402 MHz 5 mm 1 mW; 2480 MHz 5 mm 10 mW"},
         {"Mode,Freq (MHz),Measured (dBm),Tune-up (dBm),Distance (mm)\nA,2480,8,10,5\n,2480,7,,5",
          "2480 MHz 5 mm 10 mW; 2480 MHz 5 mm 10 mW"},
         {"Frequency,2480 MHz\nOutput power,10 dBm\nOutput power,10.0 mW\nAverage power,10\nDistance,5 mm", ten},
         {"Freq (MHz),Tune-up (dBm),Total power (mW),Distance (mm)\n2480,9,15.9,5", "2480 MHz 5 mm 15.9 mW"},
         {"Freq (MHz),Tune-up (dBm),Max tune-up (mW),Distance (mm)\n2480,9,12.6,5", "2480 MHz 5 mm 12.6 mW"},
         {"Lowest frequency (MHz),Highest frequency (MHz),Tune-up (dBm),Distance (mm)\n902,928,9,60",
          "902 MHz 60 mm 7.9433 mW; 928 MHz 60 mm 7.9433 mW"},
         {"Freq (MHz),Ant 1 tune-up (dBm),Ant 2 tune-up (dBm),Distance (mm)\n2480,9,9,5", "2480 MHz 5 mm 15.887 mW"},
         {"Freq (MHz),Max conducted power (dBm),Max tune-up EIRP (dBm),Gain (dBi),Distance (mm)\n2480,8,11,0,5",
          "2480 MHz 5 mm 12.589 mW"},
         {"Freq (MHz),EIRP (dBm),Test distance (m)\n2480,20,3", "refused: separation distance"},
         {"Frequency (MHz),2412,2462\n802.11b tune-up (dBm),8,8\n802.11g,12,12\nDistance (mm),5,5", "asks: “802.11g”"},
         {"Freq (MHz),Tune-up (dBm),Distance (mm),Result,1-g SAR,10-g SAR limit\n2480,10,5,3.1,3.0,7.5", ten},
         {"Position,Freq (MHz),Tune-up (dBm),Distance (mm),Limit\nHead,2480,10,5,7.5", ten}});
}

TEST(Import, NeverAveragesOverALongPeriod) {
    const char* third = "2450 MHz 10 mm 100 mW";
    expectTables({{"Freq (MHz),Tune-up (mW),Distance (mm),Duty cycle\n2450,300,10,600/86400 s", third},
                  {"Freq (MHz),Tune-up (mW),Distance (mm),Duty cycle (s)\n2450,300,10,600/86400", third},
                  {"Freq (MHz),Tune-up (mW),Distance (mm),On time (min),Period (h)\n2450,300,10,10,24", third},
                  {"Freq (MHz),Tune-up (mW),Distance (mm),Duty cycle (%),Period (s)\n2450,300,10,10,6000", third},
                  {"Freq (MHz),Time-averaged power (mW),Distance (mm),On time (s),Period (s)\n2450,2,10,600,86400",
                   "asks: more time than the rules allow"}});
}

TEST(Import, NeverLosesAGain) {
    for (const char* table : {"Freq (MHz),Tune-up (dBm),Antenna (dBi),Distance (cm)\n2437,28,10,20",
                              "Freq (MHz),Tune-up (dBm),G (numeric),Distance (cm)\n2437,28,10,20",
                              "Freq (MHz),Tune-up (dBm),Gain incl. cable loss (dBi),Distance (cm)\n2437,28,10,20",
                              "Freq (MHz),Tune-up (dBm),EIRP (dBm),Distance (cm)\n2437,28,38,20",
                              "Mode,Freq (MHz),Tune-up (dBm),Gain (dBi),Distance (cm)\nb,2412,1,10,20\n,2437,28,,20"}) {
        const Project project = importBytes(table).project;
        ASSERT_EQ(project.radios.size(), 1) << table;
        EXPECT_EQ(project.radios[0].antennas.gains, std::vector{Dbi(10)}) << table;
    }
}

TEST(Import, ReadsChainsAndAGainForEachMode) {
    const Project project = importBytes("Radio,Mode,Frequency (MHz),Tune-up (mW),Chains,Power per,Correlated,Gain "
                                        "(dBi),Directional gain (dBi),Cable loss (dB),Distance (mm)\n"
                                        "Wi-Fi,HE20,2437,100,2,,,2.66;2.76,,1,200\nWi-Fi,HE20,5500,100,2,total,no,4,,,"
                                        "200\nWi-Fi,HE80,6105,100,4,,,4,7,,200\n")
                                .project;
    ASSERT_EQ(project.radios.size(), 1);
    std::vector<double> figures;
    for (const Row& row : assess(project).rows)
        figures.insert(figures.end(), {row.emission.power.value(), row.emission.gain.value()});
    EXPECT_THAT(figures, testing::Pointwise(testing::DoubleNear(0.005), {200.0, 4.72, 100.0, 4.0, 400.0, 7.0}));
}

TEST(Import, TwoGainsForOneThingAreTwoRadios) {
    for (const char* rows : {"W,b,2412,1,2,5\nW,b,2437,1,3,5", "W,Ant 1 b,2412,1,2,5\nW,Ant 2 b,2412,1,3,5"})
        EXPECT_EQ(importBytes("Radio,Mode,Freq (MHz),Tune-up (mW),Gain (dBi),Distance (mm)\n" + QByteArray(rows))
                      .project.radios.size(),
                  2);
}

TEST(Import, RowsOfTwoTechnologiesAreTwoRadiosUnlessTheTableNamesOne) {
    const Project project =
        importBytes(
            "Mode,Freq (MHz),Tune-up (mW),Distance (mm)\n802.11b,2462,1,5\nOFDM,2462,1,5\nBLE,2480,1,5\nGFSK,2480,1,5")
            .project;
    ASSERT_EQ(project.radios.size(), 2);
    EXPECT_EQ(project.radios[0].name + ", " + project.radios[1].name, "Wi-Fi, Bluetooth");
    EXPECT_EQ(project.radios[1].modes.size(), 2);
    const Project named =
        importBytes("Radio,Mode,Freq (MHz),Tune-up (mW),Distance (mm)\nM,802.11b,2462,1,5\nM,BLE,2480,1,5").project;
    EXPECT_EQ(named.radios.size(), 1);
    for (const Project& each : {project, named})
        EXPECT_EQ(findingsOf(each, "simultaneous-undeclared").size(), 1U);
}

TEST(Import, AnImplantIsStatedByItsExposureOrItsPosition) {
    for (const char* header : {"Exposure", "Position"})
        EXPECT_EQ(importBytes("Freq (MHz),Tune-up (mW),Distance (mm)," + QByteArray(header) + "\n403,2,0,Implanted")
                      .project.positions[0]
                      .exposure,
                  Exposure::Implant);
}

TEST(Import, CableLossComesOffAGainOnce) {
    for (const char* table : {"Freq (MHz),Tune-up (dBm),Net gain (dBi),Cable loss (dB),Distance (cm)\n2437,28,10,2,20",
                              "Freq (MHz),Tune-up (dBm),EIRP (dBm),Cable loss (dB),Distance (cm)\n2437,28,38,2,20"})
        EXPECT_NEAR(assess(importBytes(table).project).rows.at(0).emission.gain.value(), 10, 1e-9) << table;
}

TEST(Import, OnlyAnUnmistakableLimitMakesAnExtremity) {
    const QByteArray wrongUnit = "Frequency (GHz)\tPower (Tune up) (mW)\tDistance "
                                 "(mm)\tThreshold\tLimit\tExclusion\n2480\t16.6\t5\t5.2\t7.5\tYes";
    EXPECT_EQ(readsAs(wrongUnit), "2480 MHz 5 mm 16.6 mW extremity");
    EXPECT_THAT(noticesOf(wrongUnit), testing::AllOf(Says("read as MHz"), Says("extremity")));
    expectTables(
        {{"Freq (MHz),Tune-up (mW),Distance (mm),1-g limit,10-g limit\n2480,16.6,5,3.0,7.5", "2480 MHz 5 mm 16.6 mW"},
         {"Freq (MHz),Tune-up (mW),Distance (mm),Exposure,Limit\n2480,16.6,5,body,7.5", "2480 MHz 5 mm 16.6 mW"},
         {"Freq (MHz),Tune-up (mW),Distance (mm),Threshold\n2480,23.8,5,7.5", "asks: a result or the limit"}});
}

TEST(Import, RefusesWhatItCannotReadAndNamesThePlace) {
    expectTables({{"Freq (MHz),Tune-up (dBm),Distance (mm)\n2402,3,5\n2480,high,5",
                   "refused: Row 3, column 2 (Tune-up (dBm)): “high”"},
                  {"Freq (MHz),Tune-up,Distance (mm)\n2402,3,5", "asks: has no unit"},
                  {"Freq (MHz),Tune-up (dBm),Distance\n2402,3,5", "asks: has no unit"},
                  {"Freq (MHz),Tune-up (dBm)\n2402,3", "refused: separation distance"},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm)\n2402,8,5,5", "refused: more cells"},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm),Duty cycle\n2402,3,5,0.5", "asks: has no unit"},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm),Exposure\n2402,3,5,pocket", "refused: body, extremity"},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm)\n2402,\"3,5\n2480,30,5", "refused: never closed"},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm)\nn.k.,high,close", "refused: Row 2"},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm)\n", "refused: no rows"},
                  {"Freq (MHz),Power (dBm),Power,Distance (mm)", "refused: no rows"},
                  {"", "refused: empty"},
                  {"\xD0\xCF\x11\xE0 old", "refused: Save it as .xlsx"}});
}

TEST(Import, AnEmptyRequiredCellGivesAnIncompleteRow) {
    expectTables({{"Radio,Freq (MHz),Tune-up (dBm),Distance (mm)\nA,2402,0,5\nA,2480,,5\nB,N/A,0,5\nC,915,0,/\nNFC,,,",
                   "2402 MHz 5 mm 1 mW; incomplete; incomplete; incomplete; incomplete"}});
}

TEST(Import, BuildsRadiosPositionsAndGroups) {
    const Import imported = importBytes(
        "Radio,Mode,Freq (MHz),Tune-up (dBm),Position,Exposure,Distance (mm),Group\n"
        "BT,LE,2402-2480,0,Wrist,extremity,5,G\n,,2402-2480,0,Mouth,body,10,\nNFC,,13.56,0,Wrist,extremity,5,G\n");
    const Project& project = imported.project;
    ASSERT_EQ(project.radios.size(), 2);
    EXPECT_EQ(project.radios[0].placements.size(), 2U);
    EXPECT_EQ(project.radios[0].modes[0].channels.size(), 2);
    EXPECT_EQ(project.radios[1].modes[0].name, "");
    EXPECT_EQ(project.groups[0].radios.size(), 2U);
    EXPECT_THAT(noticesOf("Radio,Freq (MHz),Tune-up (dBm),Distance (mm)\nA,2402,0,5\nA,2480,0,9"),
                Says("separate radios"));
}

TEST(Import, ARadioSpelledTwoWaysStaysWholeInItsGroup) {
    const Project project =
        importBytes(
            "Radio,Freq (MHz),Tune-up (D Bm),Distance (mm),Group\nWLAN,2412,0,5,G\nwlan,2462,9,5,\nBT,2480,0,5,g\n")
            .project;
    EXPECT_EQ(project.radios.size(), 2);
    EXPECT_EQ(assess(project).groups.at(0).members.at(0).row, 1);
}

TEST(Import, TablesWithTheirLabelsDownTheSide) {
    expectTables({{"Parameter,Value,Unit\nFrequency,2.48,GHz\nMax power of channel,20.68,dBm\nTune up "
                   "tolerance,0.5,dB\nDuty cycle,4.3,%\nAverage power,5.64,mW\nSeparation distance,5,mm",
                   "2480 MHz 5 mm 5.6425 mW"},
                  {"| Max power: | 9 dBm |\n|--|--|\n| Tolerance: | 1 dB |\n| Min. separation: | 5 mm |\n| Frequency: "
                   "| 915 MHz |",
                   "915 MHz 5 mm 10 mW"}});
    const QByteArray byChannel =
        "GFSK (Peak)\t\t\nChannel\tChannel 0\tChannel 39\tChannel 78\nTarget (dBm)\t-1\t-1\t9\nTolerance ± "
        "(dB)\t1\t1\t1\n"
        "BLE GFSK\nChannel\tChannel 0\tChannel 39\nTarget (dBm)\t-1\t-1\nTolerance ± (dB)\t1\t1\n";
    EXPECT_EQ(readsAs(byChannel, {5_mm}),
              "2402 MHz 5 mm 1 mW; 2441 MHz 5 mm 1 mW; 2480 MHz 5 mm 10 mW; 2402 MHz 5 mm 1 mW; 2480 MHz 5 mm 1 mW");
    const QByteArray twoBands = "Band 1\t\t\t\tBand 4\n802.11n HT40\t\t\t\t802.11n HT40\nFrequency "
                                "(MHz)\t5190\t\t5230\t5755\nTarget (dBm)\t-1\t\t-1\t9\nTolerance ± (dB)\t1\t\t1\t1\n";
    EXPECT_EQ(readsAs(twoBands, {5_mm}), "5190 MHz 5 mm 1 mW; 5230 MHz 5 mm 1 mW; 5755 MHz 5 mm 10 mW");
    EXPECT_THAT(readsAs(twoBands), Says("separation distance"));
    EXPECT_THAT(readsAs(QByteArray(twoBands).replace("\t9", "\t9x"), {5_mm}), Says("Row 4, column 5"));
}

TEST(Import, HtmlWithMergedCells) {
    expectTables({{"<html><style>td{}</style><p>Title<table><tr><th rowspan=2>Freq (MHz)<th colspan=2>Tune-up power<th "
                   "rowspan='2'>Distance<br>(mm)<sup>1</sup><tr><td>dBm<td>mW"
                   "<tr><td><p class=x>2402<o:p></o:p></p><td>9&plusmn;1<td>10<td "
                   "rowspan=\"2\">&lt;5<tr><td>2&#160;480<td>&minus;10<td>0.1</table>",
                   "2402 MHz 5 mm 10 mW; 2480 MHz 5 mm 0.1 mW"}});
}

} // namespace sarex::test
