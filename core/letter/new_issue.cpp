#include "core/letter/new_issue.h"

#include "core/device/limits.h"
#include "core/device/name.h"
#include "core/review/revision_review.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"

#include <QCryptographicHash>
#include <QHash>
#include <QRegularExpression>

namespace sarex {
namespace {

/// Stands before the digest of a value that is too long to quote.
constexpr QChar digestMark = u'#';

class FactList {
public:
    void add(const QString& subject, const QString& value) {
        constexpr qsizetype longestQuoted = 60;
        if (value.isEmpty())
            return;
        if (facts_.size() >= limits::exportedFacts - 1) {
            rest_ += subject + value;
            return;
        }
        const int namesakes = seen_[subject]++;
        facts_.append(
            {(excerpt(subject, 400) + (namesakes > 0 ? QString(" (%1)").arg(namesakes + 1) : QString())).toStdString(),
             (value.size() > longestQuoted ? digestOf(value) : value).toStdString()});
    }

    SharedList<ExportedFact> finished() {
        if (!rest_.isEmpty())
            facts_.append({"Further inputs", digestOf(rest_).toStdString()});
        return facts_;
    }

private:
    static QString digestOf(const QString& text) {
        return digestMark + QString(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1).toHex().left(12));
    }

    SharedList<ExportedFact> facts_;
    QHash<QString, int> seen_;
    QString rest_;
};

QString joined(QStringList texts) {
    texts.removeAll(QString());
    texts.removeDuplicates();
    return texts.join(", ");
}

QString antennasText(const Antennas& antennas) {
    const int chains = antennas.chainCount();
    return joined({antennas.gains.empty() ? QString() : gainsFigure(antennas.gains) + " dBi",
                   chains < 2 ? QString()
                              : QString("%1 chains, power %2%3")
                                    .arg(chains)
                                    .arg(antennas.perChain() ? "per chain" : "in total",
                                         antennas.isCorrelated() ? "" : ", uncorrelated"),
                   antennas.directionalGain ? shortest(antennas.directionalGain) + " dBi directional" : QString(),
                   antennas.cableLoss ? shortest(antennas.cableLoss) + " dB cable loss" : QString()});
}

void addMode(FactList& facts, const QString& place, const Mode& mode) {
    QStringList frequencies;
    QStringList powers;
    QStringList measured;
    for (const Channel& channel : mode.channels) {
        frequencies << shortest(channel.frequency);
        powers << textOf(mode.powerOf(channel));
        measured << textOf(channel.measured);
    }
    facts.add(place, "mode");
    facts.add(place + ": channels (MHz)", joined(frequencies));
    facts.add(place + ": power", powers.count(powers.value(0)) == powers.size() ? powers.value(0) : powers.join(", "));
    facts.add(place + ": measured power", joined(measured).isEmpty() ? QString() : measured.join(", "));
    facts.add(place + ": duty cycle", textOf(mode.duty));
    facts.add(place + ": duty cycle justification", fromUtf8(mode.dutyBasis));
    facts.add(place + ": antenna", antennasText(mode.antennas));
    facts.add(place + ": cap", textOf(mode.cap));
    facts.add(place + ": markets", marketsText(mode.markets));
}

void addRadio(FactList& facts, const Project& project, int r) {
    const Radio& radio = project.radios[r];
    facts.add(radioName(project, r), "radio");
    facts.add(radioName(project, r) + ": antenna", joined({fromUtf8(radio.antennaType), antennasText(radio.antennas)}));
    for (const Placement& placement : radio.placements) {
        const QString place =
            placeOf(project, {.radio = r, .position = indexOf(project.positions, placement.position)});
        facts.add(place + ": distance", textOf(placement.distance));
        facts.add(place + ": distance justification", fromUtf8(placement.basis));
        facts.add(place + ": reported SAR (W/kg)", shortest(placement.reportedSar));
    }
    for (int m = 0; m < radio.modes.size(); ++m)
        addMode(facts,
                radioName(project, r) + ", " +
                    (modeName(project, {r, m}).isEmpty() ? "its mode" : modeName(project, {r, m})),
                radio.modes[m]);
}

SharedList<ExportedFact> factsOf(const Project& project) {
    const InEnglish english;
    const Identification& id = project.identification;
    const ReportDetails& report = project.report;
    FactList facts;
    for (const auto& [subject, value] : {std::pair{"Applicant", &id.applicant},
                                         {"Product", &id.product},
                                         {"Model", &id.model},

                                         {"Manufacturer", &report.manufacturer},
                                         {"Description", &report.description},
                                         {"Source of the powers", &report.powersSource},
                                         {"Notes", &project.letter.notes}})
        facts.add(subject, fromUtf8(*value));
    for (const Identifier& identifier : identifiersOf(ruleSets()))
        facts.add(identifier.label, fromUtf8(id.number(identifier.key)));
    QStringList rules;
    for (const RuleSet each : project.chosenRules)
        rules << nameOf(each);
    facts.add("Rules", joined(rules));
    facts.add("Rounding", nameOf(project.rounding));
    facts.add("Population", nameOf(project.population));
    for (int p = 0; p < project.positions.size(); ++p)
        facts.add("Exposure of " + positionName(project, p), nameOf(project.positions[p].exposure));
    for (int g = 0; g < project.groups.size(); ++g) {
        QStringList members;
        for (const Id radio : project.groups[g].radios)
            members << radioName(project, indexOf(project.radios, radio));
        facts.add("Group " + groupName(project, g), joined(members));
    }
    for (int r = 0; r < project.radios.size(); ++r)
        addRadio(facts, project, r);
    return facts.finished();
}

/// The facts that `others` lacks. Those of a radio or mode that is listed itself go unsaid.
void listMissing(const SharedList<ExportedFact>& facts, const QHash<QString, QString>& others, const QString& verb,
                 QStringList& changes) {
    QString owner;
    for (const ExportedFact& fact : facts) {
        const QString subject = fromUtf8(fact.subject);
        const bool ofOwner = !owner.isEmpty() && (subject.startsWith(owner + u':') || subject.startsWith(owner + u','));
        if (others.contains(subject) || ofOwner)
            continue;
        owner = subject;
        changes << subject + " " + verb + ".";
    }
}

QHash<QString, QString> bySubject(const SharedList<ExportedFact>& facts) {
    QHash<QString, QString> values;
    for (const ExportedFact& fact : facts)
        values.insert(fromUtf8(fact.subject), fromUtf8(fact.value));
    return values;
}

/// A sentence for each.
QStringList changesOf(const Project& project) {
    const SharedList<ExportedFact> facts = factsOf(project);
    const QHash<QString, QString> before = bySubject(project.lastExport.facts);
    QStringList changes;
    for (const ExportedFact& fact : facts) {
        const QString subject = fromUtf8(fact.subject);
        const QString value = fromUtf8(fact.value);
        if (const QString old = before.value(subject, value); old != value)
            changes << subject + (old.startsWith(digestMark) || value.startsWith(digestMark)
                                      ? " changed."
                                      : " changed from " + old + " to " + value + ".");
    }
    listMissing(facts, before, "added", changes);
    listMissing(project.lastExport.facts, bySubject(facts), "removed", changes);
    return changes;
}

} // namespace

