
#include "core/device/overrides.h"
#include "core/grammar/grammar.h"
#include "core/inputs/input_tables.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "ui/sheets/columns.h"

namespace sarex {
namespace {

/// Those of the line's mode, or else of its radio, without what a mode inherits.
const Antennas& ownAntennas(const Project& project, const Address& at) {
    return at.mode < 0 ? project.radios[at.radio].antennas : modeAt(project, at).antennas;
}

Antennas& editAntennas(Entry& entry) {
    const Address& at = entry.line.at;
    return at.mode < 0 ? entry.project.radios.edit(at.radio).antennas : editMode(entry.project, at).antennas;
}

/// A cell that is left empty shows, in italics, what holds instead.
template <class Value, class Show, class Parse>
SheetColumn antennaColumn(const QString& title, const QString& tip, Value Antennas::*field, Show show, Parse parse,
                          Field findings = Field::None) {
    return {
        title,
        tip,
        SheetColumn::Figure,
        [=](const Snapshot& now, const Line& line) {
            Cell cell = show(antennasAt(now.project, line.at));
            cell.inherited = ownAntennas(now.project, line.at).*field == Value{};
            return cell;
        },
        [=](Entry& entry) { editAntennas(entry).*field = isNothing(entry.text) ? Value{} : Value(parse(entry.text)); },
        findings};
}

SheetColumn withChoices(SheetColumn column, const QStringList& choices) {
    column.kind = SheetColumn::Choice;
    column.choices = choices;
    return column;
}

SheetColumn powerPer() {
    return withChoices(antennaColumn(
                           Tr::tr("Power\nper"),
                           Tr::tr("Whether the powers entered are those of one chain, or the total of all."),
                           &Antennas::powerPer,
                           [](const Antennas& all) {
                               return all.chainCount() > 1 ? nameOf(all.powerPer.value_or(PowerPer::Chain)) : QString();
                           },
                           chosen<PowerPer>),
                       {nameOf(PowerPer::Chain), nameOf(PowerPer::Total)});
}

SheetColumn correlated() {
    const QString yes = Tr::tr("Yes");
    const QString no = Tr::tr("No");
    return withChoices(
        antennaColumn(
            Tr::tr("Correlated"),
            Tr::tr("Correlated signals, as in beamforming, add to the gain. Choose No only if they never are."),
            &Antennas::correlated,
            [=](const Antennas& all) { return all.chainCount() < 2 ? QString()
                                              : all.isCorrelated() ? yes
                                                                   : no; },
            [=](const QString& text) { return text == yes || (text != no && parseCorrelated(text, {})); }),
        {yes, no});
}

SheetColumn directionalGain() {
    return antennaColumn(
        Tr::tr("Directional\ngain (dBi)"),
        Tr::tr("In italics it is worked out from the gains of the chains. A figure typed here replaces that."),
        &Antennas::directionalGain,
        [](const Antennas& all) {
            const bool computed = all.chainCount() > 1 && !all.gains.empty() && all.gainsFitChains();
            return all.directionalGain || !computed ? shortest(all.directionalGain)
                                                    : fixed(feedOf(all, false).directional.value(), 2);
        },
        [](const QString& text) { return parseGain(text, {Unit::Dbi}); });
}

SheetColumn cableLoss() {
    return antennaColumn(
        Tr::tr("Cable loss\n(dB)"),
        Tr::tr("Between the transmitter and the antenna. It comes off the gain, and never off the conducted power."),
        &Antennas::cableLoss, [](const Antennas& all) { return shortest(all.cableLoss); },
        [](const QString& text) { return parseCableLoss(text, {Unit::Decibel}); });
}

SheetColumn alternatives() {
    SheetColumn options = antennaColumn(
        Tr::tr("Alternative\nantennas (dBi)"),
        Tr::tr("The antennas that it may be sold with, as in Whip (dipole): 3; Fiberglass: 5.8. The worst decides, and "
               "the letter lists them all."),
        &Antennas::options, [](const Antennas& all) { return textOf(all.options); },
        [](const QString& text) { return parseAntennaOptions(text, {Unit::Dbi}); });
    options.kind = SheetColumn::Words;
    return options;
}

SheetColumn cap() {
    return {Tr::tr("EIRP or\nERP cap"),
            Tr::tr("The highest radiated power that the band's own rules allow, such as 33 dBm or 7 W ERP. It limits "
                   "the highest gain."),
            SheetColumn::Figure,
            [](const Snapshot& now, const Line& line) -> Cell { return textOf(modeAt(now.project, line.at).cap); },
            [](Entry& entry) {
                editMode(entry.project, entry.line.at).cap =
                    isNothing(entry.text) ? std::nullopt : std::optional(parseCap(entry.text, {Unit::Dbm}));
            },
            Field::Cap};
}

SheetColumn radioText(const Input<Radio, std::string>& text) {
    return {Tr::tr(text.label), text.traits.tip ? Tr::tr(text.traits.tip) : QString(), SheetColumn::Words,
            [text](const Snapshot& now, const Line& line) -> Cell {
                return now.project.radios[line.at.radio].*text.member;
            },
            [text](Entry& entry) { entry.project.radios.edit(entry.line.at.radio).*text.member = entry.name(); }};
}

SheetColumns antennaColumns(const Project& project, SheetColumn name) {
    const auto isArray = [](const Antennas& antennas) { return antennas.chainCount() > 1 || antennas.directionalGain; };
    SheetColumns all{column::readOnly(std::move(name)), column::chains(), column::gain()};
    if (std::any_of(project.radios.begin(), project.radios.end(),
                    [&](const Radio& radio) { return isArray(radio.antennas); }) ||
        project.anyMode([&](const Radio&, const Mode& mode) { return isArray(mode.antennas); }))
        all.insert(all.end(), {powerPer(), correlated(), directionalGain()});
    all.push_back(cableLoss());
    return all;
}

} // namespace

SheetColumn column::gain() {
    const auto parse = [](const QString& text) {
        return isNothing(text) ? std::vector<Dbi>() : parseGains(text, {Unit::Dbi});
    };
    SheetColumn gain = antennaColumn(
        Tr::tr("Gain\n(dBi)"),
        Tr::tr("Peak antenna gain. It counts where a clause tests EIRP or ERP, and where the power is a radiated "
               "figure.") +
            "\n" + Tr::tr("For several chains, type one gain for all, or one for each: 2.66; 2.76."),
        &Antennas::gains, [](const Antennas& all) { return gainsFigure(all.gains); }, parse, Field::Gain);
    gain.write = [parse](Entry& entry) {
        const Antennas inEffect = antennasAt(entry.project, entry.line.at);
        setGains(editAntennas(entry), inEffect, parse(entry.text));
    };
    return gain;
}

SheetColumn column::chains() {
    return antennaColumn(
        Tr::tr("Chains"), Tr::tr("How many chains transmit at once. Their powers are added."), &Antennas::chains,
        [](const Antennas& all) { return QString::number(all.chainCount()); },
        [](const QString& text) { return parseChains(text, {}); }, Field::Chains);
}

Sheet radioAntennaSheet() {
    return {ItemKind::Fixed,
            Tr::tr("Antennas of each radio"),
            {},
            [](const Project& project, RuleSet) {
                SheetColumns all = antennaColumns(project, column::radioName());
                all.push_back(alternatives());
                forEachRadioText([&](const Input<Radio, std::string>& text) { all.push_back(radioText(text)); });
                return all;
            },
            radioSheet().lines};
}

Sheet modeAntennaSheet() {
    const auto columns = [](const Project& project, RuleSet) {
        SheetColumns all = antennaColumns(project, column::modeName());
        if (project.anyMode(
                [](const Radio& radio, const Mode& mode) { return !radio.antennasOf(mode).options.empty(); }))
            all.push_back(alternatives());
        all.insert(all.end(), {cap(), column::gainUsed(), column::highestGain(), column::verdict()});
        return all;
    };
    return {ItemKind::Fixed, Tr::tr("Where a mode differs"), {}, columns, modeSheet().lines, modeSheet().mostLines};
}

} // namespace sarex
