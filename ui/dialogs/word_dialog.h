#pragma once

#include "core/letter/blocks.h"
#include "ui/look/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>

namespace sarex {

/// Writes the letter or the review as a Word file, in the lab's template if it has one.
/// It stays open, with the cause, for as long as that fails.
class WordDialog : public QDialog {
public:
    enum Subject { OfLetter, OfReview };

    WordDialog(Project project, Subject subject, const QString& suggestedPath, QWidget* parent);

    /// The last, where there are several.
    QString writtenPath() const { return written_; }
    void accept() override;

private:
    bool write();
    void saveStarterTemplate();

    Project project_;
    Subject subject_;
    QLineEdit* template_;
    QCheckBox* forEachMarket_;
    QCheckBox* forEachUnit_;
    QLineEdit* path_;
    Notice* problem_;
    QString confirmedPath_;
    QString written_;
};

} // namespace sarex
