#include "core/import/columns/evidence.h"
#include "core/import/rows/cells.h"
#include "core/import/shape/grid.h"

#include <QRegularExpression>

/// What the cells show where the header is silent or misleads.
namespace sarex {
namespace {

/// The unit that all sampled cells name.
Unit unitOfCells(const ColumnEvidence& table, int column) {
    static const QRegularExpression ppm(R"(\d\s*ppm)", QRegularExpression::CaseInsensitiveOption);
    std::set<Dimension> kinds;
    Unit unit = Unit::None;
    for (const QString& cell : table.sample(column)) {
        unit = isFigure(cell) && !cell.contains(ppm) ? unitIn(cell) : Unit::None;
        kinds.insert(dimensionOf(unit));
    }
    return kinds.size() == 1 ? unit : Unit::None;
}

void readUnitFromCells(ColumnEvidence& table, int c) {
    const Heading& heading = table.heading(c);
    const Unit unit = heading.unit == Unit::None && (!heading.harmless || heading.words == u"spacing")
                          ? unitOfCells(table, c)
                          : Unit::None;
    const bool isFirm =
        heading.role != Role::Unused && !heading.weak && !isPower(heading.role) && heading.role != Role::Reported;
    if (unit == Unit::None || isFirm || table.source(c) == Source::Note || table.source(c) == Source::Section)
        return;
    const Heading again = readHeading(table.listing().headers[c].text, unit);
    const bool namesBand =
        isName(heading.role) && !(heading.says(Idea::Band) && dimensionOf(unit) == Dimension::Frequency);
    if (namesBand && dimensionOf(unit) == Dimension::Frequency)
        return;
    table[c] = {again.role, unit,
                again.role != Role::Unused ? Standing::Used
                : again.harmless           ? Standing::Harmless
                                           : Standing::Open};
}

bool holdsDigits(const ColumnEvidence& table, int column) {
    return std::ranges::any_of(table.sample(column), [](const QString& cell) {
        return cell == notCalculated || std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); });
    });
}

bool hasOtherWithFigures(const ColumnEvidence& table, int column) {
    return !table
                .where([&](int c) {
                    const bool alike =
                        table[c].role == table[column].role || (isPower(table[c].role) && isPower(table[column].role));
                    return c != column && alike && table.holdsFigures(c);
                })
                .empty();
}

bool canOnlyLower(Role role) {
    return role == Role::Duty || role == Role::OnTime || role == Role::Period || role == Role::CableLoss ||
           role == Role::Exposure || role == Role::ReportedSar || role == Role::Limit || role == Role::Population ||
           role == Role::Simultaneous || role == Role::Correlated || role == Role::PowerPer || role == Role::Markets ||
           role == Role::Option || role == Role::EvaluatedIn || role == Role::ProductUnit;
}

void settleHidden(ColumnEvidence& table, int c) {
    const Role role = table[c].role;
    if (canOnlyLower(role)) {
        table[c].leave(Standing::Open);
        table[c].notice = Tr::tr("Column “%1” is hidden, and is not used.").arg(table.name(c));
    } else if ((role == Role::Distance || isPower(role)) && !hasOtherWithFigures(table, c)) {
        table[c].ask(Tr::tr("Column “%1” is hidden. Should it be used?").arg(table.name(c)),
                     {{role == Role::SomePower ? Role::TuneUp : role, table[c].unit}});
    } else if (holdsQuantity(role)) {
        table[c].notice = Tr::tr("Column “%1” is hidden, and counts where it is the worse figure.").arg(table.name(c));
    }
}

/// "2x2 MIMO" and "2TX" are counts. "SISO" and "Ant 1" are names.
void settleChainCount(ColumnEvidence& table, int c) {
    const bool namesAntennas = table.heading(c).words.contains("antenna number") ||
                               table.heading(c).words == u"antennas" || table.heading(c).words == u"ports";
    const bool counts =
        std::ranges::all_of(table.sample(c), [](const QString& cell) { return chainsNamedBy(cell).has_value(); });
    if (!counts && !table.heading(c).isOwnName && (namesAntennas || !table.holdsFigures(c)))
        table[c].role = Role::Antenna;
}

} // namespace

void settleCells(ColumnEvidence& table) {
    for (int c = 0; c < table.size(); ++c)
        if (!table[c].answered)
            readUnitFromCells(table, c);
    for (int c = 0; c < table.size(); ++c) {
        const Role role = table[c].role;
        if (table[c].answered)
            continue;
        const bool isWords = !table.sample(c).isEmpty() && !holdsDigits(table, c) && !table.sample(c).contains("±");
        const bool mayBeOptional = table.heading(c).unit == Unit::None && role != Role::Gain && role != Role::Tolerance;
        const bool namesSignals = !table.sample(c).isEmpty() && std::ranges::all_of(table.sample(c), namesSignal);
        const bool isDashOfRange = role == Role::Frequency && isWords &&
                                   table.sample(c).join("").size() <= 2 * table.sample(c).size() &&
                                   hasOtherWithFigures(table, c);
        const bool isWordsBesideFigures =
            isWords && holdsQuantity(role) && mayBeOptional && (table.heading(c).weak || hasOtherWithFigures(table, c));
        if (role == Role::Unused && namesSignals && !table.heading(c).says(Idea::Remark) && !table.heading(c).harmless)
            table[c] = {Role::Mode};
        else if (role == Role::Distance && namesSignals)
            table[c] = {Role::Radio};
        else if (isDashOfRange || isWordsBesideFigures)
            table[c].leave(Standing::Harmless);
        else if (role == Role::Chains)
            settleChainCount(table, c);
        if (table.source(c) == Source::Hidden && !table.sample(c).isEmpty())
            settleHidden(table, c);
    }
}

} // namespace sarex
