#include "ui/dialogs/export_dialog.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/files/progress.h"
#include "core/letter/layouts.h"
#include "core/pdf/letter_pdf.h"
#include "core/pdf/pages/images.h"
#include "core/signing/signing.h"
#include "core/wording/finding_text.h"
#include "ui/document/background.h"
#include "ui/document/lab_profile.h"

#include <QDir>
#include <QFormLayout>
#include <QPushButton>

namespace sarex {
namespace {

/// A way of signing: what it proves, and its fields while it is ticked.
void addWay(QVBoxLayout* layout, QCheckBox* way, const QString& proves, QWidget* fields = nullptr) {
    auto* below = new QVBoxLayout;
    below->setContentsMargins(22, 0, 0, 4);
    below->addWidget(hintLabel(proves));
    layout->addWidget(way);
    layout->addLayout(below);
    if (!fields)
        return;
    below->addWidget(fields);
    fields->setEnabled(way->isChecked());
    QObject::connect(way, &QCheckBox::toggled, fields, [fields](bool on) {
        fields->setEnabled(on);
        if (on)
            fields->setFocus();
    });
}

} // namespace

bool acceptMissingCharacters(QWidget* parent, const QString& characters) {
    return characters.isEmpty() || ask(parent, Tr::tr("Some characters cannot be printed."),
                                       missingCharactersMessage(characters), {Tr::tr("Go On")}) == 0;
}

ExportDialog::ExportDialog(std::shared_ptr<const Snapshot> snapshot, const QString& suggestedPath, QWidget* parent)
    : QDialog(parent), now_(std::move(snapshot)), withImage_(new QCheckBox(Tr::tr("Signature &image"))),
      digitally_(new QCheckBox(Tr::tr("&Digital signature"))),
      remember_(new QCheckBox(Tr::tr("Keep it in my profile"))), picture_(new QLabel),
      id_(new IdPicker(signatory(), fromUtf8(now_->project.lab.name))),
      path_(new QLineEdit(QDir::toNativeSeparators(suggestedPath))), problem_(new Notice) {
    const bool draft = now_->results.hasErrors();
    setWindowTitle(Tr::tr("Sign and Export"));
    withImage_->setObjectName("withImage");
    digitally_->setObjectName("digitally");
    path_->setObjectName("path");
    path_->setAccessibleName(Tr::tr("Save as"));
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    auto* state = new Notice;
    layout->addWidget(state);
    if (draft)
        state->say(
            Tone::Bad,
            Tr::tr("Errors are open. The letter will be marked DRAFT, draw no conclusion, and cannot be signed."));
    else if (now_->results.verdict != Verdict::Excluded)
        state->say(Tone::Bad, Tr::tr("The device does not pass. The letter will name what needs evaluation."));
    else if (now_->results.count(Severity::Warning) > 0)
        state->say(Tone::Caution, Tr::tr("A reviewer may send the letter back for these:"));
    else
        state->say(Tone::Good, Tr::tr("No error or warning is open."));
    if (draft || now_->results.count(Severity::Warning) > 0)
        layout->addWidget(findings());
    layout->addSpacing(6);

    auto* printed = new QCheckBox(Tr::tr("Printed block, for ink"));
    printed->setChecked(true);
    printed->setFocusPolicy(Qt::NoFocus);
    connect(printed, &QCheckBox::clicked, printed, [printed] { printed->setChecked(true); });
    addWay(layout, printed, Tr::tr("Always included. A signature in ink vouches for that sheet of paper."));
    addWay(layout, withImage_, Tr::tr("It looks signed but proves nothing: anybody can copy a picture."), imageRow());
    addWay(layout, digitally_, Tr::tr("It proves that the file has not changed, and whose key signed it."), id_);
    withImage_->setEnabled(!draft);
    digitally_->setEnabled(!draft);

    auto* target = new QFormLayout;
    target->addRow(Tr::tr("Save as"), pathRow(path_, [this] {
                       return confirmedPath_ = chooseFileToWrite(this, Tr::tr("Save as"), writtenPath(),
                                                                 Tr::tr("PDF letters (*.pdf)"));
                   }));
    layout->addSpacing(6);
    layout->addLayout(target);
    layout->addWidget(problem_);
    QDialogButtonBox* buttons = dialogButtons(this, draft ? Tr::tr("Export Draft") : Tr::tr("Export"));
    layout->addStretch();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    fitDialog(*this, 38);
    buttons->button(QDialogButtonBox::Ok)->setFocus();
}

QWidget* ExportDialog::findings() const {
    constexpr int mostListed = 100;
    QListWidget* list = messageList();
    list->setObjectName("warnings");
    for (const Finding& finding : now_->results.findings)
        if (finding.severity != Severity::Note && list->count() < mostListed)
            addMessage(list, toneOf(finding.severity), describe(finding, now_->project, now_->results));
    list->setFixedHeight(std::clamp(list->count() * 2, 3, 7) * fontMetrics().height());
    return list;
}

QWidget* ExportDialog::imageRow() {
    auto* choose = new QPushButton(Tr::tr("Choose…"));
    choose->setObjectName("chooseImage");
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseFileToOpen(this, Tr::tr("Signature"), Tr::tr("Images (*.png *.jpg *.jpeg)"));
            !path.isEmpty())
            attempt(this, Tr::tr("“%1” cannot be opened.").arg(path),
                    [&] { showImage(readImage(readFile(path, limits::imageBytes))); });
    });
    showImage(signatory().isEmpty() ? QImage() : profile::signatureOf(signatory()));
    remember_->setChecked(!image_.isNull());
    remember_->setEnabled(!signatory().isEmpty());
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(choose);
    layout->addWidget(remember_);
    layout->addWidget(picture_, 1);
    row->setFocusProxy(choose);
    return row;
}

