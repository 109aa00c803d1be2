#pragma once

#include "ui/sheets/column_widths.h"

#include <QLabel>
#include <QPointer>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>

namespace sarex {

/// A table that takes keys as a spreadsheet does.
class SheetView : public QTableView {
    Q_OBJECT

public:
    SheetView(Document& document, Sheet sheet);

    SheetModel& sheetModel() const { return *model_; }
    /// The current line, or the last one that was current while the empty row is.
    const Line* currentLine() const { return model_->lineAt(model_->rowOf(currentKey_)); }
    /// Makes this table show what belongs to the parent's current line.
    void follow(SheetView* parent);

    /// Enters what is being typed. False if it is refused: then it stays in the editor, with the reason beside it.
    bool commitEditor();
    void goTo(int row, int column);
    /// Goes to the first line that has all the parts of the address that this table's lines have.
    bool reveal(const Address& at, Field field);
    void showInOrder();

    /// Scrolls the columns that are not pinned. It is hidden while all fit; its owner places it.
    QScrollBar* columnBar() const { return columnBar_; }
    QSize sizeHint() const override { return wanted_; }
    QSize minimumSizeHint() const override { return {leastWidth_, 0}; }
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

    /// The selected cells, by row and column; the current one if there are none.
    QModelIndexList chosenCells() const;

signals:
    void currentLineChanged();
    void focused();
    void filterCleared();
    void remark(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    bool enterTyped(bool intoWholeSelection);
    void moveAfter(const QKeyEvent& key);
    void showRefusal(const QString& reason);
    void afterRefresh();
    int firstRowToShow() const;
    void measure();
    void fitColumns();
    void bringIntoSight(int column);

    SheetModel* model_;
    CellDelegate* delegate_;
    QPointer<QWidget> editor_;
    QPersistentModelIndex edited_;
    QPointer<QLabel> refusal_;
    QScrollBar* columnBar_;
    std::vector<ColumnNeed> needs_;
    QSize wanted_;
    int leastWidth_ = 0;
    QTimer fitTimer_;
    quint64 currentKey_ = 0;
    quint64 parentKey_ = 0;
    int currentColumn_ = 0;
    QString currentTitle_; ///< of the current column, while columns come and go
    int columnBeforeTabs_ = -1;
    bool entering_ = false;
    bool fitting_ = false;
    QHash<int, int> draggedWidths_;
};

} // namespace sarex