void recordExport(Project& project, QDate today) {
    project.lastExport.date = today.toString(Qt::ISODate).toStdString();
    project.lastExport.facts = factsOf(project);
}

QString changesSinceExport(const Project& project) {
    constexpr qsizetype mostListed = 8;
    if (project.lastExport.facts.empty())
        return {};
    QStringList changes = changesOf(project);
    if (changes.size() > mostListed)
        changes = changes.first(mostListed) << QString("Further changes: %1.").arg(changes.size() - mostListed);
    return changes.join(u' ').left(limits::textLength);
}

std::optional<QString> updatedChanges(const Project& project) {
    const SharedList<Revision>& history = project.letter.revisions;
    if (project.lastExport.facts.empty() || history.size() < 2 ||
        !isSameIssue(history[history.size() - 1].issue, project.identification.issue))
        return std::nullopt;
    const QString listed = fromUtf8(history[history.size() - 1].change).trimmed();
    const QString changed = " changed from ";
    QString text = listed;
    for (const ExportedFact& fact : factsOf(project)) {
        const QString start = fromUtf8(fact.subject) + changed;
        if (!text.contains(start))
            continue;
        const QRegularExpressionMatch sentence =
            QRegularExpression("(?:^|\\. )" + QRegularExpression::escape(start) + ".*? to (.*?)\\.(?: |$)").match(text);
        if (const QString value = fromUtf8(fact.value);
            sentence.hasMatch() && !text.sliced(sentence.capturedStart(1)).startsWith(value + u'.'))
            text.replace(sentence.capturedStart(1), sentence.capturedLength(1),
                         value.startsWith(digestMark) ? "other values" : value);
    }
    const bool isSarexsOwn =
        listed.isEmpty() || listed.contains(QRegularExpression(R"( changed from | (changed|added|removed)\.)"));
    for (const QString& change : changesOf(project))
        if (isSarexsOwn && !listed.contains("Further changes: ") && !text.contains(change.section(" changed", 0, 0)))
            text += " " + change;
    text = text.trimmed().left(limits::textLength);
    return text == listed ? std::nullopt : std::optional(text);
}

void startNewIssue(Project& project, QDate today) {
    Identification& id = project.identification;
    SharedList<Revision>& history = project.letter.revisions;
    const std::string date = today.toString(Qt::ISODate).toStdString();
    id.replaces = isBlank(id.issue) ? "1" : id.issue;
    id.issue = fromUtf8(issueAfter(id.replaces)).right(limits::nameLength).toStdString();
    const std::string dateOfReplaced = id.date.empty() ? project.lastExport.date : id.date;
    const auto listed = std::find_if(history.begin(), history.end(),
                                     [&](const Revision& each) { return isSameIssue(each.issue, id.replaces); });
    if (listed == history.end())
        history.append({id.replaces, dateOfReplaced, isSameIssue(id.replaces, "1") ? "First issue" : ""});
    else if (isBlank(listed->date))
        history.edit(static_cast<int>(std::distance(history.begin(), listed))).date = dateOfReplaced;
    // Left empty, the row's date is the letter's.
    history.append({id.issue, "", changesSinceExport(project).toStdString()});
    if (!id.date.empty())
        id.date = date;
}

} // namespace sarex
