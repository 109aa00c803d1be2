#include "ui/dialogs/word_dialog.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/files/progress.h"
#include "core/letter/compose.h"
#include "core/letter/review_report.h"
#include "core/word/letter_docx.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/document/background.h"

#include <QDir>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>

namespace sarex {
namespace {

QString wordFilter() {
    return Tr::tr("Word documents (*.docx *.dotx)");
}

} // namespace

WordDialog::WordDialog(Project project, Subject subject, const QString& suggestedPath, QWidget* parent)
    : QDialog(parent), project_(std::move(project)), subject_(subject),
      template_(new QLineEdit(QSettings().value("wordTemplate").toString())),
      forEachMarket_(new QCheckBox(Tr::tr("One letter for each &market"))),
      forEachUnit_(new QCheckBox(Tr::tr("One letter for each &unit"))),
      path_(new QLineEdit(QDir::toNativeSeparators(suggestedPath))), problem_(new Notice) {
    setWindowTitle(Tr::tr("Export to Word"));
    template_->setObjectName("template");
    template_->setAccessibleName(Tr::tr("Template"));
    template_->setPlaceholderText(Tr::tr("None: Sarex's own look"));
    template_->setClearButtonEnabled(true);
    path_->setObjectName("path");
    path_->setAccessibleName(Tr::tr("Save as"));
    auto* form = new QFormLayout(this);
    auto* state = new Notice;
    form->addRow(state);
    if (subject == OfLetter && outcomeOf(assessMarkets(project_)).isDraft())
        state->say(
            Tone::Bad,
            Tr::tr("Errors are open. The letter will be marked DRAFT, draw no conclusion, and cannot be signed."));
    form->addRow(Tr::tr("Template"),
                 pathRow(template_, [this] { return chooseFileToOpen(this, Tr::tr("Template"), wordFilter()); }));
    form->addRow(hintLabel(Tr::tr("In your lab's own Word file, the letter goes where {{body}} stands, and fields such "
                                  "as {{model}} are filled in.")));
    auto* starter = new QPushButton(Tr::tr("Save a Starter Template…"));
    starter->setAutoDefault(false);
    starter->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    form->addRow(starter);
    form->addRow(forEachMarket_);
    form->setRowVisible(forEachMarket_, subject == OfLetter && project_.chosenRules.size() > 1);
    form->addRow(forEachUnit_);
    form->setRowVisible(forEachUnit_, subject == OfLetter && project_.units.size() > 1);
    form->addRow(Tr::tr("Save as"), pathRow(path_, [this] {
                     return confirmedPath_ = chooseFileToWrite(this, Tr::tr("Save as"), path_->text(), wordFilter());
                 }));
    form->addRow(problem_);
    QDialogButtonBox* buttons = dialogButtons(this, Tr::tr("Export"));
    form->addRow(buttons);
    connect(starter, &QPushButton::clicked, this, &WordDialog::saveStarterTemplate);
    connect(buttons, &QDialogButtonBox::accepted, this, &WordDialog::accept);
    fitDialog(*this, 38);
    buttons->button(QDialogButtonBox::Ok)->setFocus();
}

void WordDialog::saveStarterTemplate() {
    const QString path = chooseFileToWrite(this, Tr::tr("Save as"), "template.docx", wordFilter());
    if (!path.isEmpty() && attempt(this, Tr::tr("“%1” was not saved.").arg(path),
                                   [&] { writeFile(path, readFile(":/starter-template.docx")); }))
        template_->setText(QDir::toNativeSeparators(path));
}

bool WordDialog::write() {
    const QString templatePath = QDir::fromNativeSeparators(template_->text().trimmed());
    std::vector<std::pair<QString, QByteArray>> files;
    for (const auto& [inputs, path] : lettersOf(project_, pathTyped(path_->text(), "docx"), forEachMarket_->isChecked(),
                                                forEachUnit_->isChecked())) {
        if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(templatePath))
            throw Failure(Tr::tr("This is the template. Choose another name."));
        const LetterDocx docx = computeInBackground(this, Tr::tr("Writing the letter…"), [&, &inputs = inputs] {
            const Letter letter = subject_ == OfLetter ? composeLetter(inputs, QDate::currentDate())
                                                       : composeReview(inputs, QDate::currentDate());
            try {
                return renderDocx(letter, inputs,
                                  templatePath.isEmpty() ? std::nullopt : std::optional(readFile(templatePath)));
            } catch (const Failure& failure) {
                throw Failure(templatePath.isEmpty() ? failure.message()
                                                     : Tr::tr("Template") + ": " + failure.message());
            }
        });
        const bool warned =
            !docx.warning.isEmpty() && files.empty() && ask(this, docx.warning, {}, {Tr::tr("Go On")}) != 0;
        if (warned || (path != confirmedPath_ && !mayReplaceFile(this, path)))
            return false;
        files.emplace_back(path, docx.bytes);
    }
    for (const auto& [path, bytes] : files)
        writeFile(written_ = path, bytes);
    QSettings().setValue("wordTemplate", template_->text().trimmed());
    return true;
}

void WordDialog::accept() {
    if (succeeds(*problem_, [this] { return write(); }))
        QDialog::accept();
}

} // namespace sarex
