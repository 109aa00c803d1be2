// Common devices from end to end. The expected figures are worked out in the comments.
#include "core/assessment/confirmations.h"
#include "core/assessment/safe_distance.h"
#include "core/device/presets.h"
#include "core/export/results_json.h"
#include "core/export/results_table.h"
#include "core/letter/compose.h"
#include "core/project_file/project_file.h"
#include "core/review/markets.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

using testing::AllOf;
using testing::IsEmpty;
using testing::Not;

Project signable(RuleSet rules, Project project) {
    confirm(project, rules, allRecalledFiguresOf(rules), "Checker", "2026-03-31");
    return withOnly(rules, project);
}

QString letterText(const Project& project) {
    return wordsOf(composeLetter(project, QDate(2026, 3, 31))).join(u' ');
}

bool passes(const Project& project) {
    return outcomeOf(assessMarkets(project)).passes();
}

/// Two radios with 0 dBi that transmit together.
Project pairOf(std::pair<double, Milliwatts> first, std::pair<double, Milliwatts> second, double millimetres) {
    Project project = identifiedProject();
    addRadio(project, "First", tuneUp(first.second), {first.first}, millimetres).antennas.gains = {Dbi(0)};
    addRadio(project, "Second", tuneUp(second.second), {second.first}, millimetres).antennas.gains = {Dbi(0)};
    groupAllRadios(project);
    return project;
}

Project fromTable(const QByteArray& table) {
    const Import imported = importBytes(table);
    EXPECT_THAT(imported.errors, IsEmpty());
    return imported.project;
}

} // namespace

TEST(LessPower, NeverTurnsAPassIntoAFail) {
    int passing = 0;
    forAllProjects(1500, [&](const Project& project) {
        Project weaker = project;
        const int r = anyInt(0, project.radios.size() - 1);
        Mode& mode = editMode(weaker, {r, anyInt(0, project.radios[r].modes.size() - 1)});
        const Decibels step(-anyInt(1, 600) / 10.0);
        const auto lower = [&](std::optional<DeclaredPower>& power) {
            if (power && power->form == PowerForm::FieldStrength)
                power->field.strength = DbuvPerMetre(std::max(0.0, power->field.strength.value() + step.value()));
            else if (power && power->hasLevel())
                power->level = toDbm(toMilliwatts(power->level)) + step;
        };
        // A figure that was measured under a duty cycle says nothing of the radio without it.
        const bool wasMeasured = !project.radios[r].evaluations.empty() ||
                                 std::ranges::any_of(project.radios[r].placements, [](const Placement& each) {
                                     return each.reportedSar.has_value();
                                 });
        if (oneIn(2) || (wasMeasured && !mode.duty)) {
            lower(mode.power);
            for (int c = 0; c < mode.channels.size(); ++c)
                lower(mode.channels.edit(c).power);
        } else if (mode.duty) {
            mode.duty->factors.emplace_back(Percent(anyInt(1, 99)));
        } else {
            mode.duty = Percent(anyInt(1, 99));
        }
        return std::ranges::all_of(ruleSets(), [&](RuleSet rules) {
            const bool passed = isCleared(calculate(project, rules).verdict);
            passing += passed ? 1 : 0;
            return !passed || isCleared(calculate(weaker, rules).verdict);
        });
    });
    EXPECT_GT(passing, 500);
}

TEST(LessPower, ALockPassesThoughItsNfcIsTooWeakForAnyTestButOneMilliwatt) {
    const Project lock = withOnly(fccD04, pairOf({2480, 10_mW}, {13.56, Milliwatts(0.0004)}, 200));
    EXPECT_TRUE(passes(lock));
    // By MPE: 10 / (4π × 20²) = 0.001989, and 0.0004 / 5026.5 / (180 / 13.56²) = 8 × 10⁻⁸.
    EXPECT_NEAR(assess(lock).groups.at(0).ruling.ratio.value(), 0.001989, 1e-6);
    EXPECT_THAT(letterText(lock), Says("1.1310"));
}

TEST(LessPower, UnderD04APortableRadioThatPassesOnlyByOneMilliwattHasNoShare) {
    const Project reader = withOnly(fccD04, pairOf({2480, 2_mW}, {13.56, Milliwatts(0.0004)}, 5));
    EXPECT_FALSE(passes(reader));
    EXPECT_EQ(findingsOf(reader, "no-share").size(), 1U);
    EXPECT_TRUE(passes(withOnly(fccD01, reader)));
}

