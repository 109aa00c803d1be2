#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

Row rowWith(const Antennas& ofRadio, const Antennas& ofMode = {}, const DeclaredPower& power = tuneUp(100_mW)) {
    Project project = identifiedProject();
    Radio& radio = addRadio(project, "", power, {2437}, 200);
    radio.antennas = ofRadio;
    radio.modes.edit(0).antennas = ofMode;
    return assess(project).rows[0];
}

void expectFeed(const Row& row, double milliwatts, double dbi) {
    EXPECT_NEAR(row.emission.power.value(), milliwatts, 0.005);
    EXPECT_NEAR(row.emission.gain.value(), dbi, 0.005);
}

const std::vector twoGains{Dbi(2.66), Dbi(2.76)};
const DeclaredPower radiated{PowerForm::Eirp, 100_mW};

} // namespace

TEST(Feed, DirectionalGainOfAFiledReport) {
    expectFeed(rowWith({.gains = twoGains, .chains = 2}), 200, 5.72);
    expectFeed(rowWith({.gains = twoGains, .chains = 2, .correlated = false}), 200, 2.71);
    // (1 + √10)² / 2 = 8.662, and (1 + 10) / 2 = 5.5.
    expectFeed(rowWith({.gains = {Dbi(0), Dbi(10)}, .chains = 2}), 200, 9.376);
    expectFeed(rowWith({.gains = {Dbi(0), Dbi(10)}, .chains = 2, .correlated = false}), 200, 7.404);
}

TEST(Feed, OneGainStandsForEqualAntennas) {
    expectFeed(rowWith({.gains = {Dbi(3)}, .chains = 4}), 400, 9.02);
    expectFeed(rowWith({.gains = {Dbi(3)}, .chains = 4, .powerPer = PowerPer::Total, .correlated = false}), 100, 3);
    expectFeed(rowWith({.chains = 2}), 200, 3.01);
}

TEST(Feed, AnEnteredDirectionalGainHoldsAndCableLossComesOffIt) {
    expectFeed(rowWith({.gains = twoGains, .chains = 2, .directionalGain = Dbi(4), .cableLoss = Decibels(1.5)}), 200,
               2.5);
}

TEST(Feed, ARadiatedPowerIsTakenBackThroughEachAntenna) {
    // 100 mW from 0 dBi and from 10 dBi need 100 + 10 mW.
    expectFeed(rowWith({.gains = {Dbi(0), Dbi(10)}, .chains = 2}, {}, radiated), 110, 9.376);
    expectFeed(rowWith({.gains = {Dbi(10)}, .chains = 2, .cableLoss = Decibels(10)}, {}, radiated), 200, 3.01);
    expectFeed(rowWith({.chains = 2, .directionalGain = Dbi(13.0103)}, {}, radiated), 20, 13.01);
    expectFeed(rowWith({.chains = 2, .correlated = false, .directionalGain = Dbi(10)}, {}, radiated), 20, 10);
    expectFeed(rowWith({.gains = {Dbi(0)}, .directionalGain = Dbi(10)}, {}, radiated), 10, 10);
    expectFeed(rowWith({.gains = {Dbi(10)}, .chains = 2, .powerPer = PowerPer::Total}, {}, radiated), 5, 13.01);
    expectFeed(rowWith({.chains = 2, .powerPer = PowerPer::Total}, {}, radiated), 100, 0);
}

TEST(Feed, AModeInheritsWhatItLeavesOpen) {
    const Antennas radio{.gains = {Dbi(2), Dbi(5)}, .chains = 2, .directionalGain = Dbi(4)};
    expectFeed(rowWith(radio), 200, 4);
    expectFeed(rowWith(radio, {.gains = {Dbi(6)}}), 200, 9.01);
    expectFeed(rowWith(radio, {.chains = 1}), 100, 5);
    expectFeed(
        rowWith({.gains = {Dbi(3)}, .chains = 2, .correlated = false, .directionalGain = Dbi(3)}, {.correlated = true}),
        200, 6.01);
}

TEST(Feed, GainsThatDoNotFitTheChainsNeverPass) {
    for (const Antennas& antennas :
         {Antennas{.gains = twoGains}, {.gains = twoGains, .chains = 3}, {.chains = 0}, {.cableLoss = Decibels(-1)}})
        EXPECT_EQ(rowWith(antennas).verdict(), Verdict::Incomplete);
}

TEST(Feed, AMeasurementIsPerChainToo) {
    Project project = oneChannel(5, 2437, 30);
    project.radios.edit(0).antennas.chains = 2;
    editChannel(project, {0, 0, 0}).measured = 6_mW;
    EXPECT_EQ(assess(project).rows[0].emission.power, 12_mW);
    EXPECT_EQ(findingsOf(project, "measured-above-tune-up").size(), 1U);
}

} // namespace sarex::test
