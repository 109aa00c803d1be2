#include "ui/panels/edit_notice.h"

#include "core/device/editing.h"
#include "core/device/overrides.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QHBoxLayout>

namespace sarex {
namespace {

/// True where one gain was typed over a list, and the count of chains followed it.
bool lostItsChains(const Antennas& before, const Antennas& now) {
    return before.gains.size() > 1 && now.gains.size() == 1 && now.chainCount() < before.chainCount();
}

/// What a mode has of its own in place of that input of its radio.
template <class Value>
Antennas withoutOverride(Antennas own, Value Antennas::*field) {
    own.*field = {};
    if constexpr (std::is_same_v<Value, std::vector<Dbi>>)
        own.directionalGain.reset();
    else if constexpr (std::is_same_v<Value, std::optional<Dbi>>)
        own.gains.clear();
    return own;
}

} // namespace

EditNotice::EditNotice(Document& document) : document_(document), notice_(new Notice), button_(new QPushButton) {
    setObjectName("editNotice");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(notice_, 1);
    row->addWidget(button_);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    button_->setFocusPolicy(Qt::TabFocus);
    connect(&document, &Document::changed, this, &QWidget::hide);
    connect(&document, &Document::edited, this, &EditNotice::review);
    connect(button_, &QPushButton::clicked, this, [this] {
        document_.edit(button_->text(), [offers = offers_](Project& project) {
            for (const Offer& offer : offers)
                offer.apply(project);
        });
    });
    hide();
}

void EditNotice::review(const Project& before) {
    const Project& project = document_.project();
    offers_.clear();
    for (int r = 0; r < project.radios.size() && r < before.radios.size(); ++r) {
        const bool wasEdited = &before.radios[r] != &project.radios[r] && before.radios[r].id == project.radios[r].id;
        if (std::optional<Offer> offer = wasEdited ? offerFor(before.radios[r], project, r) : std::nullopt;
            offer && (offers_.empty() || offer->action == offers_.front().action))
            offers_.push_back(std::move(*offer));
    }
    if (offers_.empty())
        return;
    notice_->say(Tone::Caution,
                 offers_.front().text + (offers_.size() > 1
                                             ? " " + Tr::tr("And %1 more of this kind.").arg(offers_.size() - 1)
                                             : QString()));
    button_->setText(offers_.front().action);
    show();
}

std::optional<EditNotice::Offer> EditNotice::offerFor(const Radio& before, const Project& project, int r) {
    const Radio& radio = project.radios[r];
    const auto keepingChains = [&](const Address& at, int chains) {
        return Offer{Tr::tr("%1 now has one chain, since it has one gain.").arg(excerpt(placeOf(project, at))),
                     Tr::tr("Keep %1 Chains").arg(chains), [at, chains](Project& edited) {
                         (at.mode < 0 ? edited.radios.edit(at.radio).antennas : editMode(edited, at).antennas).chains =
                             chains;
                     }};
    };
    if (lostItsChains(before.antennas, radio.antennas))
        return keepingChains({r}, before.antennas.chainCount());

    Radio applied = radio;
    forEachAntennaField([&](auto field) {
        if (radio.antennas.*field != before.antennas.*field && radio.antennas.*field != Antennas{}.*field)
            for (int m = 0; m < applied.modes.size(); ++m)
                applied.modes.edit(m).antennas = withoutOverride(applied.modes[m].antennas, field);
    });
    QStringList overriding;
    for (int m = 0; m < radio.modes.size(); ++m)
        if (applied.antennasOf(applied.modes[m]) != radio.antennasOf(radio.modes[m]))
            overriding << modeName(project, {r, m});
    if (!overriding.isEmpty())
        return Offer{Tr::tr("This is not used for modes of %1 that have a value of their own: %2")
                         .arg(excerpt(radioName(project, r)), excerpt(overriding.join(", "), 120)),
                     Tr::tr("Apply to All"), [r, applied](Project& edited) { edited.radios.edit(r) = applied; }};
    if (radio.antennas.directionalGain && radio.antennas.directionalGain == before.antennas.directionalGain &&
        radio.antennas.gains != before.antennas.gains && !radio.antennas.gains.empty())
        return Offer{
            Tr::tr("This is not used: the directional gain of %1 replaces it.").arg(excerpt(radioName(project, r))),
            Tr::tr("Use the Gains"), [r](Project& edited) { edited.radios.edit(r).antennas.directionalGain.reset(); }};

    std::vector<int> modes;
    int channels = 0;
    for (int m = 0; m < radio.modes.size() && m < before.modes.size(); ++m) {
        const Mode& mode = radio.modes[m];
        if (mode.id != before.modes[m].id)
            continue;
        if (lostItsChains(before.modes[m].antennas, mode.antennas))
            return keepingChains({r, m}, before.modes[m].antennas.chainCount());
        if (!mode.power || mode.power == before.modes[m].power)
            continue;
        const auto own = std::count_if(mode.channels.begin(), mode.channels.end(),
                                       [&](const Channel& channel) { return mode.powerOf(channel) != mode.power; });
        channels += static_cast<int>(own);
        if (own > 0)
            modes.push_back(m);
    }
    if (modes.empty())
        return std::nullopt;
    return Offer{
        Tr::tr("This power is not used for channels that have one of their own. Such channels: %1.").arg(channels),
        Tr::tr("Apply to All"), [r, modes](Project& edited) {
            for (const int m : modes)
                applyPowerToAll(editMode(edited, {r, m}));
        }};
}

} // namespace sarex
