#include "core/export/results_table.h"
#include "core/export/results_workbook.h"
#include "core/export/sheet_formulas.h"
#include "core/tables/workbook.h"
#include "core/tables/zip_archive.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/tables.h"

#include <QRegularExpression>

namespace sarex::test {
namespace {

QByteArray workbookWith(const QByteArray& rows, const QByteArray& merges = {}) {
    return zipped(
        {{"_rels/.rels", R"(<R><Relationship Id="a" Type="x/officeDocument" Target="/book/main.xml"/></R>)"},
         {"book/main.xml", R"(<workbook xmlns:r="r"><sheets><sheet name="Power" r:id="s"/></sheets></workbook>)"},
         {"book/_rels/main.xml.rels",
          R"(<R><Relationship Id="s" Type="x/worksheet" Target="one.xml"/><Relationship Id="t" Type="x/sharedStrings" Target="t.xml"/>
                                                   <Relationship Id="u" Type="x/styles" Target="u.xml"/></R>)"},
         {"book/t.xml",
          R"(<sst><si><r><t>Freq</t></r><r><t> (MHz)</t></r><rPh><t>x</t></rPh></si><si><t>Tune-up (dBm)</t></si><si><t>Distance (mm)</t></si></sst>)"},
         {"book/u.xml", R"(<s><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="16"/></cellXfs></s>)"},
         {"book/one.xml",
          R"(<w><sheetData><row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>
                                       <c r="G3" t="inlineStr"><is><t>Duty cycle (%)</t></is></c></row>)" +
              rows + "</sheetData>" + merges + "</w>"}});
}

bool sameResults(const Project& original, const QByteArray& exported) {
    const Import imported = importBytes(exported);

    EXPECT_EQ(imported.project.chosenRules, original.chosenRules);
    const Assessment before = assess(original);
    const Assessment after = assess(imported.project);
    const auto sameRow = [](const Row& a, const Row& b) {
        return a.verdict() == b.verdict() && a.ruling.clause == b.ruling.clause &&
               std::abs(a.ruling.value - b.ruling.value) <= a.ruling.value * 1e-9;
    };
    const auto sameGroup = [](const GroupResult& a, const GroupResult& b) {
        return a.ruling.verdict == b.ruling.verdict && a.ruling.test == b.ruling.test;
    };
    EXPECT_EQ(imported.errors.join(u' '), "");
    return imported.ok() && before.verdict == after.verdict &&
           std::ranges::is_permutation(before.rows, after.rows, sameRow) &&
           std::ranges::is_permutation(before.groups, after.groups, sameGroup);
}

/// With the saved values taken out, LibreOffice has to work each formula out itself.
std::vector<Table> recalculated(const QByteArray& workbook) {
    static const QRegularExpression savedValue("</f><v>[^<]*</v>");
    ZipArchive archive(workbook);
    Parts stripped;
    for (const char* sheet : {"xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"})
        if (archive.has(sheet))
            stripped[sheet] = QString::fromUtf8(archive.read(sheet)).replace(savedValue, "</f>").toUtf8();
    const QString path = scratchFile("stripped.xlsx", zipped(stripped, workbook));
    EXPECT_EQ(run("soffice", {"--headless", "--convert-to", "xlsx", "--outdir", scratchPath("calc"), path}).status, 0);
    return readWorkbook(readFile(scratchPath("calc/stripped.xlsx")));
}

Project everyClause(RuleSet rules, Rounding rounding) {
    Project project = example("smartwatch");
    mergeDevice(project, example("tablet"));
    mergeDevice(project, example("mesh-intercom"));
    project.chosenRules = {rules};
    project.rounding = rounding;
    const DeclaredPower powers[]{tuneUp(6.45_mW),
                                 tuneUp(9.5_mW),
                                 target(26, 1),
                                 tuneUp(1500_mW),
                                 {PowerForm::Erp, Dbm(-3)},
                                 {PowerForm::Eirp, Dbm(36), {}, Decibels(1)}};
    const Antennas antennas[]{
        {.gains = {Dbi(3)}},
        {},
        {.gains = {Dbi(2.66), Dbi(-1), Dbi(4)}, .chains = 3, .cableLoss = Decibels(0.5)},
        {.gains = {Dbi(1), Dbi(5)}, .chains = 2, .powerPer = PowerPer::Total, .correlated = false},
        {.chains = 2, .directionalGain = Dbi(7)},
        {.chains = 4, .powerPer = PowerPer::Total},
        {}};
    DutyCycle product = OnTime{{2}, {8}};
    product.factors.insert(product.factors.end(), {Percent(80), OnTime{{10, TimeUnit::Minute}, {1, TimeUnit::Day}}});
    const std::optional<DutyCycle> duties[]{{}, {}, product, OnTime{{100, TimeUnit::Second}, {1, TimeUnit::Hour}}, {}};
    project.neverInSamePeriod = true;
    std::size_t turn = 0;
    for (const double distance : {0.0, 50.5, 199.0, 200.0, 5000.0}) {
        for (const DeclaredPower& power : powers) {
            Radio& radio = addRadio(project, "", power, {0.125, 1, 13.56, 100, 835, 2480, 5800, 7000}, distance);
            radio.placements = {radio.placements[0], radio.placements[1]};
            radio.antennas = antennas[++turn % std::size(antennas)];
            radio.modes.edit(0).duty = duties[turn % std::size(duties)];
            radio.modes.edit(0).cap = turn % 3 == 0 ? std::optional(RadiatedCap{Dbm(33)}) : std::nullopt;
        }
    }
    return project;
}

Project abroad(Project project, bool interpolated) {
    project.chosenRules = {canada, europe};
    if (interpolated)
        project.options = {"interpolate_distance"};
    return project;
}

/// Small groups that each end in another way, and radios that take turns.
Project everySum(RuleSet rules) {
    Project project = identifiedProject();
    project.chosenRules = {rules};
    project.population = Population::Occupational;
    addPosition(project, "Inside", Exposure::Implant);
    const std::tuple<double, double, double> pairs[]{{0.4, 13.56, 5},  {0.8, 13.56, 5},  {1, 2450, 5},
                                                     {9, 2450, 5},     {30, 2450, 5},    {900, 900, 200},
                                                     {3000, 900, 200}, {9000, 2450, 200}};
    for (const auto& [milliwatts, megahertz, millimetres] : pairs) {
        const Id first =
            addRadio(project, "", tuneUp(Milliwatts(milliwatts)), {megahertz, megahertz * 1.01}, millimetres).id;
        const Id second = addRadio(project, "", tuneUp(Milliwatts(milliwatts)), {megahertz}, millimetres).id;
        project.groups.append({IdSource(project).next(), "", {first, second}});
        setSpacing(project, first, second, 20_mm);
    }
    editMode(project, {0, 0}).duty = Percent(50);
    return project;
}

/// Alternative antennas, other reports, and 1 mW where D01 has no test, in sums under every market's rules.
Project everyScope(RuleSet first) {
    Project project = example("uwb-tag");
    mergeDevice(project, example("earbuds"));
    removeItems(project, {project.units[0].id, project.units[1].id, project.units[2].id});
    project.chosenRules = {first, canadaIssue5, europe};
    const std::vector<AntennaOption> options{{"Whip \"#1\"", "dipole", Dbi(3)}, {"Chip", "", Dbi(-1.5)}};
    const Antennas antennas[]{{.options = options},
                              {.gains = {Dbi(5)}, .chains = 2, .cableLoss = Decibels(1), .options = options},
                              {.gains = {Dbi(0)}},
                              {}};
    for (const Antennas& each : antennas) {
        Group group;
        for (const auto& [power, megahertz] :
             {std::pair{tuneUp(0.5_mW), 0.125}, {{PowerForm::Eirp, Dbm(12)}, 2450}, {tuneUp(0.01_mW), 13.56}}) {
            Radio& radio = addRadio(project, "", power, {megahertz}, 200);
            radio.antennas = each;
            radio.evaluations = {{.markets = {marketOf(canada), marketOf(europe)}, .report = "R-1", .ratio = 0.3}};
            radio.evaluations.resize(megahertz < 10 ? 1 : 0);
            group.radios.push_back(radio.id);
        }
        group.id = IdSource(project).next();
        project.groups.append(group);
    }
    editMode(project, {0, 0}).duty = Percent(50);
    return project;
}

} // namespace