void ExportDialog::showImage(const QImage& image) {
    image_ = image;
    if (!image.isNull())
        picture_->setPixmap(QPixmap::fromImage(image.scaled(150, 32, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
}

QString ExportDialog::writtenPath() const {
    const QString path = QDir(lastFolder()).absoluteFilePath(QDir::fromNativeSeparators(path_->text().trimmed()));
    return suffixOf(path) == "pdf" ? path : path + ".pdf";
}

bool ExportDialog::exportLetter() {
    if (path_->text().trimmed().isEmpty())
        throw Failure(Tr::tr("Name the file to write."));
    if (withImage_->isChecked() && image_.isNull())
        throw Failure(Tr::tr("Choose the signature image."));
    const std::optional<DigitalId> id = digitally_->isChecked() ? std::optional(id_->load()) : std::nullopt;
    Project project = now_->project;
    if (id && signatory().isEmpty())
        project.signatories.approved.name = id->name().toStdString();
    else if (id && !id->belongsTo(signatory()) &&
             ask(this,
                 Tr::tr("The certificate is in the name of “%1”, but the signatory is “%2”.")
                     .arg(id->name(), signatory()),
                 {}, {Tr::tr("Sign Anyway")}) != 0)
        return false;

    const SignatureMark mark{withImage_->isChecked() ? image_ : QImage(), id ? id->name() : QString()};
    const LetterPdf pdf = computeInBackground(this, Tr::tr("Writing the letter…"), [&] {
        return renderPdf(composeLetter(project, QDate::currentDate()), mark);
    });
    if (!acceptMissingCharacters(this, pdf.missingCharacters))
        return false;
    const QString path = writtenPath();
    if (path != confirmedPath_ && QFileInfo::exists(path) &&
        ask(this, Tr::tr("“%1” exists already. Replace it?").arg(QFileInfo(path).fileName()), {},
            {Tr::tr("Replace")}) != 0)
        return false;
    runInBackground(this, Tr::tr("Writing the letter…"), [&] {
        writeFile(path, id ? signPdf(pdf.bytes, *id, QDateTime::currentDateTimeUtc()) : pdf.bytes);
    });
    if (withImage_->isChecked() && !signatory().isEmpty())
        profile::rememberSignature(signatory(), remember_->isChecked() ? image_ : QImage());
    return true;
}

void ExportDialog::accept() {
    problem_->say(Tone::Bad, {});
    try {
        if (exportLetter())
            QDialog::accept();
    } catch (const Cancelled&) {
        return;
    } catch (const std::exception& failure) {
        problem_->say(Tone::Bad, QString::fromUtf8(failure.what()));
    }
}

} // namespace sarex
