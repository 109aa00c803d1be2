#pragma once

#include "ui/sheets/sheet_view.h"

#include <QHBoxLayout>

namespace sarex {

/// A table under its title, with buttons for its rows.
class SheetPanel : public QWidget {
public:
    SheetPanel(Document& document, Sheet sheet);

    SheetView* view() const { return view_; }
    /// The table and its title follow the parent's current line.
    SheetPanel* following(const SheetPanel* parent);
    SheetPanel* withFilter();
    void addButton(const QString& text, const QIcon& icon, const std::function<void()>& run);

private:
    SheetView* view_;
    QLabel* scope_;
    QHBoxLayout* bar_;
};

struct RowCommand {
    QString text;
    QIcon icon;
    QKeySequence shortcut;
    std::function<void(SheetView&)> run;
};

/// Add, duplicate, move and delete: for the buttons here and for the Edit menu.
std::vector<RowCommand> rowCommands();

/// Enters what is being typed, runs the command and shows why, if it fails.
void runOn(SheetView& view, const std::function<void(SheetView&)>& command);

} // namespace sarex