TEST(Workbook, SparseMergedRichAndStyledCells) {
    const QByteArray rows =
        R"(<row r="5"><c r="B5"><v>2402</v></c><c><f>9+1</f><v>10</v></c><c><v>5</v></c><c r="G5" s="1"><v>0.125</v></c></row>
                               <row r="6"><c r="B6"><v>2479.9999999999995</v></c><c t="str"><v>9±1</v></c></row>)";
    EXPECT_EQ(readsAs(workbookWith(rows, R"(<mergeCells><mergeCell ref="D5:D6"/></mergeCells>)")),
              "2402 MHz 5 mm 1.25 mW; 2480 MHz 5 mm 10 mW");
}

TEST(Workbook, WhatOnlyLooksLikeAFigureIsRefused) {
    for (const char* cell :
         {R"(<c s="2"><v>8</v></c>)", "<c><f>9+1</f></c>", R"(<c t="e"><v>#REF!</v></c>)", R"(<c t="b"><v>1</v></c>)"})
        EXPECT_THAT(readsAs(workbookWith(R"(<row r="4"><c r="B4"><v>2402</v></c>)" + QByteArray(cell) +
                                         "<c><v>5</v></c></row>")),
                    Says("Row 4, column 3"))
            << cell;
}

TEST(Workbook, DamageAndOtherFormatsGetTheirMessage) {
    const QByteArray sound = workbookWith({});
    EXPECT_THAT(readsAs(sound.left(sound.size() / 2)), Says("damaged"));
    EXPECT_THAT(readsAs(workbookWith("<row>")), Says("damaged"));
    EXPECT_THAT(readsAs(zipped({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}})),
                Says("Save it as .xlsx"));
    EXPECT_THAT(readsAs(workbookWith({}, R"(<mergeCell ref="B3:XFD1048576"/>)")), Says("limit"));
    EXPECT_THAT(readsAs(zipped({{"book/t.xml", QByteArray(257 << 20, ' ')}}, sound)), Says("256 MiB"));
}

