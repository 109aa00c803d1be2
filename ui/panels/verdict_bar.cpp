#include "ui/panels/verdict_bar.h"

#include "core/assessment/mobile.h"
#include "core/device/editing.h"
#include "core/wording/regulation_wording.h"
#include "ui/look/icons.h"
#include "ui/panels/outlook.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace sarex {
namespace {

constexpr int barIconSize = 26;

/// After the exposures comes the choice that stands for distances.
constexpr int mobileChoice = static_cast<int>(keysOf(Exposure{}).size());

void chooseExposure(Project& project, RuleSet rules, int index) {
    if (index == mobileChoice)
        return makeMobile(project, rules);
    if (onlyMobile(project, rules))
        makePortable(project);
    setExposure(project.positions.edit(0), static_cast<Exposure>(index));
}

QString rulesTip(Market market) {
    QStringList lines{Tr::tr("A filing cites one rule set.")};
    for (const RuleSet rules : ruleSetsOf(market))
        lines << nameOf(rules) + ": " + wordingOf(rules).summary();
    return lines.join(u'\n');
}

void chooseRuleSet(Project& project, RuleSet inView, int index) {
    std::ranges::replace(project.chosenRules, inView, ruleSetsOf(marketOf(inView)).at(index));
}

} // namespace

VerdictBar::VerdictBar(Document& document)
    : document_(document), markets_(new MarketBar(document)), verdict_(headingLabel({}, 1.25)),
      detail_(plainLabel({}, true)), other_(plainLabel({}, true)),
      exposure_(new ComboBox(namesOf<Exposure>() << Tr::tr("Mobile (20 cm)"))),
      population_(new ComboBox(namesOf<Population>())), rules_(new ComboBox),
      rounding_(new ComboBox(namesOf<Rounding>())) {
    verdict_->setObjectName("verdict");
    other_->setObjectName("otherVerdict");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(barIconSize + 26, 5, 10, 5);
    row->setSpacing(8);
    auto* words = new QVBoxLayout;
    words->setSpacing(1);
    for (QWidget* line : std::initializer_list<QWidget*>{markets_, verdict_, detail_, other_})
        words->addWidget(line);
    row->addLayout(words, 1);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Minimum);

    const auto addToRow = [row](QWidget* control, QLabel* label) {
        auto* setting = new QWidget;
        auto* column = new QVBoxLayout(setting);
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(1);
        column->addWidget(label);
        column->addWidget(control);
        row->addWidget(setting, 0, Qt::AlignTop);
        return setting;
    };
    const auto addSetting = [&](ComboBox* box, const QString& name, const QString& tip,
                                const std::function<void(Project&, RuleSet, int)>& set) {
        QLabel* label = plainLabel(name);
        label->setBuddy(box);
        box->setAccessibleName(name);
        box->setToolTip(plainTip(tip));
        connect(box, &QComboBox::activated, this, [this, name, set](int index) {
            document_.edit(name, [&](Project& project) { set(project, document_.results().rules, index); });
        });
        settings_[box] = addToRow(box, label);
    };
    addSetting(exposure_, Tr::tr("Exposure"),
               exposureTip() + "\n" + Tr::tr("Mobile puts every radio at 20 cm, for an MPE report."), chooseExposure);
    addSetting(population_, Tr::tr("Population"),
               Tr::tr("The occupational limits are for people who know of their exposure and can control it. They are "
                      "closed to consumer devices."),
               [](Project& project, RuleSet, int index) { project.population = static_cast<Population>(index); });
    addSetting(rules_, Tr::tr("Rules"), {}, chooseRuleSet);
    rules_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addSetting(rounding_, Tr::tr("Rounding"), prescribed_rounding::tip(),
               [](Project& project, RuleSet, int index) { project.rounding = static_cast<Rounding>(index); });
    auto* markets = new QPushButton(Tr::tr("Markets"));
    markets->setMenu(marketsMenu(document, markets));
    addToRow(markets, plainLabel(" "));
    otherDelay_.setSingleShot(true);
    otherDelay_.setInterval(150);
    connect(&otherDelay_, &QTimer::timeout, this, &VerdictBar::showOtherVerdict);
    connect(&document, &Document::changed, this, &VerdictBar::refresh);
    refresh();
}

void VerdictBar::refresh() {
    const Project& project = document_.project();
    const Assessment& results = document_.results();
    const Outlook outlook = outlookOf(results);
    if (std::exchange(tone_, outlook.tone) != outlook.tone)
        update();
    verdict_->setText(outlook.text);
    markets_->refresh(false);
    detail_->setText(detailOf(project, results));

    // It costs a second assessment, which in a large project waits until the edit has been painted.
    constexpr std::size_t rowsAssessedAtOnce = 1000;
    other_->setText(" ");

    if (results.rows.size() > rowsAssessedAtOnce)
        otherDelay_.start();
    else
        showOtherVerdict();
    exposure_->setCurrentIndex(results.use == Use::Mobile ? mobileChoice
                                                          : static_cast<int>(project.positions[0].exposure));
    population_->setCurrentIndex(static_cast<int>(project.population));
    const std::vector<RuleSet> ofMarket = ruleSetsOf(marketOf(results.rules));
    const bool byPopulation = std::ranges::any_of(results.rows, [](const Row& row) {
        return row.mobile || (row.ruling.clause && row.ruling.clause->byPopulation);
    });
    const bool mayRound = std::ranges::any_of(ofMarket, [](RuleSet rules) { return regulationOf(rules).rounds(); });
    for (const auto& [box, matters] : {std::pair{exposure_, project.positions.size() == 1},
                                       {population_, byPopulation || project.population != Population::General},
                                       {rounding_, mayRound && results.use != Use::Mobile}}) {
        settings_[box]->setVisible(matters);
    }
    if (rules_->itemText(0) != nameOf(ofMarket.front())) {
        rules_->clear();
        for (const RuleSet rules : ofMarket)
            rules_->addItem(nameOf(rules));
        rules_->setToolTip(plainTip(rulesTip(marketOf(results.rules))));
    }
    rules_->setCurrentText(nameOf(results.rules));
    rounding_->setCurrentIndex(static_cast<int>(project.rounding));
    rounding_->setEnabled(regulationOf(results.rules).rounds());
}

void VerdictBar::showOtherVerdict() {
    // Never empty, so that the tables keep their place.
    const QString second = secondLineOf(*document_.snapshot());
    other_->setText(second.isEmpty() ? " " : second);
    markets_->refresh(true);
}

void VerdictBar::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const QColor colour = colourOf(tone_, palette());
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), colour, 0.13));
    painter.fillRect(0, 0, 4, height(), colour);
    iconOf(tone_).paint(&painter, {13, (height() - barIconSize) / 2, barIconSize, barIconSize});
}

} // namespace sarex
