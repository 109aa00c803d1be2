#include "ui/sheets/sheet_view.h"

#include "core/files/failure.h"
#include "ui/document/background.h"
#include "ui/look/widgets.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace sarex {

SheetView::SheetView(Document& document, Sheet sheet)
    : model_(new SheetModel(document, std::move(sheet), this)), delegate_(new CellDelegate(*model_, this)),
      columnBar_(new QScrollBar(Qt::Horizontal, this)) {
    setModel(model_);
    setItemDelegate(delegate_);
    setAccessibleName(model_->sheet().title);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    columnBar_->setPageStep(2);
    columnBar_->hide();
    setWordWrap(false);
    setShowGrid(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicatorClearable(true);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);

    fitTimer_.setSingleShot(true);
    fitTimer_.setInterval(30);
    connect(&fitTimer_, &QTimer::timeout, this, &SheetView::measure);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, &fitTimer_, qOverload<>(&QTimer::start));
    connect(columnBar_, &QScrollBar::valueChanged, this, &SheetView::fitColumns);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, [this](int column, int, int width) {
        if (fitting_ || !horizontalHeader()->underMouse() || !QGuiApplication::mouseButtons())
            return;
        draggedWidths_[column] = width;
        fitTimer_.start();
    });
    connect(model_, &SheetModel::modelAboutToBeReset, this, [this] {
        currentTitle_ = model_->headerData(currentIndex().column(), Qt::Horizontal, Qt::DisplayRole).toString();
    });
    connect(model_, &SheetModel::modelReset, this, [this] {
        draggedWidths_.clear();
        if (const auto same = std::ranges::find(model_->columns(), currentTitle_, &SheetColumn::title);
            same != model_->columns().end())
            currentColumn_ = static_cast<int>(same - model_->columns().begin());
    });
    connect(model_, &SheetModel::refreshed, this, &SheetView::afterRefresh);
    connect(model_, &SheetModel::refused, this,
            [this](const QString& reason) { showProblem(this, Tr::tr("Nothing was changed."), reason); });
    connect(&document, &Document::replaced, this, [this] {
        // The same ids stand for other things in another project.
        currentKey_ = 0;
        currentColumn_ = 0;
        const QScopedValueRollback quiet(entering_, true);
        reset();
    });
    connect(&document, &Document::replaced, this, &SheetView::showInOrder, Qt::QueuedConnection);
    afterRefresh();
}

void SheetView::follow(SheetView* parent) {
    const auto update = [this, parent] {
        const bool other = std::exchange(parentKey_, parent->currentKey_) != parent->currentKey_;
        model_->follow(parent->model_, parent->currentKey_);
        if (other)
            horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    };
    connect(parent, &SheetView::currentLineChanged, this, update);
    update();
}

void SheetView::showInOrder() {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    if (model_->isRearranged()) {
        model_->filter({});
        emit filterCleared();
    }
}

void SheetView::afterRefresh() {
    if (const Line* line = model_->lineAt(currentIndex().row())) {
        currentKey_ = line->key;
    } else if (!currentIndex().isValid() || (!currentLine() && !model_->lines().empty())) {
        const QScopedValueRollback quiet(entering_, true);
        const int row = model_->rowOf(currentKey_) < 0 ? firstRowToShow() : model_->rowOf(currentKey_);
        selectionModel()->setCurrentIndex(model_->index(row, std::min(currentColumn_, model_->columnCount() - 1)),
                                          QItemSelectionModel::ClearAndSelect);
    }
    emit currentLineChanged();
    if (std::ssize(needs_) == model_->columnCount())
        fitTimer_.start();
    else
        measure();
}

