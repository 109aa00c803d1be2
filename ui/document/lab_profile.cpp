#include "ui/document/lab_profile.h"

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

} // namespace

bool exists() {
    return QSettings().contains("labProfile");
}

// As a project file, so that it has the same promise of opening in every later release.
void saveFrom(const Project& project) {
    Project stored = newProject();
    copyLabDetails(project, stored);
    QSettings().setValue("labProfile", writeProject(stored));
}

void applyTo(Project& project) {
    try {
        if (exists())
            copyLabDetails(readProject(QSettings().value("labProfile").toByteArray()), project);
    } catch (const Failure&) {
        // A profile that a newer release wrote is left alone; the form shows that nothing was filled in.
        return;
    }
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
