#include "ui/panels/verdict_bar.h"

#include "core/assessment/mobile.h"
#include "core/device/editing.h"
#include "core/regulations/regulation_wording.h"
#include "ui/look/icons.h"

#include <QGridLayout>
#include <QPainter>

namespace sarex {
namespace {

constexpr int barIconSize = 26;

/// After the exposures comes the choice that stands for distances.
constexpr int mobileChoice = static_cast<int>(keysOf(Exposure{}).size());

void chooseExposure(Project& project, int index) {
    if (index == mobileChoice)
        return makeMobile(project);
    if (onlyMobile(project))
        makePortable(project);
    setExposure(project.positions.edit(0), static_cast<Exposure>(index));
}

bool leavesSumsOpen(const Assessment& results) {
    return std::ranges::count(results.findings, FindingCode::SimultaneousUndeclared, &Finding::code) > 0;
}

QString rulesTip() {
    QStringList lines{Tr::tr("A filing cites one rule set.")};
    for (const RuleSet rules : ruleSets())
        lines << nameOf(rules) + ": " + wordingOf(rules).summary();
    return lines.join(u'\n');
}

QString detailOf(const Project& project, const Assessment& results) {
    if (project.radios.empty())
        return Tr::tr("Add a radio to begin.");
    if (results.hasErrors())
        return Tr::tr("Errors: %1. Until they are mended, the letter is a draft.").arg(results.count(Severity::Error));
    const auto open = std::ranges::count_if(results.rows, [](const Row& row) { return !row.ruling.excluded(); });
    const QString worst = placeOf(project, results.rows[results.worstOf({})].at);
    if (open > 0)
        return Tr::tr("Not passing: %1 of %2. Worst: %3")
            .arg(QString::number(open), QString::number(results.rows.size()), worst);
    if (results.verdict == Verdict::Excluded && leavesSumsOpen(results))
        return Tr::tr("It is still open which radios transmit together.");
    return results.verdict == Verdict::Excluded
               ? Tr::tr("Closest to its limit: %1").arg(worst)
               : Tr::tr("Each radio passes alone, but not all that transmit together.");
}

} // namespace

VerdictBar::VerdictBar(Document& document)
    : document_(document), verdict_(headingLabel({}, 1.25)), detail_(plainLabel({})), other_(plainLabel({})),
      exposure_(new ComboBox(namesOf<Exposure>() << Tr::tr("Mobile (20 cm)"))),
      population_(new ComboBox(namesOf<Population>())), rules_(new ComboBox(namesOf<RuleSet>())),
      rounding_(new ComboBox(namesOf<Rounding>())) {
    verdict_->setObjectName("verdict");
    other_->setObjectName("otherVerdict");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(barIconSize + 22, 4, 8, 5);
    grid->setVerticalSpacing(0);
    auto* headline = new QHBoxLayout;
    headline->addWidget(verdict_);
    headline->addSpacing(14);
    headline->addWidget(other_, 1);
    grid->addLayout(headline, 0, 0);
    grid->addWidget(detail_, 1, 0);
    grid->setColumnStretch(0, 1);
    for (QLabel* label : {detail_, other_})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    const auto addSetting = [&](ComboBox* box, const QString& name, const QString& tip,
                                const std::function<void(Project&, int)>& set) {
        const int column = grid->columnCount();
        QLabel* label = plainLabel(name);
        label->setBuddy(box);
        box->setAccessibleName(name);
        box->setToolTip(plainTip(tip));
        grid->addWidget(label, 0, column);
        grid->addWidget(box, 1, column);
        connect(box, &QComboBox::activated, this,
                [this, name, set](int index) { document_.edit(name, [&](Project& project) { set(project, index); }); });
        labels_[box] = label;
    };
    addSetting(exposure_, Tr::tr("Exposure"),
               exposureTip() + "\n" + Tr::tr("Mobile puts every radio at 20 cm, for an MPE report."), chooseExposure);
    addSetting(
        population_, Tr::tr("Population"),
        Tr::tr("The occupational limits change the MPE test only. They are closed to consumer and U-NII devices."),
        [](Project& project, int index) { project.population = static_cast<Population>(index); });
    addSetting(rules_, Tr::tr("Rules"), rulesTip(),
               [](Project& project, int index) { project.rules = static_cast<RuleSet>(index); });
    addSetting(rounding_, Tr::tr("Rounding"), prescribed_rounding::tip(),
               [](Project& project, int index) { project.rounding = static_cast<Rounding>(index); });
    otherDelay_.setSingleShot(true);
    otherDelay_.setInterval(150);
    connect(&otherDelay_, &QTimer::timeout, this, &VerdictBar::showOtherVerdict);
    connect(&document, &Document::changed, this, &VerdictBar::refresh);
    refresh();
}

void VerdictBar::refresh() {
    const Project& project = document_.project();
    const Assessment& results = document_.results();
    // A pass with open errors must not look like one.
    const bool withheld = results.verdict == Verdict::Excluded && results.hasErrors();
    const Tone tone = withheld || (results.verdict == Verdict::Excluded && leavesSumsOpen(results))
                          ? Tone::Caution
                          : toneOf(results.verdict);
    if (std::exchange(tone_, tone) != tone)
        update();
    verdict_->setText(withheld ? Tr::tr("Errors to mend")
                               : verdictText(results.verdict, passOf(results.rows, project.rules)));
    detail_->setText(detailOf(project, results));

    // It costs a second assessment, which in a large project waits until the edit has been painted.
    constexpr std::size_t rowsAssessedAtOnce = 1000;
    other_->clear();
    if (results.rows.size() > rowsAssessedAtOnce)
        otherDelay_.start();
    else
        showOtherVerdict();
    exposure_->setCurrentIndex(results.use == Use::Mobile ? mobileChoice
                                                          : static_cast<int>(project.positions[0].exposure));
    population_->setCurrentIndex(static_cast<int>(project.population));
    for (const auto& [box, matters] :
         {std::pair{exposure_, project.positions.size() == 1},
          {population_, results.use != Use::Portable || project.population != Population::General},
          {rounding_, results.use != Use::Mobile}}) {
        box->setVisible(matters);
        labels_[box]->setVisible(matters);
    }
    rules_->setCurrentIndex(static_cast<int>(project.rules));
    rounding_->setCurrentIndex(static_cast<int>(project.rounding));
    rounding_->setEnabled(regulationOf(project.rules).rounds());
}

void VerdictBar::showOtherVerdict() {
    QStringList verdicts;
    for (const RuleSet other : ruleSets()) {
        if (other == document_.project().rules || document_.results().hasErrors())
            continue;
        const Pass usual = wordingOf(other).pass();
        const bool byDensity = usual == Pass::Exclusion && document_.results().use == Use::Mobile;
        verdicts << Tr::tr("Under %1 it would be: %2")
                        .arg(wordingOf(other).shortName(), verdictText(verdictUnder(other, document_.project()),
                                                                       byDensity ? Pass::Compliance : usual));
    }
    other_->setText(verdicts.join("   "));
}

void VerdictBar::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const QColor colour = colourOf(tone_, palette());
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), colour, 0.13));
    painter.fillRect(0, 0, 4, height(), colour);
    iconOf(tone_).paint(&painter, {13, (height() - barIconSize) / 2, barIconSize, barIconSize});
}

} // namespace sarex
