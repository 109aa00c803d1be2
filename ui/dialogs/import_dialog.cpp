#include "ui/dialogs/import_dialog.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/grammar/grammar.h"
#include "ui/document/background.h"
#include "ui/document/import_memory.h"

#include <QPushButton>
#include <QScreen>

namespace sarex {
namespace {

constexpr int rowsTried = 300;

int rowCountOf(const Shape& shape) {
    int count = 0;
    for (const Listing& part : shape.parts)
        count += part.rowCount();
    return count;
}

QVBoxLayout* titled(const QString& title, QWidget* widget) {
    auto* layout = new QVBoxLayout;
    layout->addWidget(headingLabel(title));
    layout->addWidget(widget, 1);
    return layout;
}

} // namespace

ImportDialog::ImportDialog(std::vector<Table> tables, Project open, int radio, QWidget* parent)
    : QDialog(parent), tables_(std::move(tables)), open_(std::move(open)), radio_(radio), form_(new QFormLayout),
      sheet_(new ComboBox), destination_(new ComboBox), name_(new QLineEdit), distance_(new QLineEdit),
      ledger_(new ImportLedger), rows_(new ImportedRows), messages_(messageList()),
      buttons_(dialogButtons(this, Tr::tr("Import"))) {
    setWindowTitle(Tr::tr("Import Table"));
    for (const Table& table : tables_)
        sheet_->addItem(table.name);
    const std::vector<int> likely = likelyTables(tables_);
    sheet_->setCurrentIndex(likely.empty() ? 0 : likely.front());
    destination_->setObjectName("destination");
    name_->setMaxLength(limits::nameLength);
    distance_->setObjectName("distance");
    distance_->setPlaceholderText(Tr::tr("from the antenna to the user, such as 5"));
    messages_->setObjectName("messages");
    form_->addRow(Tr::tr("Sheet"), sheet_);
    form_->addRow(Tr::tr("Import as"), destination_);
    form_->addRow(Tr::tr("Radio"), name_);
    form_->addRow(Tr::tr("Distance (mm)"), distance_);
    form_->setRowVisible(sheet_, tables_.size() > 1);
    auto* panes = new QHBoxLayout;
    panes->addLayout(titled(Tr::tr("Columns"), ledger_), 6);
    panes->addLayout(titled(Tr::tr("Resulting rows"), rows_), 5);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(panes, 1);
    layout->addLayout(form_);
    layout->addWidget(messages_);
    layout->addWidget(buttons_);
    resize(QSize(80 * fontMetrics().height(), 44 * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.94));

    connect(sheet_, &QComboBox::currentIndexChanged, this, &ImportDialog::showTable);
    connect(destination_, &QComboBox::currentIndexChanged, this, &ImportDialog::preview);
    connect(name_, &QLineEdit::textChanged, this, &ImportDialog::preview);
    connect(distance_, &QLineEdit::textChanged, this, &ImportDialog::preview);
    connect(ledger_, &ImportLedger::corrected, this, &ImportDialog::answer);
    connect(buttons_, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    showTable();
    (form_->isRowVisible(distance_) ? static_cast<QWidget*>(distance_) : buttons_->button(QDialogButtonBox::Ok))
        ->setFocus();
}

void ImportDialog::showTable() {
    shape_ = {};
    const bool read = attempt(this, Tr::tr("The table was not read."), [&] {
        runInBackground(parentWidget(), Tr::tr("Reading the table…"), [&, sheet = sheet_->currentIndex()] {
            otherSheets_ = otherSheetsOf(tables_, sheet);
            shape_ = shapeOf(tables_[sheet]);
        });
    });
    if (!read)
        shape_.error(Tr::tr("The table was not read."));
    answers_.clear();
    for (int part = 0; part < std::ssize(shape_.parts); ++part) {
        answers_[part] = recallAnswers(shape_.parts[part]);
        for (const auto& entry : answers_[part])
            shape_.notice(Tr::tr("Column “%1” is read as you set it last time.")
                              .arg(excerpt(shape_.parts[part].nameOf(entry.first))));
    }
    sample_ = shape_;
    // A spacing may name a radio of any row.
    for (Listing& part : sample_.parts)
        if (part.columnOf(Role::Spacings) < 0 && part.columnOf(Role::PeakDistances) < 0)
            part.rows.resize(std::min(part.rowCount(), rowsTried));
    ledger_->showColumns(sample_);
    offerDestinations();
    preview();
}

void ImportDialog::offerDestinations() {
    const QSignalBlocker quiet(destination_);
    const auto offer = [&](const QString& text, Destination destination, bool chosen) {
        destination_->addItem(text, static_cast<int>(destination));
        if (chosen)
            destination_->setCurrentIndex(destination_->count() - 1);
    };
    destination_->clear();
    offer(Tr::tr("New radios"), Destination::NewRadios, true);
    attempt(this, Tr::tr("The table was not read."),
            [&] { previewed_ = importShape(sample_, {.needsDistance = false, .answers = answers_}); });
    // What belongs to a radio would be lost among another radio's modes.
    const bool describesRadios =
        hasRole({Role::Distance, Role::Gain, Role::Position, Role::Exposure, Role::Group, Role::ReportedSar,
                 Role::Reported, Role::Density, Role::DirectionalGain, Role::ArrayGain, Role::CableLoss});
    const bool namesRadios = hasRole({Role::Radio}) && std::ranges::none_of(sample_.parts, &Listing::turned);
    if (radio_ >= 0 && !describesRadios)
        offer(Tr::tr("Modes of “%1”").arg(radioName(open_, radio_)), Destination::Modes,
              !namesRadios && previewed_.project.radios.size() < 2);
    const bool hasPower = std::ranges::any_of(sample_.parts, &Listing::hasPower) || !previewed_.questions.empty();
    if (!open_.radios.empty())
        offer(Tr::tr("Updates to the radios that match"), Destination::Update, !hasPower && describesRadios);
    form_->setRowVisible(destination_, destination_->count() > 1);
}

void ImportDialog::answer(int part, int column, const Answer& answer) {
    answers_[part][column] = answer;
    preview();
}

bool ImportDialog::hasRole(std::initializer_list<Role> roles) const {
    return std::ranges::any_of(previewed_.columns, [&](const std::vector<Column>& columns) {
        return std::ranges::any_of(columns,
                                   [&](const Column& column) { return std::ranges::count(roles, column.role) > 0; });
    });
}

Import ImportDialog::importRows(const Shape& shape) {
    const bool intoRadio = destination() == Destination::Modes;
    Supplement supplement{.radio = (intoRadio                    ? radioName(open_, radio_)
                                    : form_->isRowVisible(name_) ? name_->text().trimmed()
                                                                 : QString())
                                       .toStdString(),
                          .needsDistance = !intoRadio,
                          .updated = destination() == Destination::Update ? &open_ : nullptr,
                          .answers = answers_,
                          .otherSheets = otherSheets_};
    try {
        if (form_->isRowVisible(distance_) && !isNothing(distance_->text()))
            supplement.distance = parseDistance(distance_->text(), {Unit::Millimetre});
    } catch (const Failure& failure) {
        Import refused{.columns = previewed_.columns};
        refused.error(failure.message());
        return refused;
    }
    return computeInBackground(this, Tr::tr("Reading the table…"), [&] { return importShape(shape, supplement); });
}

void ImportDialog::preview() {
    previewed_.columns.clear();
    for (int part = 0; part < std::ssize(sample_.parts); ++part)
        previewed_.columns.push_back(recogniseColumns(sample_.parts[part], answers_[part]));
    const bool named = hasRole({Role::Radio}) && std::ranges::none_of(sample_.parts, [](const Listing& part) {
                           return part.turned() && part.rows.front().value(part.columnOf(Role::Radio)).isEmpty();
                       });
    form_->setRowVisible(name_, destination() != Destination::Modes && !named);
    form_->setRowVisible(distance_, destination() == Destination::NewRadios && !hasRole({Role::Distance}));
    attempt(this, Tr::tr("The table was not read."), [&] { report(importRows(sample_)); });
}

/// One at a time, since an answer may settle the next.
void ImportDialog::showQuestions(const std::vector<Question>& questions) {
    // The ledger's boxes and the answers' buttons are made anew.
    const auto order = qScopeGuard([this] {
        QList<QWidget*> parts{question_, ledger_, rows_, sheet_, destination_, name_, distance_, messages_, buttons_};
        parts.removeAll(nullptr);
        chainTabs(parts);
    });
    if (QWidget* answered = std::exchange(question_, nullptr)) {
        answered->hide();
        answered->deleteLater();
    }
    if (questions.empty())
        return;
    const Question& question = questions.front();
    question_ = new QWidget;
    auto* notice = new Notice;
    auto* choices = new QHBoxLayout;
    auto* box = new QVBoxLayout(question_);
    box->setContentsMargins(0, 0, 0, 6);
    box->addWidget(notice);
    box->addLayout(choices);
    notice->say(Tone::Bad, questions.size() == 1
                               ? question.text
                               : Tr::tr("Question 1 of %1: %2").arg(questions.size()).arg(question.text));
    for (const Answer& choice : question.choices) {
        auto* button = new QPushButton(labelOf(choice));
        button->setAutoDefault(false);
        choices->addWidget(button);
        connect(button, &QPushButton::clicked, this, [=, this] { answer(question.part, question.column, choice); });
    }
    choices->addStretch();
    static_cast<QVBoxLayout*>(layout())->insertWidget(0, question_);
    question_->show();
}

void ImportDialog::report(const Import& result) {
    previewed_ = result;
    ledger_->showReading(result.columns);
    rows_->showRows(result.ok() ? result.project : Project());
    showQuestions(result.questions);
    messages_->clear();
    for (const QString& error : result.errors)
        addMessage(messages_, Tone::Bad, error);
    if (result.ok()) {
        const QString counts =
            Tr::tr("Radios: %1, channels: %2.").arg(result.project.radios.size()).arg(result.project.channelCount());
        const bool whole = rowCountOf(sample_) == rowCountOf(shape_);
        addMessage(
            messages_, Tone::Good,
            whole ? counts
                  : Tr::tr("The first %1 of %2 rows can be read.").arg(rowCountOf(sample_)).arg(rowCountOf(shape_)));
    }
    for (const QString& notice : result.notices)
        addMessage(messages_, Tone::Caution, notice);
    messages_->setFixedHeight(std::clamp(messages_->count() * 3 / 2 + 1, 3, 8) * fontMetrics().height());
    messages_->setVisible(messages_->count() > 0);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(result.ok());
}

void ImportDialog::accept() {
    attempt(this, Tr::tr("The table was not read."), [&] {
        Import result = importRows(shape_);
        const bool allSeen = std::ranges::all_of(
            result.notices, [&](const QString& notice) { return previewed_.notices.contains(notice); });
        // Rows beyond the preview may have more to say, which is shown before anything is imported.
        if (!result.ok() || !allSeen) {
            report(result);
            return;
        }
        for (const auto& [part, answers] : answers_)
            rememberAnswers(shape_.parts[part], answers);
        imported_ = std::move(result.project);
        QDialog::accept();
    });
}

} // namespace sarex