/// Of a mode's channels the worst, which is the one that its verdict is about.
int SheetView::firstRowToShow() const {
    const int worst = model_->scope().mode < 0 ? -1 : model_->snapshot().results.worstOf(model_->scope());
    const auto found = std::ranges::find(model_->lines(), worst, &Line::row);
    return worst < 0 || found == model_->lines().end() ? 0 : static_cast<int>(found - model_->lines().begin());
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (current.row() != previous.row())
        viewport()->update();
    currentColumn_ = current.isValid() ? current.column() : currentColumn_;
    // While rows are being removed, the current one passes over lines that are about to go.
    if (const Line* line = model_->lineAt(current.row()); line && !model_->isRefreshing()) {
        currentKey_ = line->key;
        emit currentLineChanged();
    }
}

void SheetView::goTo(int row, int column) {
    const QModelIndex index = model_->index(std::clamp(row, 0, std::max(model_->rowCount() - 1, 0)), column);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
}

bool SheetView::reveal(const Address& at, Field field) {
    const auto agree = [](int a, int b) { return a < 0 || b < 0 || a == b; };
    const auto find = [&] {
        return std::ranges::find_if(model_->lines(), [&](const Line& line) {
            return agree(line.at.radio, at.radio) && agree(line.at.mode, at.mode) &&
                   agree(line.at.channel, at.channel) && agree(line.at.position, at.position) &&
                   agree(line.at.group, at.group) && agree(line.at.revision, at.revision) &&
                   agree(line.at.unit, at.unit) && agree(line.at.evaluation, at.evaluation);
        });
    };
    if (find() == model_->lines().end())
        showInOrder();
    const SheetColumns& columns = model_->columns();
    const auto column = std::ranges::find_if(columns, [&](const SheetColumn& each) {
        return field != Field::None && each.field == field && agree(each.position, at.position);
    });
    goTo(static_cast<int>(find() - model_->lines().begin()),
         column == columns.end() ? 0 : static_cast<int>(column - columns.begin()));
    return column != columns.end();
}

QModelIndexList SheetView::chosenCells() const {
    QModelIndexList cells = selectionModel()->selection().indexes();
    if (cells.isEmpty() && currentIndex().isValid())
        cells << currentIndex();
    std::sort(cells.begin(), cells.end());
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    return cells;
}

bool SheetView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool handled = QTableView::edit(index, trigger, event);
    if (QWidget* opened = indexWidget(index); opened && opened != editor_) {
        editor_ = opened;
        edited_ = index;
        opened->installEventFilter(this);
    }
    return handled;
}

bool SheetView::enterTyped(bool intoWholeSelection) {
    const std::optional<QString> text =
        editor_ && edited_.isValid() && !entering_ ? CellDelegate::enteredText(editor_) : std::nullopt;
    delete refusal_;
    if (!text)
        return true;
    // Within one column, Enter is enough to fill a selection. Across columns that would too often be a slip.
    const QModelIndexList selected = chosenCells();
    const bool oneColumn = std::all_of(selected.begin(), selected.end(),
                                       [&](const QModelIndex& cell) { return cell.column() == edited_.column(); });
    std::vector<CellEntry> entries{{edited_.row(), edited_.column(), *text}};
    if ((intoWholeSelection || oneColumn) && selected.contains(edited_))
        for (const QModelIndex& cell : selected)
            if (cell != edited_ && model_->lineAt(cell.row()))
                entries.push_back({cell.row(), cell.column(), *text});
    const bool hadFocus = editor_->hasFocus();
    try {
        const QScopedValueRollback once(entering_, true);
        model_->enter(Tr::tr("Edit"), entries);
    } catch (const Failure& failure) {
        showRefusal(failure.message());
        return false;
    }
    // An entry that brings new columns resets the table, and Qt has then taken the editor away with the focus.
    if (!edited_.isValid())
        editor_ = nullptr;
    closeEditor(editor_, QAbstractItemDelegate::NoHint);
    if (hadFocus && isVisible())
        setFocus();
    return true;
}

bool SheetView::commitEditor() {
    if (editor_ && !enterTyped(false)) {
        editor_->setFocus();
        return false;
    }
    closeEditor(editor_, QAbstractItemDelegate::NoHint);
    return true;
}

