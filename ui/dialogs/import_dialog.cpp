#include "ui/dialogs/import_dialog.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/grammar/grammar.h"
#include "ui/document/background.h"

#include <QCryptographicHash>
#include <QHeaderView>
#include <QPushButton>
#include <QScreen>
#include <QSettings>

namespace sarex {
namespace {

constexpr int roleRow = 0;
constexpr int unitRow = 1;
constexpr int firstDataRow = 2;
constexpr int rowsTried = 300;

} // namespace

ImportDialog::ImportDialog(std::vector<Table> tables, std::optional<QString> radio, QWidget* parent)
    : QDialog(parent), tables_(std::move(tables)), radio_(std::move(radio)), form_(new QFormLayout),
      sheet_(new ComboBox),
      destination_(new ComboBox({Tr::tr("Modes of “%1”").arg(radio_.value_or("")), Tr::tr("New radios")})),
      name_(new QLineEdit), distance_(new QLineEdit), grid_(new QTableWidget), messages_(messageList()),
      buttons_(dialogButtons(this, Tr::tr("Import"))) {
    setWindowTitle(Tr::tr("Import Table"));
    for (const Table& table : tables_)
        sheet_->addItem(table.name);
    sheet_->setCurrentIndex(static_cast<int>(std::ranges::max_element(tables_, {}, headerScore) - tables_.begin()));
    name_->setMaxLength(limits::nameLength);
    distance_->setObjectName("distance");
    distance_->setPlaceholderText(Tr::tr("from the antenna to the user, such as 5"));
    grid_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    grid_->setSelectionMode(QAbstractItemView::NoSelection);
    grid_->setTabKeyNavigation(false);
    grid_->horizontalHeader()->setStretchLastSection(true);
    grid_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    grid_->setAccessibleName(Tr::tr("Columns"));
    grid_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    messages_->setObjectName("messages");
    messages_->setFixedHeight(8 * fontMetrics().height());

    form_->addRow(Tr::tr("Sheet"), sheet_);
    form_->addRow(Tr::tr("Import as"), destination_);
    form_->addRow(Tr::tr("Radio"), name_);
    form_->addRow(Tr::tr("Distance (mm)"), distance_);
    form_->setRowVisible(sheet_, tables_.size() > 1);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(Tr::tr("This is how the columns were understood. Correct any that is wrong."), true));
    layout->addWidget(grid_, 1);
    layout->addLayout(form_);
    layout->addWidget(messages_);
    layout->addWidget(buttons_);
    resize(QSize(68 * fontMetrics().height(), 34 * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.94));

