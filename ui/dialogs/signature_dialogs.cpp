#include "ui/dialogs/signature_dialogs.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/signing/signing.h"
#include "core/signing/verification_report.h"
#include "ui/dialogs/id_picker.h"
#include "ui/document/background.h"

#include <QFileInfo>
#include <QFormLayout>

namespace sarex {
namespace {

struct CheckedLetter {
    QString path;
    QByteArray bytes;
    Verification verification;
};

std::optional<CheckedLetter> chooseLetter(QWidget* parent, const QString& title) {
    CheckedLetter letter{chooseFileToOpen(parent, title, Tr::tr("PDF letters (*.pdf)"))};
    const auto check = [&] {
        letter.bytes = readFile(letter.path);
        letter.verification = verifyLetter(letter.bytes);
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

} // namespace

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
    form->addRow(hintLabel(Tr::tr(
        "Your digital signature is added to the file. The pages do not change, and earlier signatures stay valid.")));
    form->addRow(picker);
    form->addRow(problem);
    form->addRow(buttons);
    QString written;
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        try {
            const QByteArray bytes = signPdf(letter->bytes, picker->load(), QDateTime::currentDateTimeUtc());
            const QString path = chooseFileToWrite(&dialog, Tr::tr("Save as"),
                                                   QFileInfo(letter->path).completeBaseName() + " countersigned.pdf",
                                                   Tr::tr("PDF letters (*.pdf)"));
            if (path.isEmpty())
                return;
            writeFile(path, bytes);
            written = path;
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