TEST(LessPower, ASmartPlugCountsByItsFieldsInTheEu) {
    // 18 and 10 mW are 1.4 times 20 mW, but 0.028 W / (4π × 0.2²) is 0.0557 W/m² of 10.
    const Project plug = signable(europe, pairOf({2437, 18_mW}, {2480, 10_mW}, 200));
    EXPECT_TRUE(passes(plug));
    EXPECT_NEAR(assess(plug).groups.at(0).ruling.ratio.value(), 0.00557, 1e-5);
}

TEST(OneMilliwatt, ServesUwbUnderD01OnlyWithTheSetting) {
    Project tag = example("uwb-tag");
    EXPECT_TRUE(passes(tag));
    // 4 dBm: 2.512 / 5 × √2.48 / 7.5 / 1.6 = 0.06593. UWB: −8 dBm EIRP is 0.1585 mW, over 4 cm²: 0.03962.
    EXPECT_NEAR(assess(tag).groups.at(0).ruling.ratio.value(), 0.10555, 1e-5);
    editMode(tag, {1, 0}).power = tuneUp(1.01_mW);
    EXPECT_EQ(assess(tag).verdict, Verdict::NotApplicable);
    tag = example("uwb-tag");
    tag.options.clear();
    EXPECT_EQ(assess(tag).verdict, Verdict::NotApplicable);
    applyFix(tag, findingsOf(tag, "one-milliwatt").at(0));
    EXPECT_TRUE(passes(tag));
}

TEST(OneMilliwatt, AReaderAt125KilohertzExceedsNoLimit) {
    Project reader = pairOf({2480, 2_mW}, {0.125, Milliwatts(0.5)}, 200);
    EXPECT_EQ(assess(reader).verdict, Verdict::NotApplicable);
    EXPECT_THAT(letterText(reader), AllOf(Not(Says("exceeded")), Not(Says("does not pass"))));
    reader.options = {"one_milliwatt"};
    EXPECT_TRUE(passes(reader));
    // 2 / 5026.5 / 1, and 0.5 / 5026.5 / 100.
    EXPECT_NEAR(assess(reader).groups.at(0).ruling.ratio.value(), 0.00039888, 1e-8);
    editChannel(reader, {1, 0, 0}).frequency = 0.099_MHz;
    EXPECT_FALSE(passes(reader));
}

TEST(OtherReport, ATestedRadioCountsWithItsSarAndTheDeviceIsNeverCalledExcluded) {
    Project project = pairOf({2480, 2_mW}, {2437, 100_mW}, 5);
    Radio& tested = project.radios.edit(1);
    tested.placements[0].reportedSar = WattsPerKg(0.8);
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
    tested.evaluations = {{.report = "SAR-1"}};
    EXPECT_EQ(assess(project).verdict, Verdict::Evaluated);
    EXPECT_TRUE(passes(project));
    // 2 / 5 × √2.48 / 7.5 = 0.0840 W/kg
    EXPECT_NEAR(assess(project).groups.at(0).ruling.sarSum->value(), 0.8840, 1e-4);
    EXPECT_THAT(resultsJson(assessMarkets(project)),
                AllOf(Says(R"("verdict": "evaluated")"), Says(R"("evaluated_in": "SAR-1")")));
    for (const Layout layout : every<Layout>()) {
        project.letter.layout = layout;
        EXPECT_THAT(letterText(project),
                    AllOf(Says("SAR-1"), Not(Says("device is excluded")), Not(Says("is required"))));
    }
}

TEST(OtherReport, NeedsItsNumberAFigureForASumAndAResultWithinItsLimit) {
    const auto verdictWith = [](const Evaluation& evaluation, std::optional<WattsPerKg> sar = {}) {
        Project project = pairOf({2480, 2_mW}, {2437, 100_mW}, 5);
        project.radios.edit(1).evaluations = {evaluation};
        project.radios.edit(1).placements[0].reportedSar = sar;
        return assess(project).verdict;
    };
    // The other radio's share is 0.0525.
    EXPECT_EQ(verdictWith({.report = "R-1", .ratio = 0.94}), Verdict::Evaluated);
    EXPECT_EQ(verdictWith({.report = "R-1", .ratio = 0.95}), Verdict::EvaluationRequired);
    EXPECT_EQ(verdictWith({.report = "R-1", .ratio = 0.1}, WattsPerKg(1.61)), Verdict::EvaluationRequired);
    EXPECT_EQ(verdictWith({.report = "R-1"}), Verdict::Incomplete);
    EXPECT_FALSE(isCleared(verdictWith({.report = " ", .ratio = 0.1})));
    EXPECT_EQ(verdictWith({.markets = {marketOf(canada)}, .report = "R-1", .ratio = 0.1}), Verdict::EvaluationRequired);
}

