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

// As a project file, so that it has the same promise of opening in every later release.
std::optional<Project> stored(const char* key) {
    try {
        return readProject(QSettings().value(key).toByteArray());
    } catch (const Failure&) {
        // What a newer release wrote is left alone; the form shows that nothing was filled in.
        return std::nullopt;
    }
}

} // namespace

bool exists() {
    return QSettings().contains("labProfile");
}

void saveFrom(const Project& project) {
    Project kept = newProject();
    copyLabDetails(project, kept);
    QSettings().setValue("labProfile", writeProject(kept));
}

void applyTo(Project& project) {
    if (const std::optional<Project> kept = stored("labProfile"))
        copyLabDetails(*kept, project);
    applyConfirmationsTo(project);
}

QByteArray fileFrom(const Project& project) {
    Project kept = stored("confirmations").value_or(newProject());
    copyLabDetails(project, kept);
    return writeProject(kept);
}

void adopt(const QByteArray& file) {
    const Project theirs = readProject(file);
    saveFrom(theirs);
    rememberConfirmations(theirs);
}

void rememberConfirmations(const Project& project) {
    Project kept = stored("confirmations").value_or(newProject());
    for (const Confirmation& confirmation : project.confirmations)
        addConfirmation(kept, confirmation);
    QSettings().setValue("confirmations", writeProject(kept));
}

void applyConfirmationsTo(Project& project) {
    const std::vector<RuleSet> chosen = project.chosenRules;
    const Project kept = stored("confirmations").value_or(Project{});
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
