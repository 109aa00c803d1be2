#include "core/device/channel_plans.h"
#include "core/files/failure.h"
#include "core/import/column_evidence.h"
#include "core/rules/conducted_power.h"

#include <QRegularExpression>
#include <QSet>

namespace sarex {
namespace {

class PowerColumns : ColumnEvidence {
public:
    explicit PowerColumns(const ColumnEvidence& evidence) : ColumnEvidence(evidence) {}

    void run() {
        settleTolerances();
        if (const int declaring = declaringColumn(); declaring >= 0)
            settleAround(declaring);
        applyDutyOnce();
        doubtChains();
        doubtUnusedPowers();
    }

private:
    /// "Tune-up tolerance" may hold a tolerance, a target with its tolerance, or a power.
    void settleTolerances() {
        for (const int c : with(Role::Tolerance)) {
            const QStringList cells = sample(c);
            const auto isTargetWithTolerance = [](const QString& cell) {
                Scanner scanner(cell);
                const bool level = scanner.numeral().has_value();
                scanner.unit();
                return level && scanner.skip({u"±", u"+/-", u"+-", u"~"});
            };
            const Unit unit = columns_[c].unit;
            const bool signedSteps = listing_.headers[c].contains(u'±') ||
                                     (!cells.isEmpty() && !allNumbers(c, [](double, Unit) { return true; }));
            if (std::any_of(cells.begin(), cells.end(), isTargetWithTolerance)) {
                columns_[c].role = Role::TuneUp;
                columns_[c].unit = unit == Unit::None || unit == Unit::Decibel ? Unit::Dbm : unit;
            } else if (unit == Unit::Milliwatt || (unit == Unit::Dbm && !signedSteps && with(Role::Target).empty())) {
                columns_[c].role = Role::TuneUp;
                // Small figures beside another power could as well be a step on top of it.
                const bool besidePower = std::ranges::any_of(columns_, [&](const Column& other) {
                    return &other != &columns_[c] && isPower(other.role) && other.unit == Unit::Dbm;
                });
                if (unit == Unit::Dbm && besidePower &&
                    allNumbers(c, [](double value, Unit) { return value >= 0 && value <= 3; }) &&
                    !repeatedInMilliwatts(c))
                    columns_[c].doubt =
                        Tr::tr(
                            "Column “%1” may hold a tolerance or a power. Name it “Tolerance (dB)” or “Tune-up (dBm)”.")
                            .arg(quoted(c));
            }
        }
    }

    bool repeatedInMilliwatts(int column) const {
        for (int other = 0; other < std::ssize(columns_); ++other)
            if (isPower(columns_[other].role) && columns_[other].unit == Unit::Milliwatt &&
                follows(other, column, Relation::Same))
                return true;
        return false;
    }

    std::optional<WrittenPower> powerAt(int row, int column) const {
        try {
            const QString cell = row < std::ssize(listing_.rows) ? listing_.rows[row].value(column) : QString();
            return isNothing(cell) ? std::nullopt
                                   : std::optional(parsePower(cell, {columns_[column].unit, listing_.mark}));
        } catch (const Failure&) {
            return std::nullopt; // Reported with its place when the rows are read.
        }
    }

    /// The step in dB that the row's tolerance or duty cycle stands for; none if it has no such cell.
    Decibels stepAt(int row, Role role) const {
        for (const int c : with(role)) {
            const QString cell = listing_.rows[row].value(c);
            const Reading reading{columns_[c].unit, listing_.mark};
            try {
                if (!isNothing(cell))
                    return role == Role::Duty
                               ? toDecibels(dutyPercent(parseDuty(cell, reading), noAveragingLimit).value() / 100)
                               : parseTolerance(cell, reading);
            } catch (const Failure&) {
                break;
            }
        }
        return {};
    }

    enum class Relation { Same, WithTolerance, Averaged, AtMost };

    /// True where, in all sampled rows that have both, `column` follows from `source` in this way.
    bool follows(int column, int source, Relation relation) const {
        bool compared = false;
        for (int row = 0; row < std::min<std::ptrdiff_t>(std::ssize(listing_.rows), sampledCells); ++row) {
            const std::optional<WrittenPower> from = powerAt(row, source);
            const std::optional<WrittenPower> to = powerAt(row, column);
            if (!from || !to || !from->power.hasLevel() || !to->power.hasLevel())
                continue;
            Decibels step = from->power.tolerance.value_or(Decibels(0));
            if (!from->power.tolerance &&
                (relation == Relation::WithTolerance || columns_[source].role == Role::Target))
                step = stepAt(row, Role::Tolerance);
            if (relation == Relation::Averaged)
                step = step + stepAt(row, Role::Duty);
            const bool below = relation == Relation::AtMost &&
                               toMilliwatts(to->power.level) <= toMilliwatts(from->power.level) * toRatio(step);
            if (!below && !sameLevel(*from, *to, step))
                return false;
            compared = true;
        }
        return compared;
    }

