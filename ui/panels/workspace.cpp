#include "ui/panels/workspace.h"

#include "core/assessment/turns.h"
#include "core/wording/figures.h"
#include "ui/look/tiles.h"
#include "ui/look/widgets.h"
#include "ui/panels/calculation_panel.h"
#include "ui/panels/chart_panel.h"
#include "ui/panels/edit_notice.h"
#include "ui/panels/findings_panel.h"
#include "ui/panels/letter_form.h"
#include "ui/panels/preview_pane.h"
#include "ui/panels/remedy_bar.h"
#include "ui/panels/verdict_bar.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSplitter>
#include <QTabBar>

namespace sarex {
namespace {

/// As tall as the open page needs. A page that is no set of tables takes all that it can get.
class Pager : public QTabWidget {
public:
    Pager() {
        setDocumentMode(true);
        setUsesScrollButtons(true);
        connect(this, &QTabWidget::currentChanged, this, &QWidget::updateGeometry);
    }

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override {
        const auto* tiles = dynamic_cast<const Tiles*>(currentWidget());
        return tiles ? tabBar()->sizeHint().height() + tiles->heightForWidth(width) : QWIDGETSIZE_MAX / 2;
    }
    QSize minimumSizeHint() const override { return {}; }
};

Tiles* down(const QList<QWidget*>& parts) {
    return new Tiles(Tiles::Down, parts);
}

Tiles* across(const QList<QWidget*>& parts) {
    return new Tiles(Tiles::Across, parts);
}

QWidget* underHeading(const QString& title, QWidget* content) {
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    QLabel* heading = headingLabel(title);
    heading->setMinimumHeight(heading->fontMetrics().height() + 12);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(1);
    layout->addWidget(heading);
    layout->addWidget(content, 1);
    return pane;
}

} // namespace

Workspace::Workspace(Document& document)
    : document_(document), tabs_(new Pager), chart_(new ChartPanel(document)), form_(new LetterForm(document)),
      calculation_(new CalculationPanel), findings_(new FindingsPanel(document)), preview_(new PreviewPane(document)),
      previewSide_(withZoomButtons(preview_)) {
    all_ = (new SheetPanel(document, allChannelsSheet()))->withFilter();
    tabs_->addTab(devicePage(), Tr::tr("Device"));
    tabs_->addTab(down({all_}), Tr::tr("All channels"));
    tabs_->addTab(positionsPage(), Tr::tr("Positions"));
    tabs_->addTab(simultaneousPage(), Tr::tr("Simultaneous"));
    tabs_->addTab(antennasPage(), Tr::tr("Antennas"));
    tabs_->addTab(chart_, Tr::tr("Chart"));
    tabs_->addTab(form_, Tr::tr("Letter details"));

    calculationSide_ = underHeading(Tr::tr("Calculation"), calculation_);
    lower_ = across({calculationSide_, findings_});
    auto* sides = new QSplitter;
    sides->setObjectName("sides");
    sides->setChildrenCollapsible(false);
    sides->setHandleWidth(8);
    auto* tables = new Tiles(Tiles::Fill, {tabs_, lower_});
    tables->setMinimumWidth(36 * fontMetrics().height());
    sides->addWidget(tables);
    sides->addWidget(previewSide_);
    // As shares, which the two keep as the window grows.
    sides->setSizes({6800, 3200});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 8, 0);
    layout->setSpacing(4);
    layout->addWidget(new VerdictBar(document));
    layout->addWidget(sides, 1);
    // Below the tables, so that they keep their place.
    layout->addWidget(new EditNotice(document));
    layout->addWidget(new RemedyBar(document, [this](const Address& at, Field field) { goTo(at, field); }));

    active_ = channels_->view();
    connect(&document, &Document::changed, this, &Workspace::showLowerPanes);
    for (SheetView* view : findChildren<SheetView*>())
        watch(view);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::showTab);
    connect(findings_, &FindingsPanel::chosen, this, [this](const Finding& finding) {
        if (commitEditors())
            goTo(finding.at, finding.field);
    });
    connect(chart_, &ChartPanel::rowClicked, this, [this](int row) {
        const Address at = document_.results().rows[row].at;
        for (const SheetPanel* panel : {radios_, modes_, channels_, all_})
            panel->view()->reveal(at, Field::Frequency);
        active_ = all_->view();
        explain();
    });
    connect(&document, &Document::replaced, this, [this] {
        tabs_->setCurrentIndex(DeviceTab);
        if (!document_.project().radios.empty())
            radios_->view()->setFocus();
    });
    explain();
}

QWidget* Workspace::devicePage() {
    radios_ = new SheetPanel(document_, radioSheet());
    modes_ = (new SheetPanel(document_, modeSheet()))->following(radios_);
    channels_ = (new SheetPanel(document_, channelSheet()))->following(modes_);
    return down({across({radios_, modes_}), channels_});
}

