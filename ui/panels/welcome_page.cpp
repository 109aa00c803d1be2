#include "ui/panels/welcome_page.h"

#include "ui/look/widgets.h"

#include <QGridLayout>
#include <QMenu>
#include <QPushButton>

namespace sarex {

QWidget* welcomePage(const std::vector<std::pair<QAction*, QString>>& ways) {
    auto* page = new QWidget;
    page->setObjectName("welcome");
    auto* grid = new QGridLayout(page);
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(10);
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/sarex.png").pixmap(QSize(64, 64), page->devicePixelRatioF()));
    grid->addWidget(logo, 1, 1, 2, 1, Qt::AlignRight);
    grid->addWidget(headingLabel(Tr::tr("Is your device excluded from SAR testing?"), 1.6), 1, 2, Qt::AlignBottom);
    grid->addWidget(plainLabel(Tr::tr("Enter its radios, see the verdict as you type, and export the letter.")), 2, 2,
                    Qt::AlignTop);
    grid->setRowMinimumHeight(3, 10);
    int row = 4;
    for (const auto& [action, explanation] : ways) {
        auto* button = new QPushButton(action->icon(), buttonText(action->text()));
        button->setMinimumHeight(2 * page->fontMetrics().height());
        button->setMinimumWidth(button->sizeHint().width() + 30);
        button->setAutoDefault(true);
        if (auto* menu = action->menu<QMenu*>())
            button->setMenu(menu);
        else
            QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        if (!page->focusProxy())
            page->setFocusProxy(button);
        grid->addWidget(button, row, 1);
        grid->addWidget(plainLabel(explanation), row++, 2);
    }
    grid->setRowStretch(0, 2);
    grid->setRowStretch(row, 3);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);
    return page;
}

} // namespace sarex