TEST(Export, CsvAndWorkbookImportAgainWithTheSameResults) {
    const auto roundTrips = [](const Project& project) {
        return sameResults(project, resultsCsv(assessMarkets(project), true)) &&
               sameResults(project, resultsWorkbook(assessMarkets(project)));
    };
    for (const QString& name : exampleNames())
        EXPECT_TRUE(roundTrips(example(name))) << name.toStdString();
    forAllProjects(60, roundTrips);
}

TEST(Export, ANameThatLooksLikeAFormulaStaysText) {
    for (const std::string name : {"=SUM(A1)", "+1", "-x", "@a", "'=b"}) {
        Project project = oneChannel(1, 2480, 5);
        project.radios.edit(0).name = name;
        const QByteArray csv = resultsCsv(assessMarkets(project), false);
        EXPECT_TRUE(csv.contains("\n'" + QByteArray::fromStdString(name) + ","));
        EXPECT_EQ(importBytes(csv).project.radios[0].name, name);
        const QByteArray workbook = resultsWorkbook(assessMarkets(project));
        EXPECT_TRUE(ZipArchive(workbook).read("xl/worksheets/sheet1.xml").contains(R"(<c r="A2" t="s">)"));
        EXPECT_EQ(importBytes(workbook).project.radios[0].name, name);
    }
}

TEST(Export, LibreOfficeRecalculatesOurFigures) {
    for (const Project& project : {everyClause(fccD01, Rounding::Prescribed), everyClause(fccD01, Rounding::None),
                                   everyClause(fccD04, Rounding::Prescribed), everySum(fccD01), everySum(fccD04),
                                   abroad(everyClause(fccD01, Rounding::None), false), abroad(everySum(fccD01), true),
                                   everyScope(fccD01), everyScope(fccD04)}) {
        const QByteArray workbook = resultsWorkbook(assessMarkets(project));
        const std::vector<Table> ours = readWorkbook(workbook);
        const std::vector<Table> theirs = recalculated(workbook);
        ASSERT_EQ(theirs.size(), 2U);
        for (std::size_t sheet = 0; sheet < theirs.size(); ++sheet) {
            for (std::size_t row = 0; row < ours[sheet].rows.size(); ++row) {
                for (int column = 0; column < ours[sheet].rows[0].size(); ++column) {
                    const QString expected = ours[sheet].rows[row].value(column);
                    const QString got = theirs[sheet].rows.at(row).value(column);
                    const bool close =
                        expected.toDouble() != 0 && std::abs(got.toDouble() / expected.toDouble() - 1) < 1e-9;
                    ASSERT_TRUE(close || got == expected)
                        << ours[sheet].rows[row].join(u'|').toStdString() << ": row " << row + 1 << ", column "
                        << column + 1 << ": " << got.toStdString() << " for " << expected.toStdString();
                }
            }
        }
    }
}

TEST(Export, AGroupsSumFollowsTheChannelThatIsWorstAfterAnEdit) {
    Project project = identifiedProject();
    addRadio(project, "A", tuneUp(1000_mW), {2400, 2450}, 200).antennas.gains = {Dbi(0)};
    addRadio(project, "B", tuneUp(1500_mW), {5500}, 200).antennas.gains = {Dbi(0)};
    editChannel(project, {0, 0, 1}).power = tuneUp(777_mW);
    groupAllRadios(project);
    const QByteArray workbook = resultsWorkbook(assessMarkets(project));
    const char* channels = "xl/worksheets/sheet1.xml";
    const QByteArray edited =
        zipped({{channels, ZipArchive(workbook).read(channels).replace("\"><v>777</v>", "\"><v>4000</v>")}}, workbook);
    const QStringList sum = recalculated(edited).at(1).rows.at(3);
    // (4000 + 1500) mW over 4π × (20 cm)²
    EXPECT_NEAR(sum.value(5).toDouble(), 1.094190, 1e-6);
    EXPECT_EQ(sum.value(6), "evaluation-required");
}

TEST(Export, AnUnknownNameInAFormulaIsAnError) {
    const SheetFormulas formulas(newProject(), fccD01, {"Frequency (MHz)"});
    EXPECT_EQ(formulas.expanded("f", {}), "A#");
    EXPECT_THROW(formulas.expanded("f", {{"f", "{Frequency (Mhz)}"}}), std::logic_error);
}

TEST(Export, NoFormulaIsLongerThanExcelAllows) {
    for (const RuleSet rules : ruleSets()) {
        Project project = everySum(rules);
        project.radios.edit(0).antennas = {.gains = std::vector(limits::chains, Dbi(1)), .chains = limits::chains};
        const QString sheet =
            QString::fromUtf8(ZipArchive(resultsWorkbook(assessMarkets(project))).read("xl/worksheets/sheet1.xml"));
        for (const QString& formula : sheet.split("<f>").mid(1))
            ASSERT_LT(formula.indexOf("</f>"), 8192);
    }
}

} // namespace sarex::test