TEST(OtherReport, ServesAHearingAidUnderTenMegahertz) {
    for (const RuleSet rules : {canada, europe}) {
        Project aid = signable(rules, pairOf({2480, 1_mW}, {3.84, Milliwatts(0.001)}, 5));
        EXPECT_EQ(assess(aid).verdict, Verdict::NotApplicable);
        aid.radios.edit(1).evaluations = {{.report = "NS-1", .ratio = 0.2}};
        EXPECT_EQ(assess(aid).verdict, Verdict::Evaluated);
        EXPECT_TRUE(passes(aid));
    }
}

TEST(OtherReport, InATableCoversOnlyTheRowsThatNameIt) {
    const QByteArray header = "Radio,Mode,Frequency (MHz),Tune-up (dBm),Distance (mm),Evaluated in,Evaluated ratio\n";
    const Project project = fromTable(header + "Wi-Fi,6 GHz,6115,15,5,PD-1,42 %\nWi-Fi,2.4 GHz,2437,15,5,,\n");
    const Assessment results = assess(project);
    EXPECT_EQ(results.rows.at(0).verdict(), Verdict::Evaluated);
    EXPECT_DOUBLE_EQ(evaluationOf(project, results.rows[0])->ratio.value(), 0.42);
    EXPECT_EQ(results.rows.at(1).verdict(), Verdict::EvaluationRequired);
    EXPECT_FALSE(passes(fromTable(header + "Link,,2437,15,5,R-1,1.01\n")));
    EXPECT_FALSE(passes(fromTable(header + "Link,,2437,0,5,,0.5\n")));
    EXPECT_FALSE(passes(fromTable(header + "Link,,2437,15,5,N/A,\n")));
    EXPECT_FALSE(importBytes(header + "Link,,2437,15,5,R-1,pass\n").ok());
}

TEST(OtherReport, AWordIsNoReportNumber) {
    const QByteArray header = "Radio,Frequency (MHz),Tune-up (dBm),Distance (mm),Evaluated in\nLink,2437,24,5,";
    for (const char* word : {"No", "TBD", "Not evaluated", "SAR required", "FALSE", "0", "?", "pending until 2027"})
        EXPECT_FALSE(passes(fromTable(header + word))) << word;
    EXPECT_TRUE(passes(fromTable(header + "No. 24-117")));
}

TEST(OtherReport, TheChannelsOfOneReportAreOneRadioWithItsHighestRatio) {
    const Project project = fromTable("Radio,Frequency (MHz),Tune-up (dBm),Distance (mm),Evaluated in,Evaluated ratio\n"
                                      "Link,2412,24,5,R-1,0.4\nLink,2437,24,5,R-1,0.45\nLink,2462,24,5,R-1,0.42\n");
    ASSERT_EQ(project.radios.size(), 1);
    EXPECT_EQ(project.radios[0].evaluations.at(0).ratio, 0.45);
}

TEST(OtherReport, NoFigureIsGivenToAReportThatItMayNotBeFrom) {
    Project overlapping = oneChannel(1, 2480, 5);
    overlapping.radios.edit(0).evaluations = {{.report = "R-1", .ratio = 0.3},
                                              {.markets = {marketOf(fccD01)}, .report = "R-2"}};
    Project oneSar = signable(europe, oneChannel(100, 2480, 5));
    oneSar.chosenRules = {fccD01, europe};
    oneSar.radios.edit(0).evaluations = {{.markets = {marketOf(fccD01)}, .report = "R-1"},
                                         {.markets = {marketOf(europe)}, .report = "R-2"}};
    EXPECT_TRUE(passes(oneSar));
    oneSar.radios.edit(0).placements[0].reportedSar = WattsPerKg(0.5);
    for (const Project& project : {overlapping, oneSar}) {
        EXPECT_FALSE(passes(project));
        EXPECT_FALSE(passes(fromTable(resultsCsv(assessMarkets(project), false))));
    }
}

