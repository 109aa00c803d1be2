#include "ui/panels/findings_panel.h"

#include "core/assessment/review.h"
#include "core/wording/finding_text.h"
#include "ui/dialogs/confirm_dialog.h"
#include "ui/document/background.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QShortcut>
#include <QVBoxLayout>

namespace sarex {

/// Findings are worded only when they are shown.
class FindingsModel : public QAbstractTableModel {
public:
    enum Column { SeverityColumn, MessageColumn, MendColumn, ColumnCount };
    using QAbstractTableModel::QAbstractTableModel;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const Finding& finding = now_->results.findings[index.row()];
        if (index.column() == MessageColumn)
            return role == Qt::DisplayRole ? describe(finding, now_->project, now_->results) : QVariant();
        if (index.column() == SeverityColumn)
            return role == Qt::DisplayRole      ? nameOf(finding.severity)
                   : role == Qt::DecorationRole ? iconOf(toneOf(finding.severity))
                                                : QVariant();
        QFont link;
        link.setUnderline(true);
        return role == Qt::DisplayRole      ? mendOf(finding)
               : role == Qt::FontRole       ? link
               : role == Qt::ForegroundRole ? QApplication::palette().link()
                                            : QVariant();
    }

    void show(std::shared_ptr<const Snapshot> snapshot) {
        const int after = static_cast<int>(snapshot->results.findings.size());
        if (after < rows_) {
            beginRemoveRows({}, after, rows_ - 1);
            rows_ = after;
            endRemoveRows();
        }
        now_ = std::move(snapshot);
        if (after > rows_) {
            beginInsertRows({}, rows_, after - 1);
            rows_ = after;
            endInsertRows();
        }
        if (after > 0)
            emit dataChanged(index(0, 0), index(after - 1, MendColumn));
    }

private:
    std::shared_ptr<const Snapshot> now_;
    int rows_ = 0;
};

FindingsPanel::FindingsPanel(Document& document)
    : document_(document), model_(new FindingsModel(this)), view_(new QTableView), counts_(hintLabel({})) {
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
    counts_->setWordWrap(false);
    counts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* bar = new QHBoxLayout;
    bar->addWidget(headingLabel(Tr::tr("Findings")));
    bar->addSpacing(8);
    bar->addWidget(counts_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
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
    counts_->setText(results.findings.empty() ? Tr::tr("None")
                                              : Tr::tr("Errors: %1, warnings: %2, notes: %3")
                                                    .arg(results.count(Severity::Error))
                                                    .arg(results.count(Severity::Warning))
                                                    .arg(results.count(Severity::Note)));
    // With nothing to list, it leaves the room to its neighbour.
    setMaximumWidth(results.findings.empty() ? 12 * fontMetrics().height() : QWIDGETSIZE_MAX);
    fitTimer_.start();
}

/// Only the rows in sight are measured: there may be thousands.
void FindingsPanel::fitRows() {
    constexpr int measuredRows = 20;
    const int first = std::max(view_->rowAt(0), 0);
    const int end = std::min(first + measuredRows, model_->rowCount());
    for (const int column : {FindingsModel::SeverityColumn, FindingsModel::MendColumn}) {
        int width = 0;
        for (int row = first; row < end; ++row)
            if (const QModelIndex index = model_->index(row, column); !index.data().toString().isEmpty())
                width = std::max(width, fontMetrics().horizontalAdvance(index.data().toString()) +
                                            (column == FindingsModel::SeverityColumn ? 36 : 14));
        view_->setColumnWidth(column, width);
    }
    for (int row = first; row < end; ++row) {
        const QRect room(0, 0, view_->columnWidth(FindingsModel::MessageColumn) - 10, 0);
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
    const Finding finding = document_.results().findings[index.row()];
    if (finding.code == FindingCode::RuleUnconfirmed)
        return confirmFigures(document_, this);
    emit chosen(finding);
    const bool stillStands =
        std::ranges::find(document_.results().findings, finding) != document_.results().findings.end();
    if (index.column() == FindingsModel::MendColumn && hasMend(finding) && stillStands)
        attempt(this, Tr::tr("Nothing was changed."),
                [&] { document_.edit(mendOf(finding), [&](Project& project) { applyMend(project, finding); }); });
}

} // namespace sarex
