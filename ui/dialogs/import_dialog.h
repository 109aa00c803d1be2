#pragma once

#include "ui/dialogs/import_ledger.h"
#include "ui/look/widgets.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace sarex {

/// Shows what becomes of each column of a table, lets the user correct that, and asks for what is missing.
class ImportDialog : public QDialog {
public:
    enum class Destination { NewRadios, Modes, Update };

    /// The rows can update the radios of `open`, or become modes of its radio with this index.
    ImportDialog(std::vector<Table> tables, Project open, int radio, QWidget* parent);

    /// For an update, the whole project.
    const Project& imported() const { return imported_; }
    Destination destination() const { return static_cast<Destination>(destination_->currentData().toInt()); }
    void accept() override;

private:
    void showTable();
    void offerDestinations();
    void answer(int part, int column, const Answer& answer);
    void preview();
    void report(const Import& result);
    void showQuestions(const std::vector<Question>& questions);
    Import importRows(const Shape& shape);
    bool hasRole(std::initializer_list<Role> roles) const;

    std::vector<Table> tables_;
    Project open_;
    int radio_;
    Shape shape_;
    Shape sample_;
    QStringList otherSheets_;
    std::map<int, Answers> answers_;
    Import previewed_;
    Project imported_;
    QFormLayout* form_;
    ComboBox* sheet_;
    ComboBox* destination_;
    QLineEdit* name_;
    QLineEdit* distance_;
    ImportLedger* ledger_;
    ImportedRows* rows_;
    QWidget* question_ = nullptr;
    QListWidget* messages_;
    QDialogButtonBox* buttons_;
};

} // namespace sarex
