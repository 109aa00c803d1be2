#pragma once

#include "core/wording/names.h"
#include "ui/look/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QToolButton>

/// Small parts that every panel and dialog shares. Qt takes text that looks like HTML for HTML; these never do.
namespace sarex {

QLabel* plainLabel(const QString& text, bool wraps = false);
QLabel* headingLabel(const QString& text, double scale = 1);
/// A line of explanation, in a quieter colour.
QLabel* hintLabel(const QString& text);
QString plainTip(const QString& text);
/// For menus, tabs and buttons, where an ampersand marks a shortcut.
QString withoutMnemonic(QString text);

/// A menu entry's text without its mnemonic, which in Chinese and Korean is a letter in brackets.
QString buttonText(QString menuText);

/// Without a frame or the focus: its command has a key of its own.
QToolButton* iconButton(const QString& name, const QIcon& icon);

/// For a user's text, which ends in an ellipsis where room is short. It asks for no room.
class ShortenedLabel : public QLabel {
public:
    ShortenedLabel();

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// An icon and a message, hidden while there is none.
class Notice : public QWidget {
public:
    Notice();
    void say(Tone tone, const QString& text);

private:
    QLabel* icon_;
    QLabel* text_;
};

/// A read-only list whose lines wrap.
QListWidget* messageList();
void addMessage(QListWidget* list, Tone tone, const QString& text);

/// The wheel does not change it while the user scrolls past.
class ComboBox : public QComboBox {
public:
    explicit ComboBox(const QStringList& items = {});

protected:
    void wheelEvent(QWheelEvent* event) override;
};

template <class Enum>
QStringList namesOf() {
    QStringList names;
    for (std::size_t i = 0; i < keysOf(Enum{}).size(); ++i)
        names << nameOf(static_cast<Enum>(i));
    return names;
}

/// The action and Cancel. Cancel is connected; the action is for the dialog to connect.
QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& action);

/// Makes it so many lines wide, and no taller than its wrapped text then needs.
void fitDialog(QDialog& dialog, int width);

void showProblem(QWidget* parent, const QString& what, const QString& cause);

/// Returns the index of the answer, or -1 for Cancel. The first answer is the default.
int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers);

/// True only if the user chooses the action. Cancel is the default.
bool confirmLoss(QWidget* parent, const QString& question, const QString& detail, const QString& action);

/// File dialogs that start where the user last was. Empty if cancelled.
QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter);
QString chooseFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter);
QString lastFolder();

/// Makes the Tab key go through the parts in this order, and through what each holds.
void chainTabs(const QList<QWidget*>& parts);

} // namespace sarex