    bool statesTolerance(int column) const {
        const std::optional<WrittenPower> first = powerAt(0, column);
        return first && first->power.tolerance;
    }

    /// The column that states the maximum, chosen from those that only say "power" if none says more.
    int declaringColumn() {
        for (const int c : with(Role::SomePower))
            if (statesTolerance(c))
                columns_[c].role = Role::TuneUp;
        for (const Role role : {Role::Target, Role::TuneUp})
            if (const std::vector<int> named = with(role); !named.empty())
                return named.front();
        int highest = -1;
        for (const int c : with(Role::SomePower)) {
            if (highest >= 0 && columns_[c].unit == Unit::None && !powerAt(0, c))
                continue;
            const bool preferable = highest >= 0 && columns_[c].unit == Unit::Dbm &&
                                    columns_[highest].unit != Unit::Dbm && follows(c, highest, Relation::Same);
            const bool inOtherUnit = highest >= 0 && columns_[c].unit != Unit::Dbm &&
                                     columns_[highest].unit == Unit::Dbm &&
                                     !follows(c, highest, Relation::WithTolerance);
            if (highest < 0 || preferable ||
                (!follows(c, highest, Relation::AtMost) && !(inOtherUnit && !follows(highest, c, Relation::AtMost))))
                highest = c;
        }
        if (highest < 0)
            return -1;
        const bool hasTolerance = !with(Role::Tolerance).empty();
        const bool includesTolerance = std::ranges::any_of(with(Role::SomePower), [&](int c) {
            return c != highest && follows(highest, c, Relation::WithTolerance) && !follows(highest, c, Relation::Same);
        });
        const bool isMaximum =
            includesTolerance || (!hasTolerance && (headings_[highest].saysMaximum || !with(Role::Measured).empty()));
        columns_[highest].role = isMaximum ? Role::TuneUp : hasTolerance ? Role::Target : Role::Measured;
        return highest;
    }

    /// Also where its header gives no unit.
    bool repeats(int column, int declaring) {
        const Unit stated = columns_[column].unit;
        const bool found = std::ranges::any_of(
            stated == Unit::None ? std::vector{Unit::Dbm, Unit::Milliwatt} : std::vector{stated}, [&](Unit unit) {
                columns_[column].unit = unit;
                return follows(column, declaring, Relation::Same) || follows(column, declaring, Relation::Averaged);
            });
        columns_[column].unit = stated;
        return found;
    }

    /// Of several powers, one is declared; each other repeats it, averages it over the duty cycle, or was measured.
    void settleAround(int declaring) {
        static const QRegularExpression total(R"(total|\bsum\b|mimo|combined)");
        for (const int c : with(Role::SomePower)) {
            const bool burst =
                c < declaring && follows(declaring, c, Relation::Averaged) && !follows(declaring, c, Relation::Same);
            const bool measured =
                c < declaring || columns_[c].unit == Unit::Dbm || columns_[declaring].role == Role::Measured;
            columns_[c].role = repeats(c, declaring)      ? Role::Unused
                               : headings_[c].saysAverage ? Role::Averaged
                               : measured && !burst       ? Role::Measured
                                                          : Role::TuneUp;
        }
        // A figure in mW gives way to one in dBm, which is wrong if it is a sum, or the only maximum.
        for (const int c : columnsInUse())
            if ((headings_[c].words.contains(total) ||
                 (headings_[c].saysMaximum && !headings_[declaring].saysMaximum)) &&
                columns_[c].role <= Role::TuneUp && columns_[c].unit != Unit::Dbm && c != declaring &&
                !follows(c, declaring, Relation::AtMost))
                columns_[c].doubt = higherPowerDoubt(c);
        const bool alone = with(Role::TuneUp).size() + with(Role::Target).size() <= 1;
        if (!with(Role::Tolerance).empty() && alone && columns_[declaring].role == Role::TuneUp &&
            !statesTolerance(declaring))
            columns_[declaring].notice =
                Tr::tr("Column “%1” is read as a maximum that already includes the tolerance.").arg(quoted(declaring));
    }

