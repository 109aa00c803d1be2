#include "core/import/columns/evidence.h"

#include "core/files/failure.h"
#include "core/import/rows/cells.h"
#include "core/import/shape/grid.h"
#include "core/rules/duty_cycle.h"

namespace sarex {

ColumnEvidence::ColumnEvidence(const Listing& listing, std::vector<Column>& columns)
    : listing_(listing), columns_(columns), samples_(columns.size()) {
    for (const QStringList& row : listing.rows)
        for (int c = 0; c < std::min<qsizetype>(row.size(), size()); ++c)
            if (samples_[c].size() < sampledRows && !isNothing(row[c]))
                samples_[c] << unguardedText(row[c]);
}

std::vector<int> ColumnEvidence::with(Role role) const {
    return where([&](int c) { return columns_[c].role == role; });
}

std::vector<int> ColumnEvidence::undecided(Role role) const {
    return where([&](int c) { return columns_[c].role == role && !columns_[c].answered; });
}

bool ColumnEvidence::has(Role role) const {
    return std::ranges::any_of(with(role), [&](int c) { return !sample(c).isEmpty(); });
}

std::vector<int> ColumnEvidence::powers() const {
    return where([&](int c) { return isPower(columns_[c].role) && !sample(c).isEmpty(); });
}

bool ColumnEvidence::anyHeading(std::initializer_list<Idea> ideas) const {
    return !where([&](int c) { return heading(c).saysAny(ideas); }).empty();
}

bool ColumnEvidence::allWithin(int column, double low, double high) const {
    return allNumbers(column, [&](double value, Unit) { return value >= low && value <= high; });
}

bool ColumnEvidence::holdsFigures(int column) const {
    return std::ranges::any_of(sample(column), isFigure);
}

std::optional<SampledLevel> ColumnEvidence::levelOf(const QString& cell, int column) const {
    const Reading reading{columns_[column].unit, listing_.mark};
    const Role role = heading(column).role;
    try {
        if (role == Role::Gain || role == Role::DirectionalGain)
            return SampledLevel{std::ranges::max(gainsIn(cell, reading)).value(), 0.06};
        const WrittenPower written =
            powersIn(cell, reading, heading(column).units, PowerForm::TuneUp, Metres(3)).front();
        const DeclaredPower& power = written.power;
        if (power.form == PowerForm::Measured)
            return std::nullopt;
        return SampledLevel{power.hasLevel() ? toDbm(toMilliwatts(power.level)).value() : power.field.strength.value(),
                            slackOf(written).value(), power.form == PowerForm::TuneUp ? std::nullopt : power.tolerance};
    } catch (const Failure&) {
        return std::nullopt; // It is named with its place when the rows are read.
    }
}

const std::vector<std::optional<SampledLevel>>& ColumnEvidence::levels(int column) const {
    const auto [entry, isNew] = levels_.try_emplace({column, columns_[column].unit});
    for (int row = 0; isNew && row < std::min(listing_.rowCount(), sampledRows); ++row) {
        const QString cell = unguardedText(listing_.rows[row].value(column));
        entry->second.push_back(isNothing(cell) ? std::nullopt : levelOf(cell, column));
    }
    return entry->second;
}

double ColumnEvidence::stepAt(int row, const std::vector<int>& columns) const {
    double sum = 0;
    for (const int c : columns) {
        const auto [entry, isNew] = steps_.try_emplace({c, columns_[c].role, columns_[c].unit, row}, 0);
        int from = row;
        while (isNew && from > 0 && listing_.rows[from].value(c).isEmpty())
            --from;
        const QString cell = listing_.rows[from].value(c);
        const Reading reading{columns_[c].unit, listing_.mark};
        try {
            if (isNew && !isNothing(cell))
                entry->second =
                    columns_[c].role == Role::Duty
                        ? toDecibels(dutyPercent(parseDuty(cell, reading), noAveragingLimit).value() / 100).value()
                    : columns_[c].role == Role::Tolerance ? toleranceIn(cell, reading).value()
                                                          : stepIn(cell, reading).value();
        } catch (const Failure&) {
            continue;
        }
        sum += entry->second;
    }
    return sum;
}

bool ColumnEvidence::follows(int column, int source, const std::vector<int>& steps, int sign) const {
    const auto& these = levels(column);
    const auto& those = levels(source);
    bool compared = false;
    for (int row = 0; row < std::ssize(these); ++row) {
        if (!these[row] || !those[row])
            continue;
        const double step = sign * stepAt(row, steps);
        const double slack = these[row]->slack + those[row]->slack + (steps.empty() ? 0 : 0.01);
        if (std::abs(these[row]->highest() - those[row]->highest() - step) > slack)
            return false;
        compared = compared || steps.empty() || std::abs(step) > slack;
    }
    return compared;
}

std::optional<double> ColumnEvidence::excess(int column, int source, const std::vector<int>& steps) const {
    const auto& these = levels(column);
    const auto& those = levels(source);
    std::optional<double> most;
    for (int row = 0; row < std::ssize(these); ++row)
        if (these[row] && those[row])
            most = std::max(most, std::optional(these[row]->highest() - those[row]->highest() - stepAt(row, steps) -
                                                these[row]->slack - those[row]->slack));
    return most;
}

} // namespace sarex
