// A letter, its attachment, an exported table and a list of changes may only say what the project says.
#include "core/assessment/confirmations.h"
#include "core/export/results_json.h"
#include "core/export/results_table.h"
#include "core/export/results_workbook.h"
#include "core/inputs/input_tables.h"
#include "core/letter/compose.h"
#include "core/letter/new_issue.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "tests/support/engine/edits.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace sarex::test {
namespace {

using testing::AllOf;
using testing::Not;

const QDate exportDay(2026, 3, 31);

/// The verdict of each market, and whether it passes.
std::vector<std::pair<Verdict, bool>> outcomesOf(const Project& project) {
    std::vector<std::pair<Verdict, bool>> outcomes;
    for (const MarketResults& market : assessMarkets(project))
        outcomes.emplace_back(market.results.verdict, outcomeOf(market.results).passes());
    return outcomes;
}

Project reopened(const Project& project) {
    return readAttachment(writeProject(composeLetter(project, exportDay).inputs));
}

Project confirmed(Project project) {
    for (const RuleSet rules : project.chosenRules)
        confirm(project, rules, allRecalledFiguresOf(rules), "Checker", "2026-03-31");
    return project;
}

std::vector<InputPlace> resultInputsOf(const Project& project) {
    std::vector<InputPlace> places = inputPlacesOf(project);
    std::erase_if(places, [](const InputPlace& place) { return place.bearing != Bearing::Result; });
    return places;
}

/// Those of a project that has one item of every kind.
std::set<std::string> everyResultInput() {
    Project project = oneChannel(1, 2450, 5);
    project.groups = {{}};
    project.spacings = {{}};
    project.radios.edit(0).evaluations = {{}};
    project.radios.edit(0).antennas.options = {{}};
    std::set<std::string> inputs;
    for (const InputPlace& place : resultInputsOf(project))
        inputs.insert(place.input);
    return inputs;
}

/// At 20 cm, 10 W is 1.99 times the general limit and 0.4 of the occupational one, which a U-NII channel closes.
Project closedByAWeakChannel() {
    Project project = identifiedProject();
    project.population = Population::Occupational;
    project.letter.worstCasesOnly = true;
    addRadio(project, "Link", tuneUp(10'000_mW), {5000, 5100, 5200, 5300}, 200).antennas.gains = {Dbi(0)};
    editChannel(project, {0, 0, 2}).power = tuneUp(1_mW);
    return project;
}

} // namespace

TEST(OneTruth, TheGeneratorReachesEveryInputClauseAndOutcome) {
    std::set<std::string> inputs;
    std::set<std::pair<RuleSet, std::string_view>> clauses;
    int passing = 0;
    forAllProjects(600, [&](const Project& project) {
        for (const InputPlace& place : resultInputsOf(project))
            if (place.isGiven)
                inputs.insert(place.input);
        const std::vector<MarketResults> markets = assessMarkets(project);
        for (const MarketResults& market : markets)
            for (const Row& row : market.results.rows)
                clauses.emplace(row.rules, row.ruling.clauseKey());
        passing += outcomeOf(markets).passes() ? 1 : 0;
        return !markets.empty();
    });
    EXPECT_EQ(inputs, everyResultInput());
    for (const RuleSet rules : ruleSets())
        for (const ReferenceCase& reference : regulationOf(rules).referenceCases()) {
            const Ruling ruling = applyRules(rules, {}, reference.emission);
            const bool isExemption = ruling.excluded() && !ruling.isPass(Pass::Compliance);
            EXPECT_TRUE(!isExemption || clauses.contains({rules, ruling.clauseKey()})) << ruling.clauseKey();
        }
    EXPECT_GT(passing, 60);
}

TEST(OneTruth, UnderEveryLayoutAndOptionTheLettersVerdictIsTheProjects) {
    forAllProjects(120, [](Project project) {
        const std::vector<MarketResults> markets = assessMarkets(project);
        for (const Layout layout : every<Layout>()) {
            project.letter.layout = layout;
            project.letter.worstCasesOnly = !project.letter.worstCasesOnly;
            const Letter letter = composeLetter(project, exportDay);
            const Outcome outcome = outcomeOf(markets);
            const auto conclusions = wordsOf(letter).filter("At the powers and distances stated, ").size();
            const auto passing = std::ranges::count_if(
                markets, [](const MarketResults& each) { return outcomeOf(each.results).passes(); });
            if (letter.verdict != outcome.verdict || letter.draft != outcome.isDraft() ||
                conclusions != (letter.draft ? 0 : passing))
                return false;
        }
        return true;
    });
}

TEST(OneTruth, TheAttachmentGivesTheSameOutcomeAndLetter) {
    forAllProjects(300, [](const Project& project) {
        const Project again = reopened(project);
        return outcomesOf(again) == outcomesOf(project) &&
               wordsOf(composeLetter(again, exportDay)) == wordsOf(composeLetter(project, exportDay));
    });
    forAllProjects(
        15, [](const Project& project) { return outcomesOf(projectInPdf(pdfOf(project))) == outcomesOf(project); });
}

TEST(OneTruth, CsvAndWorkbookGiveTheSameOutcome) {
    const auto readsAlike = [](const Project& project, const QByteArray& table) {
        const Import imported = importBytes(table);
        return imported.ok() && imported.project.chosenRules == project.chosenRules &&
               outcomesOf(imported.project) == outcomesOf(project);
    };
    forAllProjects(
        500, [&](const Project& project) { return readsAlike(project, resultsCsv(assessMarkets(project), true)); });
    forAllProjects(
        60, [&](const Project& project) { return readsAlike(project, resultsWorkbook(assessMarkets(project))); });
}

TEST(OneTruth, AnExportWithAColumnOfRemarksStillCountsEveryRowAndChain) {
    Project project = identifiedProject();
    const DeclaredPower field{.form = PowerForm::FieldStrength, .field = {DbuvPerMetre(103), Metres(3)}};
    addRadio(project, "Limit switch", field, {2480}, 5).antennas = {.gains = {Dbi(0)}, .chains = 2};
    editChannel(project, {0, 0, 0}).measured = Dbm(0);
    const QByteArray csv = resultsCsv(assessMarkets(project), false).replace("\r\n", ",Remarks\r\n");
    // 103 dBµV/m at 3 m is 7.771 dBm, on each of two chains.
    EXPECT_NEAR(assess(importBytes(csv).project).rows.at(0).power->averaged.value(), 11.97, 0.01);
}

TEST(OneTruth, AnEditHasTheSameEffectOnTheProjectAndOnItsReopenedLetter) {
    forAllProjects(200, [](const Project& project) {
        const Project letter = reopened(project);
        const bool lacksSomething = letter.channelCount() < project.channelCount();
        const std::vector<InputPlace> places = resultInputsOf(letter);
        for (int edit = 0; edit < 8; ++edit) {
            const std::string& path = places.at(anyInt(0, static_cast<int>(places.size()) - 1)).path;
            const Project edited = confirmed(withEdit(letter, path));
            // A letter that lacks what an edit calls for says so, and draws no conclusion.
            const bool asksForMore = lacksSomething && outcomeOf(assessMarkets(edited)).isDraft();
            if (!asksForMore && outcomesOf(edited) != outcomesOf(confirmed(withEdit(project, path))))
                return false;
        }
        return true;
    });
}

TEST(OneTruth, EveryInputThatBearsOnAResultShowsInANewIssue) {
    const auto figuresOf = [](const Project& project) {
        std::vector<std::tuple<Verdict, int, std::vector<Row>, std::vector<GroupResult>, std::vector<TurnsResult>>>
            figures;
        for (const auto& [inputs, results] : assessMarkets(project))
            figures.emplace_back(results.verdict, outcomeOf(results).errors, results.rows, results.groups,
                                 results.turns);
        return figures;
    };
    std::set<std::string> listed;
    forAllProjects(60, [&](Project project) {
        recordExport(project, exportDay, true);
        const auto before = figuresOf(project);
        for (const InputPlace& place : resultInputsOf(project)) {
            const Project edited = withEdit(project, place.path);
            if (!changesSinceSigning(edited).isEmpty())
                listed.insert(place.input);
            else if (figuresOf(edited) != before)
                return false;
        }
        return changesSinceSigning(project).isEmpty();
    });
    EXPECT_EQ(listed, everyResultInput());
}

TEST(OneTruth, AChannelThatIsNotTheWorstCanStillDecide) {
    const Project project = closedByAWeakChannel();
    EXPECT_THAT(textOfPdf(pdfOf(project)),
                AllOf(Says("The MPE limit is exceeded"), Says("1.989"), Not(Says("device complies"))));
    EXPECT_EQ(assess(projectInPdf(pdfOf(project))).verdict, Verdict::EvaluationRequired);
}

TEST(OneTruth, ALetterOfWorstCasesCannotBeSignedAgainAfterAnEdit) {
    Project project = identifiedProject();
    addRadio(project, "Link", tuneUp(1_mW), {2402, 2440, 2480}, 5);
    project.letter.worstCasesOnly = true;
    Project letter = projectInPdf(pdfOf(project));
    EXPECT_TRUE(outcomeOf(assess(letter)).passes());
    letter.identification.model = "EX-2";
    EXPECT_TRUE(outcomeOf(assess(letter)).passes());
    editMode(letter, {0, 0}).power = tuneUp(2_mW);
    for (const Project& copy : {letter, reopened(letter), importBytes(resultsCsv(assessMarkets(letter), true)).project})
        EXPECT_EQ(findingsOf(copy, "channels-left-out").at(0).severity, Severity::Error);
    applyFix(letter, findingsOf(letter, "channels-left-out").at(0));
    EXPECT_TRUE(outcomeOf(assess(letter)).passes());
}

TEST(OneTruth, WhatOnlyTheMissingChannelsWouldShowKeepsALetterOfWorstCasesFromBeingSigned) {
    Project project = identifiedProject();
    addRadio(project, "Link", tuneUp(Dbm(6)), {5180, 5500, 5825}, 5);
    editChannel(project, {0, 0, 0}).power = tuneUp(Dbm(8.1));
    project.letter.worstCasesOnly = true;
    const Project letter = projectInPdf(pdfOf(project));
    const QByteArray csv = resultsCsv(assessMarkets(letter), true);
    ASSERT_EQ(letter.channelCount(), 1);
    for (const Project& unedited :
         {letter, importBytes(csv).project, importBytes(resultsWorkbook(assessMarkets(letter))).project}) {
        EXPECT_TRUE(outcomeOf(assess(unedited)).passes());
        std::array edited{unedited, unedited, unedited, confirmed(withOnly(europe, unedited))};
        editMode(edited[0], {0, 0}).power = tuneUp(Dbm(8));
        edited[1].letter.worstCasesOnly = false;
        edited[2].letter.layout = layoutNamed("report");
        for (const Project& each : edited)
            EXPECT_EQ(findingsOf(each, "channels-left-out").at(0).severity, Severity::Error);
    }
    EXPECT_EQ(findingsOf(importBytes(QByteArray(csv).replace("body,5,", "body,6,")).project, "channels-left-out")
                  .at(0)
                  .severity,
              Severity::Error);
}

TEST(OneTruth, ARowThatIsAddedToAnExportTakesNoStatementAndLeavesNoGroup) {
    Project project = oneChannel(1, 2480, 5);
    addRadio(project, "NFC", tuneUp(1_mW), {13.56}, 5);
    const auto withRow = [&](const QByteArray& radio) {
        return importBytes(resultsCsv(assessMarkets(project), false) + radio + ",Added,,13.56,,,3\r\n",
                           {.distance = 5_mm})
            .project;
    };
    project.neverSimultaneous = true;
    EXPECT_TRUE(withRow("NFC").neverSimultaneous);
    EXPECT_FALSE(withRow("Reader").neverSimultaneous);
    groupAllRadios(project);
    const Project added = withRow("");
    EXPECT_EQ(added.radios.size(), 2);
    EXPECT_EQ(added.radios[1].modes.size(), 2);
}

TEST(OneTruth, ALetterOfReleaseTwoOpensWithItsGainOnTheRadio) {
    Project project = projectInPdf(readFile(SAREX_SOURCE "/tests/fixtures/letter-1.1.0.pdf"));
    EXPECT_EQ(project.radios[0].antennas, (Antennas{.gains = {Dbi(2)}}));
    EXPECT_EQ(project.radios[0].modes[1].antennas, (Antennas{.chains = 2}));
    // 29 dBm + 9 dBi is 6310 mW, or 1.255 mW/cm² at 20 cm, against 915 / 1500.
    project.radios.edit(0).antennas.gains = {Dbi(9)};
    EXPECT_NEAR(assess(project).rows[0].ruling.value, 1.2552, 1e-4);
    EXPECT_EQ(changesSinceSigning(project), "Link: antenna gain changed from 2 dBi to 9 dBi.");
}

TEST(OneTruth, TheJsonPassesOnlyWithoutErrors) {
    Project project = oneChannel(1, 2480, 5);
    const auto json = [&] { return QJsonDocument::fromJson(resultsJson(assessMarkets(project))).object(); };
    EXPECT_EQ(json()["passes"], true);
    project.radios.edit(0).placements[0].reportedSar = WattsPerKg(2.5);
    EXPECT_EQ(json()["verdict"], "excluded");
    EXPECT_EQ(json()["passes"], false);
    EXPECT_EQ(json()["markets"].toArray().at(0)["passes"], false);
}

TEST(OneTruth, EachTextOfARadioIsSavedPrintedExportedAndListed) {
    forEachRadioText([](const Input<Radio, std::string>& text) {
        Project project = oneChannel(1, 2480, 5);
        project.letter.layout = layoutNamed("report");
        recordExport(project, exportDay, true);
        project.radios.edit(0).*text.member = "Typed here";
        for (const Project& copy : {readProject(writeProject(project)), reopened(project),
                                    importBytes(resultsCsv(assessMarkets(project), true)).project})
            EXPECT_EQ(copy.radios[0].*text.member, "Typed here") << text.key;
        EXPECT_THAT(textOfPdf(pdfOf(project)), AllOf(Says(text.label), Says("Typed here")));
        EXPECT_THAT(changesSinceSigning(project), Says(" added."));
    });
}

TEST(NewIssue, NamesSpacingsStatementsOptionsAndNewNames) {
    Project project = oneChannel(1, 2480, 5);
    addRadio(project, "NFC", tuneUp(1_mW), {13.56}, 5);
    setSpacing(project, project.radios[0].id, project.radios[1].id, 20_mm);
    recordExport(project, exportDay, true);
    project.spacings[0].distance = 10_mm;
    project.neverSimultaneous = false;
    project.options = {"interpolate_distance"};
    project.radios.edit(0).name = "Link";
    EXPECT_EQ(
        changesSinceSigning(project),
        "Antennas of Link and NFC: spacing changed from 20 mm to 10 mm. Option “Interpolate in distance” added. "
        "Statement that the radios never transmit together removed. Link: name changed from Transmitter to Link.");
}

TEST(NewIssue, AnUnsignedCopyDoesNotHideTheSignedLetter) {
    Project project = oneChannel(1, 2480, 5);
    recordExport(project, exportDay, true);
    editMode(project, {0, 0}).power = tuneUp(2_mW);
    recordExport(project, exportDay, false);
    EXPECT_THAT(changesSinceSigning(project), Says("power changed from 1 mW to 2 mW"));
    startNewIssue(project, exportDay);
    EXPECT_EQ(changesSinceSigning(project), "");
    recordExport(project, exportDay, false);
    editMode(project, {0, 0}).power = tuneUp(3_mW);
    EXPECT_THAT(updatedChanges(project).value(), Says("power changed from 1 mW to 3 mW"));
}

TEST(NewIssue, AnExportRecordedInFormatTwoIsStillCompared) {
    Project project =
        readProject(R"({"format": "sarex", "version": 2, "rules": "fcc-d01", "rounding": "kdb", "population": "general",
        "identification": {"model": "EX-2", "issue": "1"}, "positions": [{"id": 1, "name": "Body", "exposure": "body"}],
        "last_export": {"date": "2026-01-02", "facts": [{"subject": "Model", "value": "EX-1"},
            {"subject": "Rules", "value": "KDB 447498 D01"}, {"subject": "Rounding", "value": "KDB rounding"},
            {"subject": "Population", "value": "General population"},
            {"subject": "Exposure of Body", "value": "Head and body \u00281-g\u0029"}]}})");
    EXPECT_EQ(changesSinceSigning(project), "Model changed from EX-1 to EX-2.");
}

TEST(Overrides, AnUnusedHigherGainOrPowerIsAWarningAndNoFactOfTheDevice) {
    Project project = oneChannel(1, 2480, 200);
    editMode(project, {0, 0}).antennas.gains = {Dbi(2)};
    editChannel(project, {0, 0, 0}).power = tuneUp(1_mW);
    project.radios.edit(0).antennas.gains = {Dbi(2)};
    EXPECT_THAT(findingsOf(project, "input-overridden"), testing::IsEmpty());
    recordExport(project, exportDay, true);
    project.radios.edit(0).antennas.gains = {Dbi(9.87)};
    editMode(project, {0, 0}).power = tuneUp(7.65_mW);
    const std::vector<Finding> findings = findingsOf(project, "input-overridden");
    ASSERT_EQ(findings.size(), 2U);
    EXPECT_EQ(findings[0].severity, Severity::Warning);
    EXPECT_EQ(changesSinceSigning(project), "");
    for (const Layout layout : every<Layout>()) {
        project.letter.layout = layout;
        EXPECT_THAT(wordsOf(composeLetter(project, exportDay)).join(u' '), AllOf(Not(Says("9.87")), Not(Says("7.65"))));
    }
    fixAllLike(project, fccD01, findings[0]);
    fixAllLike(project, fccD01, findings[1]);
    EXPECT_EQ(assess(project).rows[0].emission.gain, Dbi(9.87));
    EXPECT_EQ(assess(project).rows[0].emission.power, 7.65_mW);
}

TEST(Overrides, ADirectionalGainBelowThatOfItsAntennasIsAWarning) {
    Project project = oneChannel(1, 2480, 200);
    // Uncorrelated, 2 and 5 dBi give 10 log((1.585 + 3.162) / 2) = 3.754 dBi.
    project.radios.edit(0).antennas = {.gains = {Dbi(2), Dbi(5)}, .chains = 2, .directionalGain = Dbi(3.75)};
    EXPECT_THAT(findingsOf(project, "input-overridden"), testing::IsEmpty());
    project.radios.edit(0).antennas.directionalGain = Dbi(3.6);
    EXPECT_EQ(findingsOf(project, "input-overridden").size(), 1U);
}

TEST(Overrides, PastedModesKeepTheirChains) {
    Project project = oneChannel(1, 2450, 5);
    project.radios.edit(0).antennas.powerPer = PowerPer::Total;
    const Import pasted =
        importBytes("Mode,Frequency (MHz),Ant 1 (mW),Ant 2 (mW)\nMIMO,2412,4,4\n", {.needsDistance = false});
    ASSERT_TRUE(pasted.ok());
    mergeModes(project, 0, pasted.project);
    EXPECT_NEAR(assess(project).rows.back().power->averaged.value(), 8, 1e-9);
}

} // namespace sarex::test
