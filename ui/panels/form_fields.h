#pragma once

#include "ui/document/document.h"

#include <QFormLayout>
#include <QLineEdit>

namespace sarex {

/// Makes the fields of a form. Each edits the project as it is typed in, follows it, and is marked by its finding.
class FormFields : public QObject {
public:
    using TextOf = std::function<std::string&(Project&)>;

    FormFields(Document& document, QWidget* form);

    Document& document() const { return document_; }
    QLineEdit* line(const QString& name, const TextOf& text, Field field = Field::None);
    /// For a text that is no member of its own.
    QLineEdit* line(const QString& name, const std::function<std::string(Project&)>& get,
                    const std::function<void(Project&, const std::string&)>& set);
    /// `findingOf` gives null where there is none.
    void markWith(QLineEdit* edit, const std::function<const Finding*()>& findingOf);
    /// `usual` is shown while the text is empty, to be edited.
    QWidget* lines(const QString& name, const TextOf& text, int longest, int height = 3, const QString& usual = {});
    QWidget* tick(const QString& name, const std::function<bool&(Project&)>& option);
    QWidget* choice(const QString& name, const QStringList& items, const std::function<int(const LetterOptions&)>& get,
                    const std::function<void(LetterOptions&, int)>& set);
    /// Asks for a PNG or JPEG file, and hands it to `add` as one edit, no larger than `pixels`.
    void chooseImage(const QString& name, QSize pixels, const std::function<void(Project&, std::string)>& add);

    /// Runs `show` now and after every change.
    void bind(const std::function<void(Project&)>& show);
    /// Null if no line is marked by that field's findings.
    QWidget* widgetOf(Field field) const { return widgets_.value(field); }

private:
    void refresh();

    Document& document_;
    QWidget* form_;
    std::vector<std::function<void(Project&)>> bindings_;
    QMap<Field, QWidget*> widgets_;
};

/// Under a heading. Each field is labelled with its accessible name, unless it shows that itself.
QWidget* formGroup(const QString& title, const QList<QWidget*>& fields);
void showInGroup(QWidget* field, bool shown);
QWidget* inRow(const QString& name, const QList<QWidget*>& widgets);

} // namespace sarex
