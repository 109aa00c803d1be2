#include "core/import/rows/merged_cells.h"

namespace sarex {

const QStringList& MergedCells::filled(int row, ImportLog& log) {
    const QStringList above = std::exchange(cells_, table_.listing.rows[row]);
    cells_.resize(std::ssize(table_.columns));
    bool renamed = false;
    bool continued = std::ranges::all_of(std::array{Role::Radio, Role::Mode},
                                         [&](Role role) { return table_.columnsOf(role).empty(); });
    const auto continueNames = [&](Role role) {
        for (const int c : table_.columnsOf(role)) {
            const bool carried = cells_[c].isEmpty() && !renamed && !above.value(c).isEmpty();
            renamed = renamed || (!cells_[c].isEmpty() && cells_[c] != above.value(c) && role != Role::Antenna);
            continued = continued || carried;
            if (carried)
                cells_[c] = above[c];
        }
    };
    const auto fillDown = [&](Role role, bool evenIfRenamed = false) {
        for (const int c : table_.columnsOf(role)) {
            const bool isMerged = (continued && !renamed) || evenIfRenamed;
            if (isMerged && cells_[c].isEmpty() && !isNothing(above.value(c)) && !table_.ownExport) {
                cells_[c] = above[c];
                log.notice(Tr::tr("Empty cells of column “%1” are taken as merged with the one above.")
                               .arg(excerpt(table_.listing.nameOf(c))));
            }
        }
    };
    const auto has = [&](Role role) {
        return std::ranges::any_of(table_.columnsOf(role), [&](int c) { return !cells_[c].isEmpty(); });
    };
    continueNames(Role::Radio);
    const bool sameRadio = !renamed;
    for (const Role role :
         {Role::Gain, Role::DirectionalGain, Role::ArrayGain, Role::Cap, Role::AntennaOptions, Role::ProductUnit})
        fillDown(role, sameRadio && !has(role));
    fillDown(Role::Chains);
    continueNames(Role::Mode);
    fillDown(Role::Chains);
    fillDown(Role::Tolerance, sameRadio);
    fillDown(Role::Correction);
    if (has(Role::Measured) && !has(Role::Target) && !has(Role::TuneUp)) {
        fillDown(Role::Target, sameRadio);
        fillDown(Role::TuneUp, sameRadio);
    }
    // The rows of a channel's antennas stand under one frequency.
    const bool isNextAntenna = std::ranges::any_of(
        table_.columnsOf(Role::Antenna), [&](int c) { return !cells_[c].isEmpty() && cells_[c] != above.value(c); });
    if (isNextAntenna && !has(Role::Frequency) && !has(Role::Channel)) {
        fillDown(Role::Frequency, !renamed);
        fillDown(Role::Channel, !renamed);
    }
    continueNames(Role::Antenna);
    return cells_;
}

} // namespace sarex
