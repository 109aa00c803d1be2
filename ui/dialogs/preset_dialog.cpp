#include "ui/dialogs/preset_dialog.h"

#include "core/device/limits.h"
#include "core/device/presets.h"
#include "core/files/failure.h"
#include "core/grammar/grammar.h"

#include <QFormLayout>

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
    : QDialog(parent), kinds_(new QListWidget), modes_(new QListWidget), bands_(new QListWidget), name_(new QLineEdit),
      distance_(new QLineEdit), summary_(hintLabel({})), problem_(new Notice) {
    setWindowTitle(Tr::tr("Add Radio"));
    for (const Preset& preset : presets())
        kinds_->addItem(fromUtf8(preset.name));
    kinds_->addItem(Tr::tr("Other"));
    name_->setMaxLength(limits::nameLength);
    distance_->setPlaceholderText(Tr::tr("from the antenna to the user, such as 5"));

    auto* layout = new QVBoxLayout(this);
    auto* lists = new QGridLayout;
    for (const auto& [title, list] :
         {std::pair{Tr::tr("Kind"), kinds_}, {Tr::tr("Modes"), modes_}, {Tr::tr("Bands"), bands_}}) {
        const int column = lists->count() / 2;
        list->setAccessibleName(title);
        list->setMinimumHeight(kinds_->sizeHintForRow(0) * kinds_->count() + 8);
        list->setFixedWidth(fontMetrics().height() * (list == bands_ ? 8 : 12));
        lists->addWidget(headingLabel(title), 0, column);
        lists->addWidget(list, 1, column);
    }
    layout->addLayout(lists);
    layout->addWidget(summary_);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Name"), name_);
    form->addRow(Tr::tr("Distance (mm)"), distance_);
    layout->addLayout(form);
    layout->addWidget(problem_);
    QDialogButtonBox* buttons = dialogButtons(this, Tr::tr("Add"));
    layout->addWidget(buttons);
    if (project.positions.size() == 1)
        onlyPosition_ = project.positions[0].id;
    form->setRowVisible(distance_, onlyPosition_.has_value());
    // The distance is the one field that is always typed.
    setTabOrder(kinds_, distance_);
    setTabOrder(distance_, modes_);
    setTabOrder(modes_, bands_);
    setTabOrder(bands_, name_);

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
    if (!name_->isModified())
        name_->setText(fromUtf8(preset.name));
}

Radio PresetDialog::chosen() const {
    const int kind = std::max(kinds_->currentRow(), 0);
    return kind < std::ssize(presets()) ? radioFromPreset(presets()[kind], tickedIn(modes_), tickedIn(bands_))
                                        : Radio{};
}

void PresetDialog::accept() {
    radio_ = chosen();
    radio_.name = name_->text().trimmed().toStdString();
    try {
        if (onlyPosition_ && !isNothing(distance_->text()))
            radio_.place(*onlyPosition_).distance = parseDistance(distance_->text(), {Unit::Millimetre});
        QDialog::accept();
    } catch (const Failure& failure) {
        problem_->say(Tone::Bad, failure.message());
        distance_->setFocus();
    }
}

} // namespace sarex
