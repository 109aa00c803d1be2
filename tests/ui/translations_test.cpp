#include "core/export/results_json.h"
#include "core/export/results_table.h"
#include "tests/support/window/driver.h"
#include "ui/window/preferences.h"

#include <QtWidgets>

namespace sarex::test {
namespace {

/// Finished translations by context and source text.
QMap<QString, QString> catalogueAt(const QString& path) {
    QMap<QString, QString> messages;
    QXmlStreamReader xml(readFile(path));
    QString context;
    QString source;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name")
            context = xml.readElementText();
        else if (xml.name() == u"source")
            source = xml.readElementText();
        else if (xml.name() == u"translation")
            messages[context + ": " + source] =
                xml.attributes().hasAttribute("type") ? QString() : xml.readElementText();
    }
    return messages;
}

QStringList fixedPartsOf(const QString& text) {
    static const QRegularExpression part(R"(%\d|&|\*\.\w+)");
    QStringList parts;
    for (const QRegularExpressionMatch& match : part.globalMatch(text))
        parts << match.captured();
    parts.sort();
    return parts;
}

const QStringList shippedLanguages{"de", "ko", "zh_CN"};

} // namespace

TEST(Translations, EveryTextIsTranslatedWithItsPlaceholders) {
    const QStringList sources = catalogueAt(SAREX_BUILD "/source_texts.ts").keys();
    ASSERT_GT(sources.size(), 500);
    for (const QString& language : shippedLanguages) {
        const QMap<QString, QString> catalogue = catalogueAt(SAREX_SOURCE "/translations/sarex_" + language + ".ts");
        EXPECT_EQ(catalogue.size(), sources.size()) << "ProgramRun ./dev translate.";
        for (const QString& source : sources) {
            EXPECT_TRUE(source.startsWith("Tr: ")) << "lupdate took the wrong context for " << source.toStdString();
            EXPECT_NE(catalogue[source], "") << language.toStdString() << " lacks " << source.toStdString();
            EXPECT_EQ(fixedPartsOf(catalogue[source]), fixedPartsOf(source))
                << language.toStdString() << ": " << source.toStdString();
        }
    }
}

TEST(Translations, ChangeTheWindowButNoLetterOrData) {
    Project project = example("tablet");
    project.radios.edit(0).name = "";
    project.letter.chart = true;
    editChannel(project, {0, 0, 0}).frequency.reset();
    const auto outputs = [&] {
        return pdfOf(project) + resultsJson(assessMarkets(project)) + resultsCsv(assessMarkets(project), true);
    };
    const QByteArray english = outputs();
    for (const QString& language : shippedLanguages) {
        QTranslator translator;
        ASSERT_TRUE(translator.load(":/translations/sarex_" + language + ".qm"));
        QApplication::installTranslator(&translator);
        EXPECT_NE(Driver(project).verdict(), "Incomplete");
        EXPECT_TRUE(outputs() == english) << language.toStdString();
    }
}

TEST(Translations, FollowTheSystemsOrderOfLanguages) {
    EXPECT_EQ(preferences::catalogueFor({"fr-FR", "de-AT", "en-US"}), "de");
    EXPECT_EQ(preferences::catalogueFor({"en-GB", "de-DE"}), "");
    EXPECT_EQ(preferences::catalogueFor({"zh-Hans-CN"}), "zh_CN");
}

} // namespace sarex::test
