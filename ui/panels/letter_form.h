#pragma once

#include "core/wording/regulation_wording.h"
#include "ui/look/widgets.h"
#include "ui/panels/form_fields.h"
#include "ui/panels/sheet_panel.h"

#include <QScrollArea>

namespace sarex {

/// All that a letter says besides its figures.
class LetterForm : public QScrollArea {
public:
    explicit LetterForm(Document& document);

    /// False while the date is not one, so that no letter goes out with the date that was there before.
    bool isSound() const;
    /// Field::None is the date.
    void focusField(Field field, const Address& at = {});
    void editLastChange();

private:
    QWidget* identifierLine(const Identifier& identifier);
    QWidget* identification();
    QWidget* signatories();
    QWidget* options();
    QWidget* date();

    FormFields& fields_;
    QLineEdit* date_;
    Notice* dateProblem_;
    SheetPanel* revisions_;
};

} // namespace sarex
