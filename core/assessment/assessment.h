#pragma once

#include "core/assessment/finding.h"
#include "core/device/market_scope.h"
#include "core/rules/conducted_power.h"
#include "core/rules/regulation.h"

#include <span>

namespace sarex {

/// What an antenna of unknown gain is tried at, above the 0 dBi that it is worked at.
inline constexpr Decibels gainInDoubt{6};

/// One channel in one position. An empty radio or mode has a row too, so that it cannot go unnoticed.
struct Row {
    Address at;
    InputFault fault = InputFault::None;
    RuleSet rules{};
    bool extremityOnly = false;   ///< excluded, but would not be against the head or body
    bool mobile = false;          ///< far enough from people not to be portable
    bool gainAssumed = false;     ///< the power is conducted, and no gain is entered
    bool gainCountsInSum = false; ///< its own test needs no gain, but its share of a sum does
    bool evaluated = false;       ///< in another report, so that no rule is applied to it
    std::optional<ChannelPower> power;
    Emission emission; ///< meaningful only where the row was ruled on
    Ruling ruling;

    bool ruledOn() const { return !evaluated && (fault == InputFault::None || fault == InputFault::NoGain); }
    /// True where its figures rest on a gain that nobody entered.
    bool lacksGain() const {
        return gainAssumed && ruling.clause && (ruling.clause->tested != Tested::Conducted || gainCountsInSum);
    }
    /// The emission that must pass for the row to pass.
    Emission atDoubtfulGain() const;
    Verdict verdict() const { return ruling.verdict; }
    bool operator==(const Row&) const = default;
};

/// A run of neighbouring rows, and the worst of them.
struct RowRange {
    int first = 0;
    int count = 0;
    int worst = -1;
    bool operator==(const RowRange&) const = default;
};

struct RadioRows : RowRange {
    int positions = 0; ///< the rows that each channel has
    std::vector<RowRange> modes;
    bool operator==(const RadioRows&) const = default;
};

struct Member {
    int radio = -1;
    int row = -1; ///< the channel that gives its term; -1 where it has no distance in the position
    Term term;
    Ruling ruling;           ///< the test that its term comes from
    bool atFullDuty = false; ///< it claims a duty cycle, and counts as if it had none
    bool operator==(const Member&) const = default;
};

/// One group in one position.
struct GroupResult {
    int group = -1;
    int position = -1;
    InputFault fault = InputFault::None;
    std::vector<Member> members;
    GroupRuling ruling;
    Shares shares = Shares::Cited;
    bool operator==(const GroupResult&) const = default;
};

/// The radios that add up to most in one position, though they do not all transmit together.
struct TurnsResult {
    int position = -1;
    std::vector<Member> members;
    double sum = 0;
    Verdict verdict = Verdict::Incomplete; ///< incomplete where a missing gain or evaluated figure decides
    Shares shares = Shares::Cited;
    Id unit = Id::None;
    bool lacksFigure = false; ///< of another report
    bool operator==(const TurnsResult&) const = default;
};

/// Portable, as in 47 CFR 2.1093; mobile, as in 2.1091; or each in some of its radios. A radio is portable if it is
/// near in any position.
enum class Use { Portable, Mobile, Both };

/// The results of one market. A mode that is not used there has no rows.
struct Assessment {
    RuleSet rules{};
    MarketScope scope;
    Verdict verdict = Verdict::Incomplete;
    Population population = Population::General; ///< whose limits were applied
    Milliseconds averagingTime;
    Use use = Use::Portable;
    std::vector<Row> rows; ///< by radio, mode, channel and position
    std::vector<RadioRows> radios;
    std::vector<GroupResult> groups;
    std::vector<TurnsResult> turns;
    CitedFigures recalled;         ///< the recalled figures that its results rest on
    std::vector<Finding> findings; ///< errors first

    Percent dutyOf(const Mode& mode) const { return dutyPercent(mode.duty, averagingTime); }
    std::span<const Row> rowsIn(const RowRange& range) const {
        return std::span(rows).subspan(range.first, range.count);
    }
    /// The rows of a radio, mode or channel; of the whole device for an empty address.
    RowRange rangeOf(const Address& at) const;
    /// The index of the worst of those rows, in the address's position if it has one; -1 if there is none.
    int worstOf(const Address& at) const;
    template <class Test>
    bool anyMember(Test test) const {
        return std::ranges::any_of(groups,
                                   [&](const GroupResult& group) { return std::ranges::any_of(group.members, test); });
    }
    int count(Severity severity) const;
    bool has(std::string_view code) const { return std::ranges::count(findings, code, &Finding::code) > 0; }
    bool operator==(const Assessment&) const = default;
};

/// By verdict, then by the share of the limit that is used.
bool isWorse(const Row& a, const Row& b);

/// The rows and groups again, after `change` has had each row's emission. A gain that is assumed counts as it stands.
Assessment retried(const Project& project, const Assessment& results,
                   const std::function<void(const Row&, Emission&)>& change);

/// All but the findings, which assess() of core/review adds. The rule set need not be one that the project has chosen.
Assessment calculate(const Project& project, RuleSet rules);

/// The radios that are mobile in every position in which they are assessed.
std::vector<int> mobileRadios(const Assessment& results);

/// Null for a row that is not evaluated in another report.
const Evaluation* evaluationOf(const Project& project, const Row& row);

/// True where the names rule out a frequency under 100 MHz, which would be judged far too leniently.
bool isImpossibleFrequency(const Radio& radio, const Mode& mode, Megahertz frequency);

/// Positions in which no radio is placed, in a project that has several.
std::vector<int> unusedPositions(const Project& project, const MarketScope& scope);

/// The size that Assessment::rows would have.
std::int64_t resultRowCount(const Project& project);

} // namespace sarex
