#include "core/grammar/grammar.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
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
                if (line.groupResult < 0)
                    return Cell();
                const GroupResult& result = now.results.groups[line.groupResult];
                Cell cell = verdictText(result, now.results, now.project.rules);
                cell.verdict = result.ruling.verdict;
                cell.tip = reasonOf(result.gap);
                return cell;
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
    const auto columns = [](const Project&) {
        return SheetColumns{
            {Tr::tr("Group"), Tr::tr("A set of radios that can transmit at the same time."), SheetColumn::Words,
             [](const Snapshot& now, const Line& line) -> Cell { return now.project.groups[line.at.group].name; },
             [](Entry& entry) { entry.project.groups.edit(entry.line.at.group).name = entry.name(); }, Field::Groups},
            groupVerdict()};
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
    const auto columns = [](const Project&) {
        const SheetColumn member{
            Tr::tr("In the group"), Tr::tr("Tick the radios that transmit together."), SheetColumn::Tick,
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
            }};
        return SheetColumns{member, column::readOnly(column::radioName())};
    };
    return {ItemKind::Fixed, Tr::tr("Members"), {}, columns, lines};
}

Sheet spacingSheet() {
    const auto lines = [](const Snapshot& now, const Address& scope) {
        std::vector<Line> all;
        const std::vector<Id> radios = scope.group < 0 ? std::vector<Id>() : now.project.groups[scope.group].radios;
        const int worst = worstResultOf(now.results, scope.group);
        for (const auto& [first, second] : pairsOf(radios.size()))
            all.push_back({lineKey(radios[first], radios[second]),
                           {.radio = indexOf(now.project.radios, radios[first])},
                           -1,
                           worst,
                           indexOf(now.project.radios, radios[second])});
        return all;
    };
    const auto columns = [](const Project&) {
        return SheetColumns{
            {Tr::tr("Antennas"),
             {},
             SheetColumn::Words,
             [](const Snapshot& now, const Line& line) -> Cell {
                 return radioName(now.project, line.at.radio) + " + " + radioName(now.project, line.otherRadio);
             }},
            {Tr::tr("Spacing\n(mm)"),
             Tr::tr("The distance between the two antennas. It is needed only where the sum is too high."),
             SheetColumn::Figure,
             [](const Snapshot& now, const Line& line) -> Cell {
                 return shortest(
                     now.project.spacing(now.project.radios[line.at.radio].id, now.project.radios[line.otherRadio].id));
             },
             [](Entry& entry) {
                 setSpacing(entry.project, entry.project.radios[entry.line.at.radio].id,
                            entry.project.radios[entry.line.otherRadio].id,
                            isNothing(entry.text) ? std::nullopt
                                                  : std::optional(parseSpacing(entry.text, {Unit::Millimetre})));
             }}};
    };
    return {ItemKind::Fixed, Tr::tr("Antenna spacings"), {}, columns, lines};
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
        return all;
    };
    const auto columns = [](const Project& project) {
        SheetColumns all{ofGroupResult(
            Tr::tr("Group"), {}, SheetColumn::Words,
            [](const Project& of, const GroupResult& result) -> Cell { return groupName(of, result.group); })};
        if (project.positions.size() > 1)
            all.push_back(ofGroupResult(Tr::tr("Position"), {}, SheetColumn::Words,
                                        [](const Project& of, const GroupResult& result) -> Cell {
                                            return positionName(of, result.position);
                                        }));
        if (regulationOf(project.rules).estimatesSar())
            all.push_back(
                ofGroupResult(Tr::tr("Sum of SAR\n(W/kg)"),
                              Tr::tr("The estimated or reported SAR of each member's worst channel, added up."),
                              SheetColumn::Figure, [](const Project&, const GroupResult& result) -> Cell {
                                  return result.ruling.sarSum ? fixed(result.ruling.sarSum->value(), 3) : QString();
                              }));
        all.push_back(ofGroupResult(Tr::tr("Deciding test"),
                                    Tr::tr("The sum's share of the limit or, where that is too high, the highest SAR "
                                           "to peak location separation ratio."),
                                    SheetColumn::Figure, [](const Project&, const GroupResult& result) -> Cell {
                                        return groupFigure(result);
                                    }));
        all.push_back(groupVerdict());
        return all;
    };
    return {ItemKind::Fixed, Tr::tr("Results"), {}, columns, lines};
}

} // namespace sarex
