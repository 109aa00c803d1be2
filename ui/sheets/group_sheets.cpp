#include "core/assessment/mobile.h"
#include "core/assessment/safe_distance.h"
#include "core/device/families.h"
#include "core/grammar/grammar.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/steps.h"
#include "core/wording/working.h"
#include "ui/sheets/columns.h"

namespace sarex {
namespace {

SheetColumn ofGroupResult(const QString& title, const QString& tip, SheetColumn::Kind kind,
                          const std::function<Cell(const Project&, const GroupResult&)>& read) {
    return {title, tip, kind, [read](const Snapshot& now, const Line& line) {
                return line.groupResult < 0 ? Cell() : read(now.project, now.results.groups[line.groupResult]);
            }};
}

SheetColumn groupVerdict() {
    return {Tr::tr("Verdict"), Tr::tr("The verdict of the row's worst case."), SheetColumn::Outcome,
            [](const Snapshot& now, const Line& line) {
                if (line.turns >= 0) {
                    Cell cell = verdictText(now.results.turns[line.turns], now.results.rules);
                    cell.verdict = now.results.turns[line.turns].verdict;
                    return cell;
                }
                if (line.groupResult < 0)
                    return column::notInMarket();
                const GroupResult& result = now.results.groups[line.groupResult];
                Cell cell = verdictText(result, now.results);
                cell.verdict = result.ruling.verdict;
                cell.tip = reasonOf(result.fault);
                return cell;
            }};
}

SheetColumn statementColumn(const QString& title, const QString& tip, bool Radio::*stated, Field field) {
    return {title,
            tip,
            SheetColumn::Tick,
            [stated](const Snapshot& now, const Line& line) -> Cell {
                return QString(now.project.radios[line.at.radio].*stated ? "x" : "");
            },
            [stated](Entry& entry) {
                Radio& radio = entry.project.radios.edit(entry.line.at.radio);
                radio.*stated = !isNothing(entry.text);
                if (radio.transmitsAlone && stated == &Radio::transmitsAlone && entry.project.isGrouped(radio.id))
                    throw Failure(Tr::tr("This radio is in a group. Take it out of its groups first."));
            },
            field};
}

/// Between the antennas, or between the SAR peaks in the line's position.
SheetColumn spacingColumn(const QString& title, const QString& tip, bool peaks) {
    const auto positionOf = [peaks](const Project& project, const Line& line) {
        return peaks ? project.positions[line.at.position].id : Id::None;
    };
    return {title, tip, SheetColumn::Figure,
            [positionOf](const Snapshot& now, const Line& line) -> Cell {
                const Project& project = now.project;
                return shortest(project.spacing(project.radios[line.at.radio].id, project.radios[line.otherRadio].id,
                                                positionOf(project, line)));
            },
            [positionOf](Entry& entry) {
                Project& project = entry.project;
                setSpacing(project, project.radios[entry.line.at.radio].id, project.radios[entry.line.otherRadio].id,
                           isNothing(entry.text) ? std::nullopt
                                                 : std::optional(parseSpacing(entry.text, {Unit::Millimetre})),
                           positionOf(project, entry.line));
            }};
}

int worstResultOf(const Assessment& results, int group) {
    const auto weight = [&](int index) {
        return std::pair(results.groups[index].ruling.verdict, results.groups[index].ruling.ratio);
    };
    int worst = -1;
    for (int index = 0; index < std::ssize(results.groups); ++index)
        if (results.groups[index].group == group && (worst < 0 || weight(index) > weight(worst)))
            worst = index;
    return worst;
}

} // namespace

Sheet groupSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all;
        all.reserve(now.project.groups.size());
        for (int g = 0; g < now.project.groups.size(); ++g)
            all.push_back({lineKey(now.project.groups[g].id), {.group = g}, -1, worstResultOf(now.results, g)});
        return all;
    };
    const auto columns = [](const Project&, RuleSet) {
        return SheetColumns{
            {Tr::tr("Group"), Tr::tr("A set of radios that can transmit at the same time."), SheetColumn::Words,
             [](const Snapshot& now, const Line& line) -> Cell { return now.project.groups[line.at.group].name; },
             [](Entry& entry) { entry.project.groups.edit(entry.line.at.group).name = entry.name(); }, Field::Groups},
            column::pinned(groupVerdict())};
    };
    return {ItemKind::Group, Tr::tr("Groups"), Tr::tr("New group"), columns, lines};
}