TEST(OtherReport, ASarSaysNothingOfAPowerDensity) {
    Project project = pairOf({1880, 200_mW}, {6535, 30_mW}, 5);
    for (const int r : {0, 1}) {
        project.radios.edit(r).evaluations = {{.report = "R-1"}};
        project.radios.edit(r).placements[0].reportedSar = WattsPerKg(1.1);
    }
    // 2.2^1.5 / 100 = 0.03
    setSpacing(project, project.radios[0].id, project.radios[1].id, 100_mm);
    EXPECT_TRUE(passes(project));
    Project radar = project;
    editChannel(radar, {1, 0, 0}).frequency = 60'500_MHz;
    EXPECT_EQ(assess(radar).verdict, Verdict::Incomplete);
    project.radios.edit(1).evaluations[0].ratio = 0.6;
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
}

TEST(Scope, TheNameOfAProductOrUnitMakesAChargerOrAnImplant) {
    Project pad = oneChannel(10, 0.128, 5);
    pad.identification.product = "Qi wireless charger";
    const QByteArray header = "Product unit,Radio,Frequency (MHz),Tune-up (mW),Distance (mm),Exposure\n";
    for (const Project& project :
         {pad, fromTable(resultsCsv(assessMarkets(pad), false)),
          fromTable(header + "Wireless charger,Coil,13.56,250,5,body\n"),
          fromTable(header + "Implanted stimulator,Link,403,3,5,body\nLead,Tag,403,0.1,5,implant\n")}) {
        EXPECT_TRUE(assess(project).has("wireless-power") || assess(project).has("implant-suspect"));
        EXPECT_FALSE(passes(project));
    }
}

TEST(Scope, AChargerIsAnErrorUntilItIsEvaluatedOrTransfersNoPower) {
    Project project = oneChannel(100, 0.128, 5);
    project.radios.edit(0).name = "Qi coil";
    EXPECT_EQ(findingsOf(project, "wireless-power").at(0).severity, Severity::Error);
    Project evaluated = project;
    evaluated.radios.edit(0).evaluations = {{.report = "WPT-1"}};
    EXPECT_TRUE(passes(evaluated));
    applyFix(project, findingsOf(project, "wireless-power").at(0));
    EXPECT_TRUE(passes(project));
}

TEST(Scope, AnImplantByAnyNameIsAnErrorUntilItIsAnswered) {
    Project byRadio = oneChannel(2, 403.5, 5);
    Project byProduct = byRadio;
    byRadio.radios.edit(0).name = "MedRadio";
    byProduct.identification.product = "Implantable monitor";
    const Project byTitle = fromTable("Implantable monitor\nFrequency (MHz),Tune-up (mW),Distance (mm)\n403.5,2,5\n");
    for (Project project : {byRadio, byProduct, byTitle}) {
        EXPECT_FALSE(passes(project));
        applyFix(project, findingsOf(project, "implant-suspect").at(0));
        EXPECT_TRUE(passes(project));
    }
}

TEST(Scope, ModesOfDifferentTechnologiesAddUpAsRadiosDo) {
    Project radios = withOnly(fccD04, identifiedProject());
    addRadio(radios, "Bluetooth LE", tuneUp(24_mW), {2480}, 5);
    addRadio(radios, "LoRa", tuneUp(72_mW), {915}, 5);
    for (const int r : {0, 1}) {
        radios.radios.edit(r).antennas.gains = {Dbi(0)};
        editMode(radios, {r, 0}).name = radios.radios[r].name;
        editMode(radios, {r, 0}).duty = Percent(10);
    }
    radios.neverSimultaneous = true;
    Project modes = radios;
    modes.radios.edit(0).name = "Combo";
    modes.radios.edit(0).modesTakeTurns = true;
    modes.radios.edit(0).modes.append(radios.radios[1].modes[0]);
    removeItems(modes, {radios.radios[1].id});
    // 2.4 / 2.717 + 7.2 / 8.133
    for (const Project& project : {radios, modes}) {
        EXPECT_NEAR(assess(project).turns.at(0).sum, 1.769, 2e-3);
        EXPECT_FALSE(passes(project));
    }
}

