#pragma once

#include "tests/support/qt/workbench.h"
#include "ui/window/main_window.h"

#include <QDialog>

#include <deque>

namespace sarex::test {

/// Works a real main window with keys and clicks. A dialog that nobody expects fails the test.
class Driver {
public:
    explicit Driver(const std::optional<Project>& shown = {});
    ~Driver();

    MainWindow window;

    const Project& project() { return window.document().project(); }
    QString verdict() { return window.findChild<QLabel*>("verdict")->text(); }
    int undoSteps() { return window.document().history().index(); }

    /// The table of that title in the open tab.
    SheetView& table(const QString& title);
    /// Clicks the cell under the header that starts with `column`.
    void click(const QString& title, int row, const QString& column, Qt::KeyboardModifiers modifiers = {});
    QString cell(const QString& title, int row, const QString& column);

    /// Into whatever has the focus. \n is Enter and \t is Tab.
    void type(const QString& text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void command(const char* name);
    void paste(const QString& text);
    int keystrokes() const { return keystrokes_; }

    /// What to do with the next dialogs, in order. Each step must see its dialog closed.
    void onDialog(std::function<void(QDialog&)> step) { steps_.push_back(std::move(step)); }
    void onMessage(const QString& saying, const QString& button);
    void onFileDialog(const QString& path);

private:
    QModelIndex indexOf(const QString& title, int row, const QString& column);
    void settle();

    std::deque<std::function<void(QDialog&)>> steps_;
    QTimer watch_;
    int keystrokes_ = 0;
};

/// The text of all labels and list items that can be seen in it.
QString visibleText(const QWidget& widget);
void clickButton(const QWidget& parent, const QString& text);

} // namespace sarex::test
