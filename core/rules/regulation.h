#pragma once

#include "core/device/market_scope.h"
#include "core/rules/constant.h"
#include "core/rules/reference_case.h"
#include "core/rules/simultaneous.h"

#include <span>

namespace sarex {

/// A choice that a rule set leaves to the engineer. It is off until they turn it on.
struct RuleOption {
    const char* key;    ///< in files: never renamed
    const char* column; ///< in tables: never renamed
};

/// What the rest of Sarex may ask of the arithmetic of any rule set. RegulationWording has its words.
class Regulation {
public:
    virtual ~Regulation() = default;

    /// In files, in JSON and on the command line: never renamed.
    virtual std::string_view key() const = 0;
    /// As key(). A project has one rule set for each of its markets.
    virtual std::string_view marketKey() const = 0;

    virtual CitedFigures constants() const = 0;
    virtual ReferenceCases referenceCases() const = 0;
    /// True where nobody may sign on a recalled figure before they have checked it.
    virtual bool requiresConfirmation() const { return true; }
    /// Notes the figures behind a ruling that has any.
    virtual void noteFigures(const Emission& emission, const Ruling& ruling, RecalledFigures& figures) const = 0;
    /// Notes those behind a member's place in a sum of ratios.
    virtual void noteFiguresOfSum(const Emission& emission, const Ruling& ruling, const Term& term,
                                  const GroupRuling& sum, RecalledFigures& figures) const = 0;
    virtual std::vector<RuleOption> options() const { return {}; }
    /// For Emission::options.
    std::uint8_t optionsOn(const Project& project) const;
    /// The keys of its versions, the newest first. They differ only in how clauses are numbered.
    virtual std::vector<std::string_view> editions() const { return {}; }
    /// True where it prescribes a rounding, so that the project's setting matters.
    virtual bool rounds() const { return false; }

    /// The longest time over which a source's power may be averaged.
    virtual Milliseconds averagingTime(Population population) const = 0;
    /// The population whose limits apply, which need not be the one that the project asks for.
    virtual Population populationOf(const Project& project, const MarketScope&) const { return project.population; }

    virtual Ruling standalone(const Emission& emission, Rounding rounding) const = 0;
    /// The distances at which clauses change, in rising order. Between two of them more distance never hurts.
    virtual std::vector<Millimetres> boundaries() const = 0;

    /// The frequencies at which a limit may be lower than on both sides of them.
    virtual std::vector<Megahertz> turningFrequencies() const { return {}; }

    /// From here a device is mobile and not portable.
    virtual Millimetres mobileDistance() const = 0;
    /// Under it, SAR limits do not apply.
    virtual Megahertz lowestSarFrequency() const { return {}; }
    /// True where radios that take turns within one averaging time add up, as if they transmitted together.
    virtual bool addsTurns(Exposure exposure) const = 0;

    /// False where a reported SAR counts only for a radio that has no share of its own.
    virtual bool prefersReportedSar() const { return true; }
    virtual WattsPerKg sarLimit(Exposure exposure) const = 0;
    /// True where a group's terms are SAR, so that it has a sum in W/kg.
    virtual bool estimatesSar() const { return false; }
    /// What one channel adds to a group; no term unless it passes alone.
    Term termOf(const Emission& emission, const Ruling& ruling) const;
    Claim claimOf(const Emission& emission, const Ruling& ruling, Shares shares) const;
    /// The tests that an emission passes, where the rule set has several for one.
    virtual std::vector<Ruling> passesOf(const Emission&) const { return {}; }
    /// The test by which a passing row first counts in a sum.
    virtual Ruling testForSums(const Emission&, const Ruling& cited) const { return cited; }
    /// A member without a term makes the group fail.
    GroupRuling simultaneous(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf) const;

private:
    virtual Term termOfPass(const Emission& emission, const Ruling& ruling) const = 0;
    virtual GroupRuling judgeTerms(const std::vector<Term>& terms, Exposure exposure,
                                   const SpacingOf& spacingOf) const = 0;
};

/// The list itself is in core/regulations, which nothing else includes.
std::vector<RuleSet> ruleSets();
const Regulation& regulationOf(RuleSet rules);

/// The default rule set of each market. Its index is the Market.
const std::vector<RuleSet>& firstRuleSetsOfMarkets();
Market marketOf(RuleSet rules);
std::vector<RuleSet> ruleSetsOf(Market market);
/// Of all rule sets, each once.
std::vector<RuleOption> allOptions();

inline Ruling applyRules(RuleSet rules, Rounding rounding, const Emission& emission) {
    return regulationOf(rules).standalone(emission, rounding);
}

} // namespace sarex
