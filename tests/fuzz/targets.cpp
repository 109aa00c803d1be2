#include "tests/fuzz/targets.h"

#include "core/export/results_json.h"
#include "core/export/results_table.h"
#include "core/export/results_workbook.h"
#include "core/grammar/grammar.h"
#include "core/letter/layouts.h"
#include "core/project_file/project_file.h"
#include "core/signing/signing.h"
#include "core/signing/verification_report.h"
#include "core/wording/figures.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

void mustHold(bool condition, const char* what) {
    if (!condition)
        throw std::logic_error(what);
}

/// Whatever was accepted can be assessed, worded, saved and opened again.
void exercise(const Project& project) {
    resultsJson(project, assess(project));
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
        if (const Import imported = importTable(table, {5_mm}); imported.errors.isEmpty())
            exercise(imported.project);
}

Project fixtureProject() {
    return readProject(readFile(SAREX_SOURCE "/tests/fixtures/format-1.sarex"));
}

QByteArrayList textSeeds() {
    return {
        resultsCsv(fixtureProject(), assess(fixtureProject()), true),
        "Title\nMode;f [GHz];Power (dBm);Tune-up tolerance;Duty;Threshold;Limit\nLE;2,402;2,4;2±1;12,5 %;0,6;7,5\n*",
        "| Frequency | Max power |\n|--|--|\n| MHz | mW |\n| 2402-2480 | 1 |",
        "Wi-Fi\n802.11b\t\nChannel\tChannel 01\tChannel 11\nTarget (dBm)\t8\t8\nTolerance ± (dB)\t1\t1",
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
        {"workbook",
         {parseTable, [] { return QByteArrayList{resultsWorkbook(fixtureProject(), assess(fixtureProject()))}; }}},
        {"project",
         {[](const QByteArray& input) { exercise(readProject(input)); },
          [] {
              return QByteArrayList{writeProject(fixtureProject()), writeProject(example("handheld-reader"))};
          }}},
        {"signature",
         {[](const QByteArray& input) { reportOf(verifyLetter(input)); },
          [] {
              const DigitalId id(opensslId("Signer"), "secret");
              const QByteArray once = signPdf(pdfOf(oneChannel(1, 2480, 5)), id, QDateTime::currentDateTimeUtc());
              return QByteArrayList{once, signPdf(once, id, QDateTime::currentDateTimeUtc())};
          }}}};
    return targets;
}

} // namespace sarex::test
