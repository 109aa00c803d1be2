#include "ui/dialogs/import_ledger.h"

#include "core/wording/figures.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QHeaderView>
#include <QPainter>

namespace sarex {
namespace {

std::pair<QString, Tone> lookOf(Standing standing) {
    switch (standing) {
    case Standing::Used: return {Tr::tr("Used"), Tone::Good};
    case Standing::Checked: return {Tr::tr("Checked"), Tone::Good};
    case Standing::Harmless: return {Tr::tr("Harmless"), Tone::Neutral};
    case Standing::Open: return {Tr::tr("Open"), Tone::Caution};
    case Standing::Question: break;
    }
    return {Tr::tr("Question"), Tone::Bad};
}

void makeReadOnly(QTableWidget& table, const QStringList& headers) {
    table.setColumnCount(static_cast<int>(headers.size()));
    table.setHorizontalHeaderLabels(headers);
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionMode(QAbstractItemView::NoSelection);
    table.setTabKeyNavigation(false);
    table.setShowGrid(false);
    table.setAlternatingRowColors(true);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 11);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

QTableWidgetItem* textItem(const QString& text) {
    auto* item = new QTableWidgetItem(text);
    item->setToolTip(plainTip(text));
    return item;
}

} // namespace

ImportLedger::ImportLedger() {
    setObjectName("ledger");
    setAccessibleName(Tr::tr("Columns"));
    makeReadOnly(*this, {Tr::tr("Column"), Tr::tr("First cell"), Tr::tr("Read as"), Tr::tr("Unit"), Tr::tr("Status")});
    horizontalHeader()->setSectionResizeMode(HeaderCell, QHeaderView::Stretch);
    verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
}

void ImportLedger::showColumns(const sarex::Shape& shape) {
    constexpr std::size_t mostLines = 300;
    setRowCount(0);
    lines_.clear();
    for (int part = 0; part < std::ssize(shape.parts); ++part)
        for (int c = 0; c < shape.parts[part].columnCount() && lines_.size() < mostLines; ++c)
            addLine(shape.parts[part], part, c);
}

void ImportLedger::addLine(const Listing& listing, int part, int column) {
    const auto filled =
        std::ranges::find_if(listing.rows, [&](const QStringList& row) { return !row.value(column).isEmpty(); });
    if (filled == listing.rows.end() && (listing.turned() || listing.headers[column].text.isEmpty()))
        return;
    const int line = rowCount();
    insertRow(line);
    lines_.emplace_back(part, column);
    setItem(line, HeaderCell, textItem(excerpt(listing.nameOf(column), 80)));
    setItem(line, SampleCell, textItem(filled == listing.rows.end() ? QString() : excerpt(filled->at(column), 14)));
    auto* roles = new ComboBox;
    auto* units = new ComboBox;
    for (int role = 0; role < static_cast<int>(Role::SomePower); ++role)
        roles->addItem(nameOf(static_cast<Role>(role)));
    roles->setPlaceholderText(Tr::tr("Choose…"));
    roles->setAccessibleName(listing.nameOf(column));
    roles->view()->setMinimumWidth(roles->view()->sizeHintForColumn(0) + 30);
    units->setAccessibleName(Tr::tr("Unit"));
    for (QComboBox* box : {roles, units}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(3);
    }
    setCellWidget(line, RoleCell, roles);
    setCellWidget(line, UnitCell, units);
    const Unit stated = listing.headers[column].heading.unit;
    connect(roles, &QComboBox::activated, this, [=, this](int index) {
        const Role role = static_cast<Role>(index);
        const Unit unit = units->currentData().toInt() > 0 ? static_cast<Unit>(units->currentData().toInt()) : stated;
        emit corrected(part, column, {role, std::ranges::count(unitsOf(role), unit) > 0 ? unit : Unit::None});
    });
    connect(units, &QComboBox::activated, this, [=, this] {
        emit corrected(
            part, column,
            {static_cast<Role>(std::max(roles->currentIndex(), 0)), static_cast<Unit>(units->currentData().toInt())});
    });
}

void ImportLedger::showReading(const std::vector<std::vector<Column>>& parts) {
    for (int line = 0; line < rowCount() && !parts.empty(); ++line) {
        const Column& column = parts[lines_[line].first][lines_[line].second];
        const bool isAsked = column.standing == Standing::Question;
        static_cast<QComboBox*>(cellWidget(line, RoleCell))
            ->setCurrentIndex(isAsked ? -1 : static_cast<int>(column.role));
        auto* units = static_cast<QComboBox*>(cellWidget(line, UnitCell));
        units->clear();
        const std::vector<Unit> allowed = unitsOf(isAsked ? Role::Unused : column.role);
        if (!allowed.empty())
            units->addItem(Tr::tr("In the cells"), static_cast<int>(Unit::None));
        for (const Unit unit : allowed)
            units->addItem(symbolOf(unit), static_cast<int>(unit));
        units->setCurrentIndex(std::max(units->findData(static_cast<int>(column.unit)), 0));
        units->setEnabled(!allowed.empty());
        const auto [word, tone] = lookOf(column.standing);
        setItem(line, StandingCell, new QTableWidgetItem(iconOf(tone), word));
    }
    fitColumns();
}

void ImportLedger::fitColumns() {
    constexpr int arrow = 34;
    resizeColumnToContents(SampleCell);
    resizeColumnToContents(StandingCell);
    for (const Cell cell : {RoleCell, UnitCell}) {
        int width = horizontalHeader()->sectionSizeHint(cell);
        for (int line = 0; line < rowCount(); ++line) {
            const auto* box = static_cast<QComboBox*>(cellWidget(line, cell));
            width = std::max(width, fontMetrics().horizontalAdvance(box->currentIndex() < 0 ? box->placeholderText()
                                                                                            : box->currentText()) +
                                        arrow);
        }
        setColumnWidth(cell, width);
    }
}

ImportedRows::ImportedRows() {
    setObjectName("importedRows");
    setAccessibleName(Tr::tr("Resulting rows"));
    makeReadOnly(*this, {Tr::tr("Radio and mode"), "MHz", "mW", "dBi", "mm", Tr::tr("Verdict")});
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
}

void ImportedRows::paintEvent(QPaintEvent* event) {
    QTableWidget::paintEvent(event);
    if (rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(mutedText(palette()));
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     Tr::tr("The rows appear when nothing is missing or in question."));
}

void ImportedRows::showRows(const Project& project) {
    constexpr std::ptrdiff_t mostRows = 100;
    const Assessment results = project.radios.empty() ? Assessment() : calculate(project, project.chosenRules.front());
    setRowCount(0);
    setRowCount(static_cast<int>(std::min(std::ssize(results.rows), mostRows)));
    for (int line = 0; line < rowCount(); ++line) {
        const Row& row = results.rows[line];
        const QStringList cells{placeOf(project, {row.at.radio, row.at.mode, -1, row.at.position}),
                                shortest(channelAt(project, row.at).frequency),
                                row.power ? powerFigure(row.power->averaged) : QString(),
                                row.ruledOn() && !row.gainAssumed ? gainFigure(row.emission.gain) : QString(),
                                shortest(placementAt(project, row.at).distance),
                                verdictText(row)};
        for (int cell = 0; cell < cells.size(); ++cell)
            setItem(line, cell, textItem(cells[cell]));
        item(line, columnCount() - 1)->setIcon(iconOf(toneOf(row.verdict())));
    }
}

} // namespace sarex
