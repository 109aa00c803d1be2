#include "tests/fuzz/targets.h"

#include "core/export/results_json.h"
#include "core/export/results_table.h"
#include "core/export/results_workbook.h"
#include "core/grammar/grammar.h"
#include "core/letter/compose.h"
#include "core/project_file/project_file.h"
#include "core/signing/signing.h"
#include "core/signing/verification_report.h"
#include "core/tables/zip_archive.h"
#include "core/word/letter_docx.h"
#include "core/wording/figures.h"
#include "tests/support/qt/pdf_edits.h"
#include "tests/support/qt/tables.h"

namespace sarex::test {
namespace {

void mustHold(bool condition, const char* what) {
    if (!condition)
        throw std::logic_error(what);
}

/// Whatever was accepted can be assessed, worded, saved and opened again.
void exercise(const Project& project) {
    resultsJson(assessMarkets(project));
    composeLetter(project, {2026, 3, 31});
    mustHold(failureOf([&] {
                 mustHold(readProject(writeProject(project)) == project, "saving changed the project");
             }).isEmpty(),
             "the saved project does not open");
}

void parseQuantity(const QByteArray& input) {
    const QString text = QString::fromUtf8(input);
    const auto mark = static_cast<DecimalMark>(input.size() % 3);
    failureOf([&] { mustHold(inRange(parsePower(text, {Unit::Dbm, mark}).power), "power out of range"); });
    failureOf([&] {
        mustHold(inRange(parseFrequencies(text, {Unit::Megahertz, mark}).back()), "frequency out of range");
    });
    failureOf([&] { mustHold(inRange(parseDistance(text, {Unit::Millimetre, mark})), "distance out of range"); });
    failureOf([&] { mustHold(inRange(parseDuty(text, {Unit::None, mark})), "duty cycle out of range"); });
    failureOf([&] { mustHold(inRange(parseGain(text, {Unit::Dbi, mark})), "gain out of range"); });
    failureOf([&] { mustHold(isTolerance(parseTolerance(text, {Unit::None, mark})), "tolerance out of range"); });
    failureOf([&] { parseReported(text, {}); });
}

void parseTable(const QByteArray& input) {
    for (const Table& table : readTables(input))
        if (const Import imported = importShape(shapeOf(table), {5_mm}); imported.ok()) {
            exercise(imported.project);
            if (const Import again = importShape(shapeOf(table), {.updated = &imported.project}); again.ok())
                exercise(again.project);
        }
}

Project fixtureProject() {
    return readProject(readFile(SAREX_SOURCE "/tests/fixtures/format-1.sarex"));
}

ZipEntries starterTemplate() {
    return ZipArchive(readFile(SAREX_SOURCE "/resources/starter-template.docx")).readAll();
}

QByteArrayList textSeeds() {
    return {
        resultsCsv(assessMarkets(fixtureProject()), true),
        "Title\nMode;f [GHz];Power (dBm);Tune-up tolerance;Duty;Threshold;Limit\nLE;2,402;2,4;2±1;12,5 %;0,6;7,5\n*",
        "| Frequency | Max power |\n|--|--|\n| MHz | mW |\n| 2402-2480 | 1 |",
        "Wi-Fi\n802.11b\t\nChannel\tChannel 01\tChannel 11\nTarget (dBm)\t8\t8\nTolerance ± (dB)\t1\t1",
        "Power (dBm)\nRate\t2412\t2462\tGain (dBi)\n1 Mbps\t10\t20\t2\n\nRadio\tTop (mm)\tLeft (mm)\nWi-Fi\t5\t9",
        ("Mode,Antenna,Channel,Ant 1 (dBm),Ant 2 (dBm),Total (mW),Z\nHT20 MIMO,A,6,9,9,16,1\nNote: tolerance ±1 dB, "
         "gain 2 dBi"),
        "Frequency (MHz)   Reading (dBm)   Cable loss (dB)   Pd at 20 cm (mW/cm2)\n   2450        10       1      0.01",
        "<table><tr><th>Freq (MHz)<th colspan=2>EIRP (dBm)<tr><td rowspan=2>915<td>1&plusmn;1<td>2</table>"};
}

} // namespace

const std::map<QByteArray, FuzzTarget>& fuzzTargets() {
    static const std::map<QByteArray, FuzzTarget> targets{
        {"quantity",
         {parseQuantity,
          [] {
              return QByteArrayList{"-2±1(-1)",  "3.8dBm (2.4mW)", "2.402~2,480 GHz",           "<5 mm",
                                    "1.75s/60s", "1,25E-06 W",     "82.4 dBµV/m @ 3m +1/-2 dB", "5.011 9 mW EIRP"};
          }}},
        {"text_table", {parseTable, textSeeds}},
        {"workbook", {parseTable, [] { return QByteArrayList{resultsWorkbook(assessMarkets(fixtureProject()))}; }}},
        {"document",
         {parseTable,
          [] {
              return QByteArrayList{
                  documentOf(wordTable({{"Freq (MHz)", "Power (dBm)"},
                                        {"2450", "<w:ins><w:r><w:rPr><w:strike/></w:rPr><w:t>9</w:t></w:r></w:ins>"}})),
                  workbookOf(
                      {{"A", sheetRow({"Freq (MHz)", "Power"}) + sheetRow({"2450", R"(<c s="1"><v>8</v></c>)"})}},
                      {R"(0.0" dBm";-0,)"})};
          }}},
        {"template",
         {[](const QByteArray& input) {
              // The text of a sound package, since a change to packed bytes would only meet a checksum.
              ZipEntries parts = starterTemplate();
              parts["word/document.xml"] = input;
              const Project project = oneChannel(1, 2480, 5);
              renderDocx(composeLetter(project, {2026, 3, 31}), project, zipOf(parts));
          },
          [] { return QByteArrayList{starterTemplate().at("word/document.xml")}; }}},
        {"project",
         {[](const QByteArray& input) { exercise(readProject(input)); },
          [] {
              return QByteArrayList{writeProject(fixtureProject()), writeProject(example("handheld-reader"))};
          }}},
        {"signature",
         {[](const QByteArray& input) { reportOf(verifyLetter(input)); },
          [] {
              const DigitalId id(opensslId("Signer"), "secret");
              const QByteArray once =
                  signPdf(pdfOf(oneChannel(1, 2480, 5)), id, QDateTime::currentDateTimeUtc(), "approved");
              PdfUpdate stamp(once);
              stamp.fill(stamp.addField(), "/SubFilter /ETSI.RFC3161");
              stamp.asStream = true;
              return QByteArrayList{once, signPdf(once, id, QDateTime::currentDateTimeUtc()),
                                    stamp.signedWith(timeStampOf)};
          }}}};
    return targets;
}

} // namespace sarex::test
