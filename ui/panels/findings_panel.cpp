#include "ui/panels/findings_panel.h"

#include "core/review/markets.h"
#include "core/review/review.h"
#include "ui/dialogs/confirm_dialog.h"
#include "ui/document/background.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"
#include "ui/panels/findings_model.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QScrollBar>
#include <QShortcut>
#include <QVBoxLayout>

namespace sarex {

FindingsPanel::FindingsPanel(Document& document)
    : document_(document), model_(new FindingsModel(this)), view_(new QTableView), counts_(new ShortenedLabel) {
    view_->setObjectName("findings");
    view_->setAccessibleName(Tr::tr("Findings"));
    view_->setModel(model_);
    view_->setShowGrid(false);
    view_->setTabKeyNavigation(false);
    view_->setAlternatingRowColors(true);
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->verticalHeader()->hide();
    view_->horizontalHeader()->hide();
    view_->horizontalHeader()->setMinimumSectionSize(0);
    view_->horizontalHeader()->setSectionResizeMode(FindingsModel::MessageColumn, QHeaderView::Stretch);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view_->setIconSize({14, 14});
    counts_->setForegroundRole(QPalette::PlaceholderText);
    QToolButton* copier = iconButton(Tr::tr("Copy Findings"), iconOf(Symbol::Duplicate));
    connect(copier, &QToolButton::clicked, this, &FindingsPanel::copy);

    auto* bar = new QHBoxLayout;
    bar->addWidget(headingLabel(Tr::tr("Findings")));
    bar->addSpacing(8);
    bar->addWidget(counts_, 1);
    bar->addWidget(copier);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(1);
    layout->addLayout(bar);
    layout->addWidget(view_);

    fitTimer_.setSingleShot(true);
    fitTimer_.setInterval(20);
    connect(&fitTimer_, &QTimer::timeout, this, &FindingsPanel::fitRows);
    connect(view_->verticalScrollBar(), &QScrollBar::valueChanged, &fitTimer_, qOverload<>(&QTimer::start));
    connect(view_, &QTableView::clicked, this, &FindingsPanel::activate);
    connect(new QShortcut(Qt::Key_Return, view_, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated, this,
            [this] { activate(view_->currentIndex()); });
    connect(&document, &Document::changed, this, &FindingsPanel::refresh);
    refresh();
}

void FindingsPanel::refresh() {
    const Assessment& results = document_.results();
    model_->show(document_.snapshot());
    counts_->setText(Tr::tr("Errors: %1, warnings: %2, notes: %3")
                         .arg(results.count(Severity::Error))
                         .arg(results.count(Severity::Warning))
                         .arg(results.count(Severity::Note)));
    if (isHidden() != results.findings.empty() || !testAttribute(Qt::WA_WState_ExplicitShowHide))
        setHidden(results.findings.empty());
    fitTimer_.start();
}

QSize FindingsPanel::sizeHint() const {
    return QSize(40, std::min(2 + 3 * model_->rowCount(), 10)) * fontMetrics().height();
}

QSize FindingsPanel::minimumSizeHint() const {
    return QSize(20, 0) * fontMetrics().height();
}

void FindingsPanel::copy() const {
    QStringList lines;
    for (const MarketFinding& each : findingsOf(document_.snapshot()->markets()))
        lines << nameOf(each.finding->severity) + ": " + describe(each);
    QApplication::clipboard()->setText(lines.join(u'\n'));
}

/// Only the rows in sight are measured: there may be thousands.
void FindingsPanel::fitRows() {
    if (std::exchange(fittedRows_, model_->rowCount()) != model_->rowCount())
        updateGeometry();
    constexpr int measuredRows = 20;
    const int first = std::max(view_->rowAt(0), 0);
    const int end = std::min(first + measuredRows, model_->rowCount());
    for (const int column : {FindingsModel::SeverityColumn, FindingsModel::FixColumn}) {
        int width = 0;
        for (int row = first; row < end; ++row)
            if (const QModelIndex index = model_->index(row, column); !index.data().toString().isEmpty())
                width = std::max(width, fontMetrics().horizontalAdvance(index.data().toString()) +
                                            (column == FindingsModel::SeverityColumn ? 36 : 14));
        view_->setColumnWidth(column, width);
    }
    for (int row = first; row < end; ++row) {
        const QRect room(
            0, 0, view_->columnWidth(FindingsModel::MessageColumn) - (model_->standsForSeveral(row) ? 32 : 10), 0);
        view_->setRowHeight(row,
                            fontMetrics()
                                    .boundingRect(room, Qt::TextWordWrap,
                                                  model_->index(row, FindingsModel::MessageColumn).data().toString())
                                    .height() +
                                7);
    }
}

void FindingsPanel::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitTimer_.start();
}

void FindingsPanel::activate(const QModelIndex& index) {
    if (!index.isValid())
        return;
    const Finding finding = model_->findingAt(index.row());
    if (model_->standsForSeveral(index.row())) {
        if (index.column() == FindingsModel::FixColumn && canFixAllLike(finding))
            attempt(this, Tr::tr("Nothing was changed."), [&] {
                document_.edit(Tr::tr("Fix All"),
                               [&](Project& project) { fixAllLike(project, document_.results().rules, finding); });
            });
        else
            model_->toggle(index.row());
        fitTimer_.start();
        return;
    }
    if (finding.code == code::ruleUnconfirmed)
        return confirmFigures(document_, this);
    emit chosen(finding);
    const bool stillStands =
        std::ranges::find(document_.results().findings, finding) != document_.results().findings.end();
    if (index.column() == FindingsModel::FixColumn && finding.message->fix && stillStands)
        attempt(this, Tr::tr("Nothing was changed."),
                [&] { document_.edit(actionOf(finding), [&](Project& project) { applyFix(project, finding); }); });
}

} // namespace sarex
