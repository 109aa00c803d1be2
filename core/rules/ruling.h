#pragma once

#include "core/device/project.h"

namespace sarex {

/// From best to worst.
enum class Verdict { Excluded, NotApplicable, EvaluationRequired, Incomplete };

enum class Clause { None, D01a, D01b1, D01b2, D01c1, D01c2, D04A, D04B, D04C, Mpe };

/// Why no clause covers an emission.
enum class OutOfScope { No, AboveSixGigahertz, BelowMpeRange, AboveMpeRange };

/// The unit of both sides of a clause's test.
enum class TestUnit { None, Milliwatt, MilliwattPerSquareCentimetre };

constexpr TestUnit unitOf(Clause clause) {
    if (clause == Clause::None || clause == Clause::D01a)
        return TestUnit::None;
    return clause == Clause::Mpe ? TestUnit::MilliwattPerSquareCentimetre : TestUnit::Milliwatt;
}

/// One channel in one position: all that a rule may look at.
struct Emission {
    Megahertz frequency;
    Millimetres distance;
    Milliwatts power; ///< maximum conducted, averaged over the duty cycle
    Dbi gain;
    Exposure exposure = Exposure::Body;
    bool operator==(const Emission&) const = default;
};

/// The figures on the way to a result, so that whoever prints the calculation never computes.
struct Working {
    Millimetres distance;        ///< as used, after any floor
    Milliwatts roundedPower;     ///< 4.3.1(a)
    Millimetres roundedDistance; ///< 4.3.1(a)
    double numericThreshold = 0; ///< 4.3.1: N
    Milliwatts base;             ///< 4.3.1(b), (c): P50; (i)(B): E20
    double factor = 0;           ///< 4.3.1(c): 1 + log(100 / f); (i)(B): the exponent x
    double extremityFactor = 1;  ///< (i)(B)
    Milliwatts radiated;         ///< (i)(B), (i)(C): ERP; MPE: EIRP
    int band = 0;                ///< (i)(C), MPE: the column of the regulation's table, from 0
    bool operator==(const Working&) const = default;
};

struct Ruling {
    Verdict verdict = Verdict::Incomplete;
    Clause clause = Clause::None;
    OutOfScope outOfScope = OutOfScope::No;
    double value = 0; ///< in unitOf(clause), not rounded
    double limit = 0; ///< in unitOf(clause)
    std::optional<double> roundedValue;
    Working working;

    bool excluded() const { return verdict == Verdict::Excluded; }
    bool hasFigures() const { return clause != Clause::None; }
    double shareOfLimit() const { return hasFigures() ? value / limit : 0; }
    bool operator==(const Ruling&) const = default;
};

/// The ruling of a clause whose test is value ≤ limit.
Ruling compareWithLimit(Clause clause, double value, double limit, const Working& working);

Ruling applyRules(RuleSet rules, Rounding rounding, const Emission& emission);

} // namespace sarex
