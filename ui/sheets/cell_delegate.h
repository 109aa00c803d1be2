#pragma once

#include "ui/sheets/sheet_model.h"

#include <QStaticText>
#include <QStyledItemDelegate>

namespace sarex {

/// Paints typed cells plain, inherited ones in italics and computed ones shaded. Edits are always plain text:
/// a spin box would round the value just by opening.
class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(const SheetModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

    /// The width that shows the whole cell.
    int widthOf(const QModelIndex& index, const QFontMetrics& metrics) const;
    /// Nothing if the user has not changed the editor's text.
    static std::optional<QString> enteredText(const QWidget* editor);

private:
    /// Most cells read the same after an edit, and shaping their text is most of a repaint.
    const QStaticText& shapedText(const QString& text, const QFont& font) const;

    const SheetModel& model_;
    mutable QHash<std::pair<QString, QFont>, QStaticText> shaped_;
};

} // namespace sarex
