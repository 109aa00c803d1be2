#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/pdf/pages/images.h"
#include "tests/support/qt/workbench.h"

#include <QBuffer>
#include <QRandomGenerator>
#include <QRegularExpression>

namespace sarex::test {

TEST(Pages, HeadersRepeatAndEveryPageIsNumbered) {
    Project project = largeProject(300);
    project.letter.layout = layoutNamed("summary");
    const QStringList pages = pageTextsOf(project);
    static const QRegularExpression channelRow(R"(Mode \d+ +\d+ +\d{3} )");
    qsizetype rows = 0;
    for (int page = 0; page < pages.size(); ++page) {
        EXPECT_THAT(pages[page], testing::AllOf(Says(QString("Page %1 of %2").arg(page + 1).arg(pages.size())),
                                                Says("Document DOC-1")));
        EXPECT_TRUE(!pages[page].contains(channelRow) || pages[page].contains("Frequency")) << page;
        rows += pages[page].count(channelRow);
    }
    EXPECT_EQ(rows, 300 + 30);
}

TEST(Pages, NoHeadingOrSignatureIsStranded) {
    static const QRegularExpression headingAtFoot(R"(\n *\d  ?[A-Z][^\n]*\s*Document DOC-1, Issue 01 +\|)");
    for (int channels = 1; channels < 60; channels += 2) {
        const QStringList pages = pageTextsOf(largeProject(channels));
        EXPECT_THAT(pages.back(), testing::AllOf(Says("Approved by"), Says("Conclusion"))) << channels;
        EXPECT_FALSE(pages.join(u' ').contains(headingAtFoot)) << channels;
    }
}

TEST(Pages, NoPageStartsWithATablesNotesOrWithBareLimits) {
    static const QRegularExpression cutOff(R"(^\s*(\(\d+\) |Exposure +Result))");
    for (const QString& name : exampleNames()) {
        Project project = example(name);
        project.letter.marking.clear();
        for (const Layout layout : {layoutNamed("justification"), layoutNamed("tune-up")}) {
            project.letter.layout = layout;
            for (const QString& page : pageTextsOf(project))
                EXPECT_FALSE(page.contains(cutOff)) << page.left(200).toStdString();
        }
    }
}

TEST(Pages, ASimpleDeviceTakesOnePage) {
    Project sensor = example("wireless-sensor");
    sensor.letter.layout = layoutNamed("document");
    EXPECT_EQ(pageTextsOf(sensor).size(), 1);
}

TEST(Pages, NamesPrintAsTyped) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.applicant = "<b>x</b> & %1";
    project.identification.product = "Türöffner 蓝牙耳机 블루투스";
    project.identification.model = std::string(200, 'W');
    const LetterPdf pdf = renderPdf(composeLetter(project, {}));
    EXPECT_EQ(pdf.missingCharacters, "");
    EXPECT_THAT(textOfPdf(pdf.bytes), testing::AllOf(Says("<b>x</b> & %1"), Says("Türöffner 蓝牙耳机 블루투스")));
    EXPECT_GE(textOfPdf(pdf.bytes).count(u'W'), 200);
    project.lab.name = "Lab 😀";
    EXPECT_THAT(missingCharactersMessage(renderPdf(composeLetter(project, {})).missingCharacters), Says("U+1F600"));
}

TEST(Pages, AWideTableTurnsToLandscape) {
    const auto size = [](const Project& project) { return renderPdf(composeLetter(project, {2026, 3, 31})).pageSize; };
    EXPECT_EQ(size(example("handheld-reader")), QSizeF(595, 842));
    EXPECT_EQ(size(example("tablet")), QSizeF(792, 612));
}

TEST(Pages, AFormalReportStaysUprightWithItsSignaturesOnTheCover) {
    Project project = example("mimo-gateway");
    project.radios.edit(0).modes.edit(0).channels.edit(0).measured = Level(Dbm(20));
    project.letter.paper = Paper::UsLetter;
    project.letter.layout = layoutNamed("document");
    EXPECT_EQ(renderPdf(composeLetter(project, {2026, 3, 31})).pageSize, QSizeF(792, 612));
    project.letter.layout = layoutNamed("report");
    project.signatories = {{"First Signer"}, {"Second Signer"}, {"Third Signer"}};
    EXPECT_EQ(renderPdf(composeLetter(project, {2026, 3, 31})).pageSize, QSizeF(612, 792));
    const QString path = scratchFile("report.pdf", pdfOf(project));
    EXPECT_THAT(run("pdftotext", {"-l", "1", path, "-"}).output, Says("Third Signer"));
}

TEST(Pdf, HasTitleAuthorBookmarksAndEmbeddedFonts) {
    const QString path = scratchFile("letter.pdf", pdfOf(oneChannel(1, 2480, 5)));
    EXPECT_THAT(run("pdfinfo", {path}).output, testing::AllOf(Says("Title: SAR EXCLUSION DOCUMENT: EX-1"),
                                                              Says("Author: Test Signatory"), Says("Encrypted: no")));
    EXPECT_THAT(run("qpdf", {"--json", "--json-key=outlines", path}).output, Says("2. Conclusion"));
    EXPECT_EQ(run("qpdf", {"--check", path}).status, 0);
    const QStringList fonts = run("pdffonts", {path}).output.trimmed().split(u'\n').mid(2);
    EXPECT_THAT(fonts, testing::AllOf(testing::SizeIs(2), testing::Each(Says("Identity-H yes"))));
}

TEST(Pdf, StaysSmallWithALargeNoisyLogo) {
    QImage photograph(2400, 800, QImage::Format_RGB32);
    QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(photograph.bits()), photograph.sizeInBytes() / 4);
    QBuffer file;
    photograph.save(&file, "png");
    Project project = example("dual-band-module");
    project.lab.logo = file.data().toStdString();
    EXPECT_LT(pdfOf(project).size(), 300'000);
    EXPECT_THAT(failureOf([] { readImage("no image"); }), Says("PNG or JPEG"));
    QBuffer huge;
    QImage blank(8000, 6000, QImage::Format_Mono);
    blank.fill(0);
    blank.save(&huge, "png");
    EXPECT_THAT(failureOf([&] { readImage(huge.data()); }), Says("40 megapixels"));
}

} // namespace sarex::test
