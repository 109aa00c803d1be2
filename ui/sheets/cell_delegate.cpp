#include "ui/sheets/cell_delegate.h"

#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QLineEdit>
#include <QPainter>

namespace sarex {
namespace {

constexpr int cellInset = 5;
constexpr int verdictIconSize = 14;
constexpr const char* openedWith = "openedWith";

void paintFindingMark(QPainter* painter, const QRect& cell, const Finding& finding, const QPalette& palette) {
    const int size = finding.severity == Severity::Note ? 6 : 9;
    const QPoint corner = cell.topLeft();
    painter->setPen(Qt::NoPen);
    painter->setBrush(colourOf(toneOf(finding.severity), palette));
    painter->drawPolygon(QPolygon({corner, corner + QPoint(size, 0), corner + QPoint(0, size)}));
    painter->setBrush({});
}

} // namespace

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const SheetColumn& column = model_.columns()[index.column()];

    Cell cell = model_.cellAt(index);
    if (!model_.lineAt(index.row()) && index.column() == 0) {
        cell.text = model_.sheet().invitation;
        cell.inherited = true;
    }
    const QPalette& palette = option.palette;
    const Finding* finding = model_.findingAt(index);
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    QColor background = blend(palette.color(QPalette::Base), palette.color(QPalette::Text), column.write ? 0 : 0.035);
    if (finding && finding->severity != Severity::Note)
        background = blend(background, colourOf(toneOf(finding->severity), palette), 0.12);
    // The current row stays marked without the focus, since the tables below follow it.
    if (option.state.testFlag(QStyle::State_Selected) ||
        index.row() == static_cast<const QAbstractItemView*>(option.widget)->currentIndex().row())
        background = blend(background, accent,
                           option.state.testFlag(QStyle::State_Selected) && option.widget->hasFocus() ? 0.3 : 0.14);
    // The style's own grid is all but invisible on a dark palette.
    painter->fillRect(option.rect, blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.13));
    painter->fillRect(option.rect.adjusted(0, 0, -1, -1), background);
    if (column.kind == SheetColumn::Tick) {
        QStyleOptionViewItem box = option;
        box.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus);
        QStyledItemDelegate::paint(painter, box, index);
        cell.text.clear();
    }

    QRect area = option.rect.adjusted(cellInset, 0, -cellInset, 0);
    if (cell.verdict) {
        iconOf(toneOf(*cell.verdict))
            .paint(painter,
                   {area.left(), area.center().y() - verdictIconSize / 2 + 1, verdictIconSize, verdictIconSize});
        area.setLeft(area.left() + verdictIconSize + cellInset);
    }
    if (const QString text = cell.shown(); !text.isEmpty()) {
        QFont font = option.font;
        font.setItalic(cell.inherited);
        painter->setFont(font);
        painter->setPen(cell.verdict     ? colourOf(toneOf(*cell.verdict), palette)
                        : cell.inherited ? mutedText(palette)
                                         : palette.color(QPalette::Text));
        const QStaticText& shaped = shapedText(text, font);
        const int spare = area.width() - qCeil(shaped.size().width());
        const int top = area.top() + (area.height() - option.fontMetrics.height() + 1) / 2;
        // Other scripts come from other fonts, whose lines are taller.
        if (spare >= 0 && shaped.size().height() <= option.fontMetrics.height() + 1)
            painter->drawStaticText(area.left() + (column.kind == SheetColumn::Figure ? spare : 0), top, shaped);
        else
            painter->drawText(area,
                              (column.kind == SheetColumn::Figure ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter |
                                  Qt::TextSingleLine,
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, area.width() + 1));
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(focusColour(palette), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(QRectF(option.rect).adjusted(1, 1, -1, -1));
    }
    if (finding)
        paintFindingMark(painter, option.rect, *finding, palette);
}

const QStaticText& CellDelegate::shapedText(const QString& text, const QFont& font) const {
    constexpr int mostRemembered = 2000;
    if (shaped_.size() > mostRemembered)
        shaped_.clear();
    QStaticText& shaped = shaped_[{text, font}];
    if (shaped.text().isEmpty()) {
        shaped.setTextFormat(Qt::PlainText);
        shaped.setText(text);
        shaped.prepare({}, font);
    }
    return shaped;
}

int CellDelegate::widthOf(const QModelIndex& index, const QFontMetrics& metrics) const {
    const Cell cell = model_.cellAt(index);
    return metrics.horizontalAdvance(cell.shown()) + 2 * cellInset + 4 +
           (cell.verdict ? verdictIconSize + cellInset : 0);
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const {
    const SheetColumn& column = model_.columns()[index.column()];
    QWidget* editor = nullptr;
    if (column.kind == SheetColumn::Choice) {
        auto* choices = new ComboBox(column.choices);
        auto* self = const_cast<CellDelegate*>(this);
        connect(choices, &QComboBox::activated, self, [self, choices] { emit self->commitData(choices); });
        editor = choices;
    } else {
        editor = new QLineEdit;
    }
    editor->setParent(parent);
    editor->setAccessibleName(column.title.simplified());
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    // The view asks again after every change of the results, which must not erase what is being typed.
    if (editor->property(openedWith).isValid())
        return;
    const QString text = model_.cellAt(index).text;
    editor->setProperty(openedWith, text);
    if (auto* choices = qobject_cast<QComboBox*>(editor))
        choices->setCurrentText(text);
    else
        static_cast<QLineEdit*>(editor)->setText(text);
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option, const QModelIndex&) const {
    QRect area = option.rect;
    area.setWidth(std::max(area.width(),
                           std::min(8 * option.fontMetrics.height(), editor->parentWidget()->width() - area.left())));
    editor->setGeometry(area);
}

std::optional<QString> CellDelegate::enteredText(const QWidget* editor) {
    if (const auto* choices = qobject_cast<const QComboBox*>(editor))
        return choices->currentText();
    const auto* line = static_cast<const QLineEdit*>(editor);
    return line->isModified() || line->text() != editor->property(openedWith).toString() ? std::optional(line->text())
                                                                                         : std::nullopt;
}

} // namespace sarex
