#include "core/files/failure.h"
#include "core/import/columns/evidence.h"
#include "core/rules/duty_cycle.h"

/// A row counts with the highest of its powers. What is decided here is which of them a tolerance and a duty cycle
/// still apply to.
namespace sarex {
namespace {

class PowerColumns {
public:
    explicit PowerColumns(ColumnEvidence& table) : table_(table), tolerances_(table.with(Role::Tolerance)) {
        tolerances_.resize(std::min<std::size_t>(tolerances_.size(), 1));
    }

    void run() {
        settleFieldStrength();
        settleAveraged();
        settleTargets();
        if (conducted(Role::Target).empty() && conducted(Role::TuneUp).empty())
            declareOne();
        for (const int c : table_.with(Role::SomePower))
            table_[c].role = roleBesideDeclared(c);
        markChecked();
        askForOnlyPower();
    }

private:
    std::vector<int> conducted(Role role) const {
        return table_.where([&](int c) { return table_[c].role == role && !table_.sample(c).isEmpty(); });
    }

    bool statesTolerance(int c) const {
        return std::ranges::any_of(table_.levels(c), [](const auto& level) { return level && level->tolerance; });
    }

    bool isAnotherWithTolerance(int c) const {
        return !tolerances_.empty() &&
               std::ranges::any_of(table_.powers(), [&](int other) { return table_.follows(c, other, tolerances_); });
    }

    /// A power in dBm that is 95.2 dB under a field strength is its EIRP at 3 m.
    void settleFieldStrength() {
        constexpr double atThreeMetres = 95.23;
        for (const int field : table_.undecided(Role::FieldStrength)) {
            for (const int c : table_.powers()) {
                const bool isItsEirp = std::abs(table_.excess(field, c).value_or(0) - atThreeMetres) < 0.2 &&
                                       std::abs(table_.excess(c, field).value_or(0) + atThreeMetres) < 0.2;
                if (!isItsEirp || table_[c].answered)
                    continue;
                const bool gainIsTakenOff = table_.heading(c).says(Idea::Conducted);
                table_[c].role = gainIsTakenOff ? table_[c].role : Role::Eirp;
                if (!table_.heading(field).range && !table_.has(Role::Range))
                    table_[field].leave(Standing::Checked);
            }
        }
    }

    bool hasLongPeriod() const {
        const Milliseconds shortestAveragingTime = Duration{6, TimeUnit::Minute}.length();
        for (const Role role : {Role::Duty, Role::Period}) {
            for (const int c : table_.with(role)) {
                const Reading reading{table_[c].unit, table_.listing().mark};
                for (const QStringList& row : table_.listing().rows) {
                    try {
                        if (role == Role::Period ? parseTime(row.value(c), reading).length() > shortestAveragingTime
                                                 : outlasts(parseDuty(row.value(c), reading), shortestAveragingTime))
                            return true;
                    } catch (const Failure&) {
                        continue;
                    }
                }
            }
        }
        return false;
    }

    bool hasDuty() const {
        const auto alwaysOn = [&](int c) {
            return table_[c].unit == Unit::Decibel ? table_.allWithin(c, 0, 0) : table_.allWithin(c, 100, 100);
        };
        return table_.has(Role::OnTime) || !std::ranges::all_of(conducted(Role::Duty), alwaysOn);
    }

    bool isAveraged(int c) const {
        const bool isScaledUp =
            table_.anyHeading({Idea::Factor}) && !table_.has(Role::Duty) && !table_.heading(c).says(Idea::TimeAveraged);
        return table_[c].answered ? table_[c].role == Role::Averaged
                                  : table_.heading(c).saysTimeAveraged() && !isScaledUp;
    }

