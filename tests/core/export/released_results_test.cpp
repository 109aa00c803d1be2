// The fixtures are the examples of each release, and what it gave for them. They never change.
#include "core/export/results_json.h"
#include "core/project_file/project_file.h"
#include "core/wording/keys.h"
#include "tests/support/qt/workbench.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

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

/// Findings may be added and reworded, but none may go or weigh less.
QStringList lostFindings(const QJsonArray& released, const QJsonArray& now) {
    const auto severityOf = [](const QJsonValue& finding) {
        return fromKey<Severity>(finding["severity"].toString().toStdString()).value();
    };
    QStringList lost;
    for (const QJsonValue finding : released)
        if (std::none_of(now.begin(), now.end(), [&](const QJsonValue& other) {
                return other["code"] == finding["code"] && other["place"] == finding["place"] &&
                       severityOf(other) <= severityOf(finding);
            }))
            lost << finding["code"].toString();
    return lost;
}

/// Release 1.0.0 took a missing gain for 0 dBi. A pass, and advice on passing, now has to hold at 6 dBi.
void correctForMissingGains(QJsonObject& released, const QJsonObject& now) {
    QJsonArray rows = released["rows"].toArray();
    for (int i = 0; i < rows.size(); ++i) {
        if (!now["rows"][i]["gain_assumed"].toBool())
            continue;
        QJsonObject row = rows[i].toObject();
        const double erpAtSixDbi = row["power_mw"].toDouble() * std::pow(10, (6 - 2.15) / 10);
        if (row["verdict"] == "excluded" && erpAtSixDbi > row["limit"].toDouble() && row["power_mw"].toDouble() > 1)
            released["verdict"] = row["verdict"] = "incomplete";
        for (const char* advice : {"margin_db", "max_duty_percent", "max_tune_up_dbm", "min_distance_mm"})
            row.remove(advice);
        rows[i] = row;
    }
    released["rows"] = rows;
}

} // namespace

TEST(ReleasedResults, EveryExampleOfReleaseOneGivesTheSameJson) {
    const QDir folder(SAREX_SOURCE "/tests/fixtures/release-1");
    const QStringList snapshots = folder.entryList({"*.json"});
    ASSERT_EQ(snapshots.size(), 14);
    for (const QString& name : snapshots) {
        Project project = readProject(readFile(folder.filePath(name.section(u'.', 0, 0) + ".sarex")));
        project.chosenRules = {fromKey<RuleSet>(name.section(u'.', 1, 1).toStdString()).value()};
        QJsonObject released = QJsonDocument::fromJson(readFile(folder.filePath(name))).object();
        const QJsonObject now = QJsonDocument::fromJson(resultsJson(assessMarkets(project))).object();
        ASSERT_FALSE(released["rows"].toArray().isEmpty());
        correctForMissingGains(released, now);
        EXPECT_EQ(lostFindings(released.take("findings").toArray(), now["findings"].toArray()).join(u' '), "");
        EXPECT_EQ(departures(released, now, name).join(u' '), "");
    }
}

TEST(ReleasedResults, EveryExampleOfReleaseTwoGivesTheSameJsonAndLetter) {
    const QDir folder(SAREX_SOURCE "/tests/fixtures/release-2");
    const QFileInfoList projects = folder.entryInfoList({"*.sarex"});
    ASSERT_EQ(projects.size(), 10);
    for (const QFileInfo& file : projects) {
        const QString name = file.baseName();
        const Project project = readProject(readFile(file.filePath()));
        QJsonObject released = QJsonDocument::fromJson(readFile(folder.filePath(name + ".json"))).object();
        const QJsonObject now = QJsonDocument::fromJson(resultsJson(assessMarkets(project))).object();
        EXPECT_EQ(lostFindings(released.take("findings").toArray(), now["findings"].toArray()).join(u' '), "");
        EXPECT_EQ(departures(released, now, name).join(u' '), "");
        // Where a line breaks depends on the system's fonts, so the words are compared in alphabetical order.
        const auto wordsOf = [](const QString& text) {
            QStringList words = text.simplified().remove(u';').split(u' ');
            words.sort();
            return words;
        };
        const QStringList was = wordsOf(QString::fromUtf8(readFile(folder.filePath(name + ".txt"))));
        const QStringList is = wordsOf(textOfPdf(pdfOf(project)));
        // These say more now: that bands may transmit together, what limits a gain, or the EU's standards in full.
        if (QStringList{"cellular-tracker", "mimo-gateway", "smartwatch", "three-market-remote"}.contains(name))
            EXPECT_THAT(is, testing::IsSupersetOf(was.filter(QRegularExpression(R"(^-?\d+\.\d+$)"))))
                << name.toStdString();
        else
            EXPECT_EQ(is, was) << name.toStdString();
    }
}

} // namespace sarex::test
