#include "tests/support/qt/tables.h"

/// Cells as a person sees them.
namespace sarex::test {
namespace {

constexpr auto tenAtFive = "2450 MHz 5 mm 10 mW";
const QStringList plainHeader{"Freq (MHz)", "Tune-up (dBm)", "Distance (mm)"};

QByteArray pageWith(const QByteArray& power, const QByteArray& distance, const QByteArray& styles = {}) {
    return "<html><style>" + styles +
           "</style><table><tr><td>Freq (MHz)<td>Tune-up (dBm)<td>Distance (mm)<tr><td>2450<td>" + power + "<td>" +
           distance + "</table>";
}

QByteArray documentWith(const QString& power, const QString& distance) {
    return documentOf(wordTable({plainHeader, {"2450", power, distance}}));
}

QString wordRun(const QString& text, const QString& properties = {}) {
    return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>";
}

QByteArray sheetWith(const QString& power, const QString& distance, const QStringList& formats = {}) {
    return workbookOf({{"A", sheetRow(plainHeader) + sheetRow({"2450", power, distance})}}, formats);
}

} // namespace

TEST(ImportCells, WebPagesShowOnlyWhatIsNotDeletedHiddenOrAMark) {
    expectTables(
        {{pageWith("10", "<del>25</del><ins>5</ins>"), tenAtFive},
         {pageWith("<s>3</s> 10", "5"), tenAtFive},
         {pageWith("10", "5<span style='display:none'>0</span>"), tenAtFive},
         {pageWith("10", "<span class=c2>2</span>5", ".c2{text-decoration:line-through}"), tenAtFive},
         {pageWith("10", "5<span style='vertical-align:super'>2</span>"), tenAtFive},
         {pageWith("10", "5<a href='#_ftn3'><span class=MsoFootnoteReference>[3]</span></a>"), tenAtFive},
         {pageWith("<![if !supportLists]><span style='mso-list:Ignore'>-&nbsp;</span><![endif]>10", "5"), tenAtFive},
         {pageWith("7<span style='font-family:Symbol'>&#61617;</span>3", "5"), tenAtFive},
         {pageWith("<span title='a > 3'>10</span>", "<table><tr><td>5</table>"), tenAtFive}});
}

TEST(ImportCells, WordDocumentsHaveTheirChangesAccepted) {
    expectTables(
        {{documentWith("10", "<w:del><w:r><w:delText>25</w:delText></w:r></w:del><w:ins>" + wordRun("5") + "</w:ins>"),
          tenAtFive},
         {documentWith(wordRun("-", "<w:strike/>") + wordRun("10"), wordRun("5") + wordRun("0", "<w:vanish/>")),
          tenAtFive},
         {documentWith("10", wordRun("5") + wordRun("1", R"(<w:vertAlign w:val="superscript"/>)")), tenAtFive},
         {documentWith(wordRun("7") + R"(<w:r><w:sym w:font="Symbol" w:char="F0B1"/></w:r>)" + wordRun("3"), "5"),
          tenAtFive}});
}

TEST(ImportCells, WorkbooksShowTheirNumberFormats) {
    expectTables(
        {{sheetWith(R"(<c s="1"><v>8</v></c>)", "5", {R"(0.0" ± 2")"}), tenAtFive},
         {sheetWith("10", R"(<c s="1"><v>0.5</v></c>)", {R"(0.0" cm")"}), tenAtFive},
         {sheetWith("10", R"(<c s="1"><v>5000</v></c>)", {"0,"}), tenAtFive},
         {sheetWith(R"(<c t="inlineStr"><is><r><rPr><strike/></rPr><t>-</t></r><r><t>10</t></r></is></c>)", "5"),
          tenAtFive},
         {sheetWith(R"(<c s="1"><v>3</v></c>)", "5"), "incomplete"},
         {sheetWith("<c><f>8+2</f></c>", "5"), "refused: never calculated"}});
}

TEST(ImportCells, WhatIsHiddenNeverLowersTheExposure) {
    const auto hiding = [](int column, const QByteArray& rows) {
        return workbookOf(
            {{"A", QString(R"(<cols><col min="%1" max="%1" hidden="1"/></cols><sheetData>)").arg(column).toUtf8() +
                       rows + "</sheetData>"}});
    };
    const QByteArray withDuty =
        hiding(4, sheetRow(plainHeader + QStringList{"Duty cycle (%)"}) + sheetRow({"2450", "10", "5", "20"}));
    expectTables(
        {{withDuty, tenAtFive},
         {hiding(3, sheetRow(plainHeader) + sheetRow({"2450", "10", "50"})), "asks: is hidden"},
         {workbookOf({{"A", sheetRow(plainHeader) + sheetRow({"2450", "10", "5"}, R"(hidden="1")")}}), tenAtFive}});
    EXPECT_EQ(findingsOf(importBytes(withDuty).project, "import-unused").size(), 1U);
}

TEST(ImportCells, TroubleOnAnotherSheetDoesNotStopThisOne) {
    const QByteArray rows = sheetRow(plainHeader) + sheetRow({"2450", "10", "5"});
    const std::vector<Table> tables =
        readTables(workbookOf({{".Old", rows}, {"Broken", "<row><c r='XFD1'><v>1</v></c></row>"}, {"Power", rows}}));
    ASSERT_EQ(likelyTables(tables), std::vector{2});
    EXPECT_TRUE(importShape(shapeOf(tables[2])).ok());
    EXPECT_EQ(otherSheetsOf(tables, 2), (QStringList{".Old", "Broken"}));
}

TEST(ImportCells, NamesInKoreanJapaneseAndCyrillicCodePages) {
    for (const auto& [name, encoding] : {std::pair{"블루투스 송신기", "CP949"},
                                         {"無線モジュール", "Shift_JIS"},
                                         {"Передатчик метки", "windows-1251"}}) {
        const QByteArray bytes =
            encoded("Radio,Freq (MHz),Tune-up (dBm),Distance (mm)\n" + QString(name) + ",2450,10,5\n", encoding);
        EXPECT_EQ(importBytes(bytes).project.radios[0].name, name);
    }
}

TEST(ImportCells, SeveralFiguresInOneCell) {
    expectTables(
        {{"Ch/Freq (MHz),Power (dBm/mW),Distance (mm)\n157/5785,10.0/10.00,5", "5785 MHz 5 mm 10 mW"},
         {"Channel,Tune-up (dBm),Distance (mm)\n157/5785,10,10/5", "5785 MHz 5 mm 10 mW"},
         {"Freq (MHz),Tune-up (dBm),Distance (mm)\n2450,9 dBm (10 mW),5", tenAtFive},
         {"Freq (MHz),Tune-up (dBm),Distance (mm)\n2402/2480,10,5", "2402 MHz 5 mm 10 mW; 2480 MHz 5 mm 10 mW"},
         {"Freq (MHz),Tune-up (dBm),Distance (mm)\n2450,7/7,5", "refused: Row 2"},
         {"Freq (MHz),Power (mW),Tolerance (%),Distance (mm)\n2450,8,±25,5", "2450 MHz 5 mm 10.002 mW"}});
}

} // namespace sarex::test
