#include "ui/panels/letter_form.h"

#include "core/device/limits.h"
#include "core/letter/layouts.h"
#include "core/wording/regulation_wording.h"
#include "ui/panels/report_form.h"

#include <QDate>

namespace sarex {
namespace {

/// Nothing for a text that is no date; an empty text for none.
std::optional<QString> isoDateIn(const QString& text) {
    const QDate date = QDate::fromString(text.trimmed(), "yyyy-M-d");
    return text.trimmed().isEmpty() || (date.isValid() && date.year() >= 1980)
               ? std::optional(date.toString(Qt::ISODate))
               : std::nullopt;
}

} // namespace

LetterForm::LetterForm(Document& document)
    : fields_(*new FormFields(document, this)), date_(new QLineEdit), dateProblem_(new Notice),
      revisions_(new SheetPanel(document, revisionSheet())) {
    auto* page = new QWidget;
    auto* columns = new QHBoxLayout(page);
    columns->setContentsMargins(2, 0, 6, 0);
    columns->setSpacing(20);
    QWidget* notes = fields_.lines(
        {}, [](Project& p) -> std::string& { return p.letter.notes; }, limits::textLength);
    notes->setObjectName("notes");
    const QList<QWidget*> ofReport{itemGroup(fields_), picturesPanel(fields_), labReportGroup(fields_)};
    const QList<QWidget*> left{identification(), signatories(), labGroup(fields_), ofReport[2]};
    const QList<QWidget*> right{options(), formGroup(Tr::tr("Notes, one to a line"), {notes}), revisions_, ofReport[0],
                                ofReport[1]};

    for (const QList<QWidget*>& groups : {left, right}) {
        auto* column = new QVBoxLayout;
        column->setSpacing(2);
        columns->addLayout(column, 1);
        for (QWidget* group : groups) {
            column->addWidget(group);
            if (auto* view = group->findChild<SheetView*>())
                view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        }
        column->addStretch(1);
    }
    chainTabs(left + right);
    fields_.bind([ofReport, &document](Project& project) {
        // A Word template can print the sample's date in any layout.
        const bool shown =
            styleOf(project.letter.layout).isFormal || document.snapshot()->findingOn({}, Field::Received);
        for (QWidget* group : ofReport)
            group->setVisible(shown);
    });
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

bool LetterForm::isSound() const {
    const bool sound = isoDateIn(date_->text()).has_value();
    dateProblem_->say(Tone::Bad, sound ? QString() : Tr::tr("Write the date as YYYY-MM-DD, or leave it empty."));
    return sound;
}

void LetterForm::focusField(Field field, const Address& at) {
    const auto identifiers = wordingOf(fields_.document().results().rules).identifiers();
    QWidget* widget = field == Field::Identifier                     ? findChild<QWidget*>(identifiers.at(0).key)
                      : field == Field::None || field == Field::Date ? date_
                      : at.revision >= 0                             ? revisions_->view()
                                                                     : fields_.widgetOf(field);
    if (widget == revisions_->view())
        revisions_->view()->reveal(at, field);
    widget->setFocus();
    ensureWidgetVisible(widget);
}

void LetterForm::editLastChange() {
    SheetView* view = revisions_->view();
    view->goTo(fields_.document().project().letter.revisions.size() - 1, view->model()->columnCount() - 1);
    view->setFocus();
    ensureWidgetVisible(view);
}

QWidget* LetterForm::date() {
    date_->setObjectName("date");
    date_->setAccessibleName(Tr::tr("Date"));
    date_->setPlaceholderText(Tr::tr("Day of export"));
    connect(date_, &QLineEdit::textEdited, this, [this] {
        if (const std::optional<QString> typed = isoDateIn(date_->text()); typed && isSound())
            fields_.document().edit(
                Tr::tr("Date"), [&](Project& project) { project.identification.date = typed->toStdString(); }, date_);
    });
    connect(date_, &QLineEdit::editingFinished, this, &LetterForm::isSound);
    const auto show = [this](const std::string& date) {
        if (isoDateIn(date_->text()) != fromUtf8(date))
            date_->setText(fromUtf8(date));
        isSound();
    };
    fields_.bind([show, shown = std::string()](Project& project) mutable {
        if (shown != project.identification.date)
            show(shown = project.identification.date);
    });
    connect(&fields_.document(), &Document::replaced, this,
            [this, show] { show(fields_.document().project().identification.date); });
    return date_;
}

QWidget* LetterForm::identifierLine(const Identifier& identifier) {
    QLineEdit* edit = fields_.line(
        Tr::tr(identifier.label), [=](Project& project) { return project.identification.number(identifier.key); },
        [=](Project& project, const std::string& text) { project.identification.setNumber(identifier.key, text); });
    edit->setObjectName(identifier.key);
    fields_.markWith(edit, [this, identifier] {
        const Finding* finding = fields_.document().snapshot()->findingOn({}, Field::Identifier);
        return finding && (finding->message == identifier.missing || finding->message == identifier.malformed)
                   ? finding
                   : nullptr;
    });
    return edit;
}

QWidget* LetterForm::identification() {
    const auto line = [this](const QString& name, std::string Identification::*text, Field field = Field::None) {
        return fields_.line(
            name, [text](Project& project) -> std::string& { return project.identification.*text; }, field);
    };
    QWidget* applicant = line(Tr::tr("Applicant"), &Identification::applicant);
    applicant->setObjectName("applicant");
    QList<QWidget*> numbers;
    for (const Identifier& identifier : identifiersOf(ruleSets()))
        numbers << identifierLine(identifier);
    QWidget* replaces = line(Tr::tr("Replaces issue"), &Identification::replaces, Field::Replaces);
    const QList<QWidget*> product{applicant, line(Tr::tr("Product"), &Identification::product),
                                  line(Tr::tr("Model"), &Identification::model, Field::Model)};
    const QList<QWidget*> document{
        line(Tr::tr("Document number"), &Identification::documentNumber, Field::DocumentNumber),
        line(Tr::tr("Issue"), &Identification::issue), replaces, date(), dateProblem_};
    QWidget* group = formGroup(Tr::tr("Product and document"), product + numbers + document);
    fields_.bind([=](Project& project) {
        const std::vector<Identifier> needed = identifiersOf(project.chosenRules);
        for (QWidget* number : numbers)
            showInGroup(number, std::ranges::any_of(
                                    needed, [&](const Identifier& each) { return number->objectName() == each.key; }));
        showInGroup(replaces, !project.identification.replaces.empty() || !project.letter.revisions.empty() ||
                                  replaces->hasFocus());
    });
    return group;
}

QWidget* LetterForm::signatories() {
    const auto person = [this](const QString& caption, Person Signatories::*who, Field field) {
        QLineEdit* name = fields_.line(
            caption, [who](Project& project) -> std::string& { return (project.signatories.*who).name; }, field);
        QLineEdit* role = fields_.line(caption + ", " + Tr::tr("Role"), [who](Project& project) -> std::string& {
            return (project.signatories.*who).role;
        });
        name->setPlaceholderText(Tr::tr("Name"));
        role->setPlaceholderText(Tr::tr("Role"));
        return inRow(caption, {name, role});
    };
    return formGroup(Tr::tr("Signatories"), {person(Tr::tr("Approved by"), &Signatories::approved, Field::Signatory),
                                             person(Tr::tr("Prepared by"), &Signatories::prepared, Field::None),
                                             person(Tr::tr("Reviewed by"), &Signatories::reviewed, Field::None)});
}

QWidget* LetterForm::options() {
    const auto setting = [this]<class Enum>(const QString& name, const QStringList& items, Enum LetterOptions::*option,
                                            int first = 0) {
        return fields_.choice(
            name, items, [=](const LetterOptions& options) { return static_cast<int>(options.*option) - first; },
            [=](LetterOptions& options, int index) { options.*option = static_cast<Enum>(index + first); });
    };
    const auto tick = [this](const QString& name, bool LetterOptions::*option) {
        return fields_.tick(name, [option](Project& project) -> bool& { return project.letter.*option; });
    };
    QLineEdit* marking =
        fields_.line(Tr::tr("Marking"), [](Project& project) -> std::string& { return project.letter.marking; });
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