    void leaveDuty(int averaged) {
        if (hasLongPeriod()) {
            table_[averaged].ask(Tr::tr("Column “%1” may be averaged over more time than the rules allow. Give the "
                                        "power of the burst instead.")
                                     .arg(table_.name(averaged)),
                                 {});
            return;
        }
        for (const Role role : {Role::Duty, Role::OnTime, Role::Period})
            for (const int c : table_.with(role))
                table_[c].leave(Standing::Checked);
        table_[averaged].notice =
            Tr::tr("Column “%1” is already averaged over time, so the duty cycle is not applied again.")
                .arg(table_.name(averaged));
    }

    void settleAveraged() {
        const std::vector<int> all = table_.powers();
        const auto averaged = [this](int c) { return isAveraged(c); };
        if (std::ranges::all_of(all, averaged)) {
            if (!all.empty() && hasDuty())
                leaveDuty(all.front());
            return;
        }
        const auto mayBeAveraged = [&](int c) {
            const Heading& heading = table_.heading(c);
            const bool isHinted = heading.says(Idea::Reported) || heading.words.contains("corrected") ||
                                  table_.listing().noteSaysAveraged;
            const bool hasNoOtherAverage = std::ranges::none_of(all, averaged) && !heading.says(Idea::Peak);
            return (heading.says(Idea::Average) || (isHinted && hasNoOtherAverage)) && !heading.says(Idea::Burst);
        };
        const bool allMayBe = hasDuty() && std::ranges::all_of(all, mayBeAveraged);
        for (const int c : all) {
            const bool isBurstTimesDuty = std::ranges::any_of(all, [&](int burst) {
                return table_.follows(c, burst, table_.with(Role::Duty)) && table_.has(Role::Duty);
            });
            if (table_[c].answered || isRadiated(table_[c].role))
                continue;
            const bool standsBesidePeaks =
                hasDuty() && mayBeAveraged(c) && !allMayBe && std::ranges::all_of(all, [&](int other) {
                    return mayBeAveraged(other) || isRadiated(table_[other].role) ||
                           table_.heading(other).says(Idea::Peak);
                });
            if (averaged(c) || standsBesidePeaks ||
                (isBurstTimesDuty && table_[c].role == Role::SomePower && hasDuty()))
                table_[c].role = Role::Averaged;
            else if (allMayBe)
                table_[c].ask(Tr::tr("Column “%1” may or may not have the duty cycle in it.").arg(table_.name(c)),
                              {{Role::Averaged, table_[c].unit},
                               {table_[c].role == Role::SomePower ? Role::TuneUp : table_[c].role, table_[c].unit}});
        }
    }

    /// A "tune-up power" beside a tolerance is its middle, unless the header or another column shows it to be the top.
    void settleTargets() {
        for (const int c : table_.undecided(Role::SomePower))
            if (statesTolerance(c) || isAnotherWithTolerance(c))
                table_[c].role = Role::TuneUp;
        const bool hasOwnTolerance = !tolerances_.empty() && table_.source(tolerances_.front()) != Source::Note;
        for (const int c : hasOwnTolerance ? table_.undecided(Role::TuneUp) : std::vector<int>()) {
            const Heading& heading = table_.heading(c);
            const bool isStepAround =
                table_[tolerances_.front()].answered || !table_.sample(tolerances_.front()).filter("±").isEmpty();
            const bool saysTop =
                (heading.isOwnName && !isStepAround) ||
                heading.saysAny({Idea::Maximum, Idea::Limit, Idea::Allowed, Idea::High, Idea::Including});
            const bool isExceeded = !heading.isOwnName && std::ranges::any_of(conducted(Role::Measured), [&](int m) {
                return table_.excess(m, c) > 0 && !table_[m].total;
            });
            if (statesTolerance(c) || isAnotherWithTolerance(c))
                continue;
            if (!saysTop || (isExceeded && !heading.says(Idea::Including)))
                table_[c].role = Role::Target;
            else if (conducted(Role::Target).empty())
                table_[c].notice =
                    Tr::tr("Column “%1” is read as a maximum that already includes the tolerance.").arg(table_.name(c));
        }
    }

