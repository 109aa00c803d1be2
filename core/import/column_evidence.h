#pragma once

#include "core/grammar/grammar.h"
#include "core/import/columns.h"
#include "core/wording/tr.h"

namespace sarex {

/// The columns while they are being recognised, with what their headers and cells show.
class ColumnEvidence {
public:
    static constexpr int sampledCells = 200;

    ColumnEvidence(const Listing& listing, const std::vector<Heading>& headings, std::vector<Column>& columns)
        : listing_(listing), headings_(headings), columns_(columns) {}

protected:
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

    const Listing& listing_;
    const std::vector<Heading>& headings_;
    std::vector<Column>& columns_;
};

/// Decides what each of several power columns is, and doubts whatever could make a power count too low.
void settlePowerColumns(const ColumnEvidence& evidence);

} // namespace sarex
