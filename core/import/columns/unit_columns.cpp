#include "core/import/columns/evidence.h"
#include "core/import/rows/cells.h"
#include "core/import/shape/grid.h"

namespace sarex {
namespace {

bool lacksUnit(const ColumnEvidence& table, int column) {
    return table[column].unit == Unit::None && std::ranges::any_of(table.sample(column), [](const QString& cell) {
               return isFigure(cell) && unitIn(cell) == Unit::None;
           });
}

/// Gives the column the unit in which it repeats another, if there is one.
bool takeUnitOfTwin(ColumnEvidence& table, int column, std::initializer_list<Unit> units,
                    const std::vector<int>& others) {
    for (const Unit unit : units) {
        table[column].unit = unit;
        const auto isTwin = [&](int other) {
            return other != column &&
                   (table.follows(column, other) || table.follows(column, other, table.with(Role::Tolerance)) ||
                    table.follows(column, other, table.with(Role::Duty)));
        };
        if (std::ranges::any_of(others, isTwin))
            return true;
    }
    table[column].unit = Unit::None;
    return false;
}

void askForUnit(ColumnEvidence& table, int column, std::initializer_list<Unit> units) {
    std::vector<Answer> choices;
    for (const Unit unit : units)
        choices.push_back({table[column].role == Role::SomePower ? Role::TuneUp : table[column].role, unit});
    table[column].ask(Tr::tr("Column “%1” has no unit.").arg(table.name(column)), choices);
}

void settlePowerUnit(ColumnEvidence& table, int c) {
    if (takeUnitOfTwin(table, c, {Unit::Dbm, Unit::Milliwatt}, table.powers()))
        return;
    // No power in mW is zero or negative, or has a tolerance without a unit.
    const bool mustBeDbm =
        !table.allNumbers(c, [](double value, Unit) { return value > 0; }) || !table.sample(c).filter("±").isEmpty();
    // From 10 up, dBm is also the higher reading.
    table[c].unit = Unit::Dbm;
    const bool isLikeNeighbour =
        table.allWithin(c, 10, 50) && std::ranges::any_of(table.powers(), [&](int other) {
            return table.heading(other).unit == Unit::Dbm && table.excess(c, other).value_or(99) < 6;
        });
    table[c].unit = Unit::None;
    if ((mustBeDbm || isLikeNeighbour) && table[c].role != Role::FieldStrength)
        table[c].unit = Unit::Dbm;
    else if (table.heading(c).weak && table.powers().size() > 1)
        table[c].leave(Standing::Open);
    else if (table[c].role == Role::FieldStrength)
        askForUnit(table, c, {Unit::DbuvPerMetre});
    else
        askForUnit(table, c, {Unit::Dbm, Unit::Milliwatt, Unit::Watt});
}

void settleGainUnit(ColumnEvidence& table, int c) {
    if (takeUnitOfTwin(table, c, {Unit::Dbi, Unit::Ratio}, table.with(Role::Gain)))
        return;
    if (table.allNumbers(c, [](double value, Unit) { return value > 0; }))
        askForUnit(table, c, {Unit::Dbi, Unit::Ratio});
    else
        table[c].unit = Unit::Dbi;
}

} // namespace

void settleUnits(ColumnEvidence& table) {
    for (int c = 0; c < table.size(); ++c) {
        const Role role = table[c].role;
        if (table[c].answered || !lacksUnit(table, c))
            continue;
        const std::vector<int> corners = table.where([&](int other) {
            return table.heading(other).says(Idea::Edge) && table.heading(other).dimension() == Dimension::Length &&
                   !table.holdsFigures(other);
        });
        if (role == Role::Distance && !corners.empty()) {
            table[c].unit = table.heading(corners.front()).unit;
            continue;
        }
        const bool hasBetter = table.heading(c).weak && table.with(role).size() > 1;
        // A field strength in V/m, or a limit of one, is a result.
        if (role == Role::FieldStrength && table.powers().size() > 1 && table.listing().headers[c].text.contains("V/m"))
            table[c].leave(Standing::Harmless);
        else if (isPower(role))
            settlePowerUnit(table, c);
        else if (hasBetter && holdsQuantity(role))
            table[c].leave(Standing::Open);
        else if (role == Role::Gain || role == Role::DirectionalGain)
            settleGainUnit(table, c);
        else if (role == Role::Distance)
            askForUnit(table, c, {Unit::Millimetre, Unit::Centimetre});
        else if (role == Role::Frequency)
            askForUnit(table, c, {Unit::Megahertz, Unit::Gigahertz, Unit::Kilohertz});
    }
}

} // namespace sarex
