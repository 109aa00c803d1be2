#include "ui/panels/sheet_panel.h"

#include "ui/document/background.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"
#include "ui/sheets/sheet_commands.h"

#include <QLineEdit>
#include <QToolButton>

namespace sarex {

namespace {

/// A sum that loses a member can only get lower, so that is never done unasked.
void removeRowsAfterAsking(SheetView& view) {
    const QStringList groups = groupsLosingARadio(view);
    if (groups.isEmpty() ||
        ask(&view, Tr::tr("Delete a radio that transmits together with others?"),
            Tr::tr("It leaves the sums of: %1").arg(excerpt(groups.join(", "), 200)), {Tr::tr("Delete")}) == 0)
        removeRows(view);
}

} // namespace

std::vector<RowCommand> rowCommands() {
    return {
        {Tr::tr("Add Row"), iconOf(Symbol::Add), Qt::CTRL | Qt::Key_Plus, addRow},
        {Tr::tr("Duplicate"), iconOf(Symbol::Duplicate), Qt::CTRL | Qt::SHIFT | Qt::Key_D, duplicateRows},
        {Tr::tr("Move Up"), iconOf(Symbol::Up), Qt::ALT | Qt::Key_Up, [](SheetView& view) { moveRows(view, -1); }},
        {Tr::tr("Move Down"), iconOf(Symbol::Down), Qt::ALT | Qt::Key_Down, [](SheetView& view) { moveRows(view, 1); }},
        {Tr::tr("Delete Rows"), iconOf(Symbol::Remove), Qt::CTRL | Qt::Key_Minus, removeRowsAfterAsking}};
}

void runOn(SheetView& view, const std::function<void(SheetView&)>& command) {
    if (view.commitEditor())
        attempt(&view, Tr::tr("Nothing was changed."), [&] { command(view); });
}

SheetPanel::SheetPanel(Document& document, Sheet sheet)
    : view_(new SheetView(document, std::move(sheet))), scope_(new ShortenedLabel), bar_(new QHBoxLayout) {
    const Sheet& shown = view_->sheetModel().sheet();
    scope_->setForegroundRole(QPalette::PlaceholderText);
    scope_->setMinimumHeight(fontMetrics().height() + 12);
    bar_->setSpacing(0);
    bar_->addWidget(headingLabel(shown.title));
    bar_->addSpacing(8);
    bar_->addWidget(scope_, 1);
    for (const RowCommand& command : shown.kind == ItemKind::Fixed ? std::vector<RowCommand>() : rowCommands())
        addButton(command.text + " (" + command.shortcut.toString(QKeySequence::NativeText) + ")", command.icon,
                  [this, run = command.run] { runOn(*view_, run); });
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(1);
    layout->addLayout(bar_);
    layout->addWidget(view_, 1);
    layout->addWidget(view_->columnBar());
}

void SheetPanel::addButton(const QString& text, const QIcon& icon, const std::function<void()>& run) {
    QToolButton* button = iconButton(text, icon);
    connect(button, &QToolButton::clicked, this, run);
    bar_->addWidget(button);
}

SheetPanel* SheetPanel::following(const SheetPanel* parent) {
    connect(&view_->sheetModel(), &SheetModel::refreshed, this, [this] {
        const SheetModel& model = view_->sheetModel();
        const Project& project = model.snapshot().project;
        scope_->setText(model.scope().position >= 0 ? positionName(project, model.scope().position)
                                                    : placeOf(project, model.scope()));
    });
    view_->follow(parent->view());
    return this;
}

SheetPanel* SheetPanel::withFilter() {
    auto* filter = new QLineEdit;
    filter->setObjectName("filter");
    filter->setPlaceholderText(Tr::tr("Filter"));
    filter->setAccessibleName(Tr::tr("Filter"));
    filter->setClearButtonEnabled(true);
    filter->setFixedWidth(15 * fontMetrics().height());
    connect(filter, &QLineEdit::textChanged, &view_->sheetModel(), &SheetModel::filter);
    connect(view_, &SheetView::filterCleared, filter, &QLineEdit::clear);
    bar_->insertWidget(3, filter);
    bar_->insertSpacing(4, 8);
    return this;
}

} // namespace sarex
