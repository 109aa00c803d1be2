#include "ui/panels/market_bar.h"

#include "core/wording/regulation_wording.h"
#include "ui/document/lab_profile.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"
#include "ui/panels/outlook.h"

#include <QHBoxLayout>

namespace sarex {
namespace {

std::optional<RuleSet> chosenFor(Market market, const Project& project) {
    const std::vector<RuleSet> chosen = project.chosenRules;
    const auto found = std::ranges::find(chosen, market, marketOf);
    return found == chosen.end() ? std::nullopt : std::optional(*found);
}

void toggleMarket(Project& project, RuleSet first) {
    std::vector<RuleSet> chosen = project.chosenRules;
    if (std::erase_if(chosen, [&](RuleSet rules) { return marketOf(rules) == marketOf(first); }) == 0)
        chosen.push_back(first);
    std::ranges::sort(chosen);
    project.chosenRules = chosen;
    profile::applyConfirmationsTo(project);
}

void addOption(QMenu& menu, Document& document, RuleSet rules, const RuleOption& option) {
    const QString name = wordingOf(rules).optionName(option);
    QAction* action = menu.addAction(name, &menu, [&document, name, option](bool on) {
        document.edit(name, [&](Project& project) {
            if (on)
                project.options.insert(option.key);
            else
                project.options.erase(option.key);
        });
    });
    action->setCheckable(true);
    QObject::connect(&document, &Document::changed, action, [&document, action, rules, option] {
        action->setChecked(document.project().options.contains(option.key));
        action->setVisible(std::ranges::count(document.project().chosenRules, rules) > 0);
    });
}

} // namespace

MarketBar::MarketBar(Document& document) : document_(document) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    for (const RuleSet first : firstRuleSetsOfMarkets()) {
        QToolButton* button = buttons_.emplace_back(new QToolButton);
        button->setObjectName("market-" + keyText(marketOf(first)));
        button->setProperty("chip", true);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        connect(button, &QToolButton::toggled, this, [this, first](bool on) {
            if (const std::optional<RuleSet> rules = chosenFor(marketOf(first), document_.project()); rules && on)
                document_.view(*rules);
        });
        row->addWidget(button);
    }
    row->addStretch();
}

void MarketBar::refresh(bool assessed) {
    const std::shared_ptr<const Snapshot> now = document_.snapshot();
    const std::vector<RuleSet> chosen = now->project.chosenRules;
    setVisible(chosen.size() > 1);
    for (std::size_t m = 0; m < buttons_.size(); ++m)
        buttons_[m]->setVisible(chosenFor(static_cast<Market>(m), now->project).has_value());
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        const bool inView = chosen[i] == now->results.rules;
        const Outlook outlook = inView     ? outlookOf(now->results)
                                : assessed ? outlookOf(now->markets()[i].results)
                                           : Outlook{"…", Tone::Neutral};
        QToolButton* button = buttons_[static_cast<std::size_t>(marketOf(chosen[i]))];
        button->setText(nameOf(marketOf(chosen[i])) + ": " + outlook.text);
        button->setIcon(iconOf(outlook.tone));
        button->setToolTip(plainTip(nameOf(chosen[i])));
        button->setChecked(inView);
    }
}

QMenu* marketsMenu(Document& document, QWidget* parent) {
    auto* menu = new QMenu(Tr::tr("&Markets"), parent);
    for (const RuleSet first : firstRuleSetsOfMarkets()) {
        const QString regulator = wordingOf(first).terms().regulator;
        const QString name = nameOf(marketOf(first));
        QAction* action =
            menu->addAction(name == regulator ? name : name + " (" + regulator + ")", menu, [&document, first] {
                document.edit(Tr::tr("Markets"), [first](Project& project) { toggleMarket(project, first); });
            });
        action->setObjectName("choose-" + keyText(marketOf(first)));
        action->setCheckable(true);
        QObject::connect(&document, &Document::changed, action, [&document, action, first] {
            action->setChecked(chosenFor(marketOf(first), document.project()).has_value());
            action->setEnabled(!action->isChecked() || document.project().chosenRules.size() > 1);
        });
    }
    menu->addSeparator();
    for (const RuleSet rules : ruleSets())
        for (const RuleOption& option : regulationOf(rules).options())
            addOption(*menu, document, rules, option);
    return menu;
}

} // namespace sarex
