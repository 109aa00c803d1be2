#include "ui/panels/workspace.h"

#include "core/assessment/turns.h"
#include "core/wording/figures.h"
#include "ui/look/widgets.h"
#include "ui/panels/calculation_panel.h"
#include "ui/panels/chart_panel.h"
#include "ui/panels/findings_panel.h"
#include "ui/panels/letter_form.h"
#include "ui/panels/verdict_bar.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSplitter>

namespace sarex {
namespace {

/// Each part with its share of the room. The name is the key under which the window remembers the split.
QSplitter* split(const char* name, Qt::Orientation orientation, const std::vector<std::pair<QWidget*, int>>& parts) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(6);
    QList<int> sizes;
    for (const auto& [part, share] : parts) {
        splitter->addWidget(part);
        sizes << share * 100;
    }
    splitter->setSizes(sizes);
    return splitter;
}

QWidget* stacked(const QList<QWidget*>& parts, int margin) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(margin, margin / 2, margin, margin);
    layout->setSpacing(3);
    for (QWidget* part : parts)
        layout->addWidget(part, part == parts.back() ? 1 : 0);
    return page;
}

} // namespace

Workspace::Workspace(Document& document)
    : document_(document), tabs_(new QTabWidget), chart_(new ChartPanel(document)), form_(new LetterForm(document)),
      calculation_(new CalculationPanel) {
    all_ = (new SheetPanel(document, allChannelsSheet()))->withFilter();
    tabs_->addTab(devicePage(), Tr::tr("Device"));
    tabs_->addTab(stacked({all_}, 6), Tr::tr("All channels"));
    tabs_->addTab(positionsPage(), Tr::tr("Positions"));
    tabs_->addTab(simultaneousPage(), Tr::tr("Simultaneous"));
    tabs_->addTab(antennasPage(), Tr::tr("Antennas"));
    tabs_->addTab(chart_, Tr::tr("Chart"));
    tabs_->addTab(form_, Tr::tr("Letter details"));

    auto* findings = new FindingsPanel(document);
    lower_ = split("lower", Qt::Horizontal,
                   {{stacked({headingLabel(Tr::tr("Calculation")), calculation_}, 0), 47}, {findings, 53}});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(new VerdictBar(document));
    layout->addWidget(split("main", Qt::Vertical, {{tabs_, 75}, {lower_, 25}}), 1);

    active_ = channels_->view();
    for (SheetView* view : findChildren<SheetView*>())
        watch(view);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::showTab);
    connect(findings, &FindingsPanel::chosen, this, [this](const Finding& finding) {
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
    connect(&document, &Document::replaced, this, [this] { tabs_->setCurrentIndex(DeviceTab); });
    explain();
}

QWidget* Workspace::devicePage() {
    radios_ = new SheetPanel(document_, radioSheet());
    modes_ = (new SheetPanel(document_, modeSheet()))->following(radios_);
    channels_ = (new SheetPanel(document_, channelSheet()))->following(modes_);
    return stacked({split("device", Qt::Vertical,
                          {{split("radios", Qt::Horizontal, {{radios_, 47}, {modes_, 53}}), 52}, {channels_, 48}})},
                   6);
}

QWidget* Workspace::positionsPage() {
    positions_ = new SheetPanel(document_, positionSheet());
    placements_ = (new SheetPanel(document_, placementSheet()))->following(positions_);
    return stacked({split("matrix", Qt::Vertical,
                          {{split("positions", Qt::Horizontal, {{positions_, 40}, {placements_, 60}}), 54},
                           {new SheetPanel(document_, matrixSheet()), 46}})},
                   6);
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
    connect(&document_, &Document::changed, never, [this, never, apart] {
        const Project& project = document_.project();
        never->setChecked(project.neverSimultaneous && project.groups.empty());
        never->setEnabled(project.groups.empty());
        apart->setText(
            Tr::tr("Radios that share no group are never active within the same %1").arg(minutesText(turnsPeriod())));
        apart->setChecked(project.neverInSamePeriod);
        apart->setVisible(project.neverInSamePeriod || !document_.results().turns.empty());
    });
    groups_ = new SheetPanel(document_, groupSheet());
    statements_ = new SheetPanel(document_, statementSheet());
    auto* results = new SheetPanel(document_, groupResultSheet());
    SheetPanel* members = (new SheetPanel(document_, memberSheet()))->following(groups_);
    SheetPanel* spacings = (new SheetPanel(document_, spacingSheet()))->following(results);
    QSplitter* upper = split("groups", Qt::Horizontal, {{groups_, 40}, {members, 28}, {statements_, 32}});
    QSplitter* lower = split("spacings", Qt::Horizontal, {{results, 64}, {spacings, 36}});
    return stacked({never, apart, split("sums", Qt::Vertical, {{upper, 48}, {lower, 52}})}, 6);
}

QWidget* Workspace::antennasPage() {
    radioAntennas_ = new SheetPanel(document_, radioAntennaSheet());
    modeAntennas_ = (new SheetPanel(document_, modeAntennaSheet()))->following(radioAntennas_);
    return stacked({split("antennas", Qt::Vertical, {{radioAntennas_, 40}, {modeAntennas_, 60}})}, 6);
}

void Workspace::watch(SheetView* view) {
    connect(view, &SheetView::remark, this, &Workspace::remark);
    connect(view, &SheetView::focused, this, [this, view] {
        active_ = view;
        explain();
    });
    connect(view, &SheetView::currentLineChanged, this, [this, view] {
        if (view == active_)
            explain();
    });
}

void Workspace::showTab(int tab) {
    // The form needs the room, and has no row to explain.
    lower_->setVisible(tab != LetterTab);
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
    const Line* line = active_->currentLine();
    calculation_->explain(active_->sheetModel().snapshot(), line);
    chart_->setRow(line ? line->row : -1);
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
    return true;
}

void Workspace::goTo(const Address& at, Field field) {
    if (field >= Field::Model) {
        tabs_->setCurrentIndex(LetterTab);
        form_->focusField(field);
        return;
    }
    const bool ofPosition =
        at.mode < 0 && at.position >= 0 && (document_.project().positions.size() > 1 || field == Field::ReportedSar);
    Tab tab = DeviceTab;
    std::vector<SheetPanel*> path{radios_};
    if (field == Field::Groups) {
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
    const auto corner = [this](const SheetView* view) {
        return std::pair(view->mapTo(this, QPoint()).y() / 20, view->mapTo(this, QPoint()).x());
    };
    std::sort(views.begin(), views.end(),
              [&](const SheetView* a, const SheetView* b) { return corner(a) < corner(b); });
    if (!views.isEmpty() && commitEditors())
        views[(views.indexOf(active_->hasFocus() ? active_ : nullptr) + 1) % views.size()]->setFocus();
}

} // namespace sarex
