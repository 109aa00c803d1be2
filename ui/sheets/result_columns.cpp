#include "core/assessment/headroom.h"
#include "core/assessment/highest_gain.h"
#include "core/assessment/mobile.h"
#include "core/assessment/safe_distance.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"
#include "ui/sheets/columns.h"

namespace sarex::column {
namespace {

using RowReader = std::function<Cell(const Project&, const Row&)>;

SheetColumn computed(const QString& title, const QString& tip, const RowReader& read, Field field = Field::None,
                     SheetColumn::Kind kind = SheetColumn::Figure) {
    return {title,
            tip,
            kind,
            [read](const Snapshot& now, const Line& line) {
                return line.row < 0 ? Cell() : read(now.project, now.results.rows[line.row]);
            },
            {},
            field};
}

Cell withTestUnit(const QString& figure, const Row& row) {
    return (figure + " " + nameOf(row.ruling.unit())).trimmed();
}

Headroom headroomIn(const Project& project, const Row& row) {
    return headroomOf(row, row.rules, project.rounding);
}

bool hasReportedValues(const Project& project) {
    for (const Radio& radio : project.radios)
        for (const Mode& mode : radio.modes)
            if (std::any_of(mode.channels.begin(), mode.channels.end(),
                            [](const Channel& channel) { return !channel.reported.empty(); }))
                return true;
    return false;
}

SheetColumn reported() {
    return computed(
        Tr::tr("Reported"), Tr::tr("The result that the imported table's author got."),
        [](const Project& project, const Row& row) -> Cell {
            const ReportedValue* value = channelAt(project, row.at).reportedIn(project.positions[row.at.position].id);
            return value ? fixed(value->value, value->decimals) : QString();
        },
        Field::Reported);
}

} // namespace

Cell verdictCell(const Row& row) {
    Cell cell = verdictText(row);
    cell.verdict = row.verdict();
    cell.tip = reasonOf(row);
    return cell;
}

Cell notInMarket() {
    Cell cell = Tr::tr("Not assessed");
    cell.tip = Tr::tr("It is not used in this market or position.");
    cell.inherited = true;
    return cell;
}

SheetColumn readOnly(SheetColumn column) {
    column.write = {};
    column.field = Field::None;
    return column;
}

SheetColumn pinned(SheetColumn column) {
    column.pinned = true;
    return column;
}

SheetColumn expendable(SheetColumn column) {
    column.expendable = true;
    return column;
}

SheetColumn positionName() {
    return computed(
        Tr::tr("Position"), Tr::tr("The position that the results on this row are for."),
        [](const Project& project, const Row& row) -> Cell { return sarex::positionName(project, row.at.position); },
        Field::None, SheetColumn::Words);
}

SheetColumn worstChannel() {
    return computed(Tr::tr("Worst\n(MHz)"),
                    Tr::tr("The channel that comes closest to its limit. Sarex finds it among all channels."),
                    [](const Project&, const Row& row) -> Cell {
                        return row.ruledOn() ? shortest(row.emission.frequency.value()) : QString();
                    });
}

SheetColumn margin() {
    return computed(Tr::tr("Margin\n(dB)"),
                    Tr::tr("How much the tune-up power could rise. Below zero, how much it must fall."),
                    [](const Project& project, const Row& row) -> Cell {
                        const std::optional<Decibels> step = headroomIn(project, row).margin;
                        return step ? fixed(step->value(), 2) : QString();
                    });
}

SheetColumn gainUsed() {
    return computed(Tr::tr("Gain used\n(dBi)"), Tr::tr("The directional gain less cable loss."),
                    [](const Project&, const Row& row) -> Cell {
                        return row.ruledOn() ? fixed(row.emission.gain.value(), 2) : QString();
                    });
}

SheetColumn highestGain() {
    return {Tr::tr("Highest\ngain (dBi)"),
            Tr::tr("The highest gain, as used, at which this passes alone and stays within any cap."),
            SheetColumn::Figure, [](const Snapshot& now, const Line& line) -> Cell {
                std::optional<Dbi> lowest;
                for (const Row& row : now.results.rowsIn(now.results.rangeOf(line.at)))
                    if (const std::optional<Dbi> gain = highestGainOf(row, now.project).gain)
                        lowest = std::min(*gain, lowest.value_or(*gain));
                return lowest ? fixed(lowest->value(), 2) : QString();
            }};
}

SheetColumn verdict() {
    return pinned({Tr::tr("Verdict"), Tr::tr("The verdict of the row's worst case."), SheetColumn::Outcome,
                   [](const Snapshot& now, const Line& line) {
                       return line.row < 0 ? notInMarket() : verdictCell(now.results.rows[line.row]);
                   }});
}

SheetColumns results(const Project& project, RuleSet rules) {
    const bool mobile = onlyMobile(project, rules);
    const bool byDensity = mobile && wordingOf(rules).pass() == Pass::Exclusion;
    // One unit for all rows can stand in the header.
    const auto figureOf = [byDensity](const QString& figure, const Row& row) {
        return byDensity ? Cell(figure) : withTestUnit(figure, row);
    };
    SheetColumns columns{computed(Tr::tr("Averaged\n(mW)"),
                                  Tr::tr("P: the maximum conducted power, averaged over the duty cycle."),
                                  [](const Project&, const Row& row) -> Cell {
                                      return row.power ? powerFigure(row.power->averaged) : QString();
                                  })};
    if (anyMobile(project, rules))
        columns.push_back(
            computed("EIRP\n(mW)", Tr::tr("P with the gain used."), [](const Project&, const Row& row) -> Cell {
                return row.ruledOn() ? powerFigure(row.emission.eirp()) : QString();
            }));
    if (!byDensity)
        columns.push_back(computed(Tr::tr("Clause"), Tr::tr("The clause that covers this frequency and distance."),
                                   [](const Project& of, const Row& row) -> Cell { return clauseNameOf(row, of); }));
    columns.push_back(computed(
        byDensity ? Tr::tr("Density\n(mW/cm²)") : Tr::tr("Result"),
        Tr::tr("The figure that is compared with the limit."),
        [figureOf](const Project& of, const Row& row) {
            return figureOf(resultFigure(row.ruling, of.rounding, of.letter.decimals), row);
        },
        Field::Result));
    if (regulationOf(rules).rounds() && !mobile) {
        const bool prescribed = project.rounding == Rounding::Prescribed;
        columns.push_back(computed(prescribed ? Tr::tr("Unrounded") : Tr::tr("Rounded"),
                                   Tr::tr("The same figure under the other rounding setting."),
                                   [prescribed](const Project& of, const Row& row) -> Cell {
                                       return !row.ruling.roundedValue ? QString()
                                              : prescribed ? comparisonOf(row.ruling, of.letter.decimals).value
                                                           : fixed(*row.ruling.roundedValue, 1);
                                   }));
    }
    if (hasReportedValues(project))
        columns.push_back(reported());
    columns.push_back(computed(Tr::tr("Limit"),
                               Tr::tr("The numeric threshold, or the power or power density that is allowed."),
                               [figureOf](const Project& of, const Row& row) {
                                   return figureOf(comparisonOf(row.ruling, of.letter.decimals).limit, row);
                               }));
    if (mobile)
        columns.push_back(computed(Tr::tr("Ratio"), Tr::tr("The result over its limit."),
                                   [](const Project&, const Row& row) -> Cell { return ratioFigure(row.ruling); }));
    columns.push_back(margin());
    columns.push_back(verdict());
    return columns;
}

SheetColumns advice(const Project& project, RuleSet rules) {
    const SheetColumn power =
        computed(Tr::tr("Allowed\npower (dBm)"), Tr::tr("The highest tune-up power at which this channel passes."),
                 [](const Project& of, const Row& row) -> Cell {
                     const std::optional<Dbm> highest = headroomIn(of, row).maxTuneUp;
                     return highest ? fixed(highest->value(), 2) : QString();
                 });
    if (anyMobile(project, rules))
        return {computed(Tr::tr("Limit reached\nat (mm)"),
                         Tr::tr("Where this channel's power density equals the limit."),
                         [](const Project&, const Row& row) -> Cell {
                             return shortest(distanceAtLimit({&row, 1}));
                         }),
                computed(Tr::tr("Safe distance\n(mm)"),
                         Tr::tr("From this distance outward, this channel passes everywhere. For a mobile radio it is "
                                "at least 200 mm."),
                         [](const Project& of, const Row& row) -> Cell {
                             return shortest(statedSafeDistanceOf(row, of.rounding));
                         }),
                highestGain(), power};
    return {
        power,
        computed(Tr::tr("Required\ndistance (mm)"), Tr::tr("The smallest distance at which this channel passes."),
                 [](const Project& of, const Row& row) -> Cell { return shortest(headroomIn(of, row).minDistance); }),
        computed(Tr::tr("Allowed\nduty (%)"), Tr::tr("The highest duty cycle at which this channel passes."),
                 [](const Project& of, const Row& row) -> Cell { return shortest(headroomIn(of, row).maxDuty); })};
}

} // namespace sarex::column
