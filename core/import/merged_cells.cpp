#include "core/import/merged_cells.h"

namespace sarex {

const QStringList& MergedCells::filled(int row, ImportLog& log) {
    const QStringList above = std::exchange(cells_, table_.listing.rows[row]);
    cells_.resize(std::ssize(table_.columns));
    const auto columnsOf = [&](Role role) -> const std::vector<int>& {
        return table_.byRole.at(static_cast<int>(role));
    };
    bool renamed = false;
    bool continued = false;
    const auto continueNames = [&](Role role) {
        for (const int c : columnsOf(role)) {
            const bool carried = cells_[c].isEmpty() && !renamed && !above.value(c).isEmpty();
            renamed = renamed || (!cells_[c].isEmpty() && cells_[c] != above.value(c));
            continued = continued || carried;
            if (carried)
                cells_[c] = above[c];
        }
    };
    const auto fillDown = [&](Role role) {
        for (const int c : columnsOf(role)) {
            if (continued && !renamed && cells_[c].isEmpty() && !isNothing(above.value(c))) {
                cells_[c] = above[c];
                log.notice(Tr::tr("Empty cells of column “%1” are taken as merged with the one above.")
                               .arg(excerpt(table_.listing.headers[c])));
            }
        }
    };
    const auto has = [&](Role role) {
        return std::ranges::any_of(columnsOf(role), [&](int c) { return !cells_[c].isEmpty(); });
    };
    for (const Role name : {Role::Radio, Role::Mode}) {
        continueNames(name);
        for (const Role role : {Role::Gain, Role::DirectionalGain, Role::Chains, Role::Cap})
            fillDown(role);
    }
    fillDown(Role::Tolerance);
    if (has(Role::Measured) && !has(Role::Target) && !has(Role::TuneUp)) {
        fillDown(Role::Target);
        fillDown(Role::TuneUp);
    }
    return cells_;
}

} // namespace sarex
