#pragma once

#include "ui/panels/sheet_panel.h"

#include <QScrollArea>

namespace sarex {

/// All that a letter says besides its figures. Each field edits the project as it is typed in.
class LetterForm : public QScrollArea {
public:
    explicit LetterForm(Document& document);

    void focusField(Field field);

private:
    using TextOf = std::function<std::string&(Project&)>;

    QWidget* identification();
    QWidget* lab();
    QWidget* signatories();
    QWidget* options();

    QWidget* line(const QString& name, const TextOf& text, Field field = Field::None);
    QWidget* lines(const QString& name, const TextOf& text, int longest);
    QWidget* tick(const QString& name, bool LetterOptions::*option);
    QWidget* choice(const QString& name, const QStringList& items, const std::function<int(const LetterOptions&)>& get,
                    const std::function<void(LetterOptions&, int)>& set);
    QWidget* date();
    QWidget* logo();
    /// Runs `show` now and after every change.
    void bind(const std::function<void(Project&)>& show);

    Document& document_;
    std::vector<std::function<void(Project&)>> bindings_;
    std::map<Field, QWidget*> fields_;
};

} // namespace sarex
