#include "core/assessment/confirmations.h"
#include "core/review/markets.h"
#include "tests/support/engine/devices.h"
#include "tests/support/engine/properties.h"

namespace sarex::test {
namespace {

Project canadianChannel(double megahertz, double millimetres) {
    Project project = oneChannel(0.5, megahertz, millimetres);
    project.radios.edit(0).antennas.gains = {Dbi(0)};
    project.chosenRules = {canada};
    return project;
}

std::vector<std::string_view> meaningsOf(const CitedFigures& figures) {
    std::vector<std::string_view> meanings;
    for (const CitedFigure* figure : figures)
        meanings.push_back(figure->meaning);
    return meanings;
}

} // namespace

TEST(Markets, AModeCountsOnlyWhereItIsUsed) {
    Project project = identifiedProject();
    addRadio(project, "Link", tuneUp(500_mW), {915}, 5).modes.edit(0).markets = {marketOf(fccD01)};
    addRadio(project, "Beacon", tuneUp(1_mW), {2450}, 5).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    project.chosenRules = {fccD01, europe};
    const std::vector<MarketResults> markets = assessMarkets(project);
    EXPECT_EQ(markets[0].results.verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(markets[1].results.verdict, Verdict::Excluded);
    EXPECT_EQ(outcomeOf(markets).verdict, Verdict::EvaluationRequired);
    EXPECT_EQ(markets[1].results.rows.at(0).at.radio, 1);
    EXPECT_THAT(markets[1].results.groups, testing::IsEmpty());
    EXPECT_EQ(markets[1].results.worstOf({0, 0, 0}), -1);
}

TEST(Markets, OneWithoutAModeDoesNotPass) {
    Project project = oneChannel(1, 868, 5);
    editMode(project, {0, 0}).markets = {marketOf(europe)};
    EXPECT_EQ(assess(project).verdict, Verdict::Incomplete);
    EXPECT_EQ(assess(project).findings.at(0).fault, InputFault::NoModeInMarket);
    EXPECT_EQ(findingsOf(project, "market-not-chosen").size(), 1U);
}

TEST(Markets, EveryChannelOfAMarketHasItsOwnRow) {
    forAll(200, [] {
        const auto holds = [](const MarketResults& market) {
            const auto& [project, results] = market;
            for (int r = 0; r < project.radios.size(); ++r) {
                for (int m = 0; m < project.radios[r].modes.size(); ++m) {
                    const Mode& mode = project.radios[r].modes[m];
                    const int rows = mode.isUsedIn(marketOf(results.rules))
                                         ? mode.channels.size() * std::max<int>(project.radios[r].placements.size(), 1)
                                         : 0;
                    const auto own =
                        std::ranges::count_if(results.rowsIn(results.rangeOf({r, m})),
                                              [&](const Row& row) { return row.at.radio == r && row.at.mode == m; });
                    if (own != rows)
                        return false;
                }
            }
            return true;
        };
        return std::ranges::all_of(assessMarkets(anyProject()), holds);
    });
}

TEST(Confirmations, ExactlyTheRecalledFiguresThatAreUsedAreAskedFor) {
    EXPECT_FALSE(hasErrors(assess(canadianChannel(2450, 5))));
    EXPECT_THAT(meaningsOf(assess(canadianChannel(2402, 12)).recalled), testing::ElementsAre("1900 MHz, 10 mm"));
    EXPECT_THAT(meaningsOf(assess(canadianChannel(900, 51)).recalled),
                testing::ElementsAre("835 MHz, 50 mm", "1900 MHz, 50 mm"));
    EXPECT_EQ(findingsOf(canadianChannel(2402, 5), "rule-unconfirmed").at(0).severity, Severity::Error);
}

TEST(Confirmations, OneHoldsForItsFiguresAndLapsesWhenOneChanges) {
    Project project = canadianChannel(2402, 5);
    confirm(project, canada, assess(project).recalled, "Checker", "2026-03-31");
    EXPECT_FALSE(hasErrors(assess(project)));
    Project higher = project;
    editChannel(higher, {0, 0, 0}).frequency = 2480_MHz;
    EXPECT_TRUE(hasErrors(assess(higher)));
    ASSERT_THAT(project.confirmations.at(0).figures,
                testing::ElementsAre("RSS-102 Issue 6, Table 11: 1900 MHz, 5 mm = 6 mW"));
    project.confirmations[0].figures = {"RSS-102 Issue 6, Table 11: 1900 MHz, 5 mm = 7 mW"};
    EXPECT_TRUE(hasErrors(assess(project)));
}

TEST(Confirmations, ForTheFccItIsANote) {
    Project project = oneChannel(1, 2450, 5, Exposure::Extremity);
    project.chosenRules = {fccD04};
    EXPECT_EQ(findingsOf(project, "rule-unconfirmed").at(0).severity, Severity::Note);
}

} // namespace sarex::test
