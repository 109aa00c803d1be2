#pragma once

#include "core/rules/regulation.h"

/// What holds under either of the FCC's rule sets.
namespace sarex::fcc {

class FccRegulation : public Regulation {
public:
    std::string_view marketKey() const final { return "us"; }

    bool requiresConfirmation() const final { return false; }
    CitedFigures constants() const final;
    Milliseconds averagingTime(Population population) const final;
    Population populationOf(const Project& project, const MarketScope& scope) const final;
    Millimetres mobileDistance() const final;
    Megahertz lowestSarFrequency() const final;
    WattsPerKg sarLimit(Exposure exposure) const final;
    /// An implant may use only the 1 mW test.
    Ruling standalone(const Emission& emission, Rounding rounding) const final;

private:
    Term termOfPass(const Emission& emission, const Ruling& ruling) const final;
    GroupRuling judgeTerms(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf) const final;

    virtual CitedFigures ownConstants() const = 0;
    virtual Ruling outsideTheBody(const Emission& emission, Rounding rounding) const = 0;
    /// Outside the body. A pass by the 1 mW test has no share unless the rule set gives it one.
    virtual Term ownTerm(const Emission& emission, const Ruling& ruling) const = 0;
    /// For terms that all have a ratio.
    virtual GroupRuling ownSum(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf) const = 0;
};

} // namespace sarex::fcc
