#include "ui/dialogs/export_dialog.h"

#include "core/device/editing.h"
#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/files/progress.h"
#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/review/markets.h"
#include "core/signing/signing.h"
#include "core/signing/verification.h"
#include "core/wording/regulation_wording.h"
#include "ui/dialogs/signature_dialogs.h"
#include "ui/document/background.h"
#include "ui/document/lab_profile.h"

#include <QDir>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>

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
    : QDialog(parent), now_(std::move(snapshot)), forEachMarket_(new QCheckBox(Tr::tr("One letter for each &market"))),
      forEachUnit_(new QCheckBox(Tr::tr("One letter for each &unit"))),
      withImage_(new QCheckBox(Tr::tr("Signature &image"))), digitally_(new QCheckBox(Tr::tr("&Digital signature"))),
      picture_(new PicturePicker), id_(new IdPicker(signatory(), fromUtf8(now_->project.lab.name))),
      path_(new QLineEdit(QDir::toNativeSeparators(suggestedPath))), problem_(new Notice) {
    const bool draft = outcomeOf(now_->markets()).isDraft();
    const bool warned = std::ranges::any_of(
        now_->markets(), [](const MarketResults& market) { return market.results.count(Severity::Warning) > 0; });
    setWindowTitle(Tr::tr("Sign and Export"));
    withImage_->setObjectName("withImage");
    digitally_->setObjectName("digitally");
    picture_->setOwner(signatory());
    // Somebody else's letter is not offered the user's picture.
    withImage_->setChecked(!draft && QSettings().value("signing/picture").toBool() &&
                           !profile::signatureOf(signatory()).isNull());
    digitally_->setChecked(!draft && QSettings().value("signing/digitally").toBool());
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
    else if (!outcomeOf(now_->markets()).passes())
        state->say(Tone::Bad, Tr::tr("The device does not pass. The letter will name what needs evaluation."));
    else if (warned)
        state->say(Tone::Caution, Tr::tr("A reviewer may send the letter back for these:"));
    else
        state->say(Tone::Good, Tr::tr("No error or warning is open."));
    if (draft || warned)
        layout->addWidget(findings());
    layout->addSpacing(6);

    layout->addWidget(hintLabel(Tr::tr("The letter always has a block to sign in ink.")));
    addWay(layout, withImage_, Tr::tr("It looks signed but proves nothing: anybody can copy a picture."), picture_);
    addWay(layout, digitally_, Tr::tr("It proves that the file has not changed, and whose key signed it."), id_);
    layout->addWidget(hintLabel(
        Tr::tr("Each approver's line is a signature field. Others can sign theirs later. With a key on a token or in "
               "the Windows store, sign yours in Acrobat or another program; Sarex verifies that too.")));
    withImage_->setEnabled(!draft);
    digitally_->setEnabled(!draft);

    auto* target = new QFormLayout;
    target->addRow(Tr::tr("Save as"), pathRow(path_, [this] {
                       return confirmedPath_ = chooseFileToWrite(this, Tr::tr("Save as"), path_->text(),
                                                                 Tr::tr("PDF letters (*.pdf)"));
                   }));
    layout->addSpacing(6);
    layout->addWidget(forEachMarket_);
    forEachMarket_->setObjectName("forEachMarket");
    forEachMarket_->setVisible(now_->markets().size() > 1);
    layout->addWidget(forEachUnit_);
    forEachUnit_->setObjectName("forEachUnit");
    forEachUnit_->setVisible(now_->project.units.size() > 1 && !draft);
    layout->addLayout(target);
    layout->addWidget(problem_);
    QDialogButtonBox* buttons = dialogButtons(this, draft ? Tr::tr("Export Draft") : Tr::tr("Export"));
    layout->addStretch();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    fitDialog(*this, 38);
    (digitally_->isChecked() ? static_cast<QWidget*>(id_) : buttons->button(QDialogButtonBox::Ok))->setFocus();
}

QWidget* ExportDialog::findings() const {
    constexpr int mostListed = 100;
    QListWidget* list = messageList();
    list->setObjectName("warnings");
    for (const MarketFinding& each : findingsOf(now_->markets()))
        if (each.finding->severity != Severity::Note && list->count() < mostListed)
            addMessage(list, toneOf(each.finding->severity), describe(each));
    list->setFixedHeight(std::clamp(list->count() * 2, 3, 7) * fontMetrics().height());
    return list;
}