void SheetView::commitData(QWidget* editor) {
    if (editor == editor_)
        enterTyped(false);
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    if (!editor || editor != editor_ ||
        (refusal_ && hint != QAbstractItemDelegate::RevertModelCache && edited_.isValid()))
        return;
    delete refusal_;
    editor_ = nullptr;
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
}

void SheetView::showRefusal(const QString& reason) {
    refusal_ = plainLabel(reason + " " + Tr::tr("Esc discards the entry."), true);
    refusal_->setObjectName("refusal");
    refusal_->setParent(parentWidget() ? window() : this);
    refusal_->setStyleSheet(
        QString(
            "background: palette(base); color: palette(text); border: 2px solid %1; border-radius: 4px; padding: 5px")
            .arg(colourOf(Tone::Bad, palette()).name()));
    const int width = 24 * fontMetrics().height();
    const QPoint below = editor_->mapTo(refusal_->parentWidget(), editor_->rect().bottomLeft());
    refusal_->ensurePolished();
    refusal_->setGeometry(std::max(std::min(below.x(), window()->width() - width - 4), 0), below.y() + 3, width,
                          refusal_->heightForWidth(width));
    refusal_->show();
    connect(editor_, &QObject::destroyed, refusal_, &QObject::deleteLater);
}

bool SheetView::eventFilter(QObject* watched, QEvent* event) {
    if (watched == editor_ && refusal_ && (event->type() == QEvent::Hide || event->type() == QEvent::Show))
        refusal_->setVisible(event->type() == QEvent::Show);
    if (watched != editor_ || event->type() != QEvent::KeyPress)
        return QTableView::eventFilter(watched, event);
    const auto& key = *static_cast<QKeyEvent*>(event);
    const bool vertical = (key.key() == Qt::Key_Up || key.key() == Qt::Key_Down) && !qobject_cast<QComboBox*>(editor_);
    const bool enter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    if (!vertical && !enter && key.key() != Qt::Key_Tab && key.key() != Qt::Key_Backtab)
        return false;
    const bool fill = enter && key.modifiers().testFlag(Qt::ControlModifier);
    if (enterTyped(fill)) {
        closeEditor(editor_, QAbstractItemDelegate::NoHint);
        if (!fill)
            moveAfter(key);
    }
    return true;
}

/// After a run of Tabs, Enter returns to the column where the run began.
void SheetView::moveAfter(const QKeyEvent& key) {
    const QModelIndex from = currentIndex();
    if (key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab) {
        const QModelIndex to = moveCursor(key.key() == Qt::Key_Tab ? MoveNext : MovePrevious, {});
        if (to.isValid())
            goTo(to.row(), to.column());
        return;
    }
    const bool up = key.key() == Qt::Key_Up || key.modifiers().testFlag(Qt::ShiftModifier);
    const bool returns = columnBeforeTabs_ >= 0 && !up && key.key() != Qt::Key_Down;
    goTo(from.row() + (up ? -1 : 1), returns ? columnBeforeTabs_ : from.column());
    columnBeforeTabs_ = -1;
}

