#pragma once

#include "ui/dialogs/id_picker.h"
#include "ui/dialogs/picture_picker.h"
#include "ui/document/document.h"

#include <QCheckBox>
#include <QDialog>

namespace sarex {

/// Signs and exports the letter. It stays open, with the cause, for as long as that fails.
class ExportDialog : public QDialog {
public:
    ExportDialog(std::shared_ptr<const Snapshot> snapshot, const QString& suggestedPath, QWidget* parent);

    /// The last, where there are several.
    QString writtenPath() const { return written_; }
    bool wasSigned() const { return withImage_->isChecked() || digitally_->isChecked(); }
    void accept() override;

private:
    QWidget* findings() const;
    bool exportLetter();
    QString signatory() const { return fromUtf8(now_->project.signatories.approved.name); }

    std::shared_ptr<const Snapshot> now_;
    QCheckBox* forEachMarket_;
    QCheckBox* forEachUnit_;
    QCheckBox* withImage_;
    QCheckBox* digitally_;
    PicturePicker* picture_;
    IdPicker* id_;
    QLineEdit* path_;
    QString confirmedPath_;
    QString written_;
    Notice* problem_;
};

// What the dialogs that write a letter share.

/// In full, and with its ending. Throws Failure if nothing is typed.
QString pathTyped(const QString& text, const QString& suffix);
/// Each letter's inputs, with the path to write it to.
std::vector<std::pair<Project, QString>> lettersOf(const Project& project, const QString& path, bool forEachMarket,
                                                   bool forEachUnit);
/// True if there is no such file, or the user gives it up.
bool mayReplaceFile(QWidget* parent, const QString& path);
/// Whatever the work throws is shown in the notice.
bool succeeds(Notice& problem, const std::function<bool()>& work);

/// True if there are none, or the user goes on despite them.
bool acceptMissingCharacters(QWidget* parent, const QString& characters);

} // namespace sarex