Sheet memberSheet() {
    const auto lines = [](const Snapshot& now, const Address& scope) {
        std::vector<Line> all;
        const int worst = worstResultOf(now.results, scope.group);
        for (int r = 0; scope.group >= 0 && r < now.project.radios.size(); ++r)
            all.push_back({lineKey(now.project.radios[r].id), {.radio = r, .group = scope.group}, -1, worst});
        return all;
    };
    const auto columns = [](const Project&, RuleSet) {
        const SheetColumn member{
            Tr::tr("In the group"), Tr::tr("Check the radios that transmit together."), SheetColumn::Tick,
            [](const Snapshot& now, const Line& line) -> Cell {
                return QString(now.project.groups[line.at.group].contains(now.project.radios[line.at.radio].id) ? "x"
                                                                                                                : "");
            },
            [](Entry& entry) {
                const Id radio = entry.project.radios[entry.line.at.radio].id;
                Group& group = entry.project.groups.edit(entry.line.at.group);
                if (isNothing(entry.text))
                    std::erase(group.radios, radio);
                else if (!group.contains(radio))
                    group.radios.push_back(radio);
                if (group.contains(radio))
                    entry.project.radios.edit(entry.line.at.radio).transmitsAlone = false;
            }};
        return SheetColumns{member, column::pinned(column::readOnly(column::radioName()))};
    };
    return {ItemKind::Fixed, Tr::tr("Members"), {}, columns, lines};
}

Sheet statementSheet() {
    const auto columns = [](const Project& project, RuleSet rules) {
        const auto mayNeedIt = [&](const Radio& radio) {
            return radio.modesTakeTurns || mixesFamilies(radio) ||
                   (radio.modes.size() > 1 && anyMobile(project, rules));
        };
        SheetColumns all{column::readOnly(column::radioName()),
                         statementColumn(Tr::tr("Transmits\nalone"),
                                         Tr::tr("Check a radio that never transmits at the same time as another."),
                                         &Radio::transmitsAlone, Field::Groups)};
        if (std::any_of(project.radios.begin(), project.radios.end(), mayNeedIt))
            all.push_back(statementColumn(Tr::tr("Modes\ntake turns"),
                                          Tr::tr("Check a radio whose modes, though of different technologies or "
                                                 "bands, never transmit at the same time."),
                                          &Radio::modesTakeTurns, Field::Name));
        if (std::any_of(project.radios.begin(), project.radios.end(), std::mem_fn(&Radio::transfersNoPower)))
            all.push_back(
                statementColumn(Tr::tr("Transfers\nno power"),
                                Tr::tr("Check a radio that is no charger, though its name or band suggests one."),
                                &Radio::transfersNoPower, Field::None));
        return all;
    };
    return {ItemKind::Fixed, Tr::tr("Statements"), {}, columns, radioSheet().lines};
}