QString pathTyped(const QString& text, const QString& suffix) {
    if (text.trimmed().isEmpty())
        throw Failure(Tr::tr("Name the file to write."));
    const QString path = QDir(lastFolder()).absoluteFilePath(QDir::fromNativeSeparators(text.trimmed()));
    return suffixOf(path) == suffix ? path : path + "." + suffix;
}

std::vector<std::pair<Project, QString>> lettersOf(const Project& project, const QString& path, bool forEachMarket,
                                                   bool forEachUnit) {
    if (!forEachMarket && !forEachUnit)
        return {{project, path}};
    std::vector<std::pair<Project, QString>> letters;
    for (int u = 0; forEachUnit && u < project.units.size(); ++u) {
        const QString unit = QString(" %1 %2").arg(QString::number(u + 1), safeFileName(unitName(project, u)));
        std::ranges::move(lettersOf(projectOfUnit(project, u), QString(path).insert(path.lastIndexOf(u'.'), unit),
                                    forEachMarket, false),
                          std::back_inserter(letters));
    }
    if (forEachUnit)
        return letters;
    for (const RuleSet rules : project.chosenRules) {
        letters.emplace_back(project,
                             QString(path).insert(path.lastIndexOf(u'.'), " " + wordingOf(rules).terms().regulator));
        letters.back().first.chosenRules = {rules};
    }
    return letters;
}

bool mayReplaceFile(QWidget* parent, const QString& path) {
    return !QFileInfo::exists(path) ||
           ask(parent, Tr::tr("“%1” exists already. Replace it?").arg(QFileInfo(path).fileName()), {},
               {Tr::tr("Replace")}) == 0;
}

bool succeeds(Notice& problem, const std::function<bool()>& work) {
    problem.say(Tone::Bad, {});
    try {
        return work();
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& failure) {
        problem.say(Tone::Bad, QString::fromUtf8(failure.what()));
        return false;
    }
}

bool ExportDialog::exportLetter() {
    const QString target = pathTyped(path_->text(), "pdf");
    const QImage picture = withImage_->isChecked() ? picture_->picture() : QImage();
    const std::optional<DigitalId> id = digitally_->isChecked() ? std::optional(id_->load()) : std::nullopt;
    Project project = now_->project;
    const bool isStranger = id && !hasLineFor(project.signatories, *id);
    if (isStranger && signatory().isEmpty())
        project.signatories.approved.name = id->name().toStdString();
    else if (isStranger && ask(this,
                               Tr::tr("The certificate is in the name of “%1”, but the signatory is “%2”.")
                                   .arg(id->name(), signatory()),
                               {}, {Tr::tr("Sign Anyway")}) != 0)
        return false;

    if (id && !acceptUnfitId(this, *id))
        return false;

    // Nothing is written before every question is answered.
    std::vector<std::pair<QString, QByteArray>> files;
    for (const auto& [inputs, path] :
         lettersOf(project, target, forEachMarket_->isChecked(), forEachUnit_->isChecked())) {
        if ((id || !picture.isNull()) && forEachUnit_->isChecked() && outcomeOf(assessMarkets(inputs)).isDraft())
            throw Failure(Tr::tr("“%1” would be a draft, which cannot be signed.").arg(QFileInfo(path).fileName()));
        const LetterPdf pdf = computeInBackground(this, Tr::tr("Writing the letter…"), [&, &inputs = inputs] {
            return renderPdf(composeLetter(inputs, QDate::currentDate()), id ? QImage() : picture);
        });
        if (!acceptMissingCharacters(this, pdf.missingCharacters))
            return false;
        if (isSignedFile(path) ? !mayReplaceSigned(this, path) : path != confirmedPath_ && !mayReplaceFile(this, path))
            return false;
        files.emplace_back(path, pdf.bytes);
    }
    runInBackground(this, Tr::tr("Writing the letter…"), [&] {
        for (const auto& [path, bytes] : files)
            writeFile(path, id ? signNewLetter(bytes, *id, QDateTime::currentDateTimeUtc(), picture) : bytes);
    });
    written_ = files.back().first;
    if (withImage_->isChecked())
        picture_->remember();
    if (!outcomeOf(now_->markets()).isDraft()) {
        QSettings().setValue("signing/picture", withImage_->isChecked());
        QSettings().setValue("signing/digitally", digitally_->isChecked());
    }
    return true;
}

void ExportDialog::accept() {
    if (succeeds(*problem_, [this] { return exportLetter(); }))
        QDialog::accept();
}

} // namespace sarex
