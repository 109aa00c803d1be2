#include "core/import/device_builder.h"

#include "core/assessment/confirmations.h"
#include "core/device/editing.h"
#include "core/device/families.h"
#include "core/device/limits.h"
#include "core/device/name.h"
#include "core/device/overrides.h"
#include "core/device/signal.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/import/listed_evaluations.h"
#include "core/inputs/input_tables.h"
#include "core/own_table/own_columns.h"
#include "core/review/left_out.h"
#include "core/review/markets.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>
#include <set>
#include <unordered_map>

namespace sarex {
namespace {

/// Packs values into a string that is equal only where they all are.
class Key {
public:
    Key& operator<<(const std::string& text) {
        bytes.append(std::to_string(text.size())).append(":").append(text);
        return *this;
    }
    Key& operator<<(double number) {
        bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
        return *this;
    }
    template <class Unit>
    Key& operator<<(Quantity<Unit> quantity) {
        return *this << quantity.value();
    }
    template <class T>
    Key& operator<<(const std::optional<T>& value) {
        bytes += value ? '1' : '0';
        return value ? *this << *value : *this;
    }
    template <class... T>
    Key& operator<<(const std::variant<T...>& value) {
        bytes += static_cast<char>(value.index());
        return std::visit([this](const auto& held) -> Key& { return *this << held; }, value);
    }
    Key& operator<<(const DutyCycle& duty) { return *this << textOf(duty).toStdString(); }
    Key& operator<<(const std::vector<Market>& markets) { return *this << marketsText(markets).toStdString(); }
    Key& operator<<(const RadiatedCap& cap) { return *this << cap.eirp(); }
    Key& operator<<(const Antennas& antennas) {
        return *this << gainsFigure(antennas.gains).toStdString() << antennas.chainCount() << antennas.perChain()
                     << antennas.isCorrelated() << antennas.directionalGain << antennas.cableLoss
                     << textOf(antennas.options).toStdString();
    }
    Key& operator<<(const DeclaredPower& power) {
        return *this << static_cast<double>(power.form) << power.level << power.field.strength << power.field.range
                     << power.tolerance;
    }

    std::string bytes;
};

/// A channel with all the positions in which the table lists it.
struct ListedChannel {
    const Record* record;
    std::optional<Megahertz> frequency;
    std::vector<Placement> placements;
    std::vector<ReportedValue> reported;
    ListedEvaluations evaluations;
};

/// Stated once for the table, or else of every radio: a radio that was added later has not been asked.
bool statesNeverSimultaneous(const std::vector<Record>& records) {
    std::set<std::string> radios;
    std::set<std::string> stating;
    int statements = 0;
    bool isExport = false;
    for (const Record& record : records) {
        if (record.hasRadio())
            radios.insert(record.radio);
        if (record.statements.contains(statement::never)) {
            stating.insert(record.radio);
            ++statements;
            isExport = isExport || record.rules;
        }
    }
    return (statements == 1 && !isExport) || (statements > 0 && std::ranges::includes(stating, radios));
}

bool inOneBand(const ListedChannel& a, const ListedChannel& b) {
    if (!a.frequency || !b.frequency)
        return true;
    const auto bandOf = [](const ListedChannel& channel) {
        return bandNameOf(recogniseSignal(channel.record->radio, channel.record->mode), *channel.frequency);
    };
    return !bandOf(a).empty() && !bandOf(b).empty() ? bandOf(a) == bandOf(b)
                                                    : std::abs(*a.frequency / *b.frequency - 1) < 0.1;
}

/// A mode may have a gain of its own. But two gains for one thing are two antennas, which may transmit together.
bool areTwoAntennas(const ListedChannel& a, const ListedChannel& b) {
    const Record& first = *a.record;
    const Record& second = *b.record;
    if (first.antennas.gains == second.antennas.gains || first.antennas.chainCount() != second.antennas.chainCount())
        return false;
    if (first.isAsExported)
        return first.mode == second.mode && inOneBand(a, b);
    const auto namesAntenna = [](const Record& record) {
        return Name(record.mode).says({"ant", "antenna", "chain", "port", "main", "aux"});
    };
    return first.radio.empty() ||
           (inOneBand(a, b) && (first.mode == second.mode || namesAntenna(first) || namesAntenna(second)));
}

class DeviceBuilder {
public:
    explicit DeviceBuilder(ImportLog& log) : log_(log) {}

