#include "ui/window/written_file.h"

#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
#include <QUrl>

namespace sarex {

WrittenFile::WrittenFile(QStatusBar* bar) : bar_(bar) {
    setObjectName("written");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    for (const bool folder : {false, true}) {
        QToolButton* button = iconButton(folder ? Tr::tr("Show in Folder") : Tr::tr("Open"),
                                         iconOf(folder ? Symbol::Open : Symbol::Document));
        button->setText(button->accessibleName());
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QToolButton::clicked, this, [this, folder] {
            const QString target = folder ? QFileInfo(path_).absolutePath() : path_;
            if (!QDesktopServices::openUrl(QUrl::fromLocalFile(target)))
                showProblem(this, Tr::tr("“%1” cannot be opened.").arg(QDir::toNativeSeparators(target)), {});
        });
        row->addWidget(button);
    }
    bar->addPermanentWidget(this);
    hide();
}

void WrittenFile::announce(const QString& path) {
    if (path.isEmpty())
        return;
    path_ = path;
    bar_->showMessage(Tr::tr("Written: %1").arg(QDir::toNativeSeparators(path)));
    show();
}

} // namespace sarex
