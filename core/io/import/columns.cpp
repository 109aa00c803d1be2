#include "core/io/import/columns.h"

#include "core/io/files/failure.h"
#include "core/io/quantities/grammar.h"
#include "core/rules/conducted_power.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

constexpr int sampledCells = 200;

class Recogniser {
public:
    explicit Recogniser(const Listing& listing) : listing_(listing) {
        const bool ownExport = listing.headers.contains("Rule set") && listing.headers.contains("Verdict");
        for (const QString& header : listing.headers) {
            const Heading heading = ownExport && computedHeaders().contains(header) ? Heading{} : readHeading(header);
            headings_.push_back(heading);
            columns_.push_back({heading.role, heading.unit});
        }
    }

    std::vector<Column> run() {
        for (const Role role :
             {Role::Radio, Role::Mode, Role::Frequency, Role::Distance, Role::SomePower, Role::Reported})
            dropWeakIfBettered(role);
        settleResults();
        settleFrequency();
        settleTolerances();
        settleDuty();
        settlePowers();
        // Beside a field strength, a "test distance" in metres is where that was measured.
        for (const int c : with(Role::Distance))
            if (!with(Role::FieldStrength).empty() && with(Role::Range).empty() && columns_[c].unit == Unit::Metre)
                columns_[c].role = Role::Range;
        doubtUnknownPowers();
        return std::move(columns_);
    }

private:
    std::vector<int> with(Role role) const {
        std::vector<int> found;
        for (int c = 0; c < std::ssize(columns_); ++c)
            if (columns_[c].role == role)
                found.push_back(c);
        return found;
    }

    QStringList sample(int column) const {
        QStringList cells;
        for (auto row = listing_.rows.begin(); row != listing_.rows.end() && cells.size() < sampledCells; ++row)
            if (!isNothing(row->value(column)))
                cells << row->at(column);
        return cells;
    }

    /// True where every sampled cell starts with a number that passes the test.
    template <class Test>
    bool allNumbers(int column, Test test) const {
        const QStringList cells = sample(column);
        return !cells.isEmpty() && std::all_of(cells.begin(), cells.end(), [&](const QString& cell) {
            Scanner scanner(cell);
            scanner.skip({u"<=", u"≤", u"<"});
            const std::optional<Numeral> numeral = scanner.numeral();
            return numeral && test(numeral->value(), scanner.unit());
        });
    }

    QString quoted(int column) const { return excerpt(listing_.headers[column]); }

    void dropWeakIfBettered(Role role) {
        const std::vector<int> all = with(role);
        const bool bettered = std::ranges::any_of(all, [&](int c) { return !headings_[c].weak; });
        // Names from several columns are joined: "Wi-Fi" and "Ant 1" are not the radio that "Wi-Fi" and "Ant 2" are.
        for (const int c : all)
            if (bettered && headings_[c].weak && role != Role::Radio && role != Role::Mode)
                columns_[c].role = Role::Unused;
    }

    /// "Threshold" may be the result, the limit or a power; "Result" a number or a verdict.
    void settleResults() {
        const auto isLimit = [](double value, Unit unit) { return unit == Unit::None && (value == 3 || value == 7.5); };
        const auto isNumber = [](double, Unit) { return true; };
        for (const Role role : {Role::Reported, Role::Limit, Role::SomeThreshold}) {
            for (const int c : with(role)) {
                const QStringList cells = sample(c);
                const Unit unit = columns_[c].unit;
                const bool inPowerUnit = unit != Unit::None && unit != Unit::MilliwattPerSquareCentimetre;
                if (inPowerUnit || (!cells.isEmpty() && std::none_of(cells.begin(), cells.end(), looksLikeQuantity) &&
                                    !allNumbers(c, isNumber)))
                    columns_[c].role = Role::Unused;
                else if (role == Role::SomeThreshold)
                    columns_[c].role = allNumbers(c, isLimit)         ? Role::Limit
                                       : with(Role::Reported).empty() ? Role::Reported
                                                                      : Role::Limit;
            }
        }
        for (const int c : with(Role::Limit)) {
            const bool mayBeResult = headings_[c].role == Role::SomeThreshold && with(Role::Reported).empty() &&
                                     with(Role::Limit).size() == 1;
            if (mayBeResult && with(Role::Exposure).empty() &&
                !allNumbers(c, [](double value, Unit) { return value != 7.5; }))
                columns_[c].doubt = Tr::tr("Column “%1” holds 7.5, which may be a result or the limit for extremities. "
                                           "Name it “Result” or “Limit”.")
                                        .arg(quoted(c));
        }
        const std::vector<int> reported = with(Role::Reported);
        for (std::size_t later = 1; later < reported.size(); ++later)
            columns_[reported[later]].role = Role::Unused;
    }

