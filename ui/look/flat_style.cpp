#include "ui/look/flat_style.h"

#include "ui/look/icons.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace sarex {
namespace {

bool has(const QStyleOption* option, QStyle::StateFlag flag) {
    return option->state.testFlag(flag);
}

QColor accentOf(const QStyleOption* option) {
    return option->palette.color(QPalette::Active, QPalette::Highlight);
}

/// The base colour, this far towards that of the text.
QColor shadeOf(const QStyleOption* option, double share) {
    return blend(option->palette.color(QPalette::Active, QPalette::Base),
                 option->palette.color(QPalette::Active, QPalette::Text), share);
}

void drawBox(QPainter* painter, const QRect& rect, const QColor& fill, const QColor& edge, double width = 1,
             double radius = 4) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(edge.isValid() ? QPen(edge, width) : QPen(Qt::NoPen));
    painter->setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter->drawRoundedRect(QRectF(rect).adjusted(width / 2, width / 2, -width / 2, -width / 2), radius, radius);
    painter->restore();
}

void drawField(QPainter* painter, const QStyleOption* option, const QColor& fill) {
    const bool focused = has(option, QStyle::State_HasFocus);
    drawBox(painter, option->rect, fill,
            focused ? focusColour(option->palette) : shadeOf(option, has(option, QStyle::State_Enabled) ? 0.3 : 0.14),
            focused ? 2 : 1);
}

double pressureOn(const QStyleOption* option) {
    return has(option, QStyle::State_Sunken)                                            ? 0.16
           : has(option, QStyle::State_MouseOver) && has(option, QStyle::State_Enabled) ? 0.08
                                                                                        : 0;
}

bool isMainButton(const QStyleOption* option) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return button && button->features.testFlag(QStyleOptionButton::DefaultButton) && has(option, QStyle::State_Enabled);
}

void drawButton(QPainter* painter, const QStyleOption* option) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const bool quiet =
        button && button->features.testFlag(QStyleOptionButton::Flat) && !has(option, QStyle::State_HasFocus);
    if (isMainButton(option)) {
        drawBox(painter, option->rect, blend(accentOf(option), Qt::black, pressureOn(option)), {});
        if (has(option, QStyle::State_HasFocus))
            drawBox(painter, option->rect.adjusted(2, 2, -2, -2), {}, Qt::white, 1, 2);
    } else if (!quiet) {
        drawField(painter, option, shadeOf(option, pressureOn(option)));
    } else if (pressureOn(option) > 0) {
        drawBox(painter, option->rect, shadeOf(option, 0.04 + pressureOn(option)), {});
    }
}

void drawToolButton(QPainter* painter, const QStyleOption* option, const QWidget* widget) {
    const bool on = has(option, QStyle::State_On);
    const bool chip = widget && widget->property("chip").toBool();
    if (chip || has(option, QStyle::State_HasFocus))
        drawBox(painter, option->rect, shadeOf(option, pressureOn(option)),
                on || has(option, QStyle::State_HasFocus) ? focusColour(option->palette) : shadeOf(option, 0.25),
                on ? 2 : 1);
    else if (on || pressureOn(option) > 0)
        drawBox(painter, option->rect,
                on ? blend(shadeOf(option, 0), accentOf(option), 0.22) : shadeOf(option, 0.05 + pressureOn(option)),
                {});
}

void drawTickBox(QPainter* painter, const QStyleOption* option) {
    const int side = std::min(option->rect.width(), option->rect.height());
    const QRect box = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {side, side}, option->rect);
    const bool enabled = has(option, QStyle::State_Enabled);
    if (!has(option, QStyle::State_On))
        return drawBox(painter, box, shadeOf(option, 0), shadeOf(option, enabled ? 0.6 : 0.25), 1, 3);
    drawBox(painter, box, enabled ? accentOf(option) : shadeOf(option, 0.35), {}, 1, 3);
    const auto at = [&](double x, double y) { return QPointF(box.left() + x * side, box.top() + y * side); };
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(Qt::white, side / 8.0, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(QPolygonF({at(0.25, 0.52), at(0.43, 0.7), at(0.76, 0.32)}));
    painter->restore();
}

QIcon inWhite(QPixmap picture) {
    if (picture.isNull())
        return {};
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(picture.rect(), Qt::white);
    painter.end();
    return picture;
}

void drawTab(QPainter* painter, const QStyleOption* option) {
    if (has(option, QStyle::State_Selected) || has(option, QStyle::State_MouseOver))
        painter->fillRect(QRect(option->rect.left() + 4, option->rect.bottom() - 2, option->rect.width() - 8, 3),
                          has(option, QStyle::State_Selected) ? focusColour(option->palette) : shadeOf(option, 0.3));
}