    connect(sheet_, &QComboBox::currentIndexChanged, this, &ImportDialog::showTable);
    connect(destination_, &QComboBox::currentIndexChanged, this, &ImportDialog::preview);
    connect(name_, &QLineEdit::textChanged, this, &ImportDialog::preview);
    connect(distance_, &QLineEdit::textChanged, this, &ImportDialog::preview);
    connect(buttons_, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    showTable();
    (form_->isRowVisible(distance_) ? static_cast<QWidget*>(distance_) : buttons_->button(QDialogButtonBox::Ok))
        ->setFocus();
}

QString ImportDialog::mappingKey() const {
    return "mappings/" +
           QCryptographicHash::hash(listing_.headers.join(u'\t').toCaseFolded().toUtf8(), QCryptographicHash::Sha256)
               .toHex()
               .left(32);
}

/// Only the user's own corrections are remembered. What the cells decided, they decide again.
void ImportDialog::recallMapping() {
    corrected_.clear();
    for (const QString& entry : QSettings().value(mappingKey()).toStringList()) {
        const int column = entry.section(u' ', 0, 0).toInt();
        const int role = entry.section(u' ', 1, 1).toInt();
        if (column < 0 || column >= std::ssize(columns_) || role < 0 || role >= static_cast<int>(Role::SomePower))
            continue;
        columns_[column] = {
            static_cast<Role>(role), unitNamed(entry.section(u' ', 2)),
            Tr::tr("Column “%1” is read as you set it last time.").arg(excerpt(listing_.headers[column]))};
        corrected_ << column;
    }
}

void ImportDialog::showTable() {
    listing_ = {.errors = {Tr::tr("The table was not read.")}};
    attempt(this, Tr::tr("The table was not read."), [&] {
        listing_ = computeInBackground(parentWidget(), Tr::tr("Reading the table…"),
                                       [table = &tables_[sheet_->currentIndex()]] { return listingOf(*table); });
    });
    columns_ = recogniseColumns(listing_);
    recallMapping();
    sample_ = listing_;
    sample_.rows.resize(std::min<std::size_t>(sample_.rows.size(), rowsTried));

    grid_->clear();
    grid_->setColumnCount(static_cast<int>(columns_.size()));
    grid_->setRowCount(firstDataRow + static_cast<int>(sample_.rows.size()));
    QStringList rowLabels{Tr::tr("Read as"), Tr::tr("Unit")};
    for (int r = 0; r < std::ssize(sample_.rows); ++r) {
        rowLabels << QString::number(listing_.turned() ? r + 1 : listing_.sourceRows[r] + 1);
        for (int c = 0; c < grid_->columnCount(); ++c)
            grid_->setItem(firstDataRow + r, c, new QTableWidgetItem(excerpt(sample_.rows[r].value(c))));
    }
    grid_->setVerticalHeaderLabels(rowLabels);
    for (int c = 0; c < grid_->columnCount(); ++c) {
        // A long header is shown on two lines.
        QString header = excerpt(QString(listing_.headers[c]).remove("<sup>").remove("</sup>"), 52);
        if (const qsizetype space = header.indexOf(u' ', header.size() * 2 / 5); header.size() > 16 && space > 0)
            header[space] = u'\n';
        grid_->setHorizontalHeaderItem(c, new QTableWidgetItem(header));
        addChoosers(c);
    }
    grid_->resizeColumnsToContents();
    const int evenShare = (width() - 8 * fontMetrics().height()) / std::max(grid_->columnCount(), 1);
    for (int c = 0; c < grid_->columnCount(); ++c)
        grid_->setColumnWidth(
            c, std::max({grid_->columnWidth(c), fontMetrics().horizontalAdvance(nameOf(columns_[c].role)) + 40,
                         evenShare * 9 / 10}));

    QSet<QString> radios;
    for (const QStringList& row : listing_.turned() ? sample_.rows : std::vector<QStringList>())
        radios << row.front();
    const QSignalBlocker quiet(destination_);
    destination_->setCurrentIndex(radios.size() > 1 || (!listing_.turned() && hasRole(Role::Radio)) ? 1 : 0);
    preview();
    // Rows of several technologies are no modes of one radio, unless the user says so.
    if (intoRadio() && previewedRadios_ > 1) {
        destination_->setCurrentIndex(1);
        preview();
    }
}

void ImportDialog::addChoosers(int column) {
    auto* roles = new ComboBox;
    auto* units = new ComboBox;
    for (int role = 0; role < static_cast<int>(Role::SomePower); ++role)
        roles->addItem(nameOf(static_cast<Role>(role)));
    roles->setPlaceholderText(Tr::tr("Choose…"));
    roles->setCurrentIndex(columns_[column].doubt.isEmpty() ? static_cast<int>(columns_[column].role) : -1);
    roles->setAccessibleName(listing_.headers[column]);
    roles->view()->setMinimumWidth(roles->view()->sizeHintForColumn(0) + 30);
    units->setAccessibleName(Tr::tr("Unit"));
    for (QComboBox* box : {roles, units}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(5);
    }
    grid_->setCellWidget(roleRow, column, roles);
    grid_->setCellWidget(unitRow, column, units);
    showUnits(column);
    connect(roles, &QComboBox::activated, this, [this, column](int role) {
        const std::vector<Unit> allowed = unitsOf(static_cast<Role>(role));
        const Unit unit = columns_[column].unit;
        columns_[column] = {static_cast<Role>(role),
                            std::ranges::find(allowed, unit) == allowed.end() ? Unit::None : unit};
        corrected_ << column;
        showUnits(column);
        preview();
    });
    connect(units, &QComboBox::activated, this, [this, column, units, roles] {
        columns_[column] = {columns_[column].role, static_cast<Unit>(units->currentData().toInt())};
        roles->setCurrentIndex(static_cast<int>(columns_[column].role));
        corrected_ << column;
        preview();
    });
}

void ImportDialog::showUnits(int column) {
    auto* units = static_cast<QComboBox*>(grid_->cellWidget(unitRow, column));
    units->clear();
    const std::vector<Unit> allowed = unitsOf(columns_[column].role);
    if (!allowed.empty())
        units->addItem(Tr::tr("In the cells"), static_cast<int>(Unit::None));
    for (const Unit unit : allowed)
        units->addItem(symbolOf(unit), static_cast<int>(unit));
    units->setCurrentIndex(std::max(units->findData(static_cast<int>(columns_[column].unit)), 0));
    units->setEnabled(!allowed.empty());
}

bool ImportDialog::hasRole(Role role) const {
    return std::ranges::find(columns_, role, &Column::role) != columns_.end();
}

bool ImportDialog::intoRadio() const {
    return form_->isRowVisible(destination_) && destination_->currentIndex() == 0;
}

Import ImportDialog::importRows(const Listing& listing) {
    Supplement supplement{.radio = (intoRadio()                  ? *radio_
                                    : form_->isRowVisible(name_) ? name_->text().trimmed()
                                                                 : QString())
                                       .toStdString(),
                          .needsDistance = !intoRadio()};
    try {
        if (form_->isRowVisible(distance_) && !isNothing(distance_->text()))
            supplement.distance = parseDistance(distance_->text(), {Unit::Millimetre});
    } catch (const Failure& failure) {
        Import refused;
        refused.error(failure.message());
        return refused;
    }
    return computeInBackground(this, Tr::tr("Reading the table…"),
                               [&] { return importListing(listing, columns_, supplement); });
}

void ImportDialog::preview() {
    // What belongs to a radio would be lost among another radio's modes.
    const bool describesRadios =
        std::ranges::any_of(std::array{Role::Distance, Role::Gain, Role::Position, Role::Exposure, Role::Group,
                                       Role::ReportedSar, Role::Reported, Role::Chains, Role::DirectionalGain,
                                       Role::CableLoss, Role::PowerPer, Role::Correlated},
                            [this](Role role) { return hasRole(role); });
    const bool named =
        listing_.turned() ? !sample_.rows.empty() && !sample_.rows.front().front().isEmpty() : hasRole(Role::Radio);
    form_->setRowVisible(destination_, radio_ && !describesRadios);
    form_->setRowVisible(name_, !intoRadio() && !named);
    form_->setRowVisible(distance_, !intoRadio() && !hasRole(Role::Distance));
    attempt(this, Tr::tr("The table was not read."), [&] { report(importRows(sample_)); });
}

void ImportDialog::report(const Import& result) {
    previewedRadios_ = result.project.radios.size();
    messages_->clear();
    for (const QString& error : result.errors)
        addMessage(messages_, Tone::Bad, error);
    if (result.errors.isEmpty()) {
        const QString counts =
            Tr::tr("Radios: %1, channels: %2.").arg(result.project.radios.size()).arg(result.project.channelCount());
        const bool whole = sample_.rows.size() == listing_.rows.size();
        addMessage(
            messages_, Tone::Good,
            whole ? counts
                  : Tr::tr("The first %1 of %2 rows can be read.").arg(sample_.rows.size()).arg(listing_.rows.size()));
    }
    for (const QString& notice : result.notices)
        addMessage(messages_, Tone::Caution, notice);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(result.errors.isEmpty());
}

void ImportDialog::accept() {
    attempt(this, Tr::tr("The table was not read."), [&] {
        Import result = importRows(listing_);
        QStringList unseen;
        for (const QString& notice : result.notices)
            if (messages_->findItems(notice, Qt::MatchExactly).isEmpty())
                unseen << notice;
        // Rows beyond the preview may have more to say, which is shown before anything is imported.
        report(result);
        if (!result.errors.isEmpty() || !unseen.isEmpty())
            return;
        QStringList corrections;
        for (const int column : corrected_)
            corrections << QString("%1 %2 %3")
                               .arg(column)
                               .arg(static_cast<int>(columns_[column].role))
                               .arg(symbolOf(columns_[column].unit));
        if (!corrections.isEmpty())
            QSettings().setValue(mappingKey(), corrections);
        imported_ = std::move(result.project);
        QDialog::accept();
    });
}

} // namespace sarex