/// Tab skips computed cells, and leaves the table at its end.
QModelIndex SheetView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    if (action != MoveNext && action != MovePrevious) {
        columnBeforeTabs_ = -1;
        const int way = action == MoveRight ? 1 : action == MoveLeft ? -1 : 0;
        // Qt would skip the columns that are scrolled away.
        for (int c = currentIndex().column() + way; way != 0 && c >= 0 && c < model_->columnCount(); c += way) {
            bringIntoSight(c);
            if (!isColumnHidden(c))
                return currentIndex().siblingAtColumn(c);
        }
        bringIntoSight(action == MoveEnd ? model_->columnCount() - 1 : currentIndex().column());
        return QTableView::moveCursor(action, modifiers);
    }
    const int columns = model_->columnCount();
    const int step = action == MoveNext ? 1 : -1;
    for (int at = currentIndex().row() * columns + currentIndex().column() + step;
         at >= 0 && at < model_->rowCount() * columns; at += step) {
        if (model_->columns()[at % columns].write) {
            columnBeforeTabs_ = at / columns != currentIndex().row() ? -1
                                : columnBeforeTabs_ < 0              ? currentIndex().column()
                                                                     : columnBeforeTabs_;
            return model_->index(at / columns, at % columns);
        }
    }
    return currentIndex();
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (editor_)
        return;
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        moveAfter(*event);
    } else if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) {
        std::vector<CellEntry> entries;
        for (const QModelIndex& cell : chosenCells())
            entries.push_back({cell.row(), cell.column(), {}});
        attempt(this, Tr::tr("Nothing was changed."), [&] { model_->enter(Tr::tr("Clear"), entries); });
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    columnBeforeTabs_ = -1;
    if (commitEditor())
        QTableView::mousePressEvent(event);
}

void SheetView::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    emit focused();
}

void SheetView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void SheetView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    measure();
}

void SheetView::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (const int sideways = event->modifiers().testFlag(Qt::ShiftModifier) ? turn.y() : turn.x(); sideways != 0)
        columnBar_->setValue(columnBar_->value() - (sideways > 0 ? 1 : -1));
    else
        QTableView::wheelEvent(event);
}

void SheetView::scrollTo(const QModelIndex& index, ScrollHint hint) {
    bringIntoSight(index.column());
    QTableView::scrollTo(index, hint);
}

void SheetView::bringIntoSight(int column) {
    if (column < 0 || column >= std::ssize(needs_) || !isColumnHidden(column) || needs_[column].expendable)
        return;
    const auto before = std::count_if(needs_.begin(), needs_.begin() + column,
                                      [](const ColumnNeed& need) { return !need.pinned && !need.expendable; });
    columnBar_->setValue(std::min(columnBar_->value(), static_cast<int>(before)));
    while (isColumnHidden(column) && columnBar_->value() < columnBar_->maximum())
        columnBar_->setValue(columnBar_->value() + 1);
}

void SheetView::measure() {
    if (!isVisible())
        return;
    needs_ = columnNeedsOf(*this, *model_, *delegate_, draggedWidths_);
    const Sheet& sheet = model_->sheet();
    const int rows = std::max(
        {model_->rowCount(),
         sheet.mostLines ? sheet.mostLines(model_->snapshot().project) + (sheet.invitation.isEmpty() ? 0 : 1) : 0, 1});
    const int frame = verticalHeader()->sizeHint().width() + verticalScrollBar()->sizeHint().width() + 2 * frameWidth();
    QSize wanted(frame, horizontalHeader()->sizeHint().height() +
                            std::min(rows, 500) * verticalHeader()->defaultSectionSize() + 2 * frameWidth());
    for (const ColumnNeed& need : needs_)
        wanted.rwidth() += need.expendable ? 0 : need.least;
    const int least = frame + leastWidthOf(needs_);
    if (wanted != wanted_ || least != leastWidth_) {
        wanted_ = wanted;
        leastWidth_ = least;
        updateGeometry();
    }
    fitColumns();
}

void SheetView::fitColumns() {
    if (!isVisible() || fitting_ || std::ssize(needs_) != model_->columnCount())
        return;
    const QScopedValueRollback own(fitting_, true);
    const auto [widths, mostSkipped] = fitColumnsInto(viewport()->width(), needs_, columnBar_->value());
    columnBar_->setMaximum(mostSkipped);
    columnBar_->setVisible(mostSkipped > 0);
    for (int column = 0; column < std::ssize(widths); ++column) {
        setColumnHidden(column, widths[column] == 0);
        if (widths[column] > 0)
            setColumnWidth(column, widths[column]);
    }
}

} // namespace sarex
