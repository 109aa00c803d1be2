#include "ui/dialogs/preset_dialog.h"

#include "core/assessment/mobile.h"
#include "core/device/limits.h"
#include "core/device/presets.h"
#include "core/files/failure.h"
#include "core/wording/figures.h"

namespace sarex {
namespace {

void listChoices(QListWidget* list, const std::vector<PresetChoice>& choices) {
    const QSignalBlocker quiet(list);
    list->clear();
    for (const PresetChoice& choice : choices)
        (new QListWidgetItem(fromUtf8(choice.name), list))->setCheckState(choice.usual ? Qt::Checked : Qt::Unchecked);
    list->setEnabled(choices.size() > 1);
}

std::vector<std::string> tickedIn(const QListWidget* list) {
    std::vector<std::string> names;
    for (int i = 0; i < list->count(); ++i)
        if (list->item(i)->checkState() == Qt::Checked)
            names.push_back(list->item(i)->text().toStdString());
    return names;
}

} // namespace

PresetDialog::PresetDialog(const Project& project, QWidget* parent)
    : QDialog(parent), rules_(project.chosenRules.front()), chosenRules_(project.chosenRules), form_(new QFormLayout),
      kinds_(new QListWidget), modes_(new QListWidget), bands_(new QListWidget), name_(new QLineEdit),
      distance_(new QLineEdit), mobile_(new QCheckBox(Tr::tr("&Mobile, 20 cm"))), gain_(new QLineEdit),
      chains_(new QLineEdit), summary_(hintLabel({})), problem_(new Notice) {
    setWindowTitle(Tr::tr("Add Radio"));
    for (const Preset& preset : presets())
        kinds_->addItem(fromUtf8(preset.name));
    kinds_->addItem(Tr::tr("Other"));
    name_->setMaxLength(limits::nameLength);
    distance_->setPlaceholderText(Tr::tr("from the antenna to the user, such as 5"));

    auto* layout = new QVBoxLayout(this);
    // The kind on the left; beside it what is typed, and under that what can be left as it is.
    const auto listed = [this](const QString& title, QListWidget* list, int lines) {
        list->setAccessibleName(title);
        list->setMinimumWidth(fontMetrics().height() * lines);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        auto* column = new QVBoxLayout;
        column->addWidget(headingLabel(title));
        column->addWidget(list);
        return column;
    };
    auto* choices = new QHBoxLayout;
    choices->addLayout(listed(Tr::tr("Modes"), modes_, 20), 4);
    choices->addLayout(listed(Tr::tr("Bands"), bands_, 16), 3);
    auto* beside = new QVBoxLayout;
    beside->addLayout(form_);
    beside->addLayout(choices, 1);
    auto* sides = new QHBoxLayout;
    sides->addLayout(listed(Tr::tr("Kind"), kinds_, 13));
    sides->addSpacing(8);
    sides->addLayout(beside, 1);
    kinds_->setMinimumHeight(kinds_->sizeHintForRow(0) * kinds_->count() + 60);
    layout->addLayout(sides);
    layout->addWidget(summary_);
    auto* distanceRow = new QHBoxLayout;
    distanceRow->addWidget(distance_, 1);
    distanceRow->addWidget(mobile_);
    distance_->setAccessibleName(Tr::tr("Distance (mm)"));

    chains_->setPlaceholderText(Tr::tr("1; for MIMO, how many transmit at once"));
    form_->addRow(Tr::tr("Name"), name_);
    form_->addRow(Tr::tr("Distance (mm)"), distanceRow);
    form_->addRow(Tr::tr("Gain (dBi)"), gain_);
    form_->addRow(Tr::tr("Chains"), chains_);
    layout->addWidget(problem_);
    QDialogButtonBox* buttons = dialogButtons(this, Tr::tr("Add"));
    layout->addWidget(buttons);
    if (project.positions.size() == 1)
        onlyPosition_ = project.positions[0].id;
    form_->setRowVisible(distanceRow, onlyPosition_.has_value());
    chainTabs({kinds_, name_, distance_, mobile_, gain_, chains_, modes_, bands_});
    connect(mobile_, &QCheckBox::toggled, this, [this](bool on) {
        distance_->setText(on ? shortest(regulationOf(rules_).mobileDistance().value()) : QString());
        if (isVisible())
            (on ? gain_ : distance_)->setFocus();
    });
    connect(distance_, &QLineEdit::textChanged, this, &PresetDialog::showGainWhereItCounts);
    mobile_->setChecked(onlyPosition_ && onlyMobile(project, rules_));
    showGainWhereItCounts();

    const auto summarise = [this] {
        Project trial;
        const Radio& radio = trial.radios.append(chosen());
        summary_->setText(Tr::tr("Modes: %1, channels: %2. Powers are for you to enter.")
                              .arg(radio.modes.size())
                              .arg(trial.channelCount()));
    };
    connect(kinds_, &QListWidget::currentRowChanged, this, &PresetDialog::showPreset);
    connect(kinds_, &QListWidget::currentRowChanged, this, summarise);
    connect(kinds_, &QListWidget::itemDoubleClicked, this, &PresetDialog::accept);
    connect(modes_, &QListWidget::itemChanged, this, summarise);
    connect(bands_, &QListWidget::itemChanged, this, summarise);
    connect(buttons, &QDialogButtonBox::accepted, this, &PresetDialog::accept);
    kinds_->setCurrentRow(0);
    kinds_->setFocus();
}

void PresetDialog::showPreset() {
    const Preset preset =
        kinds_->currentRow() < std::ssize(presets()) ? presets().at(std::max(kinds_->currentRow(), 0)) : Preset{};
    listChoices(modes_, preset.modes);
    listChoices(bands_, preset.bands);
    form_->setRowVisible(chains_, preset.technology == Technology::WiFi || preset.cellular || preset.name.empty());
    if (!name_->isModified())
        name_->setText(fromUtf8(preset.name));
}

Radio PresetDialog::chosen() const {
    const int kind = std::max(kinds_->currentRow(), 0);
    return kind < std::ssize(presets()) ? radioFromPreset(presets()[kind], tickedIn(modes_), tickedIn(bands_))
                                        : Radio{};
}

void PresetDialog::showGainWhereItCounts() {
    Emission trial{2450_MHz, 5_mm, 10_mW};
    try {
        trial.distance =
            isNothing(distance_->text()) ? trial.distance : parseDistance(distance_->text(), {Unit::Millimetre});
    } catch (const Failure&) {
        return; // It is still being typed.
    }
    const bool counts = std::ranges::any_of(chosenRules_, [&](RuleSet rules) {
        const Clause* clause = applyRules(rules, {}, trial).clause;
        return clause && clause->tested != Tested::Conducted;
    });
    const QSignalBlocker quiet(mobile_);
    mobile_->setChecked(mobile_->isChecked() && trial.distance >= regulationOf(rules_).mobileDistance());
    gain_->setPlaceholderText(counts ? Tr::tr("such as 2.5, or one for each chain: 2.66; 2.76")
                                     : Tr::tr("not needed at this distance"));
}

template <class T>
std::optional<T> PresetDialog::entered(QLineEdit* field, T (*parse)(const QString&, Reading), Unit unit) {
    if (!field->isVisibleTo(this) || isNothing(field->text()))
        return std::nullopt;
    field->setFocus();
    return parse(field->text(), {unit});
}

void PresetDialog::accept() {
    radio_ = chosen();
    radio_.name = name_->text().trimmed().toStdString();
    try {
        if (const std::optional<Millimetres> distance = entered(distance_, parseDistance, Unit::Millimetre)) {
            radio_.place(*onlyPosition_).distance = distance;
            if (mobile_->isChecked())
                makeMobile(radio_.place(*onlyPosition_), rules_);
        }
        radio_.antennas = {.gains = entered(gain_, parseGains, Unit::Dbi).value_or(std::vector<Dbi>()),
                           .chains = entered(chains_, parseChains, Unit::None)};
        if (!radio_.antennas.chains && radio_.antennas.gains.size() > 1)
            radio_.antennas.chains = static_cast<int>(radio_.antennas.gains.size());
        QDialog::accept();
    } catch (const Failure& failure) {
        problem_->say(Tone::Bad, failure.message());
    }
}

} // namespace sarex