    std::vector<int> columnsInUse() const {
        std::vector<int> used;
        for (int c = 0; c < std::ssize(columns_); ++c)
            if (isPower(columns_[c].role) && columns_[c].role != Role::Tolerance && !sample(c).isEmpty())
                used.push_back(c);
        return used;
    }

    bool hasLongPeriod() const {
        const Milliseconds shortestAveragingTime = Duration{6, TimeUnit::Minute}.length();
        for (const Role role : {Role::Duty, Role::Period}) {
            for (const int c : with(role)) {
                const Reading reading{columns_[c].unit, listing_.mark};
                for (const QStringList& row : listing_.rows) {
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

    void applyDutyOnce() {
        static const QRegularExpression someAverage(R"(^(?!.*burst).*\b(average|avg|av)\b)");
        const std::vector<int> used = columnsInUse();
        const auto alwaysOn = [&](int c) {
            return allNumbers(
                c, [&](double value, Unit) { return value == (columns_[c].unit == Unit::Decibel ? 0 : 100); });
        };
        if (used.empty() || (with(Role::OnTime).empty() && std::ranges::all_of(with(Role::Duty), alwaysOn)))
            return;
        if (std::ranges::all_of(used, [&](int c) { return headings_[c].saysAverage; })) {
            if (hasLongPeriod()) {
                columns_[used.front()].doubt = Tr::tr("Column “%1” may be averaged over more time than the rules "
                                                      "allow. Give the power of the burst instead.")
                                                   .arg(quoted(used.front()));
                return;
            }
            for (const Role role : {Role::Duty, Role::OnTime, Role::Period})
                for (const int c : with(role))
                    columns_[c].role = Role::Unused;
            columns_[used.front()].notice =
                Tr::tr("Column “%1” is already averaged over time, so the duty cycle is not applied again.")
                    .arg(quoted(used.front()));
            return;
        }
        const bool allMayBeAveraged =
            std::ranges::all_of(used, [&](int c) { return headings_[c].words.contains(someAverage); });
        for (const int c : used) {
            const bool radiated = columns_[c].role >= Role::Eirp;
            if (headings_[c].saysAverage && !radiated)
                columns_[c].role = Role::Averaged;
            else if (headings_[c].saysAverage
                         ? with(Role::TuneUp).empty() && with(Role::Target).empty() && c == used.front()
                         : allMayBeAveraged)
                columns_[c].doubt = Tr::tr("Column “%1” may or may not have the duty cycle in it. Name it “Burst "
                                           "power” or “Time-averaged power”.")
                                        .arg(quoted(c));
        }
    }

    /// Chains that transmit together add up, and only the highest column would count.
    void doubtChains() {
        static const QRegularExpression chain(R"(\b(ant(enna)?|chain|port|core) ?[0-9ab]\b)");
        QSet<QString> chains;
        for (const int c : columnsInUse()) {
            if (const QRegularExpressionMatch match = chain.match(headings_[c].words); match.hasMatch())
                chains << match.captured().right(1);
            if (chains.size() > 1 && std::ranges::all_of(columnsInUse(), [&](int other) {
                    return headings_[other].words.contains(chain);
                })) {
                columns_[c].doubt =
                    Tr::tr(
                        "Column “%1” is for a second antenna. Give each antenna its own rows, as a radio of its own.")
                        .arg(quoted(c));
                return;
            }
        }
    }

    QString higherPowerDoubt(int column) const {
        return Tr::tr("Column “%1” holds a higher power than the one that would be used. Name it for what it is, or "
                      "remove it.")
            .arg(quoted(column));
    }

    /// Leaving out a power that is higher than those used could pass a transmitter wrongly.
    void doubtUnusedPowers() {
        const std::vector<int> used = columnsInUse();
        for (const int c : with(Role::Unused)) {
            const QString first = sample(c).value(0);
            if (used.empty() || headings_[c].role != Role::Unused || !looksLikeQuantity(first))
                continue;
            // Under the channels of a tune-up table, a line may be named for its mode alone.
            const bool ofMode =
                listing_.turned() &&
                recogniseSignal({}, listing_.headers[c].toStdString()).technology != Technology::Unknown;
            const bool inDbm =
                columns_[c].unit == Unit::Dbm || first.contains("dBm", Qt::CaseInsensitive) || first.contains(u'±');
            if (ofMode ||
                (inDbm && std::ranges::none_of(used, [&](int other) { return follows(c, other, Relation::AtMost); })))
                columns_[c].doubt = higherPowerDoubt(c);
        }
    }
};

} // namespace

void settlePowerColumns(const ColumnEvidence& evidence) {
    PowerColumns(evidence).run();
}

} // namespace sarex
