#include "ui/panels/welcome_page.h"

#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPainter>
#include <QPushButton>

namespace sarex {
namespace {

/// The whole window takes a drop. This says so.
class DropPlace : public QLabel {
public:
    DropPlace()
        : QLabel(Tr::tr("Drop a table here: Excel, Word or CSV.\nA project or a letter from Sarex opens too.")) {
        setAlignment(Qt::AlignCenter);
        setWordWrap(true);
        setForegroundRole(QPalette::PlaceholderText);
        setContentsMargins(16, 56, 16, 18);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(mutedText(palette()), 1, Qt::DashLine));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
        iconOf(Symbol::Drop).paint(&painter, {width() / 2 - 14, 20, 28, 28});
        painter.end();
        QLabel::paintEvent(event);
    }
};

QPushButton* entryFor(QAction* action, const QIcon& icon, const QString& text) {
    auto* button = new QPushButton(icon, text);
    button->setFlat(true);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger, Qt::QueuedConnection);
    return button;
}

class RecentFiles : public QWidget {
public:
    explicit RecentFiles(QMenu* menu) : menu_(menu), list_(new QVBoxLayout(this)) {
        list_->setContentsMargins(0, 0, 0, 0);
        list_->setSpacing(0);
    }

protected:
    void showEvent(QShowEvent*) override {
        for (QWidget* old : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            old->hide();
            old->deleteLater();
        }
        emit menu_->aboutToShow();
        for (const QAction* action : menu_->actions()) {
            const QString path = action->text();
            auto* own = new QAction(this);
            connect(own, &QAction::triggered, this, [this, path] { open(path); });
            QPushButton* button = entryFor(
                own, iconOf(Symbol::Document),
                fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 15 * fontMetrics().height()));
            own->setParent(button);
            button->setToolTip(plainTip(QString(path).replace("&&", "&")));
            list_->addWidget(button);
        }
        if (menu_->isEmpty())
            list_->addWidget(hintLabel(Tr::tr("Projects that you save appear here.")));
    }

private:
    /// The menu makes its actions anew each time that it is shown.
    void open(const QString& path) const {
        for (QAction* action : menu_->actions())
            if (action->text() == path)
                return action->trigger();
    }

    QMenu* menu_;
    QVBoxLayout* list_;
};

} // namespace

QWidget* welcomePage(const QList<QAction*>& ways, QMenu* recent, const QMenu* examples) {
    auto* page = new QWidget;
    page->setObjectName("welcome");
    auto* content = new QWidget;
    content->setFixedWidth(64 * page->fontMetrics().height());
    auto* columns = new QHBoxLayout;
    columns->setSpacing(36);
    const auto column = [columns](const QString& title, int spacing) {
        auto* list = new QVBoxLayout;
        list->setSpacing(spacing);
        list->addWidget(headingLabel(title, 1.1));
        list->addSpacing(8 - spacing);
        columns->addLayout(list, 1);
        return list;
    };
    QVBoxLayout* start = column(Tr::tr("Start"), 8);
    for (QAction* action : ways) {
        auto* button = new QPushButton(action->icon(), " " + buttonText(action->text()));
        button->setMinimumHeight(2 * page->fontMetrics().height() + 4);
        button->setAutoDefault(true);
        QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        if (!page->focusProxy())
            page->setFocusProxy(button);
        start->addWidget(button);
    }
    start->addWidget(new DropPlace);
    QVBoxLayout* files = column(Tr::tr("Recent"), 0);
    files->addWidget(new RecentFiles(recent));
    QVBoxLayout* devices = column(Tr::tr("Examples"), 0);
    for (QAction* action : examples->actions())
        devices->addWidget(entryFor(action, iconOf(Symbol::Radio), action->text()));
    for (QVBoxLayout* list : {start, files, devices})
        list->addStretch();

    auto* layout = new QVBoxLayout(content);
    layout->addWidget(headingLabel(Tr::tr("Is your device excluded from SAR testing?"), 1.9));
    layout->addWidget(hintLabel(Tr::tr("Enter its radios, see the verdict as you type, and export the letter.")));
    layout->addSpacing(26);
    layout->addLayout(columns);
    content->setMinimumWidth(0);
    auto* around = new QVBoxLayout(page);
    auto* middle = new QHBoxLayout;
    middle->addStretch(1);
    middle->addWidget(content, 100);
    middle->addStretch(1);
    around->addStretch(2);
    around->addLayout(middle);
    around->addStretch(3);
    return page;
}

} // namespace sarex