    Project build(const std::vector<Record>& records) {
        for (const Record& record : records) {
            reportProgress(&record - records.data(), std::ssize(records));
            takeSettings(record);
            if (isOnlyAName(record))
                continue;
            if (record.frequencies.empty())
                list(record, std::nullopt);
            for (const Megahertz frequency : record.frequencies)
                list(record, frequency);
        }
        project_.neverSimultaneous = statesNeverSimultaneous(records);
        project_.neverInSamePeriod = !records.empty() && std::ranges::all_of(records, [](const Record& record) {
            return isOnlyAName(record) || record.statements.contains(statement::separatePeriods);
        });
        for (ListedChannel& channel : listed_)
            add(channel);
        for (int r = 0; r < project_.radios.size(); ++r) {
            liftCommonAntennas(project_.radios.edit(r));
            std::ranges::copy(evaluations_[r].evaluations(), std::back_inserter(project_.radios.edit(r).evaluations));
            for (int m = 0; m < project_.radios[r].modes.size(); ++m)
                liftCommonPower(editMode(project_, {r, m}));
        }
        for (const Record& record : records)
            relate(record);
        if (project_.positions.empty())
            positionOf({});
        splitUnnamedRadios();
        chooseRulesOf(records);
        project_.rounding = setting(records, &Record::rounding, Tr::tr("Rounding"));
        project_.population = setting(records, &Record::population, Tr::tr("Population"));
        project_.neverSimultaneous = project_.neverSimultaneous && project_.groups.empty();
        takeScope(records);
        return std::move(project_);
    }

private:
    /// An export has such a row for a position, a group or a market in which nothing is assessed.
    static bool isOnlyAName(const Record& record) { return record.isAsExported && !record.hasRadio(); }

    void takeSettings(const Record& record) {
        if (isOnlyAName(record) && !record.position.empty())
            positionOf(record);
        for (const Confirmation& confirmation : record.confirmations)
            addConfirmation(project_, confirmation);
    }

    void takeScope(const std::vector<Record>& records) {
        const auto anyStates = [&](const char* words) {
            return std::ranges::any_of(records, [&](const Record& record) { return record.scope.contains(words); });
        };
        project_.notImplanted = anyStates(scope_statement::notImplanted);
        if (anyStates(scope_statement::mayBeImplant))
            project_.importRemarks.push_back({ImportRemark::Kind::MayBeImplant});
        if (anyStates(scope_statement::mayBeCharger))
            project_.importRemarks.push_back({ImportRemark::Kind::MayBeCharger});
        if (anyStates(scope_statement::unitMissing) && project_.units.empty())
            project_.units.append({ids_.next()});
        const auto marked =
            std::ranges::find_if(records, [](const Record& record) { return !record.leftOutMark.isEmpty(); });
        if (marked == records.end())
            return;
        std::uint32_t sum = 0;
        for (const Record& record : records)
            sum += checksumOf(record);
        project_.letter.worstCasesOnly = true;
        project_.importRemarks.push_back(marked->leftOutMark == markOfChecksum(sum)
                                             ? channelsLeftOutOf(project_)
                                             : ImportRemark{ImportRemark::Kind::ChannelsLeftOut});
    }

    Id unitOf(const Record& record) {
        if (record.unit.empty())
            return Id::None;
        for (const ProductUnit& unit : project_.units)
            if (unit.name == record.unit)
                return unit.id;
        if (project_.units.size() >= limits::units)
            throw Failure(Tr::tr("A product can have at most %1 units.").arg(limits::units));
        return project_.units.append({ids_.next(), record.unit}).id;
    }

    /// Radios of different units often have one name.
    std::vector<Id> radiosNamed(const std::string& name, const Record& record) {
        std::vector<Id> radios = byName_[name];
        const Id unit = unitOf(record);
        if (radios.size() > 1 && !project_.units.empty())
            std::erase_if(radios,
                          [&](Id radio) { return project_.radios[indexOf(project_.radios, radio)].unit != unit; });
        return radios;
    }

    template <class Enum>
    Enum setting(const std::vector<Record>& records, std::optional<Enum> RowInputs::*field, const QString& name) {
        std::optional<Enum> value;
        for (const Record& record : records) {
            if (value && record.*field && record.*field != value)
                log_.error(Tr::tr("The rows disagree on “%1”. A project has one setting for all.").arg(name));
            value = value ? value : record.*field;
        }
        return value.value_or(Enum{});
    }

    void chooseRulesOf(const std::vector<Record>& records) {
        std::vector<RuleSet> chosen;
        for (const Record& record : records)
            if (record.rules && std::ranges::count(chosen, *record.rules) == 0)
                chosen.push_back(*record.rules);
        if (!hasOneForEachMarket(chosen)) {
            log_.error(Tr::tr("A project has one rule set for each market."));
        } else if (!chosen.empty()) {
            project_.chosenRules = chosen;
        }
        for (const RuleOption& option : allOptions())
            if (!records.empty() &&
                std::ranges::all_of(records, [&](const Record& record) { return record.options.contains(option.key); }))
                project_.options.insert(option.key);
    }

