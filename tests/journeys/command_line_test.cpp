#include "core/project_file/project_file.h"
#include "tests/support/qt/workbench.h"

#include <QtCore>

namespace sarex::test {
namespace {

ProgramRun cli(const QStringList& arguments, const QStringList& environment = {}) {
    return run(QCoreApplication::applicationDirPath() + "/sarex-cli", arguments, environment);
}

QString tableWith(const QByteArray& rows) {
    return scratchFile("表 1.csv",
                       "Radio,Mode,Channel,Frequency (MHz),Tune-up (dBm),Measured (dBm),Distance (mm),Group\n" + rows);
}

QJsonObject jsonOf(const ProgramRun& outcome) {
    return QJsonDocument::fromJson(outcome.output.toUtf8()).object();
}

} // namespace

TEST(CommandLine, AQuestionNamesTheFlagThatAnswersIt) {
    const QString table = scratchFile("asks.csv", "Freq (MHz),Tune-up (dBm),Distance (mm),Surge (dBm)\n2450,0,5,20\n");
    const ProgramRun asked = cli({"check", table});
    EXPECT_EQ(asked.status, 2);
    EXPECT_THAT(asked.errors, Says("--column 'Surge (dBm)=Tune-up (dBm)'"));
    EXPECT_EQ(cli({"check", table, "--column", "Surge (dBm)=Tune-up (dBm)"}).status, 1);
    EXPECT_EQ(cli({"check", table, "--column", "4=ignore", "--column", "Freq (MHz)=Frequency (MHz)"}).status, 0);
    EXPECT_THAT(cli({"check", table, "--column", "Other=ignore"}).errors, Says("no column “Other”"));
}

TEST(CommandLine, JsonHasThePublishedFields) {
    const ProgramRun outcome = cli(
        {"check", tableWith("Bluetooth,BDR,39,2441,17,,30,BT + NFC\nNFC,,,13.56,0,,5,BT + NFC\n"), "--format", "json"});
    EXPECT_EQ(outcome.status, 0);
    const QJsonObject json = jsonOf(outcome);
    EXPECT_EQ(json["rules"].toString() + json["rounding"].toString() + json["verdict"].toString(),
              "fcc-d01kdbexcluded");
    const QVariantMap expected{{"radio", "Bluetooth"},
                               {"mode", "BDR"},
                               {"channel", "39"},
                               {"position", "Body"},
                               {"exposure", "body"},
                               {"frequency_mhz", 2441},
                               {"distance_mm", 30},
                               {"clause", "4.3.1(a)"},
                               {"rounded_value", 2.6},
                               {"limit", 3},
                               {"unit", ""},
                               {"verdict", "excluded"},
                               {"max_tune_up_dbm", 17.67},
                               {"min_distance_mm", 26}};
    for (const QString& key : expected.keys())
        EXPECT_EQ(json["rows"][0][key], QJsonValue::fromVariant(expected[key])) << key.toStdString();
    EXPECT_NEAR(json["rows"][0]["power_mw"].toDouble(), 50.118723, 1e-6);
    EXPECT_NEAR(json["rows"][0]["value"].toDouble(), 2.610133, 1e-6);
    EXPECT_TRUE(json["rows"][1]["rounded_value"].isNull());
    EXPECT_EQ(json["rows"][1]["unit"], "mW");
    EXPECT_EQ(json["groups"][0]["name"].toString() + json["groups"][0]["position"].toString() +
                  json["groups"][0]["verdict"].toString(),
              "BT + NFCBodyexcluded");
    EXPECT_NEAR(json["groups"][0]["sum_w_kg"].toDouble(), 2.610133 / 7.5 + 0.4, 1e-6);
    EXPECT_NEAR(json["groups"][0]["ratio"].toDouble(), (2.610133 / 7.5 + 0.4) / 1.6, 1e-6);
    EXPECT_THAT(outcome.output, Says(R"("code": "distance-unexplained", "severity": "warning", "radio": "Bluetooth")"));
}

TEST(CommandLine, CheckExitsByWhatItFound) {
    const std::tuple<const char*, QStringList, int> cases[]{{"A,,,5800,8.096,,5", {}, 0},
                                                            {"A,,,5800,8.096,,5", {"--rounding", "none"}, 1},
                                                            {"A,,,5800,8.096,,5", {"--rules=fcc-d04"}, 1},
                                                            {"A,,,2480,0,1,5", {}, 1},
                                                            {"A,,,7000,0,,5", {}, 1},
                                                            {"A,,,2480,,,5", {}, 1},
                                                            {"BLE,,,2.48,20,,5", {}, 1},
                                                            {"A,,,2480,0,,", {"--distance", "1cm"}, 0},
                                                            {"A,,,2480,x,,5", {}, 2},
                                                            {"A,,,2480,0,,5", {"--rules", "rss-102"}, 2},
                                                            {"A,,,2480,0,,5", {"--layout", "summary"}, 2},
                                                            {"A,,,2480,0,,5", {"another.csv"}, 2}};
    for (const auto& [row, options, status] : cases) {
        const ProgramRun outcome = cli(QStringList{"check", tableWith(row)} + options);
        EXPECT_EQ(outcome.status, status) << row;
        EXPECT_EQ(outcome.output.isEmpty(), status == 2) << row;
    }
    EXPECT_THAT(cli({"check", tableWith("A,,,2480,x,,5")}).errors,
                Says("表 1.csv: Row 2, column 5 (Tune-up (dBm)): “x”"));
    EXPECT_EQ(cli({}).status, 2);
    EXPECT_EQ(cli({"check", scratchPath("absent.csv")}).status, 2);
}

TEST(CommandLine, EveryExportChecksAsItsSource) {
    const QString source = SAREX_SOURCE "/resources/examples/smartwatch.sarex";
    for (const char* name : {"out.pdf", "out.sarex", "out.csv", "out.xlsx"}) {
        EXPECT_EQ(cli({"export", source, "-o", scratchPath(name), "--rules", "fcc-d04"}).status, 0);
        EXPECT_EQ(jsonOf(cli({"check", scratchPath(name), "--format", "json"}))["rows"],
                  jsonOf(cli({"check", source, "--format", "json", "--rules", "fcc-d04"}))["rows"])
            << name;
    }
    EXPECT_EQ(cli({"export", source, "-o", scratchPath("out.odt")}).status, 2);
    const QString starter = SAREX_SOURCE "/resources/starter-template.docx";
    EXPECT_EQ(cli({"export", source, "-o", scratchPath("out.docx"), "--template", starter}).status, 0);
    EXPECT_EQ(cli({"review", source, "-o", scratchPath("review.pdf")}).status, 0);
    EXPECT_EQ(cli({"review", SAREX_SOURCE "/resources/examples/tablet.sarex", "-o", scratchPath("review.docx")}).status,
              1);
    EXPECT_EQ(cli({"export", scratchPath("out.csv"), "-o", scratchPath("out.csv")}).status, 2);
}

TEST(CommandLine, SignsCountersignsAndVerifies) {
    const QString letter = scratchPath("cli.pdf");
    const QStringList id{"--sign", scratchFile("cli.p12", opensslId("Test Signatory")), "--password-file",
                         scratchFile("password", "secret\r\n")};
    EXPECT_EQ(cli(QStringList{"export", tableWith("A,,,2480,,,5"), "-o", letter} + id).status, 2);
    EXPECT_FALSE(QFile::exists(letter));
    const ProgramRun exported = cli(QStringList{"export", tableWith("A,,,2480,0,,5"), "-o", letter, "--layout",
                                                "justification", "--signatory", "Other Name"} +
                                    id);
    EXPECT_THAT(exported.errors, Says("certificate is in the name of"));
    EXPECT_THAT(textOfPdf(readFile(letter)), testing::AllOf(Says("SAR Exclusion Justification"), Says("Other Name")));
    EXPECT_EQ(cli(QStringList{"sign", letter, "-o", letter} + id).status, 0);

    const ProgramRun untrusted = cli({"verify", letter, "--format", "json"});
    EXPECT_EQ(untrusted.status, 0);
    EXPECT_EQ(jsonOf(untrusted)["signatures"][1]["trusted"], false);
    EXPECT_EQ(jsonOf(cli({"verify", letter, "--format", "json"},
                         {"SSL_CERT_FILE=" + scratchPath("certificate.pem")}))["signatures"][1]["trusted"],
              true);
    EXPECT_EQ(cli({"verify", scratchFile("longer.pdf", readFile(letter) + "%x\n")}).status, 1);
    EXPECT_EQ(cli({"verify", scratchFile("unsigned.pdf", pdfOf(example("tablet")))}).status, 1);
    EXPECT_EQ(cli({"verify", tableWith({})}).status, 2);
}

TEST(CommandLine, ALetterIsTheSameInAnyLocaleAndScale) {
    Project project = example("smartwatch");
    project.identification.date = "2026-03-31";
    project.identification.product = "智能手表";
    const QString source = scratchFile("dated.sarex", writeProject(project));
    const QByteArray expected = pdfOf(project);
    // Each process seeds Qt's hash tables anew.
    for (int process = 0; process < 8; ++process) {
        cli({"export", source, "-o", scratchPath("scaled.pdf")},
            {"QT_SCALE_FACTOR=2", "QT_FONT_DPI=144", "LC_ALL=de_DE.UTF-8", "TZ=Asia/Seoul", "QT_QPA_PLATFORM=xcb"});
        EXPECT_TRUE(readFile(scratchPath("scaled.pdf")) == expected);
    }
}

TEST(CommandLine, BothProgramsAnswerHelpAndVersionWithoutADisplay) {
    for (const char* program : {"/sarex", "/sarex-cli"}) {
        EXPECT_THAT(run(QCoreApplication::applicationDirPath() + program, {"--help"}, {"QT_QPA_PLATFORM=none"}).output,
                    Says("Usage"));
        EXPECT_THAT(
            run(QCoreApplication::applicationDirPath() + program, {"--version"}, {"QT_QPA_PLATFORM=none"}).output,
            Says(SAREX_VERSION));
    }
}

} // namespace sarex::test
