#include "tests/support/qt/tables.h"

namespace sarex::test {
namespace {

constexpr auto tenAt2450 = "2450 MHz 5 mm 10 mW";
constexpr auto twentyAt2450 = "2450 MHz 5 mm 20 mW";
constexpr auto atBothEdges = "2402 MHz 5 mm 10 mW; 2480 MHz 5 mm 10 mW";

double gainOfTable(const QByteArray& table) {
    const Import imported = importBytes(table, {200_mm});
    return imported.ok() ? assess(imported.project).rows.at(0).emission.gain.value() : -99;
}

} // namespace

TEST(ImportShapes, FrequenciesAcrossTheTop) {
    expectTables(
        {{"Power (dBm)\nRate\t2412\t2462\n1 Mbps\t10\t20", "2412 MHz 5 mm 10 mW; 2462 MHz 5 mm 100 mW"},
         {"Mode\tTune-up (dBm)\t\nFrequency (MHz)\t1720\t1770\nQPSK\t10\t10\nFrequency (MHz)\t1715\t1775\nQPSK\t0\t20",
          "1720 MHz 5 mm 10 mW; 1770 MHz 5 mm 10 mW; 1715 MHz 5 mm 1 mW; 1775 MHz 5 mm 100 mW"},
         {"Freq (MHz),Power (dBm),Freq (MHz),Power (dBm)\n2402,10,2480,10", atBothEdges}},
        {5_mm});
}

TEST(ImportShapes, ChainsAddUp) {
    expectTables(
        {{"Freq (MHz),Chain A (mW),Chain B (mW)\n2450,12,8", twentyAt2450},
         {"Freq (MHz),Ant 1 (dBm),Ant 2 (dBm),Total (mW)\n2450,10,10,20.0", twentyAt2450},
         {"Freq (MHz),Ant 1 (mW),Ant 2 (mW),Total (mW)\n2450,10,10,10", twentyAt2450},
         {"Freq (MHz),Ant 1 (mW),Ant 2 (mW),Total (mW)\n2450,10,8,/", tenAt2450},
         {"Mode,Freq (MHz),Ant 1 (mW),Ant 2 (mW)\nHT20 SISO,2450,10,8", tenAt2450},
         {"Freq (MHz),Ant 1 (dBm),Ant 2 (dBm),Tune-up (dBm)\n2450,9,9.4,10", twentyAt2450},
         {"Freq (MHz),Ant 1 (dBm),Ant 2 (dBm),Tune-up (dBm)\n2450,6,6.4,10", tenAt2450},
         {"Freq (MHz),Number of TX,Power per chain (dBm)\n2450,2,10", twentyAt2450},
         {"Freq (MHz),Power per chain (dBm)\n2450,10", "asks: How many"},
         {"Freq (MHz),Power north (dBm),Power south (dBm)\n2450,10,9", "asks: several chains"},
         {"Mode,Antenna,Freq (MHz),Power (mW)\nHT20 MIMO,Ant1,2450,12\n,Ant2,,8", twentyAt2450},
         {"Mode,Antenna,Freq (MHz),Power (mW)\nHT20,Ant1,2450,12\n,Ant2,2450,8\n,Total,2450,20", twentyAt2450}},
        {5_mm});
}

TEST(ImportShapes, EachEdgeIsAPosition) {
    const QByteArray table =
        "Freq (MHz),Tune-up (dBm),Bottom edge distance (mm),Back (mm),Right (cm)\n2450,10,90,4,1.2";
    EXPECT_EQ(readsAs(table), "2450 MHz 90 mm 10 mW; 2450 MHz 4 mm 10 mW; 2450 MHz 12 mm 10 mW");
    EXPECT_EQ(importBytes(table).project.positions[0].name, "Bottom edge");
    expectTables({{"Freq (MHz),Tune-up (dBm),Distance (mm),Distance (mm)\n2450,10,50,5", tenAt2450},
                  {"Freq (MHz),Tune-up (dBm),Distance (mm),Keel (mm)\n2450,10,50,5", "asks: Keel"}});
}

TEST(ImportShapes, RangesBandsAndDatasheets) {
    expectTables({{"Low freq (MHz),High freq (MHz),Power (mW)\n2402,2480,10", atBothEdges},
                  {"Item,Min,Typ,Max,Unit\nFrequency,2402,,2480,MHz\nTX power,2,6,10,dBm", atBothEdges},
                  {"Band,Max power (dBm)\nLTE Band 13,20", "777 MHz 5 mm 100 mW; 787 MHz 5 mm 100 mW"},
                  {"Freq (MHz),Power (dBm),Tolerance\n2450,10,±20 ppm", tenAt2450},
                  {"Freq (MHz),Power (dBm)\n802.11b\n2450,10", tenAt2450}},
                 {5_mm});
}

TEST(ImportShapes, LabelsSmallTablesAndPlainText) {
    expectTables(
        {{"Frequency (MHz),2450,Output power (dBm),8\nDistance (mm),5,Tolerance (dB),2", tenAt2450},
         {"Frequency (MHz),Distance (mm)\n2450,5\n\nOutput power (dBm),Tolerance (dB)\n8,2", tenAt2450},
         {"Freq (MHz),Output power (dBm),Distance (mm)\n2450,8,5\nNote: the tune-up tolerance is ±2 dB.", tenAt2450},
         {"Freq (MHz),Output power (mW),Power density at 20 cm (mW/cm2)\n2450,10,0.002", "2450 MHz 200 mm 10 mW"},
         {"Frequency (MHz)   Max power (dBm)   Distance (mm)\n   2450              10              5", tenAt2450},
         {"Mode Frequency (MHz) Max power (dBm) Distance (mm)\nLE 2M 2450 10 5", tenAt2450},
         {"Frequency: 2450 MHz\nOutput power: 10 dBm\nDistance: 5 mm", tenAt2450},
         {"Freq (MHz),Tune-up (dBm),Distance (mm)\n2402,10,5\nFreq (MHz),Distance (mm),Tune-up (dBm)\n2480,5,10",
          atBothEdges}});
}

TEST(ImportShapes, AToleranceInItsOwnCellIsAdded) {
    expectTables(
        {{"Freq (MHz)\tTune-up (dBm)\t\n2450\t8\t±2", tenAt2450},
         {"<table><tr><td>Freq (MHz)<td colspan=2>Tune-up (dBm)<tr><td>2450<td>8<td>+/-2</table>", tenAt2450},
         {"<table><tr><td>Freq (MHz)<td colspan=3>Tune-up (dBm)<tr><td>2450<td>8<td>±<td>2</table>", tenAt2450},
         {"<table><tr><td>Freq (MHz)<td colspan=2>Tune-up (dBm)<tr><td>2450<td>8<td>2</table>",
          "asks: a tolerance or a power"},
         {"Freq (MHz),Tune-up power (dBm),Tolerance (dB)\n2450,8,2", tenAt2450}},
        {5_mm});
}

TEST(ImportShapes, TestReportsAndSarReports) {
    expectTables({{"Freq (MHz),Reading (dBm),Cable loss (dB),Result (dBm),Limit (dBm),Margin (dB)\n2450,8,2,10,30,20",
                   tenAt2450},
                  {"Freq (MHz),Reading (dBm),Cable loss (dB)\n2450,8,2", tenAt2450},
                  {"Freq (MHz),Measured power (dBm),Duty factor (dB)\n2450,9.5,0.5", tenAt2450},
                  {"Freq (MHz),Average power (dBm),Tune-up limit (dBm),Duty cycle (%),Duty cycle scaling factor,Drift "
                   "(dB)\n2450,9,10,77,1.3,0.1",
                   tenAt2450},
                  {"Freq (MHz),Peak power (mW),Time-averaged power (mW)\n2450,40,10", tenAt2450},
                  {"Freq (MHz),Tune-up (mW),Frame-averaged power (mW)\n2450,10,1", tenAt2450},
                  {"Freq (MHz),Measured (dBm),Limit (dBm)\n2450,8.6,10", "asks: tune-up limit"}},
                 {5_mm});
}

TEST(ImportShapes, StepsInDecibelsAreNeverLost) {
    expectTables(
        {{"Freq (MHz),Power (dBm),PA gain (dB),Antenna gain (dBi)\n2450,0,10,3", "asks: still to be added"},
         {"Freq (MHz),Measured (dBm),Path loss (dB)\n2450,0,10", "asks: still to be added"},
         {"Freq (MHz),Power (dBm),Tolerance (dB),Production tolerance (dB)\n2450,0,1,2", "asks: still to be added"},
         {"Freq (MHz),Power H (dBm),Power V (dBm)\n2450,10,10", "asks: several chains"},
         {"Freq (MHz),Measured (mW),Tune-up scaling factor\n2450,1,10", tenAt2450},
         {"Freq (MHz),Peak power (dBm),Duty cycle (%),Average power (dBm)\n2450,13,10,10", tenAt2450},
         {"Freq (MHz),Peak power (dBm),Duty correction 20log (dB)\n2450,20,-20", tenAt2450},
         {"Freq (MHz),Power (dBm),Duty cycle\n2450,8 -1/+2,1", tenAt2450},
         {"Freq (MHz),Power (dBm)\n2450,7 + 7", "refused: Row 2"}},
        {5_mm});
}

TEST(ImportShapes, WhatNotesSayOfThePowerCounts) {
    expectTables(
        {{"Freq (MHz),Power (mW),Duty cycle (%)\n2450,10,25\n* Already corrected for duty cycle",
          "asks: duty cycle in it"},
         {"Time-averaged output power\nFreq (MHz),Power (mW),Duty cycle (%)\n2450,10,25", "asks: duty cycle in it"},
         {"Freq (MHz),Target (dBm)\n2450,8\nThe tolerance is +2/-3 dB.", tenAt2450},
         {"Freq (MHz),Power (mW),Distance (mm)\n2450,10,15*\n* 5 mm without the clip", "asks: smaller distance"}},
        {5_mm});
}

TEST(ImportShapes, LabsOwnSpellings) {
    expectTables(
        {{"Freq (MHz),Tune-up (dBm),Tolerance (dB),Spacing\n2450,8,± 2,5 mm", tenAt2450},
         {"Частота (МГц);Мощность, мВт;Расстояние, мм\n2450;10;5", tenAt2450},
         {"Freq (MHz),Power main (mW),Power aux (mW),Power main+aux (mW),Distance (mm)\n2450,10,10,20,5", twentyAt2450},
         {"Freq (MHz),Freq (MHz),Freq (MHz),Power (mW),Distance (mm)\n2402,~,2480,10,5", atBothEdges},
         {"Freq (MHz),Tune-up (dBm),Division factor (dB),Frame average (dBm),Distance (mm)\n2450,16,-6,10,5",
          tenAt2450},
         {"Freq (MHz),Power (mW),Distance (m),E-field (V/m)\n2450,10,0.2,2.7", "2450 MHz 200 mm 10 mW"}});
}

TEST(ImportShapes, EdgesDownTheSideAndRadiosAcross) {
    EXPECT_EQ(
        readsAs("Position,Interface,BT,WLAN\nPosition,Frequency,2480MHz,2462MHz\nPosition,Maximum power (dBm),0,10\n"
                "Back,Distance (mm),5,6\nBack,Exclusion threshold,0.3,2.6\nEdge 1,Distance (mm),12,14"),
        "2480 MHz 5 mm 1 mW; 2480 MHz 12 mm 1 mW; 2462 MHz 6 mm 10 mW; 2462 MHz 14 mm 10 mW");
}

TEST(ImportShapes, TheWorstGainCounts) {
    for (const char* columns :
         {"Gain (dBi),Directional gain (dBi)\n2450,20,3,6", "Gain (dBi),Beamforming gain (dB)\n2450,20,3,3",
          "Ant 1 gain (dBi),Ant 2 gain (dBi)\n2450,20,6,2", "Gain (dBi),Cable loss (dB),Net gain (dBi)\n2450,20,8,2,6",
          "Gain (numeric)\n2450,20,3.98 (6 dBi)", "Gain (dBi/numeric)\n2450,20,6/3.98",
          "Gain (dBic)\n2450,20,Ant1: 3 Ant2: 6", "Gain (dBi)\n2450,20,2\nNote: the antenna gain is 6 dBi.",
          "Power density (mW/cm2)\n2450,20,0.0792"})
        EXPECT_NEAR(gainOfTable("Freq (MHz),Tune-up (dBm)," + QByteArray(columns)), 6, 0.011) << columns;
}

TEST(ImportShapes, AChannelNumberWithTwoFrequenciesIsAQuestion) {
    const auto table = [](const char* rows) { return "Mode,Channel,Tune-up (dBm)\n" + QByteArray(rows); };
    expectTables({{table("802.11ax HE20,5,10"), "asks: channel numbers"},
                  {table("Bluetooth,39,10"), "asks: channel numbers"},
                  {table("BLE,37,10"), "asks: channel numbers"},
                  {table("802.11ax HE20,1,10\n,6,10"), "2412 MHz 5 mm 10 mW; 2437 MHz 5 mm 10 mW"},
                  {table("802.11ax HE20,5,10\n,45,10"), "5975 MHz 5 mm 10 mW; 6175 MHz 5 mm 10 mW"},
                  {table("802.11g,5,10"), "2432 MHz 5 mm 10 mW"},
                  {table("GSM1900,661,10"), "1880 MHz 5 mm 10 mW"}},
                 {5_mm});
    EXPECT_EQ(readsAs(table("802.11ax HE20,5,10"),
                      {.distance = 5_mm, .answers = {{0, {{1, *answerNamed("Channel (Wi-Fi 6 GHz)")}}}}}),
              "5975 MHz 5 mm 10 mW");
}

} // namespace sarex::test
