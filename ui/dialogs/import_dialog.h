#pragma once

#include "core/import/import.h"
#include "ui/look/widgets.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QTableWidget>

namespace sarex {

/// Shows how each column of a table was understood, lets the user correct that, and asks for what is missing.
class ImportDialog : public QDialog {
public:
    /// With `radio`, the rows can also become modes of the radio of that name.
    ImportDialog(std::vector<Table> tables, std::optional<QString> radio, QWidget* parent);

    const Project& imported() const { return imported_; }
    bool intoRadio() const;
    void accept() override;

private:
    void showTable();
    void addChoosers(int column);
    void showUnits(int column);
    void preview();
    void report(const Import& result);
    Import importRows(const Listing& listing);
    bool hasRole(Role role) const;
    QString mappingKey() const;
    void recallMapping();

    std::vector<Table> tables_;
    std::optional<QString> radio_;
    Listing listing_;
    Listing sample_;
    std::vector<Column> columns_;
    QSet<int> corrected_;
    int previewedRadios_ = 0;
    Project imported_;
    QFormLayout* form_;
    ComboBox* sheet_;
    ComboBox* destination_;
    QLineEdit* name_;
    QLineEdit* distance_;
    QTableWidget* grid_;
    QListWidget* messages_;
    QDialogButtonBox* buttons_;
};

} // namespace sarex
