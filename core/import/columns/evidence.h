#pragma once

#include "core/grammar/grammar.h"
#include "core/import/columns/columns.h"
#include "core/wording/tr.h"

namespace sarex {

/// A power in dBm, a field strength in dBµV/m or a gain in dBi, with what its digits leave open.
struct SampledLevel {
    double decibels = 0;
    double slack = 0;
    std::optional<Decibels> tolerance;

    double highest() const { return decibels + tolerance.value_or(Decibels(0)).value(); }
};

/// The columns while they are being recognised, with what their headers and first cells show.
class ColumnEvidence {
public:
    static constexpr int sampledRows = 200;

    ColumnEvidence(const Listing& listing, std::vector<Column>& columns);

    const Listing& listing() const { return listing_; }
    int size() const { return listing_.columnCount(); }
    Column& operator[](int column) { return columns_[column]; }
    const Column& operator[](int column) const { return columns_[column]; }
    const Heading& heading(int column) const { return listing_.headers[column].heading; }
    Source source(int column) const { return listing_.headers[column].source; }
    QString name(int column) const { return excerpt(listing_.nameOf(column)); }
    const QStringList& sample(int column) const { return samples_[column]; }

    template <class Test>
    std::vector<int> where(Test test) const {
        std::vector<int> found;
        for (int c = 0; c < size(); ++c)
            if (test(c))
                found.push_back(c);
        return found;
    }
    std::vector<int> with(Role role) const;
    /// Of those, the ones that the user has not decided.
    std::vector<int> undecided(Role role) const;
    bool has(Role role) const;
    /// Those that hold any.
    std::vector<int> powers() const;
    bool anyHeading(std::initializer_list<Idea> ideas) const;

    /// True where every sampled cell starts with a number that passes the test.
    template <class Test>
    bool allNumbers(int column, Test test) const {
        return !sample(column).isEmpty() && std::ranges::all_of(sample(column), [&](const QString& cell) {
            Scanner scanner(cell);
            scanner.skip({u"<=", u"≤", u"<"});
            const std::optional<Numeral> numeral = scanner.numeral();
            return numeral && test(numeral->value(), scanner.unit());
        });
    }
    bool allWithin(int column, double low, double high) const;
    bool holdsFigures(int column) const;

    /// By row; nothing for a cell that is empty or unreadable.
    const std::vector<std::optional<SampledLevel>>& levels(int column) const;
    /// The sum in dB of a row's tolerances, losses or duty cycles in these columns.
    double stepAt(int row, const std::vector<int>& columns) const;
    /// True where, in all sampled rows that have both, `column` is `source` and the steps, times `sign`.
    bool follows(int column, int source, const std::vector<int>& steps = {}, int sign = 1) const;
    /// The most in dB by which `column` surely exceeds `source` and the steps; nothing if no row has both.
    std::optional<double> excess(int column, int source, const std::vector<int>& steps = {}) const;

private:
    std::optional<SampledLevel> levelOf(const QString& cell, int column) const;

    const Listing& listing_;
    std::vector<Column>& columns_;
    std::vector<QStringList> samples_;
    mutable std::map<std::pair<int, Unit>, std::vector<std::optional<SampledLevel>>> levels_;
    mutable std::map<std::tuple<int, Role, Unit, int>, double> steps_;
};

// The steps of recognition, in their order.
void settleCells(ColumnEvidence& table);
void settleFrequencies(ColumnEvidence& table);
void settleDistances(ColumnEvidence& table);
void settleOutcomes(ColumnEvidence& table);
void settleTolerances(ColumnEvidence& table);
void settleUnits(ColumnEvidence& table);
void settleNotes(ColumnEvidence& table);
void settleFactors(ColumnEvidence& table);
void settleChains(ColumnEvidence& table);
void settlePowers(ColumnEvidence& table);

} // namespace sarex
