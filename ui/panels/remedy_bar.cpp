#include "ui/panels/remedy_bar.h"

#include "core/assessment/groups.h"
#include "core/assessment/headroom.h"
#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"
#include "ui/document/background.h"
#include "ui/look/widgets.h"
#include "ui/sheets/items.h"

#include <QPushButton>

namespace sarex {

namespace {

bool fails(Verdict verdict) {
    return verdict == Verdict::EvaluationRequired || verdict == Verdict::NotApplicable;
}

std::ptrdiff_t countOpen(const Assessment& results) {
    return std::ranges::count_if(results.rows, [](const Row& row) { return !isCleared(row.verdict()); }) +
           std::ranges::count_if(results.groups,
                                 [](const GroupResult& group) { return !isCleared(group.ruling.verdict); });
}

/// The worst row that fails, or else that of the member with the greatest share of a sum that fails.
const Row* rowToBlame(const Assessment& results) {
    const Row* worst = nullptr;
    for (const Row& row : results.rows)
        if (fails(row.verdict()) && (!worst || isWorse(row, *worst)))
            worst = &row;
    for (const GroupResult& group : results.groups)
        if (!worst && fails(group.ruling.verdict))
            worst = &results.rows[std::ranges::min(group.members, outweighs, &Member::term).row];
    for (const TurnsResult& turns : results.turns)
        if (!worst && fails(turns.verdict))
            worst = &results.rows[std::ranges::min(turns.members, outweighs, &Member::term).row];
    return worst;
}

} // namespace

RemedyBar::RemedyBar(Document& document, GoTo goTo)
    : document_(document), goTo_(std::move(goTo)), buttons_(new QHBoxLayout) {
    setObjectName("remedies");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    row->addWidget(headingLabel(Tr::tr("What would help")));
    row->addLayout(buttons_);
    row->addStretch();
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    // It costs further assessments, which wait until the edit has been painted.
    delay_.setSingleShot(true);
    delay_.setInterval(150);
    connect(&delay_, &QTimer::timeout, this, &RemedyBar::refresh);
    connect(&document, &Document::changed, this, [this] {
        setEnabled(false);
        delay_.start();
    });
    hide();
}

void RemedyBar::refresh() {
    qDeleteAll(findChildren<QPushButton*>());
    const std::shared_ptr<const Snapshot> now = document_.snapshot();
    if (rowToBlame(now->results)) {
        offerSettings(*now);
        offerForRadio(*now);
    }
    setEnabled(true);
    setVisible(buttons_->count() > 0);
}

void RemedyBar::offer(const char* name, const QString& text, const QString& tip, const std::function<void()>& run) {
    auto* button = new QPushButton(withoutMnemonic(text));
    button->setObjectName(name);
    button->setToolTip(plainTip(tip));
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, this, [this, run] { attempt(this, Tr::tr("Nothing was changed."), run); });
    buttons_->addWidget(button);
}

void RemedyBar::offerSettings(const Snapshot& now) {
    const RuleSet rules = now.results.rules;
    for (const RuleSet other : ruleSetsOf(marketOf(rules)))
        if (other != rules && wordingOf(other).terms().replacedBy.isEmpty() &&
            isCleared(calculate(now.project, other).verdict))
            offer("otherRules", Tr::tr("Use %1").arg(wordingOf(other).shortName()), wordingOf(other).summary(),
                  [=, this] {
                      document_.edit(Tr::tr("Rules"), [=](Project& project) {
                          std::ranges::replace(project.chosenRules, rules, other);
                      });
                  });
    for (const RuleOption& option : regulationOf(rules).options()) {
        const auto turnOn = [option](Project& project) { project.options.insert(option.key); };
        Project trial = now.project;
        turnOn(trial);
        const QString name = wordingOf(rules).optionName(option);
        if (trial.options != now.project.options && countOpen(calculate(trial, rules)) < countOpen(now.results))
            offer("option", name, Tr::tr("Turns this setting on. The letter says that it is used."),
                  [=, this] { document_.edit(name, turnOn); });
    }
}

void RemedyBar::offerForRadio(const Snapshot& now) {
    const Row& row = *rowToBlame(now.results);
    if (row.evaluated)
        return;
    const QString radio = excerpt(radioName(now.project, row.at.radio), 24);
    offer("evaluation", Tr::tr("Name the Report That Evaluates %1…").arg(radio),
          Tr::tr("Where its SAR, power density or fields were evaluated elsewhere."),
          [this, at = row.at, market = now.results.scope.market] {
              Address added;
              document_.edit(Tr::tr("Evaluation"), [&](Project& project) {
                  IdSource ids(project);
                  added = addItem(project, ItemKind::Evaluation, {at.radio}, ids);
                  Evaluation& evaluation = project.radios.edit(at.radio).evaluations.back();
                  evaluation.position = project.positions.size() > 1 ? project.positions[at.position].id : Id::None;
                  evaluation.markets = {market};
              });
              goTo_(added, Field::Evaluation);
          });
    const std::optional<Dbm> highest =
        fails(row.verdict()) ? headroomOf(row, row.rules, now.project.rounding).maxTuneUp : std::nullopt;
    if (highest || (!fails(row.verdict()) && row.ruling.hasFigures()))
        offer("power",
              highest ? Tr::tr("Lower the Power to %1 dBm…").arg(fixed(highest->value(), 2))
                      : Tr::tr("Lower the Power of %1…").arg(radio),
              placeOf(now.project, row.at), [this, at = row.at] { goTo_(at, Field::Power); });
}

} // namespace sarex