void drawHeader(QPainter* painter, const QStyleOption* option) {
    painter->fillRect(option->rect, shadeOf(option, 0.14));
    painter->fillRect(option->rect.adjusted(0, 0, -1, -1), shadeOf(option, 0.045));
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    switch (element) {
    case PE_PanelButtonCommand: return drawButton(painter, option);
    case PE_PanelButtonTool: return drawToolButton(painter, option, widget);
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck: return drawTickBox(painter, option);
    case PE_PanelLineEdit:
        if (frame && frame->lineWidth > 0)
            drawField(painter, option, option->palette.color(QPalette::Base));
        return;
    case PE_Frame:
        return drawBox(painter, option->rect, {},
                       has(option, State_HasFocus) ? focusColour(option->palette) : shadeOf(option, 0.2), 1, 0);
    case PE_FrameFocusRect:
        if (!widget || !(widget->inherits("QPushButton") || widget->inherits("QToolButton")))
            drawBox(painter, option->rect, {}, focusColour(option->palette), 1, 3);
        return;
    case PE_FrameTabBarBase:
        return painter->fillRect(QRect(option->rect.left(), option->rect.bottom(), option->rect.width(), 1),
                                 shadeOf(option, 0.2));
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(
            QRect(option->rect.center().x(), option->rect.top() + 6, 1, option->rect.height() - 12),
            shadeOf(option, 0.2));
    case PE_PanelMenu: return drawBox(painter, option->rect, shadeOf(option, 0.03), shadeOf(option, 0.35), 1, 0);
    case PE_FrameMenu:
    case PE_FrameTabWidget:
    case PE_FrameGroupBox:
    case PE_FrameStatusBarItem: return;
    default: QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    if (element == CE_PushButtonLabel) {
        QStyleOptionButton label = *qstyleoption_cast<const QStyleOptionButton*>(option);
        if (isMainButton(option)) {
            label.palette.setColor(QPalette::ButtonText, Qt::white);
            label.icon = inWhite(label.icon.pixmap(label.iconSize, painter->device()->devicePixelRatioF()));
        }
        if (!label.features.testFlag(QStyleOptionButton::Flat))
            return QProxyStyle::drawControl(element, &label, painter, widget);
        // A flat button is an entry in a list.
        label.icon.paint(painter, alignedRect(Qt::LeftToRight, Qt::AlignLeft | Qt::AlignVCenter, label.iconSize,
                                              label.rect.adjusted(4, 0, 0, 0)));
        return drawItemText(painter, label.rect.adjusted(label.iconSize.width() + 12, 0, 0, 0),
                            Qt::AlignVCenter | Qt::TextShowMnemonic, label.palette, true, label.text,
                            QPalette::ButtonText);
    }
    if (const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
        element == CE_ToolButtonLabel && tool->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
        QStyleOptionToolButton spaced = *tool;
        spaced.rect.translate(2, 0);
        spaced.text.prepend(u' ');
        return QProxyStyle::drawControl(element, &spaced, painter, widget);
    }
    switch (element) {
    case CE_TabBarTabShape: return drawTab(painter, option);
    case CE_HeaderSection: return drawHeader(painter, option);
    case CE_HeaderEmptyArea: return painter->fillRect(option->rect, option->palette.base());
    case CE_ToolBar:
    case CE_MenuBarEmptyArea:
    case CE_Splitter: return painter->fillRect(option->rect, option->palette.window());
    case CE_MenuBarItem:
        painter->fillRect(option->rect, option->palette.window());
        if (has(option, State_Selected))
            drawBox(painter, option->rect, shadeOf(option, 0.16), {});
        return drawItemText(painter, option->rect, Qt::AlignCenter | Qt::TextShowMnemonic, option->palette,
                            has(option, State_Enabled), qstyleoption_cast<const QStyleOptionMenuItem*>(option)->text,
                            QPalette::WindowText);
    default: QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    if (control == CC_ComboBox) {
        drawField(painter, option, shadeOf(option, pressureOn(option)));
        iconOf(Symbol::Expanded)
            .paint(painter,
                   alignedRect(Qt::LeftToRight, Qt::AlignCenter, {11, 11},
                               subControlRect(control, option, SC_ComboBoxArrow, widget)),
                   Qt::AlignCenter, has(option, State_Enabled) ? QIcon::Normal : QIcon::Disabled);
    } else if (control == CC_ScrollBar) {
        painter->fillRect(option->rect, shadeOf(option, 0.045));
        if (const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
            slider && slider->maximum > slider->minimum)
            drawBox(painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2),
                    shadeOf(option, 0.36 + 2 * pressureOn(option)), {});
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize own = QProxyStyle::sizeFromContents(type, option, size, widget);
    return type == CT_PushButton                                                 ? own + QSize(10, 2)
           : type == CT_ComboBox || type == CT_LineEdit || type == CT_ToolButton ? own + QSize(4, 2)
                                                                                 : own;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent: return 12;
    case PM_MessageBoxIconSize: return 32;
    case PM_TabBarTabShiftVertical: return 0;
    case PM_ToolBarItemSpacing: return 2;
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    const bool off =
        hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup || hint == SH_EtchDisabledText;
    return off ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    switch (icon) {
    case SP_MessageBoxInformation: return iconOf(Tone::Neutral);
    case SP_MessageBoxWarning: return iconOf(Tone::Caution);
    case SP_MessageBoxCritical: return iconOf(Tone::Bad);
    case SP_MessageBoxQuestion: return iconOf(Symbol::Question);
    case SP_LineEditClearButton: return iconOf(Symbol::Close);
    case SP_DirIcon:
    case SP_DirHomeIcon: return iconOf(Symbol::Folder);
    case SP_FileIcon: return iconOf(Symbol::Document);
    default: return QProxyStyle::standardIcon(icon, option, widget);
    }
}

} // namespace sarex
