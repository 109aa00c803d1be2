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

    QString writtenPath() const;
    void accept() override;

private:
    QWidget* findings() const;
    bool mayReplace(const QString& path);
    bool exportLetter();
    /// Each letter's inputs, with the path to write it to.
    std::vector<std::pair<Project, QString>> lettersOf(const Project& project) const;
    QString signatory() const { return fromUtf8(now_->project.signatories.approved.name); }

    std::shared_ptr<const Snapshot> now_;
    QCheckBox* forEachMarket_;
    QCheckBox* withImage_;
    QCheckBox* digitally_;
    PicturePicker* picture_;
    IdPicker* id_;
    QLineEdit* path_;
    QString confirmedPath_;
    Notice* problem_;
};

/// True if there are none, or the user goes on despite them.
bool acceptMissingCharacters(QWidget* parent, const QString& characters);

} // namespace sarex
