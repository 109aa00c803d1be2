#include "core/assessment/confirmations.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "core/wording/keys.h"
#include "tests/support/window/driver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QSettings>
#include <QTest>
#include <QToolButton>

namespace sarex::test {
namespace {

const QString commandLine = SAREX_BUILD "/bin/sarex-cli";

Project confirmedRemote() {
    Project project = example("three-market-remote");
    confirm(project, canada, allRecalledFiguresOf(canada), "Checker", "2026-03-31");
    return project;
}

} // namespace

TEST(ThreeMarkets, TheCommandLineGivesEachVerdictAndTheWorst) {
    const ProgramRun outcome =
        run(commandLine, {"check", SAREX_SOURCE "/resources/examples/three-market-remote.sarex", "--format", "json"});
    const QJsonObject json = QJsonDocument::fromJson(outcome.output.toUtf8()).object();
    QStringList verdicts;
    for (const auto& market : json["markets"].toArray())
        verdicts << market.toObject()["verdict"].toString();
    EXPECT_EQ(verdicts.join(u' '), "excluded evaluation-required excluded");
    EXPECT_EQ(json["verdict"].toString(), "evaluation-required");
    EXPECT_EQ(outcome.status, 1);
}

TEST(ThreeMarkets, APassOnRecalledFiguresNeedsAName) {
    const QString table =
        scratchFile("tag.csv", "Frequency (MHz),Tune-up (dBm),Gain (dBi),Distance (mm)\n2402,0,0,5\n");
    EXPECT_EQ(run(commandLine, {"check", table, "--rules", "fcc-d01,ised-rss102"}).status, 1);
    EXPECT_EQ(run(commandLine, {"check", table, "--rules", "fcc-d01,ised-rss102", "--confirm-rules", "Checker"}).status,
              0);
    EXPECT_EQ(run(commandLine, {"check", table, "--rules", "ised-rss102", "--confirm-rules", " "}).status, 2);
    EXPECT_EQ(run(commandLine, {"check", table, "--rules", "fcc-d01,fcc-d04"}).status, 2);
}

TEST(ThreeMarkets, EachPartSpeaksItsRegulatorsLanguageInEveryLayout) {
    Project project = confirmedRemote();
    for (std::size_t layout = 0; layout < keysOf(Layout{}).size(); ++layout) {
        project.letter.layout = static_cast<Layout>(layout);
        const QString all = textOfPdf(pdfOf(project)).simplified();
        EXPECT_LT(all.indexOf("RF exposure evaluation is required"), all.indexOf("Part A: US (FCC)"));
        EXPECT_THAT(all, Says("6 + (3 − 6) × (2402 − 1900) / (2450 − 1900) = 3.262"));
        EXPECT_THAT(all, testing::Not(Says("DRAFT")));
        for (const RuleSet rules : {canada, europe})
            for (const char* foreign : {"FCC", "KDB", "MPE", "CFR", "xtremit", "armoni"})
                EXPECT_THAT(textOfPdf(pdfOf(withOnly(rules, project))), testing::Not(Says(foreign)));
    }
    EXPECT_THAT(textOfPdf(pdfOf(example("three-market-remote"))), Says("DRAFT"));
}

TEST(ThreeMarkets, ALetterForOneMarketCarriesNoPowersOfAnother) {
    const Project attached = projectInPdf(pdfOf(withOnly(fccD01, confirmedRemote())));
    EXPECT_FALSE(attached.radios[1].modes[1].power);
    EXPECT_THAT(attached.confirmations, testing::IsEmpty());
}

TEST(ThreeMarkets, TheLabIsAskedOnce) {
    Project project = oneChannel(1, 2402, 5);
    project.radios.edit(0).antennas.gains = {Dbi(0)};
    for (const bool first : {true, false}) {
        Driver user(project);
        user.command("choose-ca");
        user.window.findChild<QToolButton*>("market-ca")->click();
        EXPECT_EQ(user.verdict(), first ? "Figures to confirm" : "Exempt");
        if (!first)
            continue;
        user.onDialog([&](QDialog& dialog) {
            dialog.findChild<QLineEdit*>()->setText("Checker");
            clickButton(dialog, "They Match My Copy");
        });
        auto* findings = user.window.findChild<QTableView*>("findings");
        emit findings->clicked(findings->model()->index(0, 1));
        EXPECT_EQ(user.verdict(), "Exempt");
        EXPECT_EQ(readProject(writeProject(user.project())).chosenRules, (std::vector{fccD01, canada}));
    }
    QSettings().remove("confirmations");
}

TEST(Validation, PassesAndWritesItsReport) {
    EXPECT_EQ(run(commandLine, {"validate", "-o", scratchPath("validation.pdf")}).status, 0);
    const QString text = textOfPdf(readFile(scratchPath("validation.pdf")));
    for (const char* part : {SAREX_VERSION, "are reproduced", "Published:", "Own arithmetic", "2684.03", "recalled"})
        EXPECT_THAT(text, Says(part));
}

TEST(Validation, FailsInAProgramWithAWrongConstant) {
    const auto bytesOf = [](double number) {
        return QByteArray(reinterpret_cast<const char*>(&number), sizeof number);
    };
    // Beside the original, where Windows finds its libraries.
    const QString suffix = QFile::exists(commandLine + ".exe") ? ".exe" : "";
    const QString copy = commandLine + "-wrong" + suffix;
    writeFile(copy, readFile(commandLine + suffix, 1 << 30).replace(bytesOf(0.0131), bytesOf(0.0132)));
    QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    const ProgramRun outcome = run(copy, {"validate"});
    QFile::remove(copy);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, Says("and not 2684.03"));
}

} // namespace sarex::test