QWidget* Workspace::positionsPage() {
    positions_ = new SheetPanel(document_, positionSheet());
    placements_ = (new SheetPanel(document_, placementSheet()))->following(positions_);
    matrix_ = new SheetPanel(document_, matrixSheet());
    evaluations_ = (new SheetPanel(document_, evaluationSheet()))->following(matrix_);
    auto* outside = new QCheckBox(Tr::tr("The product is not implanted"));
    outside->setObjectName("notImplanted");
    connect(outside, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(Tr::tr("Positions"), [on](Project& project) { project.notImplanted = on; });
    });
    Tiles* page = down({across({positions_, placements_}), matrix_, evaluations_, outside});
    const auto showUsed = [this, outside] {
        const Project& project = document_.project();
        evaluations_->setVisible(std::any_of(project.radios.begin(), project.radios.end(),
                                             [](const Radio& radio) { return !radio.evaluations.empty(); }));
        outside->setChecked(project.notImplanted);
        outside->setVisible(project.notImplanted);
    };
    connect(&document_, &Document::changed, page, showUsed);
    showUsed();
    return page;
}

QWidget* Workspace::simultaneousPage() {
    auto* never = new QCheckBox(Tr::tr("The radios never transmit at the same time"));
    never->setObjectName("never");
    connect(never, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(Tr::tr("Simultaneous"), [on](Project& project) { project.neverSimultaneous = on; });
    });
    auto* apart = new QCheckBox;
    apart->setObjectName("neverInSamePeriod");
    apart->hide();
    connect(apart, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(Tr::tr("Simultaneous"), [on](Project& project) { project.neverInSamePeriod = on; });
    });
    groups_ = new SheetPanel(document_, groupSheet());
    statements_ = new SheetPanel(document_, statementSheet());
    auto* results = new SheetPanel(document_, groupResultSheet());
    SheetPanel* members = (new SheetPanel(document_, memberSheet()))->following(groups_);
    SheetPanel* spacings = (new SheetPanel(document_, spacingSheet()))->following(results);
    Tiles* sums = across({results, spacings});
    never->setMinimumHeight(fontMetrics().height() + 12);
    units_ = new SheetPanel(document_, unitSheet());
    Tiles* page = down({never, apart, across({groups_, members, statements_}), sums, units_});
    units_->hide();
    connect(&document_, &Document::changed, never, [=, this] {
        const Project& project = document_.project();
        never->setChecked(project.neverSimultaneous && project.groups.empty());
        never->setEnabled(project.groups.empty());
        apart->setText(
            Tr::tr("Radios that share no group are never active within the same %1").arg(minutesText(turnsPeriod())));
        apart->setChecked(project.neverInSamePeriod);
        apart->setVisible(project.neverInSamePeriod || !document_.results().turns.empty());
        members->setVisible(!project.groups.empty());
        units_->setVisible(!project.units.empty());
        never->setText(project.units.size() > 1 ? Tr::tr("The radios of any one unit never transmit at the same time")
                                                : Tr::tr("The radios never transmit at the same time"));
        spacings->setVisible(!document_.results().groups.empty());
        sums->setVisible(!document_.results().groups.empty() || !document_.results().turns.empty());
    });
    return page;
}

QWidget* Workspace::antennasPage() {
    radioAntennas_ = new SheetPanel(document_, radioAntennaSheet());
    modeAntennas_ = (new SheetPanel(document_, modeAntennaSheet()))->following(radioAntennas_);
    return down({radioAntennas_, modeAntennas_});
}

void Workspace::watch(SheetView* view) {
    connect(view, &SheetView::remark, this, &Workspace::remark);
    connect(view, &SheetView::focused, this, [this, view] {
        active_ = view;
        explain();
    });
    connect(view, &SheetView::currentLineChanged, this, [this, view] {
        if (view == active_ || view == channels_->view())
            explain();
    });
}

/// The form has no row to explain.
void Workspace::showLowerPanes() {
    const bool explains = tabs_->currentIndex() != LetterTab;
    calculationSide_->setVisible(explains);
    lower_->setVisible(explains || !document_.results().findings.empty());
}

void Workspace::showTab(int tab) {
    // An entry that was refused would be left behind, out of sight.
    if (findChild<QLabel*>("refusal") || window()->findChild<QLabel*>("refusal", Qt::FindDirectChildrenOnly))
        QTimer::singleShot(0, this, &Workspace::commitEditors);
    showLowerPanes();
    if (tab == ChartTab && (!active_->currentLine() || active_->currentLine()->row < 0)) {
        active_ = channels_->view();
        explain();
    }
    if (auto* first = tabs_->widget(tab)->findChild<SheetView*>();
        first && tab != LetterTab && !tabs_->widget(tab)->isAncestorOf(active_)) {
        active_ = tab == DeviceTab ? channels_->view() : first;
        explain();
    }
}