    /// No frequency in GHz is over 300, and no channel number of a known plan is.
    void settleFrequency() {
        const auto mustBeMegahertz = [](double value, Unit unit) { return unit == Unit::None && value > 300; };
        if (with(Role::Frequency).empty())
            for (const int c : with(Role::Channel))
                if (allNumbers(c, [&](double value, Unit unit) {
                        return mustBeMegahertz(value, unit) || unit == Unit::Megahertz || unit == Unit::Gigahertz;
                    }))
                    columns_[c].role = Role::Frequency;
        for (const int c : with(Role::Frequency)) {
            if ((columns_[c].unit == Unit::None || columns_[c].unit == Unit::Gigahertz) &&
                allNumbers(c, mustBeMegahertz)) {
                columns_[c].unit = Unit::Megahertz;
                columns_[c].notice =
                    Tr::tr("Column “%1”: %2 is read as MHz.").arg(quoted(c), excerpt(sample(c).front()));
            }
        }
        // Beside the channel's own frequency, a band or a range only describes the radio.
        for (const int c : with(Role::Frequency))
            if (const QString& header = listing_.headers[c];
                with(Role::Frequency).size() > 1 &&
                (header.contains("band", Qt::CaseInsensitive) || header.contains("range", Qt::CaseInsensitive)))
                columns_[c].role = Role::Unused;
    }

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

    /// A "duty factor" without a unit is in dB if it is negative. Above 1 it may be 1 / duty cycle, and not a
    /// percentage.
    void settleDuty() {
        for (const int c : with(Role::Duty)) {
            if (!headings_[c].weak)
                continue;
            if (allNumbers(c, [](double value, Unit unit) { return value <= 0 && unit == Unit::None; }))
                columns_[c].unit = Unit::Decibel;
            else if (allNumbers(c, [](double value, Unit unit) { return value > 0 && unit == Unit::None; }))
                columns_[c].doubt = Tr::tr("Column “%1” has no unit. Add (%) or (dB) to its header.").arg(quoted(c));
        }
    }

    std::optional<WrittenPower> powerAt(int row, int column) const {
        try {
            const QString cell = listing_.rows[row].value(column);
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
                    return role == Role::Duty ? toDecibels(dutyPercent(parseDuty(cell, reading)).value() / 100)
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

    /// Of several powers, one is declared; each other repeats it, averages it over the duty cycle, or was measured.
    void settlePowers() {
        const int declaring = declaringColumn();
        if (declaring < 0)
            return;
        for (const int c : with(Role::SomePower)) {
            if (follows(c, declaring, Relation::Same) || follows(c, declaring, Relation::Averaged))
                columns_[c].role = Role::Unused;
            else if (headings_[c].saysAverage && follows(c, declaring, Relation::AtMost))
                columns_[c].role = Role::Averaged;
            else if (c < declaring && follows(declaring, c, Relation::Averaged) &&
                     !follows(declaring, c, Relation::Same))
                columns_[c].role = Role::TuneUp;
            else
                columns_[c].role =
                    c < declaring || columns_[c].unit == Unit::Dbm || columns_[declaring].role == Role::Measured
                        ? Role::Measured
                        : Role::TuneUp;
        }
        // The duty cycle is applied once.
        const bool alone = with(Role::TuneUp).size() + with(Role::Target).size() <= 1;
        if (headings_[declaring].saysAverage && alone && (!with(Role::Duty).empty() || !with(Role::OnTime).empty()))
            columns_[declaring].role = Role::Averaged;
        if (!with(Role::Tolerance).empty() && with(Role::Target).empty() && alone &&
            columns_[declaring].role == Role::TuneUp && !statesTolerance(declaring))
            columns_[declaring].notice =
                Tr::tr("Column “%1” is read as a maximum that already includes the tolerance.").arg(quoted(declaring));
    }

    /// Leaving out a power that is higher than those used could pass a transmitter wrongly.
    void doubtUnknownPowers() {
        const auto used = std::ranges::find_if(columns_, [](const Column& column) {
            return column.role == Role::TuneUp || column.role == Role::Target || column.role == Role::Measured;
        });
        for (const int c : with(Role::Unused)) {
            if (used == columns_.end() || headings_[c].role != Role::Unused || columns_[c].unit != Unit::Dbm ||
                sample(c).isEmpty() || !looksLikeQuantity(sample(c).front()))
                continue;
            const QString header = listing_.headers[c].toLower();
            if (!header.contains("allow") && !header.contains("permit") &&
                !follows(c, static_cast<int>(used - columns_.begin()), Relation::AtMost))
                columns_[c].doubt = Tr::tr("Column “%1” holds a higher power than the one that would be used. Name it "
                                           "for what it is, or remove it.")
                                        .arg(quoted(c));
        }
    }

    const Listing& listing_;
    std::vector<Heading> headings_;
    std::vector<Column> columns_;
};

} // namespace

std::vector<Column> recogniseColumns(const Listing& listing) {
    return Recogniser(listing).run();
}

const QStringList& computedHeaders() {
    static const QStringList headers{"Maximum (mW)",  "Averaged (mW)", "Clause", "Value",
                                     "Rounded value", "Limit",         "Unit",   "Verdict"};
    return headers;
}

} // namespace sarex
