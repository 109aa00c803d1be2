#include "ui/panels/letter_form.h"

#include "core/files/files.h"
#include "core/pdf/pages/images.h"
#include "core/regulations/regulation_wording.h"
#include "ui/document/background.h"
#include "ui/document/lab_profile.h"
#include "ui/look/widgets.h"

#include <QCheckBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QWheelEvent>

namespace sarex {
namespace {

/// Each field is labelled with its accessible name, unless it shows that itself.
QWidget* formGroup(const QString& title, const QList<QWidget*>& fields) {
    auto* group = new QGroupBox(title);
    auto* form = new QFormLayout(group);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setVerticalSpacing(4);
    for (QWidget* field : fields) {
        if (field->accessibleName().isEmpty())
            form->addRow(field);
        else
            form->addRow(field->accessibleName(), field);
    }
    return group;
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

class DateField : public QDateEdit {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

LetterForm::LetterForm(Document& document) : document_(document) {
    auto* page = new QWidget;
    auto* columns = new QHBoxLayout(page);
    auto* revisions = new SheetPanel(document, revisionSheet());
    revisions->setMinimumHeight(7 * fontMetrics().height());
    revisions->view()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QWidget* notes = lines(
        {}, [](Project& p) -> std::string& { return p.letter.notes; }, limits::textLength);
    notes->setObjectName("notes");
    const QList<QWidget*> left{identification(), signatories(), lab()};
    const QList<QWidget*> right{options(), formGroup(Tr::tr("Notes, one to a line"), {notes}), revisions};
    QWidget* previous = nullptr;
    for (const QList<QWidget*>& groups : {left, right}) {
        auto* column = new QVBoxLayout;
        for (QWidget* group : groups)
            column->addWidget(group, group == groups.back() ? 1 : 0);
        columns->addLayout(column, 1);
        for (QWidget* group : groups) {
            for (QWidget* child : group->findChildren<QWidget*>()) {
                if (!(child->focusPolicy() & Qt::TabFocus) || child->focusProxy())
                    continue;
                if (previous)
                    setTabOrder(previous, child);
                previous = child;
            }
        }
    }
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    connect(&document, &Document::changed, this, [this] {
        Project project = document_.project();
        for (const auto& show : bindings_)
            show(project);
    });
}

void LetterForm::bind(const std::function<void(Project&)>& show) {
    bindings_.push_back(show);
    Project project = document_.project();
    show(project);
}

void LetterForm::focusField(Field field) {
    fields_.at(field)->setFocus();
    ensureWidgetVisible(fields_.at(field));
}

QWidget* LetterForm::line(const QString& name, const TextOf& text, Field field) {
    auto* edit = new QLineEdit;
    edit->setAccessibleName(name);
    edit->setMaxLength(limits::nameLength);
    fields_[field] = edit;
    connect(edit, &QLineEdit::textEdited, this, [this, edit, name, text] {
        document_.edit(
            name, [&](Project& project) { text(project) = edit->text().trimmed().toStdString(); }, edit);
    });
    bind([edit, text](Project& project) {
        if (edit->text().trimmed() != fromUtf8(text(project)))
            edit->setText(fromUtf8(text(project)));
    });
    return edit;
}

QWidget* LetterForm::lines(const QString& name, const TextOf& text, int longest) {
    auto* edit = new QPlainTextEdit;
    edit->setAccessibleName(name);
    edit->setTabChangesFocus(true);
    edit->setUndoRedoEnabled(false);
    edit->setFixedHeight(4 * fontMetrics().height());
    connect(edit, &QPlainTextEdit::textChanged, this, [this, edit, text, longest] {
        if (edit->toPlainText().size() > longest)
            showProblem(this, Tr::tr("The end of the text was cut off."),
                        Tr::tr("The text is longer than the limit of %1 characters.").arg(longest));
        const QString kept = edit->toPlainText().left(longest);
        document_.edit(
            Tr::tr("Edit"), [&](Project& project) { text(project) = kept.toStdString(); }, edit);
        if (const QSignalBlocker quiet(edit); kept != edit->toPlainText())
            edit->setPlainText(kept);
    });
    bind([edit, text](Project& project) {
        if (const QSignalBlocker quiet(edit); edit->toPlainText() != fromUtf8(text(project)))
            edit->setPlainText(fromUtf8(text(project)));
    });
    return edit;
}

QWidget* LetterForm::tick(const QString& name, bool LetterOptions::*option) {
    auto* box = new QCheckBox(name);
    connect(box, &QCheckBox::clicked, this, [this, name, option](bool on) {
        document_.edit(name, [&](Project& project) { project.letter.*option = on; });
    });
    bind([box, option](Project& project) { box->setChecked(project.letter.*option); });
    return box;
}

QWidget* LetterForm::choice(const QString& name, const QStringList& items,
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

QWidget* LetterForm::date() {
    auto* day = new DateField;
    auto* open = new QCheckBox(Tr::tr("Day of export"));
    day->setAccessibleName(Tr::tr("Date"));
    day->setLocale(QLocale::c());
    day->setDisplayFormat("yyyy-MM-dd");
    day->setCalendarPopup(true);
    const auto enter = [this, day, open] {
        document_.edit(
            Tr::tr("Date"),
            [&](Project& project) {
                project.identification.date = open->isChecked() ? "" : day->date().toString(Qt::ISODate).toStdString();
            },
            day);
    };
    connect(day, &QDateEdit::dateChanged, this, enter);
    connect(open, &QCheckBox::clicked, this, enter);
    bind([day, open](Project& project) {
        const QDate fixed = QDate::fromString(fromUtf8(project.identification.date), Qt::ISODate);
        const QDate shown = fixed.isValid() ? fixed : QDate::currentDate();
        if (const QSignalBlocker quiet(day); day->date() != shown)
            day->setDate(shown);
        day->setEnabled(fixed.isValid());
        open->setChecked(!fixed.isValid());
    });
    return inRow(Tr::tr("Date"), {day, open});
}

QWidget* LetterForm::logo() {
    auto* picture = new QLabel;
    auto* choose = new QPushButton(Tr::tr("Choose…"));
    auto* remove = new QPushButton(Tr::tr("Remove"));
    const auto set = [this](const QByteArray& bytes) {
        document_.edit(Tr::tr("Logo"), [&](Project& project) { project.lab.logo = bytes.toStdString(); });
    };
    connect(remove, &QPushButton::clicked, this, [set] { set({}); });
    connect(choose, &QPushButton::clicked, this, [this, set] {
        if (const QString path = chooseFileToOpen(this, Tr::tr("Logo"), Tr::tr("Images (*.png *.jpg *.jpeg)"));
            !path.isEmpty())
            attempt(this, Tr::tr("“%1” cannot be opened.").arg(path),
                    [&] { set(compactImage(readImage(readFile(path, limits::imageBytes)))); });
    });
    bind([picture, remove, shown = std::string()](Project& project) mutable {
        remove->setEnabled(!project.lab.logo.empty());
        if (shown == project.lab.logo)
            return;
        shown = project.lab.logo;
        picture->clear();
        try {
            if (!shown.empty())
                picture->setPixmap(
                    QPixmap::fromImage(readImage(QByteArray::fromStdString(shown))
                                           .scaled(90, 24, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
        } catch (const std::exception&) {
            picture->setText(Tr::tr("Damaged"));
        }
    });
    return inRow(Tr::tr("Logo"), {choose, remove, picture});
}

QWidget* LetterForm::identification() {
    const auto of = [](std::string Identification::*field) {
        return [field](Project& project) -> std::string& { return project.identification.*field; };
    };
    QWidget* applicant = line(Tr::tr("Applicant"), of(&Identification::applicant));
    applicant->setObjectName("applicant");
    QWidget* ised = line(Tr::tr("ISED number"), of(&Identification::isedNumber), Field::IsedNumber);
    QWidget* group =
        formGroup(Tr::tr("Product and document"),
                  {applicant, line(Tr::tr("Product"), of(&Identification::product)),
                   line(Tr::tr("Model"), of(&Identification::model), Field::Model),
                   line("FCC ID", of(&Identification::fccId), Field::FccId), ised,
                   line(Tr::tr("Document number"), of(&Identification::documentNumber), Field::DocumentNumber),
                   line(Tr::tr("Issue"), of(&Identification::issue)), date()});
    bind([group, ised](Project& project) {
        static_cast<QFormLayout*>(group->layout())
            ->setRowVisible(ised, std::ranges::any_of(project.chosenRules(), [](RuleSet rules) {
                                return regulationOf(rules).identifier() == Identifier::IsedNumber;
                            }));
    });
    return group;
}

QWidget* LetterForm::signatories() {
    const auto person = [this](const QString& caption, Person Signatories::*who, Field field) {
        auto* name = static_cast<QLineEdit*>(line(
            caption, [who](Project& project) -> std::string& { return (project.signatories.*who).name; }, field));
        auto* role =
            static_cast<QLineEdit*>(line(caption + ", " + Tr::tr("Role"), [who](Project& project) -> std::string& {
                return (project.signatories.*who).role;
            }));
        name->setPlaceholderText(Tr::tr("Name"));
        role->setPlaceholderText(Tr::tr("Role"));
        return inRow(caption, {name, role});
    };
    return formGroup(Tr::tr("Signatories"), {person(Tr::tr("Approved by"), &Signatories::approved, Field::Signatory),
                                             person(Tr::tr("Prepared by"), &Signatories::prepared, Field::None),
                                             person(Tr::tr("Reviewed by"), &Signatories::reviewed, Field::None)});
}

QWidget* LetterForm::lab() {
    auto* save = new QPushButton(Tr::tr("Save as Lab Profile"));
    auto* apply = new QPushButton(Tr::tr("Use Lab Profile"));
    save->setToolTip(plainTip(
        Tr::tr("Fills each new project with this lab, these signatories, and this layout, paper and marking.")));
    apply->setEnabled(profile::exists());
    connect(save, &QPushButton::clicked, this, [this, apply] {
        profile::saveFrom(document_.project());
        apply->setEnabled(true);
        QStatusTipEvent saved(Tr::tr("The lab profile is saved. New projects start with it."));
        QCoreApplication::sendEvent(window(), &saved);
    });
    connect(apply, &QPushButton::clicked, this,
            [this] { document_.edit(Tr::tr("Use Lab Profile"), profile::applyTo); });
    return formGroup(Tr::tr("Lab"),
                     {line(Tr::tr("Lab name"), [](Project& project) -> std::string& { return project.lab.name; }),
                      lines(
                          Tr::tr("Address"), [](Project& project) -> std::string& { return project.lab.address; },
                          limits::addressLength),
                      logo(), inRow({}, {save, apply})});
}

QWidget* LetterForm::options() {
    const auto setting = [this]<class Enum>(const QString& name, const QStringList& items, Enum LetterOptions::*option,
                                            int first = 0) {
        return choice(
            name, items, [=](const LetterOptions& options) { return static_cast<int>(options.*option) - first; },
            [=](LetterOptions& options, int index) { options.*option = static_cast<Enum>(index + first); });
    };
    auto* marking = static_cast<QLineEdit*>(
        line(Tr::tr("Marking"), [](Project& project) -> std::string& { return project.letter.marking; }));
    marking->setPlaceholderText(Tr::tr("such as CONFIDENTIAL"));
    return formGroup(Tr::tr("Letter"),
                     {setting(Tr::tr("Layout"), namesOf<Layout>(), &LetterOptions::layout),
                      setting(Tr::tr("Paper"), namesOf<Paper>(), &LetterOptions::paper),
                      setting(Tr::tr("Version of %1").arg(wordingOf(RuleSet{}).shortName()),
                              fromUtf8(joinedKeys<Edition>()).split(", "), &LetterOptions::edition),
                      setting(Tr::tr("Decimals"), {"1", "2", "3", "4", "5", "6"}, &LetterOptions::decimals, 1), marking,
                      tick(Tr::tr("List worst cases only"), &LetterOptions::worstCasesOnly),
                      tick(Tr::tr("Include the chart"), &LetterOptions::chart),
                      tick(Tr::tr("Attach the printed inputs to the PDF"), &LetterOptions::attachInputs)});
}

} // namespace sarex
