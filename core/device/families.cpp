#include "core/device/families.h"

#include "core/device/editing.h"
#include "core/device/signal.h"

namespace sarex {
namespace {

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

std::string nameOfPart(const std::string& whole, Family family) {
    const Family named = familyOf(whole, {}, {});
    if (named == family && family != Family::Unknown)
        return whole;
    constexpr std::size_t longestPrefix = 180;
    const bool keepsName = !whole.empty() && named == Family::Unknown && whole.size() < longestPrefix;
    return (keepsName ? whole + " " : "") + usualNameOf(family);
}

} // namespace

bool mixesFamilies(const Radio& radio) {
    if (radio.modes.size() < 2)
        return false;
    const std::vector<Family> families = familiesOf(radio);
    return std::ranges::count(families, families.front()) < std::ssize(families);
}

void splitByFamily(Project& project, int radio) {
    const Radio whole = project.radios[radio];
    const std::vector<Family> families = familiesOf(whole);
    const Project before = project;
    IdSource ids(before);
    std::vector<Family> parts;
    for (int m = 0; m < whole.modes.size(); ++m) {
        const int part = static_cast<int>(std::ranges::find(parts, families[m]) - parts.begin());
        if (part == std::ssize(parts)) {
            parts.push_back(families[m]);
            const Radio added{part == 0 ? whole.id : ids.next(), nameOfPart(whole.name, families[m]), whole.antennas,
                              whole.placements};
            (part == 0 ? project.radios.edit(radio) : project.radios.insert(radio + part, {})) = added;
            for (int g = 0; part > 0 && g < project.groups.size(); ++g)
                if (project.groups[g].contains(whole.id))
                    project.groups.edit(g).radios.push_back(added.id);
        }
        project.radios.edit(radio + part).modes.append(whole.modes[m]);
    }
    withdrawStatements(project);
}

} // namespace sarex
