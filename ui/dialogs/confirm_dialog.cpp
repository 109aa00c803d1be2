#include "ui/dialogs/confirm_dialog.h"

#include "core/assessment/confirmations.h"
#include "core/device/limits.h"
#include "core/wording/figures.h"
#include "ui/document/lab_profile.h"
#include "ui/look/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace sarex {
namespace {

void listFigures(QTableWidget& table, const CitedFigures& figures) {
    table.setRowCount(static_cast<int>(figures.size()));
    for (int row = 0; row < table.rowCount(); ++row) {
        const QStringList cells{fromUtf8(figures[row]->citation), fromUtf8(figures[row]->meaning),
                                textOf(*figures[row])};
        for (int column = 0; column < cells.size(); ++column)
            table.setItem(row, column, new QTableWidgetItem(cells[column]));
    }
    table.resizeColumnsToContents();
}

} // namespace

void confirmFigures(Document& document, QWidget* parent) {
    const std::shared_ptr<const Snapshot> now = document.snapshot();
    const Project& project = now->project;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Confirm Figures of %1").arg(nameOf(now->results.rules)));
    auto* table = new QTableWidget(0, 3);
    table->setAccessibleName(Tr::tr("Figures"));
    table->setHorizontalHeaderLabels({Tr::tr("Clause"), Tr::tr("Figure"), Tr::tr("Value")});
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->hide();
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setTabKeyNavigation(false);
    auto* all = new QCheckBox(Tr::tr("List &all recalled figures, so that no later project asks again"));
    auto* name = new QLineEdit(project.confirmations.empty() ? QString() : fromUtf8(project.confirmations.back().who));
    name->setMaxLength(limits::nameLength);
    QDialogButtonBox* buttons = dialogButtons(&dialog, Tr::tr("They Match My Copy"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(
        Tr::tr("Sarex has these figures from memory, and nobody has checked them against the text. Compare each "
               "with your own copy. If one differs, cancel, and do not use this result."),
        true));
    form->addRow(table);
    form->addRow(all);
    form->addRow(Tr::tr("&Checked by"), name);
    form->addRow(buttons);

    CitedFigures figures;
    const auto refresh = [&] {
        figures = unconfirmed(project, now->results.rules,
                              all->isChecked() ? allRecalledFiguresOf(now->results.rules) : now->results.recalled);
        listFigures(*table, figures);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!name->text().trimmed().isEmpty());
    };
    QObject::connect(all, &QCheckBox::toggled, &dialog, refresh);
    QObject::connect(name, &QLineEdit::textChanged, &dialog, refresh);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    refresh();
    name->setFocus();
    dialog.resize(48 * dialog.fontMetrics().height(), 26 * dialog.fontMetrics().height());
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto record = [&](Project& in) {
        confirm(in, now->results.rules, figures, name->text().simplified().toStdString(),
                QDate::currentDate().toString(Qt::ISODate).toStdString());
    };
    document.edit(Tr::tr("Confirm Figures"), record);
    // Only what was compared here is the lab's own: the project may carry somebody else's confirmations.
    Project own;
    record(own);
    profile::rememberConfirmations(own);
}

} // namespace sarex
