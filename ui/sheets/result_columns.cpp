#include "core/assessment/headroom.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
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
    return headroomOf(row, project.rules, project.rounding);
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
    Cell cell = verdictText(row.ruling);
    cell.verdict = row.verdict();
    cell.tip = reasonOf(row);
    return cell;
}

SheetColumn readOnly(SheetColumn column) {
    column.write = {};
    column.field = Field::None;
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

SheetColumn verdict() {
    return computed(
        Tr::tr("Verdict"), Tr::tr("The verdict of the row's worst case."),
        [](const Project&, const Row& row) { return verdictCell(row); }, Field::None, SheetColumn::Outcome);
}

SheetColumns results(const Project& project) {
    SheetColumns columns{computed(Tr::tr("Averaged\n(mW)"),
                                  Tr::tr("P: the maximum conducted power, averaged over the duty cycle."),
                                  [](const Project&, const Row& row) -> Cell {
                                      return row.power ? powerFigure(row.power->averaged) : QString();
                                  }),
                         computed(Tr::tr("Clause"), Tr::tr("The clause that covers this frequency and distance."),
                                  [](const Project& of, const Row& row) -> Cell { return clauseNameOf(row, of); }),
                         computed(
                             Tr::tr("Result"), Tr::tr("The figure that is compared with the limit."),
                             [](const Project& of, const Row& row) {
                                 return withTestUnit(resultFigure(row.ruling, of.rounding, of.letter.decimals), row);
                             },
                             Field::Result)};
    if (regulationOf(project.rules).rounds()) {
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
                               [](const Project& of, const Row& row) {
                                   return withTestUnit(comparisonOf(row.ruling, of.letter.decimals).limit, row);
                               }));
    columns.push_back(margin());
    columns.push_back(verdict());
    return columns;
}

SheetColumns advice() {
    return {computed(Tr::tr("Max. power\n(dBm)"),
                     Tr::tr("The highest tune-up power at which this channel is excluded."),
                     [](const Project& project, const Row& row) -> Cell {
                         const std::optional<Dbm> highest = headroomIn(project, row).maxTuneUp;
                         return highest ? fixed(highest->value(), 2) : QString();
                     }),
            computed(Tr::tr("Min. distance\n(mm)"), Tr::tr("The smallest distance at which this channel is excluded."),
                     [](const Project& project, const Row& row) -> Cell {
                         return shortest(headroomIn(project, row).minDistance);
                     }),
            computed(Tr::tr("Max. duty\n(%)"), Tr::tr("The highest duty cycle at which this channel is excluded."),
                     [](const Project& project, const Row& row) -> Cell {
                         return shortest(headroomIn(project, row).maxDuty);
                     })};
}

} // namespace sarex::column