    /// Rows of 802.11b and of BLE are two radios unless the table says otherwise.
    void splitUnnamedRadios() {
        const std::pair stated{project_.neverSimultaneous, project_.neverInSamePeriod};
        for (auto radio = unnamed_.rbegin(); radio != unnamed_.rend(); ++radio) {
            if (project_.radios[*radio].modesTakeTurns || !mixesFamilies(project_.radios[*radio]))
                continue;
            splitByFamily(project_, *radio);
            log_.notice(Tr::tr("The rows are of different technologies, so they become separate radios."));
        }
        std::tie(project_.neverSimultaneous, project_.neverInSamePeriod) = stated;
    }

    Id positionOf(const Record& record) {
        const std::string name = record.position.empty() ? usualNameOf(record.exposure) : record.position;
        for (const Position& position : project_.positions)
            if (position.name == name && position.exposure == record.exposure)
                return position.id;
        if (project_.positions.size() >= limits::positions)
            throw Failure(Tr::tr("A project can hold at most %1 positions.").arg(limits::positions));
        return project_.positions.append({ids_.next(), name, record.exposure}).id;
    }

    /// Equal rows in different positions or markets are one channel; in the same ones they are two.
    void list(const Record& record, std::optional<Megahertz> frequency) {
        Placement placement = record.placement;
        placement.position = positionOf(record);
        Key key;
        key << record.radio << record.unit << record.antennas << record.cap << record.mode << record.duty
            << record.number << frequency << record.power << record.measured << record.markets;
        Twins& twins = twins_[std::move(key.bytes)];
        const std::size_t nth = twins.seen[{placement.position, record.rules}]++;
        if (nth == twins.channels.size()) {
            twins.channels.push_back(listed_.size());
            listed_.push_back({&record, frequency});
        }
        ListedChannel& channel = listed_[twins.channels[nth]];
        channel.evaluations.note(record, placement.position);
        if (const auto known = std::ranges::find(channel.placements, placement.position, &Placement::position);
            known != channel.placements.end()) {
            known->distance = std::min(known->distance, placement.distance);
            known->reportedSar = std::max(known->reportedSar, placement.reportedSar);
            return;
        }
        // The result reported for a band is that of its upper edge.
        if (record.reported && (!frequency || *frequency == record.frequencies.back()))
            channel.reported.push_back({placement.position, record.reported->value, record.reported->decimals});
        channel.placements.push_back(std::move(placement));
        if (std::ssize(listed_) > limits::channels)
            throw Failure(Tr::tr("A project can hold at most %1 channels.").arg(limits::channels));
    }

    int radioFor(const ListedChannel& listed) {
        const Record& record = *listed.record;
        Key key;
        key << record.radio << record.unit;
        for (const Placement& placement : listed.placements)
            key << static_cast<double>(placement.position) << placement.distance << placement.reportedSar;
        std::vector<int>& candidates = radios_[key.bytes];
        for (const int candidate : candidates) {
            const auto conflicts = [&](const auto& entry) { return areTwoAntennas(*entry.second, listed); };
            const auto& samples = samples_[candidate];
            // Most tables have one gain to a radio, and need no search.
            const bool sameGain = gainsIn_[candidate] == std::set{record.antennas.gains};
            if (evaluations_[candidate].agreesWith(listed.evaluations) &&
                (sameGain || std::ranges::none_of(samples, conflicts)))
                return candidate;
        }
        byName_[record.radio].push_back(
            project_.radios
                .append(
                    {.id = ids_.next(), .name = record.radio, .placements = listed.placements, .unit = unitOf(record)})
                .id);
        if (const std::vector<Id> namesakes = radiosNamed(record.radio, record); namesakes.size() == 2)
            log_.notice(
                (candidates.empty() || evaluations_[candidates[0]].agreesWith(listed.evaluations)
                     ? Tr::tr("The rows of “%1” differ in gain or distance, so they become separate radios.")
                     : Tr::tr("The rows of “%1” are not all evaluated in one report, so they become separate radios."))
                    .arg(radioName(project_, indexOf(project_.radios, namesakes[0]))));
        return candidates.emplace_back(project_.radios.size() - 1);
    }

