#include "tests/support/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QProgressDialog>
#include <QTest>

namespace sarex::test {

Driver::Driver(const std::optional<Project>& shown) {
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 740);
    window.show();
    if (shown)
        window.document().replace(std::make_shared<Snapshot>(*shown), {}, false);
    settle();
    QObject::connect(&watch_, &QTimer::timeout, &window, [this] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || qobject_cast<QProgressDialog*>(dialog) || dialog->property("seen").toBool())
            return;
        dialog->setProperty("seen", true);
        if (steps_.empty()) {
            ADD_FAILURE() << "Unexpected dialog: " << visibleText(*dialog).toStdString();
            dialog->reject();
            return;
        }
        // From outside this timer, which must be free to meet a dialog that the step opens.
        QTimer::singleShot(0, &window, [this, dialog, step = steps_.front()] {
            settle();
            step(*dialog);
            if (dialog->isVisible()) {
                ADD_FAILURE() << "The dialog stayed open: " << visibleText(*dialog).toStdString();
                dialog->reject();
            }
        });
        steps_.pop_front();
    });
    watch_.start(5);
}

Driver::~Driver() {
    EXPECT_TRUE(steps_.empty()) << "An expected dialog did not appear.";
}

/// There is no window manager to hand the focus on.
void Driver::settle() {
    QWidget* front = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window;
    QApplication::processEvents();
    if (front->isVisible() && !front->isActiveWindow()) {
        front->activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(front));
    }
}

SheetView& Driver::table(const QString& title) {
    for (SheetView* view : window.findChildren<SheetView*>())
        if (view->isVisible() && view->accessibleName().startsWith(title))
            return *view;
    throw std::logic_error("No table in sight is called " + title.toStdString());
}

QModelIndex Driver::indexOf(const QString& title, int row, const QString& column) {
    const SheetModel& model = table(title).sheetModel();
    const auto found = std::ranges::find_if(
        model.columns(), [&](const SheetColumn& each) { return each.title.simplified().startsWith(column); });
    const QModelIndex index = model.index(row, static_cast<int>(found - model.columns().begin()));
    EXPECT_TRUE(index.isValid()) << title.toStdString() << ", row " << row << ", " << column.toStdString();
    return index;
}

void Driver::click(const QString& title, int row, const QString& column, Qt::KeyboardModifiers modifiers) {
    settle();
    SheetView& view = table(title);
    const QModelIndex index = indexOf(title, row, column);
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, view.visualRect(index).center());
    settle();
}

QString Driver::cell(const QString& title, int row, const QString& column) {
    return indexOf(title, row, column).data().toString();
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    settle();
    ++keystrokes_;
    QTest::keyClick(QApplication::focusWidget() ? QApplication::focusWidget() : &window, key, modifiers);
    QApplication::processEvents();
}

void Driver::type(const QString& text) {
    for (const QChar c : text) {
        if (c == u'\n' || c == u'\t') {
            press(c == u'\n' ? Qt::Key_Return : Qt::Key_Tab);
            continue;
        }
        settle();
        ++keystrokes_;
        QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), static_cast<Qt::Key>(c.toUpper().unicode()),
                            QString(c), {});
    }
}

void Driver::command(const char* name) {
    window.findChild<QAction*>(name)->trigger();
    settle();
}

void Driver::paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

void Driver::onMessage(const QString& saying, const QString& button) {
    onDialog([=](QDialog& box) {
        EXPECT_THAT(visibleText(box), Says(saying));
        clickButton(box, button);
    });
}

void Driver::onFileDialog(const QString& path) {
    onDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

QString visibleText(const QWidget& widget) {
    QStringList texts;
    for (const QLabel* label : widget.findChildren<QLabel*>())
        if (label->isVisible())
            texts << label->text();
    for (const QListWidget* list : widget.findChildren<QListWidget*>())
        for (int i = 0; i < list->count(); ++i)
            texts << list->item(i)->text();
    return texts.join(u'\n');
}

void clickButton(const QWidget& parent, const QString& text) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->isEnabled() && button->text().remove(u'&') == text) {
            button->click();
            return;
        }
    }
    ADD_FAILURE() << "No button can be clicked that says " << text.toStdString();
}

} // namespace sarex::test
