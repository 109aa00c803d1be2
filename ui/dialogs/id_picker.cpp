#include "ui/dialogs/id_picker.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "ui/document/background.h"

#include <QDir>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>

namespace sarex {
namespace {

constexpr int shortestPassword = 8;

QLineEdit* passwordField(const char* name) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

QString idFilter() {
    return Tr::tr("Digital IDs (*.p12 *.pfx)");
}

} // namespace

QLayout* pathRow(QLineEdit* path, const std::function<QString()>& browse) {
    auto* button = new QPushButton(Tr::tr("Choose…"));
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, path, [path, browse] {
        if (const QString chosen = browse(); !chosen.isEmpty())
            path->setText(QDir::toNativeSeparators(chosen));
    });
    auto* row = new QHBoxLayout;
    row->addWidget(path, 1);
    row->addWidget(button);
    return row;
}

IdPicker::IdPicker(const QString& name, const QString& organisation)
    : path_(new QLineEdit(QSettings().value("digitalIdPath").toString())), password_(passwordField("password")) {
    path_->setObjectName("digitalId");
    path_->setAccessibleName(Tr::tr("Digital ID"));
    path_->setPlaceholderText(Tr::tr("a .p12 or .pfx file"));
    auto* createButton = new QPushButton(Tr::tr("Create…"));
    createButton->setAutoDefault(false);
    QLayout* row = pathRow(path_, [this] { return chooseFileToOpen(this, Tr::tr("Digital ID"), idFilter()); });
    row->addWidget(createButton);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(Tr::tr("Digital ID"), row);
    form->addRow(Tr::tr("Password"), password_);
    setFocusProxy(path_->text().isEmpty() ? static_cast<QWidget*>(path_) : password_);
    connect(createButton, &QPushButton::clicked, this, [this, name, organisation] { create(name, organisation); });
}

DigitalId IdPicker::load() const {
    if (path_->text().isEmpty())
        throw Failure(Tr::tr("Choose a digital ID, or create one."));
    DigitalId id(readFile(path_->text(), limits::mebibyte), password_->text());
    QSettings().setValue("digitalIdPath", path_->text());
    return id;
}

void IdPicker::create(const QString& name, const QString& organisation) {
    QDialog dialog(this);
    dialog.setWindowTitle(Tr::tr("Create a Digital ID"));
    auto* person = new QLineEdit(name);
    auto* company = new QLineEdit(organisation);
    QLineEdit* password = passwordField("newPassword");
    QLineEdit* repeated = passwordField("repeatedPassword");
    auto* problem = new Notice;
    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("Create…"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(Tr::tr("This ID is self-signed. It shows that a letter has not changed, but PDF viewers "
                                   "will call it untrusted until the recipient chooses to trust it. "
                                   "Nobody can recover its password."),
                            true));
    form->addRow(Tr::tr("Name"), person);
    form->addRow(Tr::tr("Organization"), company);
    form->addRow(Tr::tr("Password"), password);
    form->addRow(Tr::tr("Password again"), repeated);
    form->addRow(problem);
    form->addRow(buttons);
    fitDialog(dialog, 28);
    (name.isEmpty() ? person : password)->setFocus();
    connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        try {
            if (password->text().size() < shortestPassword)
                throw Failure(Tr::tr("The password needs at least %1 characters.").arg(shortestPassword));
            if (password->text() != repeated->text())
                throw Failure(Tr::tr("The two passwords differ."));
            const QByteArray id =
                computeInBackground(&dialog, Tr::tr("Making the key…"),
                                    [who = person->text().trimmed(), where = company->text().trimmed(),
                                     secret = password->text()] { return createSelfSignedId(who, where, secret); });
            const QString path =
                chooseFileToWrite(&dialog, Tr::tr("Digital ID"), safeFileName(person->text()) + ".p12", idFilter());
            if (path.isEmpty())
                return;
            writeFile(path, id, Readers::OwnerOnly);
            path_->setText(QDir::toNativeSeparators(path));
            password_->setText(password->text());
            dialog.accept();
        } catch (const Failure& failure) {
            problem->say(Tone::Bad, failure.message());
        }
    });
    dialog.exec();
}

} // namespace sarex
