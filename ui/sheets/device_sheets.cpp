
#include "core/wording/names.h"
#include "ui/sheets/columns.h"

namespace sarex {
namespace {

SheetColumns joined(SheetColumns columns, const SheetColumns& more) {
    columns.insert(columns.end(), more.begin(), more.end());
    return columns;
}

SheetColumn distanceHeadedBy(const Project& project, int position) {
    SheetColumn distance = column::distance(position);
    distance.title = excerpt(positionName(project, position), 24) + "\n(mm)";
    distance.tip += "\n" + Tr::tr("Leave it empty where the radio is not assessed in this position.");
    return distance;
}

std::vector<Line> radioLines(const Snapshot& now, const Address& scope) {
    std::vector<Line> lines;
    for (int r = 0; r < now.project.radios.size(); ++r) {
        const Address at{.radio = r, .position = scope.position};
        lines.push_back({lineKey(now.project.radios[r].id), at, now.results.worstOf(at)});
    }
    return lines;
}

bool needsDistanceJustification(const Project& project) {
    return std::any_of(project.radios.begin(), project.radios.end(), [](const Radio& radio) {
        return std::ranges::any_of(radio.placements,
                                   [](const Placement& each) { return each.distance > 5_mm || !each.basis.empty(); });
    });
}

int mostModes(const Project& project) {
    int most = 0;
    for (const Radio& radio : project.radios)
        most = std::max(most, radio.modes.size());
    return most;
}

int mostChannels(const Project& project) {
    int most = 0;
    for (const Radio& radio : project.radios)
        for (const Mode& mode : radio.modes)
            most = std::max(most, mode.channels.size());
    return most;
}

} // namespace

Sheet radioSheet() {
    const auto columns = [](const Project& project, RuleSet) {
        SheetColumns all{column::radioName()};
        if (!project.units.empty())
            all.push_back(column::unitOfRadio(project));
        if (project.positions.size() == 1 && needsDistanceJustification(project))
            return joined(all, {column::distance(0), column::gain(), column::distanceBasis(0), column::verdict()});
        if (project.positions.size() == 1)
            return joined(all, {column::distance(0), column::gain(), column::verdict()});
        // More would crowd out the verdict. The Positions tab has room for them.
        constexpr int mostDistances = 3;
        if (project.positions.size() > mostDistances)
            return joined(all, {column::gain(), column::positionName(), column::margin(), column::verdict()});
        for (int p = 0; p < project.positions.size(); ++p)
            all.push_back(distanceHeadedBy(project, p));
        return joined(all, {column::gain(), column::verdict()});
    };
    return {ItemKind::Radio, Tr::tr("Radios"), Tr::tr("New radio"), columns, radioLines};
}

Sheet modeSheet() {
    const auto lines = [](const Snapshot& now, const Address& scope) {
        std::vector<Line> all;
        for (int m = 0; scope.radio >= 0 && m < now.project.radios[scope.radio].modes.size(); ++m)
            all.push_back({lineKey(now.project.radios[scope.radio].modes[m].id),
                           {scope.radio, m},
                           now.results.worstOf({scope.radio, m})});
        return all;
    };
    const auto columns = [](const Project& project, RuleSet) {
        SheetColumns all{column::modeName(), column::modePower()};
        // Gains by mode are on the Antennas tab until one is used.
        if (project.anyMode([](const Radio&, const Mode& mode) { return !mode.antennas.gains.empty(); }))
            all.push_back(column::gain());
        if (project.chosenRules.size() > 1 ||
            project.anyMode([](const Radio&, const Mode& mode) { return !mode.markets.empty(); }))
            all.push_back(column::markets());
        all.push_back(column::duty());
        if (project.anyMode([](const Radio&, const Mode& mode) { return mode.duty || !mode.dutyBasis.empty(); }))
            all.push_back(column::dutyBasis());
        return joined(all, {column::expendable(column::worstChannel()), column::verdict()});
    };
    return {ItemKind::Mode, Tr::tr("Modes"), Tr::tr("New mode"), columns, lines, mostModes};
}

Sheet channelSheet() {
    const auto lines = [](const Snapshot& now, const Address& scope) {
        std::vector<Line> all;
        const Mode& mode = modeAt(now.project, scope);
        all.reserve(mode.channels.size());
        for (int c = 0; c < mode.channels.size(); ++c)
            all.push_back({lineKey(mode.channels[c].id),
                           {scope.radio, scope.mode, c},
                           now.results.worstOf({scope.radio, scope.mode, c})});
        return all;
    };
    const auto columns = [](const Project& project, RuleSet rules) {
        SheetColumns all{column::channelNumber(), column::pinned(column::frequency()), column::channelPower(),
                         column::measured()};
        if (project.positions.size() > 1)
            all.push_back(column::positionName());
        all = joined(all, column::results(project, rules));
        std::ranges::transform(column::advice(project, rules), std::back_inserter(all), column::expendable);
        return all;
    };
    return {ItemKind::Channel, Tr::tr("Channels"), Tr::tr("New"), columns, lines, mostChannels};
}

Sheet allChannelsSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all;
        all.reserve(now.results.rows.size());
        for (const Row& row : now.results.rows) {
            const Address& at = row.at;
            const Id item = at.channel >= 0 ? channelAt(now.project, at).id
                            : at.mode >= 0  ? modeAt(now.project, at).id
                                            : now.project.radios[at.radio].id;
            all.push_back({lineKey(item, now.project.positions[at.position].id), at, static_cast<int>(all.size())});
        }
        return all;
    };
    const auto columns = [](const Project& project, RuleSet rules) {
        // A name typed here would rename the radio or mode of many rows, so those are edited in their own tables.
        SheetColumns all{column::readOnly(column::radioName()),
                         column::pinned(column::readOnly(column::modeName())),
                         column::channelNumber(),
                         column::pinned(column::frequency()),
                         column::channelPower(),
                         column::measured(),
                         column::duty()};
        if (project.positions.size() > 1)
            all.push_back(column::positionName());
        all.push_back(column::distance(-1));
        return joined(all, column::results(project, rules));
    };
    return {ItemKind::Channel, Tr::tr("All channels"), {}, columns, lines};
}