void Workspace::explain() {
    // On the Device tab the three tables lead to one channel, which is the one that is marked.
    const bool leadsToChannel =
        (active_ == radios_->view() || active_ == modes_->view()) && channels_->view()->currentLine();
    const SheetView* view = leadsToChannel ? channels_->view() : active_;
    const Line* line = view->currentLine();
    const Snapshot& now = view->sheetModel().snapshot();
    calculation_->explain(now, line);
    chart_->setRow(line ? line->row : -1);
    const Id radio = line && line->at.radio >= 0 ? now.project.radios[line->at.radio].id : Id::None;
    if (std::exchange(previewedRadio_, radio) != radio && view->isVisible() && active_->hasFocus())
        preview_->goTo(radio);
}

int Workspace::radioInUse() const {
    return activeView() == modes_->view() || activeView() == channels_->view()
               ? modes_->view()->sheetModel().scope().radio
               : -1;
}

bool Workspace::commitEditors() {
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        for (SheetView* view : tabs_->widget(tab)->findChildren<SheetView*>()) {
            if (!view->commitEditor()) {
                tabs_->setCurrentIndex(tab);
                return view->commitEditor();
            }
        }
    }
    if (form_->isSound())
        return true;
    tabs_->setCurrentIndex(LetterTab);
    form_->focusField(Field::None);
    return false;
}

void Workspace::goTo(const Address& at, Field field) {
    if (field >= Field::Model && at.unit < 0) {
        tabs_->setCurrentIndex(LetterTab);
        form_->focusField(field, at);
        return;
    }
    const bool ofPosition =
        at.mode < 0 && at.position >= 0 && (document_.project().positions.size() > 1 || field == Field::ReportedSar);
    Tab tab = DeviceTab;
    std::vector<SheetPanel*> path{radios_};
    if (at.unit >= 0) {
        tab = SimultaneousTab;
        path = {units_};
    } else if (field == Field::Evaluation && at.radio >= 0) {
        tab = PositionsTab;
        path = {matrix_, evaluations_};
    } else if (field == Field::Groups) {
        tab = SimultaneousTab;
        path = {at.radio < 0 ? groups_ : statements_};
    } else if (field == Field::Chains || field == Field::Cap) {
        tab = AntennasTab;
        path = {radioAntennas_, modeAntennas_};
    } else if (ofPosition) {
        tab = PositionsTab;
        path = at.radio < 0 ? std::vector{positions_} : std::vector{positions_, placements_};
    } else if (at.channel >= 0 && at.position >= 0 && document_.project().positions.size() > 1) {
        tab = AllChannelsTab;
        path = {all_};
    } else if (at.mode >= 0) {
        path = at.channel < 0 ? std::vector{radios_, modes_} : std::vector{radios_, modes_, channels_};
    }
    tabs_->setCurrentIndex(tab);
    for (SheetPanel* panel : path)
        panel->view()->reveal(at, panel == path.back() ? field : Field::None);
    path.back()->view()->setFocus();
}

void Workspace::addUnit() {
    Address added;
    document_.edit(Tr::tr("Add Unit"), [&](Project& project) {
        IdSource ids(project);
        added = addItem(project, ItemKind::Unit, {}, ids);
    });
    goTo(added, Field::None);
}

void Workspace::addEvaluation() {
    const Line* line = active_->currentLine() && active_->currentLine()->at.radio >= 0 ? active_->currentLine()
                                                                                       : radios_->view()->currentLine();
    Address added{line ? line->at.radio : -1};
    document_.edit(Tr::tr("Evaluation"), [&](Project& project) {
        IdSource ids(project);
        added = addItem(project, ItemKind::Evaluation, added, ids);
    });
    goTo(added, Field::Evaluation);
}

void Workspace::goToLastChange() {
    tabs_->setCurrentIndex(LetterTab);
    form_->editLastChange();
}

void Workspace::openTab(int tab) {
    tabs_->setCurrentIndex(tab);
    if (tab == LetterTab || tab == SimultaneousTab)
        tabs_->currentWidget()->findChild<QWidget*>(tab == LetterTab ? "applicant" : "never")->setFocus();
    else if (activeView())
        activeView()->setFocus();
}

void Workspace::focusFilter() {
    tabs_->setCurrentIndex(AllChannelsTab);
    all_->findChild<QLineEdit*>("filter")->setFocus();
}

void Workspace::focusNextTable() {
    QList<SheetView*> views = tabs_->currentWidget()->findChildren<SheetView*>();
    views.removeIf([](const SheetView* view) { return !view->isVisible(); });
    const auto corner = [this](const SheetView* view) {
        return std::pair(view->mapTo(this, QPoint()).y() / 20, view->mapTo(this, QPoint()).x());
    };
    std::sort(views.begin(), views.end(),
              [&](const SheetView* a, const SheetView* b) { return corner(a) < corner(b); });
    QList<QWidget*> stops(views.begin(), views.end());
    if (findings_->isVisible())
        stops << findings_->findChild<QTableView*>();
    if (!stops.isEmpty() && commitEditors())
        stops[(stops.indexOf(focusWidget()) + 1) % stops.size()]->setFocus();
}

} // namespace sarex