TEST(Scope, APositionWithoutADistanceIsNamedAndNotCalledCovered) {
    Project project = oneChannel(1, 2480, 5);
    addPosition(project, "Head", Exposure::Body);
    addRadio(project, "NFC", tuneUp(1_mW), {13.56}, 5);
    EXPECT_EQ(findingsOf(project, "position-not-assessed").at(0).severity, Severity::Warning);
    applyFix(project, findingsOf(project, "position-not-assessed").at(0));
    EXPECT_THAT(findingsOf(project, "position-not-assessed"), IsEmpty());
    EXPECT_THAT(letterText(project),
                AllOf(Says("not every radio is assessed in every position"), Says("Not assessed")));
}

TEST(Scope, AMissingBluetoothEdgeThatWouldFailIsAnError) {
    // Under D04 at 5 mm, 2.788 mW pass at 2402 MHz and 2.717 mW at 2480 MHz.
    Project project = withOnly(fccD04, oneChannel(2.75, 2402, 5));
    project.radios.edit(0).antennas.gains = {Dbi(0)};
    project.radios.edit(0).name = "Bluetooth LE";
    EXPECT_EQ(assess(project).verdict, Verdict::Excluded);
    EXPECT_FALSE(passes(project));
}

TEST(Scope, AFarEdgeDoesNotMakeATabletMobileAndAMobileGroupKeepsTwentyCentimetres) {
    Project tablet = oneChannel(1, 2480, 5);
    const Id edge = addPosition(tablet, "Far edge", Exposure::Body);
    tablet.radios.edit(0).place(edge).distance = 220_mm;
    EXPECT_EQ(assess(tablet).use, Use::Portable);
    const Project gateway = pairOf({2480, 2_mW}, {915, 2_mW}, 200);
    const Assessment results = assess(gateway);
    EXPECT_EQ(statedSafeDistanceOf(results.groups.at(0), gateway, results), 200_mm);
}

TEST(Scope, TheBandsOfAMobileRadioNeedAStatement) {
    Project gateway = example("mimo-gateway");
    EXPECT_THAT(findingsOf(gateway, "simultaneous-undeclared"), IsEmpty());
    gateway.radios.edit(0).modesTakeTurns = false;
    EXPECT_EQ(findingsOf(gateway, "simultaneous-undeclared").size(), 1U);
}

TEST(Units, AreNotSummedAndEachCanHaveItsOwnLetter) {
    Project earbuds = example("earbuds");
    const Assessment results = assess(earbuds);
    EXPECT_EQ(results.verdict, Verdict::Evaluated);
    EXPECT_EQ(results.count(Severity::Error) + results.count(Severity::Warning), 0);
    // 4 dBm: 2.512 / 5 × √2.48 = 0.7911. The case: 1.259 / 5 × √2.48 / 7.5 / 1.6 + 0.12 = 0.15304.
    EXPECT_NEAR(results.rows.at(2).ruling.value, 0.7911, 1e-4);
    EXPECT_NEAR(results.groups.at(0).ruling.ratio.value(), 0.15304, 1e-5);
    EXPECT_THAT(letterText(earbuds), AllOf(Says("XXX-EX1100L"), Says("XXX-EX1100C"), Not(Says("never transmit"))));
    const Project left = projectOfUnit(earbuds, 0);
    EXPECT_EQ(left.identification.documentNumber, "EXAMPLE-011-1");
    EXPECT_EQ(assess(left).verdict, Verdict::Excluded);
    EXPECT_THAT(letterText(left), AllOf(Says("XXX-EX1100L"), Not(Says("XXX-EX1100C")), Not(Says("WPT"))));
    Project stated = earbuds;
    stated.groups = {};
    stated.neverSimultaneous = true;
    EXPECT_THAT(letterText(stated), Says("The radios of any one unit never transmit"));
    Project across = earbuds;
    across.groups.edit(0).radios.push_back(earbuds.radios[0].id);
    earbuds.radios.edit(3).unit = Id::None;
    for (const Project& project : {across, earbuds, projectOfUnit(across, 2), projectOfUnit(earbuds, 0)})
        EXPECT_FALSE(passes(project));
}

