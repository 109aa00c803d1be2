#pragma once

#include "core/rules/ruling.h"

#include <functional>

namespace sarex {

enum class TermBasis {
    None, ///< not excluded alone and not measured, or incomplete
    Estimated,
    Reported,
    Evaluated, ///< the ratio of another report
    Ratio,     ///< its value over its limit
    PowerOnly, ///< passes only by a blanket power, which gives no term for the sum
};

/// What one radio adds to a group.
struct Term {
    TermBasis basis = TermBasis::None;
    std::optional<WattsPerKg> sar;
    double ratio = 0; ///< its share of the limit
    Milliwatts power;
    std::optional<double> fieldRatio; ///< (E / limit)², where the field strength has a limit too

    bool hasUnplacedRatio = false; ///< another report's, which may be a SAR with no peak, so no separation can clear it

    bool hasRatio() const { return basis != TermBasis::None && basis != TermBasis::PowerOnly; }
    bool operator==(const Term&) const = default;
};

/// The test by which a channel counts in a sum.
struct Claim {
    Ruling ruling;
    Term term;
};

/// A sum is first worked with the tests that its rows cite, and then with those that give the smallest shares.
enum class Shares { Cited, Smallest };

/// Two members, by their index among the terms.
struct PairTest {
    int first = 0;
    int second = 0;
    std::optional<Millimetres> spacing;
    std::optional<double> ratio; ///< SAR to peak location separation ratio
    bool betweenPeaks = false;   ///< the spacing is that of the SAR peaks, and not of the antennas
    bool passes = false;
    bool operator==(const PairTest&) const = default;
};

/// The test that a group's verdict rests on.
enum class GroupTest { None, Sum, SeparationRatio, TotalPower, AntennaSpacing };

struct GroupRuling {
    Verdict verdict = Verdict::Incomplete;
    GroupTest test = GroupTest::None;
    std::optional<double> ratio;
    std::optional<WattsPerKg> sarSum;
    std::optional<Milliwatts> powerSum;
    std::vector<PairTest> pairs;
    double pairLimit = 0;           ///< of the separation ratio
    Millimetres leastSpacing;       ///< for GroupTest::AntennaSpacing
    Milliwatts powerLimit;          ///< of the power sum
    std::optional<double> fieldSum; ///< with field ratios in place of power densities, where only that sum fails
    bool operator==(const GroupRuling&) const = default;
};

struct Spacing {
    std::optional<Millimetres> antennas;
    std::optional<Millimetres> peaks;
};

using SpacingOf = std::function<Spacing(int first, int second)>;

Term sarTerm(TermBasis basis, WattsPerKg sar, WattsPerKg limit);
GroupRuling sumOfRatios(const std::vector<Term>& terms);
std::vector<std::pair<int, int>> pairsOf(std::size_t count);
bool allPass(const std::vector<PairTest>& pairs);

} // namespace sarex