    void add(ListedChannel& listed) {
        const Record& record = *listed.record;
        std::ranges::sort(listed.placements, {}, &Placement::position);
        const int radio = radioFor(listed);
        Radio& owner = project_.radios.edit(radio);
        owner.transmitsAlone = owner.transmitsAlone || record.statements.contains(statement::alone);
        owner.modesTakeTurns = owner.modesTakeTurns || record.statements.contains(statement::modesTakeTurns);
        owner.transfersNoPower = owner.transfersNoPower || record.scope.contains(scope_statement::transfersNoPower);
        if (record.scope.contains(scope_statement::reportMissing))
            owner.evaluations = {Evaluation{}};
        evaluations_[radio].take(listed.evaluations);
        forEachRadioText([&](const Input<Radio, std::string>& text) {
            if (const auto given = record.radioTexts.find(text.key); given != record.radioTexts.end())
                owner.*text.member = given->second;
        });
        if (record.radioUnnamed)
            unnamed_.insert(radio);
        for (std::size_t p = 0; p < owner.placements.size(); ++p)
            keepBasis(owner.placements[p].basis, listed.placements[p].basis);
        Key key;
        key << radio << record.mode << record.duty << record.antennas << record.cap << record.markets;
        const auto [mode, isNewMode] = modes_.try_emplace(key.bytes, owner.modes.size());
        if (isNewMode)
            owner.modes.append({.id = ids_.next(),
                                .name = record.mode,
                                .duty = record.duty,
                                .antennas = record.antennas,
                                .cap = record.cap,
                                .markets = record.markets});
        gainsIn_[radio].insert(record.antennas.gains);
        // One channel stands for those of its mode within some 5 % of its frequency.
        samples_[radio].try_emplace(
            {mode->second, std::lround(20 * std::log(listed.frequency.value_or(1_MHz).value()))}, &listed);
        keepBasis(owner.modes.edit(mode->second).dutyBasis, record.dutyBasis);
        owner.modes.edit(mode->second)
            .channels.append({ids_.next(), record.number, listed.frequency, record.measured, record.power,
                              std::move(listed.reported)});
    }

    void keepBasis(std::string& kept, const std::string& given) {
        if (kept.empty())
            kept = given;
        else if (!given.empty() && given != kept)
            log_.notice(Tr::tr("The justification “%1” is not used: an earlier row gives another.")
                            .arg(excerpt(fromUtf8(given))));
    }

    /// Every radio of a name belongs to the groups that any row of that name gives.
    void relate(const Record& record) {
        if (record.groups.isEmpty() && record.spacings.empty())
            return;
        const std::vector<Id> namesakes = isOnlyAName(record) ? std::vector<Id>() : radiosNamed(record.radio, record);
        for (const QString& name : record.groups) {
            const auto [entry, isNew] = groups_.try_emplace(foldedName(name), project_.groups.size());
            if (isNew)
                project_.groups.append({ids_.next(), name.toStdString()});
            if (namesakes.size() > limits::radiosInGroup ||
                project_.groups[entry->second].radios.size() > limits::radiosInGroup)
                throw Failure(Tr::tr("A group can hold at most %1 radios.").arg(limits::radiosInGroup));
            for (const Id radio : namesakes)
                if (!project_.groups[entry->second].contains(radio))
                    project_.groups.edit(entry->second).radios.push_back(radio);
        }
        for (const auto& [other, distance, betweenPeaks] : record.spacings) {
            const Id position = betweenPeaks ? positionOf(record) : Id::None;
            const std::vector<Id> others = radiosNamed(other, record);
            const bool named = namesakes.size() == 1 && others.size() == 1 && other != record.radio;
            if (!named || project_.spacing(namesakes[0], others[0], position).value_or(distance) != distance)
                log_.error(Tr::tr("The antenna spacing to “%1” does not name one other radio, or is given twice with "
                                  "different figures.")
                               .arg(excerpt(fromUtf8(other))));
            else if (!project_.spacing(namesakes[0], others[0], position) &&
                     std::ssize(project_.spacings) <= limits::spacings)
                setSpacing(project_, namesakes[0], others[0], distance, position);
        }
    }

    struct Twins {
        std::vector<std::size_t> channels;
        std::map<std::pair<Id, std::optional<RuleSet>>, std::size_t> seen;
    };

    ImportLog& log_;
    Project project_;
    IdSource ids_;
    std::vector<ListedChannel> listed_;
    std::unordered_map<std::string, Twins> twins_;
    std::unordered_map<std::string, std::vector<int>> radios_;
    std::unordered_map<int, std::set<std::vector<Dbi>>> gainsIn_;
    std::unordered_map<int, std::map<std::pair<int, long>, const ListedChannel*>> samples_;
    std::unordered_map<std::string, int> modes_;
    std::unordered_map<std::string, std::vector<Id>> byName_;
    std::map<QString, int> groups_;
    std::set<int> unnamed_;
    std::unordered_map<int, ListedEvaluations> evaluations_;
};

} // namespace

Project buildDevice(const std::vector<Record>& records, ImportLog& log) {
    return DeviceBuilder(log).build(records);
}

} // namespace sarex
