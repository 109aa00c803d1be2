#include "core/files/failure.h"
#include "core/import/columns/evidence.h"
#include "core/import/rows/cells.h"

/// A figure in a note fills a gap in the table. Otherwise it is held against the table's worst.
namespace sarex {
namespace {

std::vector<int> ownColumnsOf(const ColumnEvidence& table, std::initializer_list<Role> roles) {
    return table.where([&](int c) {
        return std::ranges::count(roles, table[c].role) > 0 && table.source(c) != Source::Note &&
               !table.sample(c).isEmpty();
    });
}

/// The highest of what `read` makes of the cells, which it may refuse.
template <class Read>
std::optional<double> highestIn(const ColumnEvidence& table, const std::vector<int>& columns, Read read) {
    std::optional<double> highest;
    for (const int c : columns) {
        for (const QString& cell : table.sample(c)) {
            try {
                highest = std::max(highest, std::optional(read(cell, Reading{table[c].unit, table.listing().mark})));
            } catch (const Failure&) {
                continue;
            }
        }
    }
    return highest;
}

/// True where the table has such figures, and the note's is no worse than the worst of them.
template <class Read>
bool isCovered(const ColumnEvidence& table, int note, const std::vector<int>& own, double slack, Read read) {
    const std::optional<double> worst = highestIn(table, own, read);
    return worst && highestIn(table, {note}, read).value_or(*worst) <= *worst + slack;
}

void settleNote(ColumnEvidence& table, int c) {
    const auto gain = [](const QString& cell, Reading reading) {
        return std::ranges::max(gainsIn(cell, reading)).value();
    };
    const auto tolerance = [](const QString& cell, Reading reading) {
        return cell.contains(u'±') && !cell.startsWith(u'±')
                   ? parsePower(cell, {Unit::Dbm, reading.mark}).power.tolerance.value_or(Decibels(0)).value()
                   : toleranceIn(cell, reading).value();
    };
    const auto nearness = [](const QString& cell, Reading reading) {
        return -std::max(distanceIn(cell, reading), 5_mm).value();
    };
    const Role role = table[c].role;
    const std::vector<int> own = ownColumnsOf(table, {role});
    const bool hasOwnPower =
        std::ranges::any_of(table.powers(), [&](int p) { return table.source(p) != Source::Note; });
    const bool hasOwnChannels = !ownColumnsOf(table, {Role::Frequency, Role::Channel}).empty();
    const std::vector<int> withSteps =
        table.where([&](int p) { return isPower(table[p].role) && !table.sample(p).filter("±").isEmpty(); });
    const bool isCoveredByTable =
        (role == Role::Gain &&
         isCovered(table, c, ownColumnsOf(table, {Role::Gain, Role::DirectionalGain}), 0.06, gain)) ||
        (role == Role::ArrayGain && !ownColumnsOf(table, {Role::ArrayGain, Role::DirectionalGain}).empty()) ||
        (role == Role::Tolerance && isCovered(table, c, own.empty() ? withSteps : own, 0.001, tolerance)) ||
        (role == Role::Distance && isCovered(table, c, own, 0.001, nearness)) || (role == Role::Range && !own.empty());
    if (isCoveredByTable)
        table[c].leave(Standing::Checked);
    else if (role == Role::Range && !table.has(Role::FieldStrength))
        table[c].leave(Standing::Harmless);
    else if ((isPower(role) && hasOwnPower) || (role == Role::Frequency && hasOwnChannels))
        table[c].leave(Standing::Open); // The ledger holds it against the rows.
    else if (role == Role::Distance && !own.empty())
        table[c].ask(Tr::tr("The note “%1” gives a smaller distance than the table.").arg(table.name(c)),
                     {{Role::Distance}});
    else if (role == Role::Correction)
        table[c].ask(Tr::tr("The note “%1” gives a step in dB. Is it to be added?").arg(table.name(c)),
                     {{Role::Correction}, {Role::ArrayGain}});
    else if (role == Role::Unused)
        table[c].ask(Tr::tr("The line “%1” holds figures that fall in no column.").arg(table.name(c)), {});
    else if (table[c].standing == Standing::Used)
        table[c].notice =
            Tr::tr("%1: %2 is taken from “%3”.").arg(nameOf(role), excerpt(table.sample(c).value(0)), table.name(c));
}

} // namespace

void settleNotes(ColumnEvidence& table) {
    for (int c = 0; c < table.size(); ++c)
        if (table.source(c) == Source::Note && !table[c].answered)
            settleNote(table, c);
}

} // namespace sarex
