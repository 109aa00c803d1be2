// The fixtures are the examples of release 1.0.0 and the JSON that it gave for them. They never change.
#include "core/export/results_json.h"
#include "core/project_file/project_file.h"
#include "core/wording/keys.h"
#include "tests/support/qt/workbench.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace sarex::test {
namespace {

/// The places where `now` lacks or changes something of `released`. It may have more fields.
QStringList departures(const QJsonValue& released, const QJsonValue& now, const QString& path) {
    QStringList found;
    if (released.isObject()) {
        for (const QString& key : released.toObject().keys())
            found += departures(released[key], now[key], path + "/" + key);
    } else if (released.isArray() && released.toArray().size() == now.toArray().size()) {
        for (int i = 0; i < released.toArray().size(); ++i)
            found += departures(released[i], now[i], path + "/" + QString::number(i));
    } else if (released.isDouble() && now.isDouble()) {
        if (std::abs(now.toDouble() - released.toDouble()) > std::abs(released.toDouble()) * 1e-12)
            found << path;
    } else if (released != now) {
        found << path;
    }
    return found;
}

} // namespace

TEST(ReleasedResults, EveryExampleOfReleaseOneGivesTheSameJson) {
    const QDir folder(SAREX_SOURCE "/tests/fixtures/release-1");
    const QStringList snapshots = folder.entryList({"*.json"});
    ASSERT_EQ(snapshots.size(), 14);
    for (const QString& name : snapshots) {
        Project project = readProject(readFile(folder.filePath(name.section(u'.', 0, 0) + ".sarex")));
        project.rules = fromKey<RuleSet>(name.section(u'.', 1, 1).toStdString()).value();
        const QJsonObject released = QJsonDocument::fromJson(readFile(folder.filePath(name))).object();
        const QJsonObject now = QJsonDocument::fromJson(resultsJson(project, assess(project))).object();
        ASSERT_FALSE(released["rows"].toArray().isEmpty());
        EXPECT_EQ(departures(released, now, name).join(u' '), "");
    }
}

} // namespace sarex::test