Sheet spacingSheet() {
    const auto lines = [](const Snapshot& now, const Address& scope) {
        std::vector<Line> all;
        const auto result = std::ranges::find_if(now.results.groups, [&](const GroupResult& each) {
            return each.group == scope.group && each.position == scope.position;
        });
        if (result == now.results.groups.end())
            return all;
        for (const auto& [first, second] : pairsOf(result->members.size())) {
            const int one = result->members[first].radio;
            const int other = result->members[second].radio;
            all.push_back({lineKey(now.project.radios[one].id, now.project.radios[other].id),
                           {.radio = one, .position = scope.position},
                           -1,
                           static_cast<int>(result - now.results.groups.begin()),
                           other});
        }
        return all;
    };
    const auto columns = [](const Project& project, RuleSet rules) {
        SheetColumns all{
            {Tr::tr("Radios"),
             {},
             SheetColumn::Words,
             [](const Snapshot& now, const Line& line) -> Cell {
                 return radioName(now.project, line.at.radio) + " + " + radioName(now.project, line.otherRadio);
             }},
            spacingColumn(Tr::tr("Antennas\n(mm)"),
                          Tr::tr("The distance between the two antennas. It is needed only where the sum is too high."),
                          false)};
        if (regulationOf(rules).estimatesSar() && !onlyMobile(project, rules))
            all.push_back(spacingColumn(
                Tr::tr("SAR peaks\n(mm)"),
                Tr::tr("The distance between the two SAR peaks in this position, for the separation ratio."), true));
        return all;
    };
    return {ItemKind::Fixed, Tr::tr("Distances"), {}, columns, lines};
}

Sheet groupResultSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all;
        for (const GroupResult& result : now.results.groups)
            all.push_back({lineKey(now.project.groups[result.group].id,
                                   result.position < 0 ? Id::None : now.project.positions[result.position].id),
                           {.position = result.position, .group = result.group},
                           -1,
                           static_cast<int>(all.size())});
        for (int t = 0; t < std::ssize(now.results.turns); ++t)
            all.push_back(
                {.key = lineKey(now.results.turns[t].unit, now.project.positions[now.results.turns[t].position].id),
                 .at = {.position = now.results.turns[t].position},
                 .turns = t});
        return all;
    };
    const auto columns = [](const Project& project, RuleSet rules) {
        SheetColumns all{{Tr::tr("Group"), {}, SheetColumn::Words, [](const Snapshot& now, const Line& line) -> Cell {
                              return line.turns < 0 ? groupName(now.project, line.at.group) : Tr::tr("Taking turns");
                          }}};
        if (project.positions.size() > 1)
            all.push_back(
                {Tr::tr("Position"), {}, SheetColumn::Words, [](const Snapshot& now, const Line& line) -> Cell {
                     return positionName(now.project, line.at.position);
                 }});
        if (regulationOf(rules).estimatesSar() && !onlyMobile(project, rules))
            all.push_back(
                ofGroupResult(Tr::tr("Sum of SAR\n(W/kg)"),
                              Tr::tr("The estimated or reported SAR of each member's worst channel, added up."),
                              SheetColumn::Figure, [](const Project&, const GroupResult& result) -> Cell {
                                  return result.ruling.sarSum ? fixed(result.ruling.sarSum->value(), 3) : QString();
                              }));
        all.push_back(
            {Tr::tr("Deciding test"),
             Tr::tr("The sum of ratios or, where that is too high, the highest SAR to peak location separation ratio."),
             SheetColumn::Figure, [](const Snapshot& now, const Line& line) -> Cell {
                 return line.turns < 0 ? groupFigure(now.results.groups[line.groupResult])
                                       : against(compared(now.results.turns[line.turns].sum, 3, 1, 0));
             }});
        if (anyMobile(project, rules))
            all.push_back({Tr::tr("Safe distance\n(mm)"),
                           Tr::tr("With all its radios at this distance or more, the group passes."),
                           SheetColumn::Figure, [](const Snapshot& now, const Line& line) -> Cell {
                               return line.turns < 0
                                          ? shortest(statedSafeDistanceOf(now.results.groups[line.groupResult],
                                                                          now.project, now.results))
                                          : QString();
                           }});
        all.push_back(column::pinned(groupVerdict()));
        return all;
    };
    return {ItemKind::Fixed, Tr::tr("Results"), {}, columns, lines};
}

} // namespace sarex
