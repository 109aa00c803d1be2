#include "core/device/editing.h"

#include "core/device/limits.h"

#include <unordered_map>
#include <utility>

namespace sarex {
namespace {

template <class Change>
void changeReportedValues(Mode& mode, Change change) {
    for (int c = 0; c < mode.channels.size(); ++c)
        if (!mode.channels[c].reported.empty())
            change(mode.channels.edit(c).reported);
}

void removeFromRadio(Radio& radio, const std::unordered_set<Id>& ids) {
    const auto listed = [&](const auto& item) { return ids.contains(item.id); };
    const auto inListedPosition = [&](const auto& item) { return ids.contains(item.position); };
    std::erase_if(radio.placements, inListedPosition);
    std::erase_if(radio.evaluations, inListedPosition);
    std::erase_if(radio.notAssessedIn, [&](Id position) { return ids.contains(position); });
    radio.unit = ids.contains(radio.unit) ? Id::None : radio.unit;
    radio.modes.removeIf(listed);
    for (int m = 0; m < radio.modes.size(); ++m) {
        Mode mode = radio.modes[m];
        mode.channels.removeIf(listed);
        for (int c = 0; c < mode.channels.size(); ++c)
            if (std::ranges::any_of(mode.channels[c].reported, inListedPosition))
                std::erase_if(mode.channels.edit(c).reported, inListedPosition);
        if (mode != radio.modes[m])
            radio.modes.edit(m) = mode;
    }
}

template <class T, class Same>
int findOrAppend(SharedList<T>& list, T item, Same same) {
    for (int i = 0; i < list.size(); ++i)
        if (same(list[i]))
            return i;
    list.append(std::move(item));
    return list.size() - 1;
}

/// "802.11n(HT20)" and "802.11n HT20" are one mode.
std::string bareName(std::string name) {
    std::erase_if(name, [](char c) { return std::string_view(" ()-_").find(c) != std::string_view::npos; });
    return name;
}

bool holdsPower(const Mode& mode) {
    return mode.power || std::any_of(mode.channels.begin(), mode.channels.end(),
                                     [](const Channel& channel) { return channel.power || channel.measured; });
}

} // namespace

Id IdSource::next() {
    if (unsearched_)
        search(*std::exchange(unsearched_, nullptr));
    return Id{++last_};
}

void IdSource::search(const Project& project) {
    const auto see = [this](Id id) { last_ = std::max(last_, static_cast<std::uint32_t>(id)); };
    for (const Position& position : project.positions)
        see(position.id);
    for (const Group& group : project.groups)
        see(group.id);
    for (const ProductUnit& unit : project.units)
        see(unit.id);
    for (const Radio& radio : project.radios) {
        see(radio.id);
        for (const Mode& mode : radio.modes) {
            see(mode.id);
            for (const Channel& channel : mode.channels)
                see(channel.id);
        }
    }
}

Channel renewed(Channel channel, IdSource& ids) {
    channel.id = ids.next();
    return channel;
}

Mode renewed(Mode mode, IdSource& ids) {
    mode.id = ids.next();
    for (int c = 0; c < mode.channels.size(); ++c)
        mode.channels.edit(c).id = ids.next();
    return mode;
}

Radio renewed(Radio radio, IdSource& ids) {
    radio.id = ids.next();
    for (int m = 0; m < radio.modes.size(); ++m) {
        Mode mode = renewed(radio.modes[m], ids);
        radio.modes.edit(m) = std::move(mode);
    }
    return radio;
}

Mode& editMode(Project& project, const Address& at) {
    return project.radios.edit(at.radio).modes.edit(at.mode);
}

Channel& editChannel(Project& project, const Address& at) {
    return editMode(project, at).channels.edit(at.channel);
}

void removeItems(Project& project, const std::unordered_set<Id>& ids) {
    const auto listed = [&](const auto& item) { return ids.contains(item.id); };
    project.positions.removeIf(listed);
    project.radios.removeIf(listed);
    project.groups.removeIf(listed);
    project.units.removeIf(listed);
    for (int r = 0; r < project.radios.size(); ++r) {
        Radio radio = project.radios[r];
        removeFromRadio(radio, ids);
        if (radio != project.radios[r])
            project.radios.edit(r) = radio;
    }
    for (int g = 0; g < project.groups.size(); ++g)
        std::erase_if(project.groups.edit(g).radios, [&](Id radio) { return ids.contains(radio); });
    std::erase_if(project.spacings, [&](const AntennaSpacing& s) {
        return ids.contains(s.first) || ids.contains(s.second) || ids.contains(s.position);
    });
}

Project projectOfUnit(Project project, int unit) {
    const ProductUnit own = project.units[unit];
    Identification& id = project.identification;
    id.product += (id.product.empty() || own.name.empty() ? "" : ", ") + own.name;
    id.model = own.model.empty() ? id.model : own.model;
    id.numbers = own.numbers;
    // Two letters must not bear one number.
    if (!id.documentNumber.empty())
        id.documentNumber += "-" + std::to_string(unit + 1);
    project.lastExport = {};
    // A radio of no unit, and a group that reaches into another, stay as the errors that they are.
    std::unordered_set<Id> others;
    for (const ProductUnit& each : project.units)
        if (each.id != own.id)
            others.insert(each.id);
    for (const Radio& radio : project.radios)
        if (others.contains(radio.unit))
            others.insert(radio.id);
    const auto isOther = [&](Id radio) { return others.contains(radio); };
    for (int g = 0; g < project.groups.size(); ++g) {
        std::vector<Id>& members = project.groups.edit(g).radios;
        if (!members.empty() && std::ranges::all_of(members, isOther))
            others.insert(project.groups[g].id);
        else if (std::ranges::any_of(members, isOther))
            members.clear();
    }
    std::vector<Id> unused;
    for (const Position& position : project.positions)
        if (std::none_of(project.radios.begin(), project.radios.end(),
                         [&](const Radio& radio) { return !isOther(radio.id) && radio.placementIn(position.id); }))
            unused.push_back(position.id);
    others.insert(unused.begin() + (std::ssize(unused) == project.positions.size() ? 1 : 0), unused.end());
    removeItems(project, others);
    const auto hasUnit = [](const Radio& radio) { return radio.unit != Id::None; };
    if (std::all_of(project.radios.begin(), project.radios.end(), hasUnit))
        removeItems(project, {own.id});
    return project;
}

void setExposure(Position& position, Exposure exposure) {
    if (position.name == usualNameOf(position.exposure))
        position.name = usualNameOf(exposure);
    position.exposure = exposure;
}

void setSpacing(Project& project, Id a, Id b, std::optional<Millimetres> distance, Id position) {
    std::erase_if(project.spacings, [&](const AntennaSpacing& entry) { return entry.joins(a, b, position); });
    if (distance)
        project.spacings.push_back({a, b, *distance, position});
}

void withdrawStatements(Project& project) {
    project.neverSimultaneous = false;
    project.neverInSamePeriod = false;
}

void addRemarks(Project& project, const std::vector<ImportRemark>& remarks) {
    std::vector<ImportRemark>& kept = project.importRemarks;
    for (const ImportRemark& remark : remarks)
        if (std::ranges::find(kept, remark) == kept.end())
            kept.push_back(remark);
    // Those that decide whether a letter can be signed never give way.
    if (std::ssize(kept) > limits::importRemarks)
        std::stable_partition(kept.begin(), kept.end(), [](const ImportRemark& remark) {
            return remark.kind < ImportRemark::Kind::ChannelsLeftOut;
        });
    kept.erase(kept.begin(), kept.end() - std::min<std::ptrdiff_t>(std::ssize(kept), limits::importRemarks));
}

void mergeDevice(Project& project, const Project& source) {
    addRemarks(project, source.importRemarks);
    IdSource ids(project);
    std::unordered_map<Id, Id> newId{{Id::None, Id::None}};
    const bool joinsOthers = !project.radios.empty();
    if (project.radios.empty() && project.positions.size() == 1 && project.positions[0].exposure == Exposure::Body)
        project.positions = {};
    for (const Position& position : source.positions) {
        const int index =
            findOrAppend(project.positions, {ids.next(), position.name, position.exposure},
                         [&](const Position& p) { return p.name == position.name && p.exposure == position.exposure; });
        newId[position.id] = project.positions[index].id;
    }
    for (const ProductUnit& unit : source.units)
        newId[unit.id] = project
                             .units[findOrAppend(project.units, {ids.next(), unit.name, unit.model, unit.numbers},
                                                 [&](const ProductUnit& u) { return u.name == unit.name; })]
                             .id;
    project.notImplanted = joinsOthers ? project.notImplanted && source.notImplanted : source.notImplanted;
    const auto repoint = [&](auto& items) {
        for (auto& item : items)
            item.position = newId.at(item.position);
    };
    for (const Radio& original : source.radios) {
        Radio& radio = project.radios.append(renewed(original, ids));
        newId[original.id] = radio.id;
        radio.transmitsAlone = radio.transmitsAlone && !joinsOthers;
        repoint(radio.placements);
        repoint(radio.evaluations);
        radio.unit = newId.at(radio.unit);
        for (Id& position : radio.notAssessedIn)
            position = newId.at(position);
        for (int m = 0; m < radio.modes.size(); ++m)
            changeReportedValues(radio.modes.edit(m), repoint);
    }
    for (const Group& group : source.groups) {
        const int index = findOrAppend(project.groups, {ids.next(), group.name},
                                       [&](const Group& g) { return g.name == group.name; });
        for (const Id radio : group.radios)
            project.groups.edit(index).radios.push_back(newId.at(radio));
    }
    for (const AntennaSpacing& spacing : source.spacings)
        project.spacings.push_back(
            {newId.at(spacing.first), newId.at(spacing.second), spacing.distance, newId.at(spacing.position)});
    withdrawStatements(project);
}

void mergeModes(Project& project, int radio, const Project& source) {
    addRemarks(project, source.importRemarks);
    IdSource ids(project);
    project.radios.edit(radio).modesTakeTurns = false;
    SharedList<Mode>& modes = project.radios.edit(radio).modes;
    std::unordered_set<std::string> names{""};
    for (const Radio& from : source.radios)
        for (const Mode& mode : from.modes)
            names.insert(bareName(mode.name));
    modes.removeIf(
        [&](const Mode& mode) { return names.contains(bareName(mode.name)) && !holdsPower(mode) && !mode.duty; });
    for (const Radio& from : source.radios) {
        for (const Mode& mode : from.modes) {
            Mode& added = modes.append(renewed(mode, ids));
            changeReportedValues(added, [](auto& reported) { reported.clear(); });
            // Its powers were stated for these chains, whatever the radio says of its own.
            added.antennas = from.antennasOf(mode);
            if (added.antennas.chainCount() > 1)
                added.antennas.powerPer = added.antennas.powerPer.value_or(PowerPer::Chain);
        }
    }
}

} // namespace sarex
