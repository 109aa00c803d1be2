#include "core/device/project.h"

#include "core/device/name.h"

namespace sarex {

const ReportedValue* Channel::reportedIn(Id position) const {
    const auto found = std::ranges::find(reported, position, &ReportedValue::position);
    return found == reported.end() ? nullptr : &*found;
}

const Placement* Radio::placementIn(Id position) const {
    const auto found = std::ranges::find(placements, position, &Placement::position);
    return found == placements.end() ? nullptr : &*found;
}

bool Evaluation::namesReport() const {
    return report.find_first_of("123456789") != std::string::npos &&
           !Name(report).says({"tbd", "tba", "tbc", "pending", "not", "required"});
}

bool Evaluation::appliesIn(Id where, Market market) const {
    return (position == Id::None || position == where) && (markets.empty() || std::ranges::count(markets, market) > 0);
}

const Evaluation* Radio::evaluationIn(Id position, Market market) const {
    const auto applies = [&](const Evaluation& each) { return each.appliesIn(position, market); };
    const auto found = std::ranges::find_if(evaluations, applies);
    return std::ranges::count_if(evaluations, applies) == 1 && found->namesReport() ? &*found : nullptr;
}

Placement& Radio::place(Id position) {
    const auto found = std::ranges::find(placements, position, &Placement::position);
    return found == placements.end() ? placements.emplace_back(Placement{.position = position}) : *found;
}

bool Group::contains(Id radio) const {
    return std::ranges::find(radios, radio) != radios.end();
}

std::optional<Millimetres> Project::spacing(Id a, Id b, Id position) const {
    for (const AntennaSpacing& entry : spacings)
        if (entry.joins(a, b, position))
            return entry.distance;
    return std::nullopt;
}

bool Project::isGrouped(Id radio) const {
    return std::any_of(groups.begin(), groups.end(), [radio](const Group& group) { return group.contains(radio); });
}

int Project::channelCount() const {
    int count = 0;
    for (const Radio& radio : radios)
        for (const Mode& mode : radio.modes)
            count += mode.channels.size();
    return count;
}

Project newProject() {
    Project project;
    project.positions.append({Id{1}, usualNameOf(Exposure::Body), Exposure::Body});
    return project;
}

} // namespace sarex
