#include "ui/panels/form_fields.h"

#include "core/files/files.h"
#include "core/pdf/pages/images.h"
#include "core/review/markets.h"
#include "ui/document/background.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QAction>
#include <QCheckBox>
#include <QPlainTextEdit>

namespace sarex {

FormFields::FormFields(Document& document, QWidget* form) : QObject(form), document_(document), form_(form) {
    connect(&document, &Document::changed, this, &FormFields::refresh);
}

void FormFields::refresh() {
    Project project = document_.project();
    for (const auto& show : bindings_)
        show(project);
}

void FormFields::bind(const std::function<void(Project&)>& show) {
    bindings_.push_back(show);
    Project project = document_.project();
    show(project);
}

QLineEdit* FormFields::line(const QString& name, const TextOf& text, Field field) {
    QLineEdit* edit = line(name, text, [text](Project& project, const std::string& typed) { text(project) = typed; });
    if (field != Field::None) {
        widgets_[field] = edit;
        markWith(edit, [this, field] { return document_.snapshot()->findingOn({}, field); });
    }
    return edit;
}

QLineEdit* FormFields::line(const QString& name, const std::function<std::string(Project&)>& get,
                            const std::function<void(Project&, const std::string&)>& set) {
    auto* edit = new QLineEdit;
    edit->setAccessibleName(name);
    edit->setMaxLength(limits::nameLength);
    connect(edit, &QLineEdit::textEdited, this, [this, edit, name, set] {
        document_.edit(
            name, [&](Project& project) { set(project, edit->text().trimmed().toStdString()); }, edit);
    });
    bind([edit, get](Project& project) {
        if (edit->text().trimmed() == fromUtf8(get(project)))
            return;
        edit->setText(fromUtf8(get(project)));
        if (!edit->hasFocus())
            edit->setCursorPosition(0);
    });
    return edit;
}

void FormFields::markWith(QLineEdit* edit, const std::function<const Finding*()>& findingOf) {
    QAction* mark = edit->addAction(iconOf(Tone::Caution), QLineEdit::TrailingPosition);
    bind([this, edit, mark, findingOf](Project& project) {
        const Finding* finding = findingOf();
        mark->setVisible(finding != nullptr);
        edit->setToolTip(finding ? plainTip(messageOf(*finding, project, document_.results())) : QString());
        mark->setToolTip(edit->toolTip());
    });
}

QWidget* FormFields::lines(const QString& name, const TextOf& text, int longest, int height, const QString& usual) {
    auto* edit = new QPlainTextEdit;
    edit->setAccessibleName(name);
    edit->setTabChangesFocus(true);
    edit->setUndoRedoEnabled(false);
    edit->setFixedHeight(height * edit->fontMetrics().lineSpacing() + 14);
    edit->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(edit, &QPlainTextEdit::textChanged, this, [this, edit, text, longest, usual] {
        if (edit->toPlainText().size() > longest)
            showProblem(form_, Tr::tr("The end of the text was cut off."),
                        Tr::tr("The text is longer than the limit of %1 characters.").arg(longest));
        const QString kept = edit->toPlainText().left(longest);
        document_.edit(
            Tr::tr("Edit"), [&](Project& project) { text(project) = kept == usual ? "" : kept.toStdString(); }, edit);
        if (const QSignalBlocker quiet(edit); kept != edit->toPlainText())
            edit->setPlainText(kept);
    });
    bind([edit, text, usual](Project& project) {
        const bool isCleared = edit->hasFocus() && edit->toPlainText().isEmpty();
        const QString shown = text(project).empty() && !isCleared ? usual : fromUtf8(text(project));
        if (const QSignalBlocker quiet(edit); edit->toPlainText() != shown)
            edit->setPlainText(shown);
    });
    return edit;
}

QWidget* FormFields::tick(const QString& name, const std::function<bool&(Project&)>& option) {
    auto* box = new QCheckBox(name);
    connect(box, &QCheckBox::clicked, this,
            [this, name, option](bool on) { document_.edit(name, [&](Project& project) { option(project) = on; }); });
    bind([box, option](Project& project) { box->setChecked(option(project)); });
    return box;
}

QWidget* FormFields::choice(const QString& name, const QStringList& items,
                            const std::function<int(const LetterOptions&)>& get,
                            const std::function<void(LetterOptions&, int)>& set) {
    auto* box = new ComboBox(items);
    box->setAccessibleName(name);
    connect(box, &QComboBox::activated, this, [this, name, set](int index) {
        document_.edit(name, [&](Project& project) { set(project.letter, index); });
    });
    bind([box, get](Project& project) { box->setCurrentIndex(get(project.letter)); });
    return box;
}

void FormFields::chooseImage(const QString& name, QSize pixels, const std::function<void(Project&, std::string)>& add) {
    const QString path = chooseFileToOpen(form_, name, Tr::tr("Images (*.png *.jpg *.jpeg)"));
    if (!path.isEmpty())
        attempt(form_, Tr::tr("“%1” cannot be opened.").arg(path), [&] {
            const QByteArray file = compactImage(readImage(readFile(path, limits::imageBytes), pixels));
            document_.edit(name, [&](Project& project) { add(project, file.toStdString()); });
        });
}

QWidget* formGroup(const QString& title, const QList<QWidget*>& fields) {
    auto* group = new QWidget;
    auto* form = new QFormLayout(group);
    form->setContentsMargins(0, 6, 0, 4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setVerticalSpacing(4);
    form->addRow(headingLabel(title));
    for (QWidget* field : fields) {
        if (field->accessibleName().isEmpty())
            form->addRow(field);
        else
            form->addRow(field->accessibleName(), field);
    }
    return group;
}

void showInGroup(QWidget* field, bool shown) {
    if (field->isHidden() == shown || !field->testAttribute(Qt::WA_WState_ExplicitShowHide))
        static_cast<QFormLayout*>(field->parentWidget()->layout())->setRowVisible(field, shown);
}

QWidget* inRow(const QString& name, const QList<QWidget*>& widgets) {
    auto* row = new QWidget;
    row->setAccessibleName(name);
    row->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return row;
}

} // namespace sarex
