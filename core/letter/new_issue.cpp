#include "core/letter/new_issue.h"

#include "core/device/limits.h"
#include "core/device/name.h"
#include "core/inputs/fact_list.h"
#include "core/inputs/facts.h"
#include "core/review/revision_review.h"

#include <QHash>
#include <QSet>

namespace sarex {
namespace {

/// The facts that have no partner. Those of an item that is listed itself go unsaid.
void listUnpaired(const SharedList<ExportedFact>& facts, const QSet<const ExportedFact*>& paired, const QString& verb,
                  QStringList& changes) {
    QString owner;
    for (const ExportedFact& fact : facts) {
        const QString subject = fromUtf8(fact.subject);
        const bool ofOwner = !owner.isEmpty() && (subject.startsWith(owner + u':') || subject.startsWith(owner + u','));
        if (paired.contains(&fact) || ofOwner)
            continue;
        owner = subject;
        changes << subject + " " + verb + ".";
    }
}

/// A sentence for each. Renamings come last, so that they give way where there is no room for all.
QStringList changesBetween(const SharedList<ExportedFact>& before, const SharedList<ExportedFact>& now) {
    QSet<const ExportedFact*> paired;
    QHash<const ExportedFact*, const ExportedFact*> earlier;
    // By key, which follows a renamed item; then by name, which follows one that was entered again.
    for (const auto identity : {&ExportedFact::key, &ExportedFact::subject}) {
        std::map<std::string_view, const ExportedFact*> open;
        for (const ExportedFact& fact : before)
            if (!paired.contains(&fact) && !(fact.*identity).empty())
                open[fact.*identity] = &fact;
        for (const ExportedFact& fact : now) {
            if (const auto partner = open.find(fact.*identity); partner != open.end() && !paired.contains(&fact)) {
                paired << &fact << partner->second;
                earlier[&fact] = partner->second;
            }
        }
    }
    QStringList changes;
    QStringList renamings;
    for (const ExportedFact& fact : now) {
        const QString value = fromUtf8(fact.value);
        if (const QString old = fromUtf8(earlier.value(&fact, &fact)->value); old != value)
            (fact.key.ends_with("/name") ? renamings : changes)
                << fromUtf8(fact.subject) + (old.startsWith(digestMark) || value.startsWith(digestMark)
                                                 ? " changed."
                                                 : " changed from " + old + " to " + value + ".");
    }
    listUnpaired(now, paired, "added", changes);
    listUnpaired(before, paired, "removed", changes);
    return changes + renamings;
}

bool isOfThisIssue(const ExportRecord& record, const Identification& id) {
    return record.documentNumber == id.documentNumber && isSameIssue(record.issue, id.issue);
}

} // namespace

void recordExport(Project& project, QDate today, bool isSigned) {
    const Identification& id = project.identification;
    if (isSigned || !project.lastExport.isSigned || !isOfThisIssue(project.lastExport, id))
        project.lastExport = {
            today.toString(Qt::ISODate).toStdString(), id.documentNumber, id.issue, isSigned, {}, factsOf(project)};
}

QString changesSince(const ExportRecord& record, const Project& project) {

    if (record.facts.empty())
        return {};
    QStringList changes =
        changesBetween(record.facts, record.facts[0].key.empty() ? formatTwoFactsOf(project) : factsOf(project));
    constexpr qsizetype roomForCount = 30;
    qsizetype listed = 0;
    for (qsizetype length = roomForCount; listed < changes.size(); ++listed)
        if (length += changes[listed].size() + 1; length > limits::textLength)
            break;
    if (listed < changes.size())
        changes = changes.first(listed) << QString("Further changes: %1.").arg(changes.size() - listed);
    return changes.join(u' ');
}

QString changesSinceSigning(const Project& project) {
    const ExportRecord& last = project.lastExport;
    return last.isSigned && isOfThisIssue(last, project.identification) ? changesSince(last, project) : QString();
}

std::optional<QString> updatedChanges(const Project& project) {
    const SharedList<Revision>& history = project.letter.revisions;
    const ExportRecord& replaced = project.replacedExport;
    const bool hasItsRow = !history.empty() &&
                           isSameIssue(history[history.size() - 1].issue, project.identification.issue) &&
                           isSameIssue(replaced.issue, project.identification.replaces);
    const QString written = fromUtf8(replaced.listedChanges);
    const QString now = hasItsRow ? changesSince(replaced, project) : written;
    if (now == written)
        return std::nullopt;
    // What the engineer has added stays. Where they have reworded Sarex's sentences, those cannot be told from theirs.
    QString row = fromUtf8(history[history.size() - 1].change);
    row = written.isEmpty() ? row + " " + now : row.contains(written) ? row.replace(written, now) : now;
    return row.trimmed().left(limits::textLength);
}

void acknowledgeChanges(Project& project, bool update) {
    SharedList<Revision>& history = project.letter.revisions;
    if (const std::optional<QString> text = updatedChanges(project); text && update)
        history.edit(history.size() - 1).change = text->toStdString();
    project.replacedExport.listedChanges = changesSince(project.replacedExport, project).toStdString();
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
    ExportRecord& replaced = project.replacedExport;
    if (!project.lastExport.facts.empty())
        replaced = std::exchange(project.lastExport, {});
    replaced.issue = id.replaces;
    replaced.listedChanges = changesSince(replaced, project).toStdString();
    // Left empty, the row's date is the letter's.
    history.append({id.issue, "", replaced.listedChanges});
    if (!id.date.empty())
        id.date = date;
}

} // namespace sarex
