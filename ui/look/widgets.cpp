#include "ui/look/widgets.h"

#include "ui/look/icons.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>
#include <QWheelEvent>

namespace sarex {
namespace {

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().front();
    QSettings().setValue("folder", QFileInfo(path).path());
    return path;
}

} // namespace

QLabel* plainLabel(const QString& text, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(wraps);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text, true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', "&&");
}

QString buttonText(QString menuText) {
    static const QRegularExpression mnemonic(R"(\(&\w\)|&)");
    return menuText.remove(mnemonic);
}

QToolButton* iconButton(const QString& name, const QIcon& icon) {
    auto* button = new QToolButton;
    button->setIcon(icon);
    button->setAccessibleName(name);
    button->setToolTip(plainTip(name));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

ShortenedLabel::ShortenedLabel() {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void ShortenedLabel::paintEvent(QPaintEvent*) {
    QPainter(this).drawText(rect(), Qt::AlignVCenter | Qt::TextSingleLine,
                            fontMetrics().elidedText(text(), Qt::ElideMiddle, width()));
}

Notice::Notice() : icon_(new QLabel), text_(plainLabel({}, true)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(icon_, 0, Qt::AlignTop);
    row->addWidget(text_, 1);
    hide();
}

void Notice::say(Tone tone, const QString& text) {
    icon_->setPixmap(iconOf(tone).pixmap(QSize(16, 16), devicePixelRatioF()));
    text_->setText(text);
    setVisible(!text.isEmpty());
    // A dialog does not grow by itself for text that wraps.
    if (QWidget* dialog = window(); dialog->inherits("QDialog") && dialog->isVisible())
        dialog->resize(dialog->width(), std::max(dialog->height(), dialog->heightForWidth(dialog->width())));
}

QListWidget* messageList() {
    auto* list = new QListWidget;
    list->setWordWrap(true);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setResizeMode(QListView::Adjust);
    list->setSpacing(2);
    list->setIconSize({16, 16});
    return list;
}

void addMessage(QListWidget* list, Tone tone, const QString& text) {
    list->addItem(new QListWidgetItem(iconOf(tone), text));
}

ComboBox::ComboBox(const QStringList& items) {
    addItems(items);
    setFocusPolicy(Qt::StrongFocus);
}

void ComboBox::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& action) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(action);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void fitDialog(QDialog& dialog, int width) {
    dialog.setMinimumWidth(std::max(width * dialog.fontMetrics().height(), dialog.minimumSizeHint().width()));
    dialog.resize(dialog.minimumWidth(), dialog.heightForWidth(dialog.minimumWidth()));
}

void chainTabs(const QList<QWidget*>& parts) {
    QWidget* previous = nullptr;
    for (QWidget* part : parts) {
        for (QWidget* stop : QList<QWidget*>{part} + part->findChildren<QWidget*>()) {
            if (!(stop->focusPolicy() & Qt::TabFocus) || stop->focusProxy() || stop->window() != part->window())
                continue;
            if (previous)
                QWidget::setTabOrder(previous, stop);
            previous = stop;
        }
    }
}

void showProblem(QWidget* parent, const QString& what, const QString& cause) {
    QMessageBox box(QMessageBox::Warning, "Sarex", what + "\n\n" + cause, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers) {
    QMessageBox box(QMessageBox::Question, "Sarex", detail.isEmpty() ? question : question + "\n\n" + detail,
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        QPushButton* button =
            box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
        if (buttons.isEmpty())
            box.setDefaultButton(button);
        buttons << button;
    }
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

QString lastFolder() {
    for (const QString& folder :
         {QSettings().value("folder").toString(), QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)})
        if (!folder.isEmpty() && QFileInfo(folder).isDir())
            return folder;
    return QDir::homePath();
}

bool confirmLoss(QWidget* parent, const QString& question, const QString& detail, const QString& action) {
    QMessageBox box(QMessageBox::Warning, "Sarex", question + "\n\n" + detail, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* button = box.addButton(action, QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == button;
}

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder(), filter + ";;" + Tr::tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString chooseFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter) {
    QFileDialog dialog(parent, title, QDir(lastFolder()).filePath(suggestion), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const QString suffix = QFileInfo(suggestion).suffix();
    dialog.setDefaultSuffix(suffix);
    QString path = runFileDialog(dialog);
    // To the dialog, "Model 2.4" has a suffix already.
    if (path.isEmpty() || path.endsWith("." + suffix, Qt::CaseInsensitive))
        return path;
    path += "." + suffix;
    const bool agreed = !QFileInfo::exists(path) ||
                        ask(parent, Tr::tr("“%1” exists already. Replace it?").arg(QFileInfo(path).fileName()), {},
                            {Tr::tr("Replace")}) == 0;
    return agreed ? path : QString();
}

} // namespace sarex
