#pragma once

#include "core/device/project.h"
#include "core/device/signal.h"

#include <string_view>

namespace sarex {

/// From best to worst.
enum class Verdict { Excluded, Evaluated, NotApplicable, EvaluationRequired, Incomplete };

/// By the rules, or by another report.
constexpr bool isCleared(Verdict verdict) {
    return verdict <= Verdict::Evaluated;
}

/// The unit of both sides of a clause's test.
enum class TestUnit { None, Milliwatt, MilliwattPerSquareCentimetre, WattPerSquareMetre };

/// What passing a clause is called.
enum class Pass { Exclusion, Exemption, Compliance };

/// The power that a clause looks at.
enum class Tested { Conducted, ConductedAndRadiated, Radiated };

/// One test of a rule set. Each exists once, so its address tells it apart.
struct Clause {
    std::string_view key; ///< in JSON and tables: never renamed
    TestUnit unit;
    Pass pass;
    Tested tested;
    FrequencyRange range{0_MHz, 1e9_MHz};
    bool byPopulation = false; ///< its limit is higher for occupational exposure
};

/// The order in which a letter takes clauses. Rows without one come first.
struct ClauseOrder {
    bool operator()(const Clause* a, const Clause* b) const {
        return a && b ? std::pair(a->pass, a->key) < std::pair(b->pass, b->key) : !a && b;
    }
};

/// One channel in one position: all that a rule may look at.
struct Emission {
    Megahertz frequency;
    Millimetres distance;
    Milliwatts power; ///< maximum conducted, averaged over the duty cycle
    Dbi gain;
    Exposure exposure = Exposure::Body;
    Population population = Population::General;
    std::uint8_t options = 0; ///< a bit for each of its rule set's options that is on

    bool hasOption(int index) const { return (options >> index & 1) != 0; }
    Milliwatts eirp() const { return power * toRatio(overIsotropic(gain)); }
    Milliwatts erp() const { return power * toRatio(overIsotropic(gain) - dipoleGain); }
    Milliwatts greaterOfPowerAndEirp() const { return std::max(power, eirp()); }
    bool operator==(const Emission&) const = default;
};

struct Ruling {
    Verdict verdict = Verdict::Incomplete;
    bool raisedDistance = false; ///< the clause counts the distance as more than was entered
    bool extremityLimit = false; ///< the limit is above that for the head and body
    const Clause* clause = nullptr;
    double value = 0; ///< in the clause's unit, not rounded
    double limit = 0; ///< in the clause's unit
    std::optional<double> roundedValue;

    bool excluded() const { return verdict == Verdict::Excluded; }
    bool hasFigures() const { return clause != nullptr; }
    std::string_view clauseKey() const { return clause ? clause->key : ""; }
    TestUnit unit() const { return clause ? clause->unit : TestUnit::None; }
    bool isPass(Pass kind) const { return clause && clause->pass == kind; }
    double shareOfLimit() const { return hasFigures() ? value / limit : 0; }
    bool operator==(const Ruling&) const = default;
};

/// The ruling of a clause whose test is value ≤ limit.
Ruling compareWithLimit(const Clause& clause, double value, double limit);

} // namespace sarex
