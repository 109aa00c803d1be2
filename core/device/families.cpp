#include "core/device/families.h"

#include "core/device/editing.h"
#include "core/device/signal.h"

#include <map>

namespace sarex {

std::optional<Megahertz> firstFrequency(const Mode& mode) {
    return mode.channels.empty() ? std::nullopt : mode.channels[0].frequency;
}

/// One for each mode. A mode that says nothing goes with the one before it, unless that cannot use its band.
std::vector<Family> familiesOf(const Radio& radio) {
    std::vector<Family> families;
    for (const Mode& mode : radio.modes)
        families.push_back(familyOf(radio.name, mode.name, firstFrequency(mode)));
    const auto known = std::ranges::find_if(families, [](Family family) { return family != Family::Unknown; });
    Family before = known == families.end() ? Family::Unknown : *known;
    for (int m = 0; m < radio.modes.size(); ++m) {
        const std::optional<Megahertz> frequency = firstFrequency(radio.modes[m]);
        const bool microwaveOnly = before == Family::Bluetooth || before == Family::WiFi || before == Family::Uwb;
        const bool outOfReach = frequency && (microwaveOnly ? *frequency > 100_MHz && *frequency < 1000_MHz
                                                            : before == Family::Nfc && *frequency > 100_MHz);
        if (families[m] != Family::Unknown)
            before = families[m];
        else if (!outOfReach)
            families[m] = before;
    }
    return families;
}

namespace {

std::string nameOfPart(const std::string& whole, Family family) {
    const Family named = familyOf(whole, {}, {});
    if (named == family && family != Family::Unknown)
        return whole;
    constexpr std::size_t longestPrefix = 180;
    const bool keepsName = !whole.empty() && named == Family::Unknown && whole.size() < longestPrefix;
    return (keepsName ? whole + " " : "") + usualNameOf(family);
}

/// For each mode, the number of its band. A mode without a frequency goes with the first.
std::vector<int> bandsOf(const Radio& radio) {
    constexpr double widestBand = 1.25;
    std::map<Megahertz, int> starts;
    std::vector<std::optional<Megahertz>> lowest;
    for (const Mode& mode : radio.modes) {
        std::optional<Megahertz>& own = lowest.emplace_back();
        for (const Channel& channel : mode.channels)
            own = !own || (channel.frequency && channel.frequency < own) ? channel.frequency : own;
        if (own)
            starts[*own];
    }
    int band = -1;
    Megahertz first;
    for (auto& [frequency, number] : starts) {
        // The 6 GHz band of Wi-Fi adjoins that at 5 GHz, and has a transmitter of its own.
        if (band < 0 || frequency > first * widestBand || (first < 5925_MHz && frequency >= 5925_MHz)) {
            ++band;
            first = frequency;
        }
        number = band;
    }
    std::vector<int> bands;
    bands.reserve(lowest.size());
    for (const std::optional<Megahertz>& own : lowest)
        bands.push_back(own ? starts.at(*own) : 0);
    return bands;
}

/// Gives the modes of each part a radio, in the groups of the whole. Returns their ids.
template <class Part, class NameOf>
std::vector<Id> split(Project& project, int radio, const std::vector<Part>& partOfMode, NameOf nameOf) {
    const Radio whole = project.radios[radio];
    const Project before = project;
    IdSource ids(before);
    std::vector<Part> parts;
    std::vector<Id> radios;
    for (int m = 0; m < whole.modes.size(); ++m) {
        const int part = static_cast<int>(std::ranges::find(parts, partOfMode[m]) - parts.begin());
        if (part == std::ssize(parts)) {
            parts.push_back(partOfMode[m]);
            Radio added = whole;
            added.id = radios.emplace_back(part == 0 ? whole.id : ids.next());
            added.name = nameOf(m);
            added.modes = {};
            added.transmitsAlone = added.modesTakeTurns = false;
            (part == 0 ? project.radios.edit(radio) : project.radios.insert(radio + part, {})) = added;
            for (int g = 0; part > 0 && g < project.groups.size(); ++g)
                if (project.groups[g].contains(whole.id))
                    project.groups.edit(g).radios.push_back(added.id);
        }
        project.radios.edit(radio + part).modes.append(whole.modes[m]);
    }
    withdrawStatements(project);
    return radios;
}

} // namespace

bool hasModesInSeveralBands(const Radio& radio) {
    return radio.modes.size() > 1 && std::ranges::max(bandsOf(radio)) > 0;
}

void splitByBand(Project& project, int radio) {
    const Radio whole = project.radios[radio];
    const std::vector<Id> parts = split(project, radio, bandsOf(whole), [&](int m) {
        const std::optional<Megahertz> frequency =
            whole.modes[m].channels.empty() ? std::nullopt : whole.modes[m].channels[0].frequency;
        const std::string band =
            frequency ? bandNameOf(recogniseSignal(whole.name, whole.modes[m].name), *frequency) : "";
        constexpr std::size_t longestPrefix = 180;
        return (whole.name.empty() || whole.name.size() > longestPrefix ? "" : whole.name + " ") +
               (band.empty() ? std::to_string(std::lround(frequency.value_or(0_MHz).value())) + " MHz" : band);
    });
    if (!project.isGrouped(whole.id))
        project.groups.append({IdSource(project).next(), whole.name, parts});
}

bool mixesFamilies(const Radio& radio) {
    if (radio.modes.size() < 2)
        return false;
    const std::vector<Family> families = familiesOf(radio);
    return std::ranges::count(families, families.front()) < std::ssize(families);
}

void splitByFamily(Project& project, int radio) {
    const Radio whole = project.radios[radio];
    const std::vector<Family> families = familiesOf(whole);
    split(project, radio, families, [&](int m) { return nameOfPart(whole.name, families[m]); });
}

} // namespace sarex
