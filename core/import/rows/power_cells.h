#pragma once

#include "core/grammar/grammar.h"
#include "core/import/columns/columns.h"

namespace sarex {

/// One statement of a row's power.
struct PowerCell {
    WrittenPower written;
    int column = 0;
    int times = 1; ///< the chains that each have this power

    const DeclaredPower& power() const { return written.power; }
    bool inDbm() const { return power().hasLevel() && std::holds_alternative<Dbm>(power().level); }
    /// Of all chains and with the tolerance: conducted, or an EIRP.
    Milliwatts maximum() const;
    /// The same without a tolerance that would be added.
    Milliwatts nominal() const;
};

/// The highest. Of those that agree as far as their digits tell, it is the first in dBm.
const PowerCell* highestOf(const std::vector<PowerCell>& cells);

DeclaredPower raised(DeclaredPower power, Decibels step);

/// Brings the cells of one row to the power of all its chains.
class ChainSums {
public:
    /// `stated` are the antennas that the row gives. Unless `together`, the chains take turns.
    ChainSums(const std::vector<Column>& columns, const std::vector<PowerCell>& all, const Antennas& stated,
              bool together);

    int chains() const { return chains_; }
    /// For the cells of one kind: those of the chains give way to their sum.
    std::vector<PowerCell> totalsOf(const std::vector<PowerCell>& cells) const;

private:
    std::optional<PowerCell> sumOf(const std::vector<PowerCell>& cells) const;
    int timesOf(const PowerCell& cell) const;

    const std::vector<Column>& columns_;
    bool perChain_;
    int listed_ = 0; ///< the chains that have cells of their own, and add up
    int chains_;
    std::optional<Milliwatts> lowestTotal_; ///< the least that a power of all chains can be
};

} // namespace sarex