TEST(Units, AndAllElseThatFormatThreeAddsOpenWhole) {
    const QByteArray saved = readFile(SAREX_SOURCE "/tests/fixtures/format-3-units.sarex");
    const Project project = readProject(saved);
    EXPECT_EQ(numberIn(project.units[0].numbers, "hvin"), "H");
    EXPECT_EQ(project.radios[0].antennas.options, (std::vector<AntennaOption>{{"Whip", "dipole", Dbi(3)}}));
    EXPECT_EQ(project.radios[3].evaluations.at(0),
              (Evaluation{Id{2}, {marketOf(fccD01), marketOf(canada)}, "EXAMPLE-WPT-001", 0.12}));
    EXPECT_EQ(writeProject(project), saved);
}

TEST(AlternativeAntennas, TheWorstDecidesAndTheLetterListsAll) {
    const QByteArray header = "Radio,Frequency (MHz),Tune-up (dBm),Distance (mm),Antenna options (dBi)\n";
    Project project = fromTable(header + "Link,915,27,200,Whip (dipole): 3; Fiberglass: 5.8\n");
    // 32.8 dBm is 1905.5 mW, over 5026.5 cm².
    EXPECT_NEAR(assess(project).rows.at(0).ruling.value, 0.37908, 1e-5);
    for (const Layout layout : every<Layout>()) {
        project.letter.layout = layout;
        EXPECT_THAT(letterText(project), AllOf(Says("Whip"), Says("dipole"), Says("Fiberglass")));
    }
    for (const QByteArray list : {"Panel: 12, Whip: 3", "Yagi 12, Whip: 3", "Yagi 12 dBi / Whip: 3"})
        EXPECT_FALSE(importBytes(header + "Link,915,27,200,\"" + list + "\"\n").ok()) << list.data();
}

TEST(AlternativeAntennas, ARadiatedPowerMayHaveBeenMeasuredWithTheWeakest) {
    Project project = oneChannel(1, 915, 200);
    editMode(project, {0, 0}).power = {.form = PowerForm::Eirp, .level = Dbm(20)};
    project.radios.edit(0).antennas.options = {{"Chip", "", Dbi(0)}, {"Panel", "", Dbi(10)}};
    EXPECT_NEAR(assess(project).rows.at(0).emission.eirp().value(), 1000, 1e-6);
}

TEST(IssueFive, HasItsOwnTableAndSaysThatItIsReplaced) {
    // At 2480 MHz and 5 mm, Issue 5 exempts 3.943 mW and Issue 6 exempts 2.971 mW.
    Project project = oneChannel(3.5, 2480, 5);
    project.radios.edit(0).antennas.gains = {Dbi(0)};
    EXPECT_FALSE(passes(signable(canada, project)));
    EXPECT_TRUE(passes(signable(canadaIssue5, project)));
    EXPECT_THAT(letterText(signable(canadaIssue5, project)),
                AllOf(Says("Issue 6 has replaced RSS-102 Issue 5"), Says("Table 1"), Not(Says("limit of Table 11"))));
}

TEST(Presets, BringEuropeanBandsAndTheCapsOfUsBands) {
    const auto modeOf = [](const char* technology, const char* band) {
        return radioFromPreset(*std::ranges::find(presets(), true, &Preset::cellular), {technology}, {band}).modes[0];
    };
    const auto firstChannelOf = [&](const char* technology, const char* band) {
        const Channel channel = modeOf(technology, band).channels[0];
        return QString("%1 %2").arg(fromUtf8(channel.number)).arg(channel.frequency->value());
    };
    // 3GPP TS 45.005, 25.101 and 36.101, as recalled.
    EXPECT_EQ(firstChannelOf("GSM/GPRS 1 slot", "B8, n8, 900"), "975 880.2");
    EXPECT_EQ(firstChannelOf("GSM/GPRS 1 slot", "B3, n3, 1800"), "512 1710.2");
    EXPECT_EQ(firstChannelOf("WCDMA", "B1, n1, 2100"), "9612 1922.4");
    EXPECT_EQ(firstChannelOf("WCDMA", "B8, n8, 900"), "2712 882.4");
    EXPECT_EQ(firstChannelOf("LTE", "B20, n20"), "24175 834.5");
    EXPECT_EQ(modeOf("LTE", "B4").cap, RadiatedCap{Dbm(30)});
    EXPECT_EQ(modeOf("LTE", "B13, n13").cap, (RadiatedCap{Dbm(34.77), true}));
    EXPECT_EQ(modeOf("LTE", "B20, n20").cap, std::nullopt);
}

} // namespace sarex::test