Sheet positionSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all;
        all.reserve(now.project.positions.size());
        for (int p = 0; p < now.project.positions.size(); ++p)
            all.push_back({lineKey(now.project.positions[p].id), {.position = p}});
        for (int index = 0; index < std::ssize(now.results.rows); ++index)
            if (int& worst = all[now.results.rows[index].at.position].row;
                worst < 0 || isWorse(now.results.rows[index], now.results.rows[worst]))
                worst = index;
        return all;
    };
    const auto columns = [](const Project&, RuleSet) {
        const SheetColumn name{
            Tr::tr("Position"),
            Tr::tr("A way in which the device is held or worn, such as the wrist or one edge of a tablet."),
            SheetColumn::Words,
            [](const Snapshot& now, const Line& line) -> Cell { return now.project.positions[line.at.position].name; },
            [](Entry& entry) { entry.project.positions.edit(entry.line.at.position).name = entry.name(); },
            Field::Name};
        SheetColumn exposure{Tr::tr("Exposure"), exposureTip(), SheetColumn::Choice,
                             [](const Snapshot& now, const Line& line) -> Cell {
                                 return nameOf(now.project.positions[line.at.position].exposure);
                             },
                             [](Entry& entry) {
                                 setExposure(entry.project.positions.edit(entry.line.at.position),
                                             entry.text.isEmpty() ? Exposure::Body : chosen<Exposure>(entry.text));
                             }};
        exposure.choices = {nameOf(Exposure::Body), nameOf(Exposure::Extremity), nameOf(Exposure::Implant)};
        return SheetColumns{name, exposure, column::verdict()};
    };
    return {ItemKind::Position, Tr::tr("Positions"), Tr::tr("New position"), columns, lines};
}

Sheet matrixSheet() {
    const auto columns = [](const Project& project, RuleSet) {
        SheetColumns all{column::readOnly(column::radioName())};
        for (int p = 0; p < project.positions.size(); ++p) {
            SheetColumn distance = distanceHeadedBy(project, p);
            distance.kind = SheetColumn::Outcome;
            distance.read = [p, entered = distance.read](const Snapshot& now, const Line& line) {
                const int worst = now.results.worstOf({.radio = line.at.radio, .position = p});
                Cell cell = worst < 0 ? Cell(Tr::tr("Not assessed")) : column::verdictCell(now.results.rows[worst]);
                cell.suffix = std::exchange(cell.text, entered(now, line).text);
                cell.inherited = worst < 0;
                return cell;
            };
            all.push_back(distance);
        }
        return all;
    };
    return {ItemKind::Fixed, Tr::tr("Distance and verdict of each radio in each position"), {}, columns, radioLines};
}

Sheet placementSheet() {
    const auto columns = [](const Project&, RuleSet) {
        return SheetColumns{column::readOnly(column::radioName()),
                            column::distance(-1),
                            column::distanceBasis(-1),
                            column::reportedSar(),
                            column::margin(),
                            column::verdict()};
    };
    return {ItemKind::Fixed, Tr::tr("Radios"), {}, columns, [](const Snapshot& now, const Address& scope) {
                return scope.position < 0 ? std::vector<Line>() : radioLines(now, scope);
            }};
}

Sheet revisionSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all;
        all.reserve(now.project.letter.revisions.size());
        for (int i = 0; i < now.project.letter.revisions.size(); ++i)
            all.push_back({static_cast<quint64>(i) + 1, {.revision = i}});
        return all;
    };
    const auto text = [](const QString& title, std::string Revision::*field) {
        return SheetColumn{title,
                           {},
                           field == &Revision::change ? SheetColumn::Words : SheetColumn::Figure,
                           [field](const Snapshot& now, const Line& line) -> Cell {
                               return now.project.letter.revisions[line.at.revision].*field;
                           },
                           [field](Entry& entry) {
                               entry.project.letter.revisions.edit(entry.line.at.revision).*field =
                                   field == &Revision::change ? entry.prose() : entry.name();
                           },
                           field == &Revision::issue  ? Field::RevisionIssue
                           : field == &Revision::date ? Field::RevisionDate
                                                      : Field::None};
    };
    const auto columns = [text](const Project&, RuleSet) {
        return SheetColumns{text(Tr::tr("Issue"), &Revision::issue), text(Tr::tr("Date"), &Revision::date),
                            text(Tr::tr("Change"), &Revision::change)};
    };
    return {ItemKind::Revision, Tr::tr("Revision history"), Tr::tr("New"), columns, lines};
}

Sheet pictureSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all(now.project.report.pictures.size());
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i].key = i + 1;
        return all;
    };
    const SheetColumn caption{Tr::tr("Caption"),
                              {},
                              SheetColumn::Words,
                              [](const Snapshot& now, const Line& line) -> Cell {
                                  return now.project.report.pictures[static_cast<int>(line.key) - 1].caption;
                              },
                              [](Entry& entry) {
                                  entry.project.report.pictures.edit(static_cast<int>(entry.line.key) - 1).caption =
                                      entry.name();
                              }};
    return {ItemKind::Fixed,
            Tr::tr("Pictures"),
            {},
            [caption](const Project&, RuleSet) { return SheetColumns{caption}; },
            lines};
}

} // namespace sarex
