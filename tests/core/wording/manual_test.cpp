#include "core/wording/keys.h"
#include "tests/support/qt/workbench.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace sarex::test {
namespace {

QStringList sourcesIn(const QString& folder) {
    QStringList paths;
    QDirIterator files(SAREX_SOURCE "/" + folder, {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext())
        paths << files.next();
    return paths;
}

QString pageOnRules() {
    return QString::fromUtf8(readFile(SAREX_SOURCE "/docs/rules.md"));
}

bool statesNumber(const QString& text, double number) {
    static const QRegularExpression figure(R"((\d+(?:,\d{3})*(?:\.\d+)?)( GHz)?)");
    for (const QRegularExpressionMatch& match : figure.globalMatch(text))
        if (match.captured(1).remove(u',').toDouble() * (match.hasCaptured(2) ? 1000 : 1) == number)
            return true;
    return false;
}

/// A figure that was not read in the regulation needs its mark close by: in its table row or its paragraph.
QStringList passagesFor(Evidence evidence) {
    return pageOnRules().split(QRegularExpression(evidence == Evidence::Quoted ? R"(\n#+ )" : R"(\n\n|\n(?=\|))"));
}

} // namespace

TEST(Manual, StatesEveryConstantWithItsEvidenceMark) {
    const QStringList marks{"quoted", "second-hand", "recalled", "ours"};
    for (const RuleSet rules : ruleSets())
        for (const CitedFigure* figure : regulationOf(rules).constants()) {
            const QString& mark = marks.at(static_cast<int>(figure->evidence));
            const auto statesIt = [&](const QString& passage) {
                return passage.contains(mark) && statesNumber(passage, figure->number);
            };
            EXPECT_TRUE(std::ranges::any_of(passagesFor(figure->evidence), statesIt))
                << figure->citation << ": " << figure->meaning;
        }
}

TEST(Manual, ListsEveryFinding) {
    // A code stands first in its message, or among the constants of core/wording/message.h.
    const QRegularExpression code(
        R"x((?:Message \w*\{\s*(?:\.code = )?|string_view \w+ = )"([a-z-]+)"(?:,\s*(?:\.severity = )?(?:Severity|Error|Warning|Note)|;\n(?=inline|\} // namespace code)))x");
    QSet<QString> codes;
    for (const QString& path : sourcesIn("core"))
        for (const QRegularExpressionMatch& match : code.globalMatch(QString::fromUtf8(readFile(path))))
            codes << match.captured(1);
    EXPECT_GE(codes.size(), 29);
    for (const QString& each : codes)
        EXPECT_THAT(pageOnRules(), Says("`" + each + "`"));
}

TEST(Architecture, NoIncludeRunsUpward) {
    const QString layers = QString::fromUtf8(readFile(SAREX_SOURCE "/docs/architecture.md"))
                               .section("## Layers", 1)
                               .section("\n## ", 0, 0);
    QStringList order;
    for (const QString& line : layers.split(u'\n').filter(QRegularExpression("^\\| `")))
        order += line.section(u'|', 1, 1).remove(u'`').remove(u' ').split(u',');
    const auto layerOf = [&](const QString& path) {
        return order.indexOf(path.section(u'/', 0, path.startsWith("core/") ? 1 : 0));
    };
    const QRegularExpression include(R"x(#include "([^"]+)")x");
    for (const QString& file : sourcesIn("app") + sourcesIn("core") + sourcesIn("ui")) {
        const QString path = QDir(SAREX_SOURCE).relativeFilePath(file);
        ASSERT_GE(layerOf(path), 0) << path.toStdString() << " is in no layer";
        for (const QRegularExpressionMatch& match : include.globalMatch(QString::fromUtf8(readFile(file)))) {
            const QString included = match.captured(1);
            const bool isLower = layerOf(included) < layerOf(path) && !included.startsWith("core/regulations/");
            EXPECT_TRUE(isLower || layerOf(included) == layerOf(path))
                << path.toStdString() << " includes " << included.toStdString();
        }
    }
}

TEST(Architecture, AtMostFiveFilesOutsideTheRegulationsNameARuleSet) {
    const QRegularExpression ruleSet("d01|d04|kdb|rss.?102|62479", QRegularExpression::CaseInsensitiveOption);
    QStringList naming;
    for (const QString& path : sourcesIn("app") + sourcesIn("core") + sourcesIn("ui"))
        if (!path.contains("core/regulations/") && QString::fromUtf8(readFile(path)).contains(ruleSet))
            naming += path;
    EXPECT_THAT(naming.size(), testing::AllOf(testing::Gt(0), testing::Le(5))) << naming.join(u' ').toStdString();
}

} // namespace sarex::test
