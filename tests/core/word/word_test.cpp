#include "core/letter/compose.h"
#include "core/tables/zip_archive.h"
#include "core/word/letter_docx.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

#include <QXmlStreamReader>

namespace sarex::test {
namespace {

using testing::AllOf;
using testing::Not;

LetterDocx docxOf(const Project& project, const std::optional<QByteArray>& labTemplate = {}) {
    return renderDocx(composeLetter(project, {2026, 3, 31}), project, labTemplate);
}

/// The starter template with other paragraphs in its text.
QByteArray templateWith(const QByteArray& paragraphs) {
    ZipEntries entries = ZipArchive(readFile(SAREX_SOURCE "/resources/starter-template.docx")).readAll();
    QByteArray& main = entries.at("word/document.xml");
    const qsizetype start = main.indexOf("<w:p>");
    main.replace(start, main.indexOf("<w:sectPr") - start, paragraphs);
    entries["customXml/own.bin"] = "kept";
    return zipOf(entries);
}

QByteArray paragraphOf(const QByteArrayList& runs) {
    return "<w:p><w:r><w:t>" + runs.join("</w:t></w:r><w:proofErr w:type=\"spellStart\"/><w:r><w:t>") +
           "</w:t></w:r></w:p>";
}

/// Nothing unless the part is well-formed.
std::optional<QString> wordsIn(const QByteArray& part) {
    QXmlStreamReader xml(part);
    QString words;
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::Characters)
            words += xml.text();
    return xml.hasError() ? std::nullopt : std::optional(words);
}

QString wordsIn(const LetterDocx& docx, const char* part) {
    return wordsIn(ZipArchive(docx.bytes).read(part)).value();
}

} // namespace

TEST(Word, HasRealHeadingsTablesEquationsFieldsAndPictures) {
    ZipArchive archive(docxOf(fullReport()).bytes);
    EXPECT_THAT(archive.read("word/document.xml"), AllOf(Says("\"Heading1\""), Says("<w:tblHeader/>"), Says("<m:rad>"),
                                                         Says("PAGEREF"), Says("r:embed"), Says("superscript")));
    EXPECT_THAT(archive.read("word/footer1.xml"), Says("NUMPAGES"));
    EXPECT_TRUE(archive.read("word/media/image.png").startsWith("\x89PNG"));
}

TEST(Word, EveryPartOfAnyLetterIsWellFormed) {
    forAll(25, [] {
        Project project = anyProject();
        project.identification.applicant = "</w:t>\x01 & {{body}} \xEF\xBF\xBF";
        return std::ranges::all_of(ZipArchive(docxOf(project).bytes).readAll(), [](const auto& entry) {
            return entry.first.contains("media") || wordsIn(entry.second);
        });
    });
}

TEST(Word, ATemplatesFieldsAreFilledAndTheRestStays) {
    Project project = oneChannel(1, 2480, 5);
    project.identification.model = "<A> & {{issue}}";
    const LetterDocx docx =
        docxOf(project, templateWith(paragraphOf({"For {", "{mo", "del}", "}, {{issue}} and {{colour}}."}) +
                                     paragraphOf({"{{bo", "dy}}"}) + paragraphOf({"After"})));
    const QString words = wordsIn(docx, "word/document.xml");
    EXPECT_TRUE(words.startsWith("For <A> & {{issue}}, 01 and {{colour}}.SAR EXCLUSION DOCUMENT"))
        << words.left(80).toStdString();
    EXPECT_TRUE(words.endsWith("After"));
    EXPECT_THAT(docx.warning, AllOf(Says("{{colour}}"), Not(Says("issue"))));
    EXPECT_THAT(wordsIn(docx, "word/footer1.xml"), Says("Document DOC-1, Issue 01"));
    EXPECT_EQ(ZipArchive(docx.bytes).read("customXml/own.bin"), "kept");
}

TEST(Word, ADraftIsMarkedOnEveryPage) {
    const Project draft = identifiedProject();
    EXPECT_THAT(wordsIn(docxOf(draft), "word/header1.xml"), Says("DRAFT"));
    EXPECT_THAT(wordsIn(docxOf(draft, templateWith(paragraphOf({"{{body}}"}))), "word/header1.xml"), Says("DRAFT"));
}

TEST(Word, ABadTemplateIsRefused) {
    const auto refusal = [](const QByteArray& file) {
        return failureOf([&] { docxOf(oneChannel(1, 2480, 5), file); });
    };
    const QByteArray body = paragraphOf({"{{body}}"});
    for (const QByteArray& paragraphs :
         {paragraphOf({"None"}), QByteArray(body + body), paragraphOf({"Text {{body}}"})})
        EXPECT_THAT(refusal(templateWith(paragraphs)), Says("{{body}} once"));
    EXPECT_THAT(refusal(templateWith("<w:tbl><w:tr><w:tc>" + body + "</w:tc></w:tr></w:tbl>")), Says("cut off"));
    EXPECT_THAT(
        refusal(templateWith("<w:p><w:r><w:pict><w:txbxContent>" + body + "</w:txbxContent></w:pict></w:r></w:p>")),
        Says("cut off"));
    EXPECT_THAT(docxOf(oneChannel(1, 2480, 5), templateWith(body + paragraphOf({"{{model here"}))).warning,
                Says("{{model"));
    EXPECT_THAT(refusal(templateWith(body + "<w:p>")), Says("damaged"));
    EXPECT_THAT(refusal(templateWith(body).left(900)), Says("damaged"));
    EXPECT_THAT(refusal(templateWith(body + QByteArray("<a>").repeated(300) + QByteArray("</a>").repeated(300))),
                Says("damaged"));
    EXPECT_THAT(refusal("plain text"), Says("not a Word document"));
    EXPECT_THAT(refusal(zipOf({{"a.txt", "a"}})), Says("not a Word document"));
}

} // namespace sarex::test