    /// Of columns that only say "power", the highest stands for the declaration.
    void declareOne() {
        int highest = -1;
        for (const int c : conducted(Role::SomePower)) {
            const bool preferable = highest >= 0 && table_[c].unit == Unit::Dbm && table_[highest].unit != Unit::Dbm &&
                                    table_.follows(c, highest);
            if (highest < 0 || preferable || table_.excess(c, highest) > 0)
                highest = c;
        }
        if (highest < 0)
            return;
        const bool hasTolerance = !tolerances_.empty();
        const bool isMaximum =
            table_.heading(highest).saysMaximum() || std::ranges::any_of(conducted(Role::Measured), [&](int m) {
                return !table_.heading(m).says(Idea::Reading) && table_.excess(m, highest) <= 0;
            });
        const Role role = hasTolerance ? Role::Target : isMaximum ? Role::TuneUp : Role::Measured;
        for (const int c : conducted(Role::SomePower)) {
            const bool isSibling = static_cast<const Ideas&>(table_.heading(c)) == table_.heading(highest) &&
                                   table_.heading(c).words != table_.heading(highest).words;
            if (c == highest || role != Role::TuneUp || isSibling || !table_[c].chain.isEmpty() ||
                !table_.excess(c, highest) || table_.heading(c).saysMaximum())
                table_[c].role = role;
        }
    }

    Role roleBesideDeclared(int c) const {
        std::vector<int> declared = conducted(Role::TuneUp);
        const std::vector<int> targets = conducted(Role::Target);
        for (const int target : targets)
            if (table_.follows(c, target))
                return Role::Target;
        const bool repeats = std::ranges::any_of(declared, [&](int d) { return table_.follows(c, d); });
        const bool topsTarget = table_.heading(c).saysMaximum() && std::ranges::any_of(targets, [&](int t) {
                                    return table_.excess(c, t, tolerances_) > 0;
                                });
        declared.insert(declared.end(), targets.begin(), targets.end());
        const bool restatesMeasured =
            std::ranges::any_of(table_.with(Role::Measured), [&](int m) { return table_.follows(c, m); });
        const bool isLaterMilliwatts =
            table_[c].unit != Unit::Dbm && !declared.empty() && c > declared.front() && !restatesMeasured;
        return repeats || topsTarget || isLaterMilliwatts ? Role::TuneUp : Role::Measured;
    }

    void markChecked() {
        const std::vector<int> all = table_.powers();
        const bool hasConducted = std::ranges::any_of(all, [&](int c) { return !isRadiated(table_[c].role); });
        for (const int c : all) {
            const bool repeats = std::ranges::any_of(all, [&](int other) {
                const bool comesFirst = table_[other].unit == Unit::Dbm && (table_[c].unit != Unit::Dbm || other < c);
                return comesFirst && table_[other].chain == table_[c].chain &&
                       (table_.follows(c, other) || table_.follows(c, other, tolerances_));
            });
            if (table_[c].standing == Standing::Used && (repeats || (isRadiated(table_[c].role) && hasConducted)))
                table_[c].standing = Standing::Checked;
        }
    }

    /// Figures under a header that Sarex does not know, or under none, can be labelled by hand.
    void askForOnlyPower() {
        if (!table_.powers().empty())
            return;
        for (const int c : table_.undecided(Role::Unused))
            if (table_[c].standing == Standing::Open && dimensionOf(table_[c].unit) == Dimension::Power)
                table_[c].ask(
                    Tr::tr("What kind of power is column “%1”?").arg(table_.name(c)),
                    {{Role::TuneUp, table_[c].unit}, {Role::Measured, table_[c].unit}, {Role::Eirp, table_[c].unit}});
    }

    ColumnEvidence& table_;
    std::vector<int> tolerances_;
};

} // namespace

void settlePowers(ColumnEvidence& table) {
    PowerColumns(table).run();
}

} // namespace sarex
