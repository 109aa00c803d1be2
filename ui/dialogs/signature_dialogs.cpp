#include "ui/dialogs/signature_dialogs.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/signing/signing.h"
#include "core/signing/verification_report.h"
#include "ui/dialogs/id_picker.h"
#include "ui/dialogs/picture_picker.h"
#include "ui/document/background.h"

#include <QDir>
#include <QFormLayout>

namespace sarex {
namespace {

struct CheckedLetter {
    QString path;
    QByteArray bytes;
    Verification verification;
    std::vector<OpenLine> openLines;
};

std::optional<CheckedLetter> chooseLetter(QWidget* parent, const QString& title) {
    CheckedLetter letter{chooseFileToOpen(parent, title, Tr::tr("PDF letters (*.pdf)"))};
    const auto check = [&] {
        letter.bytes = readFile(letter.path);
        letter.verification = verifyLetter(letter.bytes);
        letter.openLines = openLinesOf(letter.bytes);
    };
    if (letter.path.isEmpty() || !attempt(parent, Tr::tr("“%1” cannot be opened.").arg(letter.path),
                                          [&] { runInBackground(parent, Tr::tr("Checking the letter…"), check); }))
        return std::nullopt;
    return letter;
}

QFormLayout* showReport(QDialog& dialog, const QString& title, const CheckedLetter& letter) {
    dialog.setWindowTitle(title);

    auto* form = new QFormLayout(&dialog);
    form->addRow(headingLabel(excerpt(QFileInfo(letter.path).fileName())));
    for (const ReportLine& line : reportOf(letter.verification)) {
        auto* notice = new Notice;
        form->addRow(line.label, notice);
        notice->say(line.tone == ReportLine::Good  ? Tone::Good
                    : line.tone == ReportLine::Bad ? Tone::Bad
                                                   : Tone::Caution,
                    line.text);
    }
    return form;
}

/// The field of the chosen line; empty for the choice after the last. Nothing if the user cancels.
std::optional<QString> fieldToSign(QWidget* parent, const std::vector<OpenLine>& lines, int chosen,
                                   const DigitalId& id) {
    if (chosen < 0 || chosen >= std::ssize(lines))
        return chosen < 0 ? throw Failure(Tr::tr("Choose the line to sign.")) : QString();
    const OpenLine& line = lines[chosen];
    const bool agreed =
        line.person.isEmpty() || id.belongsTo(line.person) ||
        ask(parent,
            Tr::tr("The certificate is in the name of “%1”, but the signatory is “%2”.").arg(id.name(), line.person),
            {}, {Tr::tr("Sign Anyway")}) == 0;
    return agreed ? std::optional(line.field) : std::nullopt;
}

/// Empty if the user cancels. The letter itself may be replaced, since its signatures are kept.
QString saveSigned(QWidget* parent, const CheckedLetter& letter, const QByteArray& bytes) {
    const QFileInfo file(letter.path);
    const QString name =
        file.completeBaseName().endsWith(" signed") ? file.fileName() : file.completeBaseName() + " signed.pdf";
    QString path =
        chooseFileToWrite(parent, Tr::tr("Save as"), file.dir().filePath(name), Tr::tr("PDF letters (*.pdf)"));
    if (path.isEmpty() || (isSignedFile(path) && !bytes.startsWith(readFile(path)) && !mayReplaceSigned(parent, path)))
        return {};
    writeFile(path, bytes);
    return path;
}

} // namespace

bool mayReplaceSigned(QWidget* parent, const QString& path) {
    return confirmLoss(parent, Tr::tr("“%1” is a digitally signed letter.").arg(QFileInfo(path).fileName()),
                       Tr::tr("Replacing it destroys its signatures. For a new issue, choose another name."),
                       Tr::tr("Replace"));
}

bool acceptUnfitId(QWidget* parent, const DigitalId& id) {
    return id.unfitness().isEmpty() ||
           ask(parent, Tr::tr("Readers will not trust the certificate: %1.").arg(id.unfitness()), {},
               {Tr::tr("Sign Anyway")}) == 0;
}

void verifyLetterFile(QWidget* parent) {
    const std::optional<CheckedLetter> letter = chooseLetter(parent, Tr::tr("Verify a Letter"));
    if (!letter)
        return;
    QDialog dialog(parent);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    showReport(dialog, Tr::tr("Verify a Letter"), *letter)->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    fitDialog(dialog, 36);
    dialog.exec();
}

QString countersignLetterFile(QWidget* parent) {
    const std::optional<CheckedLetter> letter = chooseLetter(parent, Tr::tr("Countersign a Letter"));
    if (!letter)
        return {};
    QDialog dialog(parent);
    QFormLayout* form = showReport(dialog, Tr::tr("Countersign a Letter"), *letter);
    auto* picker = new IdPicker({}, {});
    auto* problem = new Notice;
    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("Sign…"));
    auto* line = new ComboBox;
    auto* withPicture = new QCheckBox(Tr::tr("Signature &image"));
    auto* picture = new PicturePicker;
    const std::vector<OpenLine>& lines = letter->openLines;
    line->setObjectName("line");
    line->setPlaceholderText(Tr::tr("Choose…"));
    for (const OpenLine& open : lines)
        line->addItem(excerpt(open.label));
    line->addItem(Tr::tr("None: an invisible signature"));
    const auto showLine = [&, line, withPicture, picture] {
        const bool isVisible = line->currentIndex() >= 0 && line->currentIndex() < std::ssize(lines);
        picture->setOwner(isVisible ? lines[line->currentIndex()].person : QString());
        withPicture->setEnabled(isVisible);
        withPicture->setChecked(false);
    };
    QObject::connect(line, &QComboBox::currentIndexChanged, &dialog, showLine);
    QObject::connect(withPicture, &QCheckBox::toggled, picture, &QWidget::setEnabled);
    picture->setEnabled(false);
    line->setCurrentIndex(lines.size() < 2 ? 0 : -1);
    showLine();
    form->addRow(hintLabel(
        Tr::tr("Your name and the date fill your line. Nothing else changes, and earlier signatures stay valid.")));
    form->addRow(Tr::tr("Line"), line);
    form->addRow(withPicture, picture);
    form->addRow(picker);
    form->addRow(problem);
    form->addRow(buttons);
    QString written;
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        try {
            const DigitalId id = picker->load();
            const std::optional<QString> field = fieldToSign(&dialog, lines, line->currentIndex(), id);
            if (!field || !acceptUnfitId(&dialog, id))
                return;
            written = saveSigned(&dialog, *letter,
                                 signPdf(letter->bytes, id, QDateTime::currentDateTimeUtc(), *field,
                                         withPicture->isChecked() ? picture->picture() : QImage()));
            if (written.isEmpty())
                return;
            if (withPicture->isChecked())
                picture->remember();
            dialog.accept();
        } catch (const std::exception& failure) {
            problem->say(Tone::Bad, QString::fromUtf8(failure.what()));
        }
    });
    fitDialog(dialog, 36);
    dialog.exec();
    return written;
}

} // namespace sarex
