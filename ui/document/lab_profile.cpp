#include "ui/document/lab_profile.h"

#include "core/assessment/confirmations.h"
#include "core/files/failure.h"
#include "core/pdf/pages/images.h"
#include "core/project_file/project_file.h"

#include <QSettings>

namespace sarex::profile {
namespace {

void copyLabDetails(const Project& from, Project& to) {
    to.lab = from.lab;
    to.signatories = from.signatories;
    to.letter.layout = from.letter.layout;
    to.letter.paper = from.letter.paper;
    to.letter.marking = from.letter.marking;
}

QString signatureKey(const QString& person) {
    return "signatures/of" + person.simplified().toUtf8().toHex();
}

/// A setting that is kept as a project file, so that it has the same promise of opening in every later release.
/// What a newer release wrote cannot be read, and is never overwritten: this one then writes under the next number.
class StoredProjects {
public:
    explicit StoredProjects(QString name) : name_(std::move(name)) {
        for (int slot = 0; QSettings().contains(keyOf(slot)); ++slot) {
            try {
                readable_.push_back(readProject(QSettings().value(keyOf(slot)).toByteArray()));
                next_ = slot;
            } catch (const Failure&) {
                next_ = slot + 1;
            }
        }
    }

    /// The latest is the last.
    const std::vector<Project>& readable() const { return readable_; }
    void write(const Project& project) const { QSettings().setValue(keyOf(next_), writeProject(project)); }

private:
    QString keyOf(int slot) const { return slot == 0 ? name_ : name_ + QString::number(slot + 1); }

    QString name_;
    std::vector<Project> readable_;
    int next_ = 0;
};

/// In a project that holds nothing else.
Project storedConfirmations() {
    Project all = newProject();
    const StoredProjects stored("confirmations");
    for (const Project& each : stored.readable())
        for (const Confirmation& confirmation : each.confirmations)
            addConfirmation(all, confirmation);
    return all;
}

} // namespace

bool exists() {
    return !StoredProjects("labProfile").readable().empty();
}

void saveFrom(const Project& project) {
    Project kept = newProject();
    copyLabDetails(project, kept);
    StoredProjects("labProfile").write(kept);
}

void applyTo(Project& project) {
    if (const StoredProjects kept("labProfile"); !kept.readable().empty())
        copyLabDetails(kept.readable().back(), project);
    applyConfirmationsTo(project);
}

QByteArray fileFrom(const Project& project) {
    Project kept = storedConfirmations();
    copyLabDetails(project, kept);
    return writeProject(kept);
}

void adopt(const QByteArray& file) {
    const Project theirs = readProject(file);
    saveFrom(theirs);
    rememberConfirmations(theirs);
}

void rememberConfirmations(const Project& project) {
    Project kept = storedConfirmations();
    for (const Confirmation& confirmation : project.confirmations)
        addConfirmation(kept, confirmation);
    StoredProjects("confirmations").write(kept);
}

void applyConfirmationsTo(Project& project) {
    const std::vector<RuleSet> chosen = project.chosenRules;
    const Project kept = storedConfirmations();
    for (const Confirmation& confirmation : kept.confirmations)
        if (std::ranges::count(chosen, confirmation.rules) > 0)
            addConfirmation(project, confirmation);
}

QImage signatureOf(const QString& person) {
    return QImage::fromData(QSettings().value(signatureKey(person)).toByteArray());
}

void rememberSignature(const QString& person, const QImage& image) {
    if (image.isNull())
        QSettings().remove(signatureKey(person));
    else
        QSettings().setValue(signatureKey(person), compactImage(image));
}

} // namespace sarex::profile
