#pragma once

#include "core/import/shape/listing.h"

#include <QHash>

#include <map>

namespace sarex {

/// True for "5", "-2±1" and "2.48 GHz"; false for "1-g SAR" and "8-DPSK".
bool isFigure(const QString& cell);
/// The cells that hold anything; a title merged across the table counts once.
int filledCells(const QStringList& row);
int firstFilled(const QStringList& row);
/// True where the text names a technology, as "802.11b" and "TX BLE mode" do, and is no sentence.
bool namesSignal(const QString& text);

/// A table's cells without their footnote marks, and what kind of row each is.
class Grid {
public:
    explicit Grid(const Table& table);

    const Table& table() const { return table_; }
    int size() const { return static_cast<int>(rows_.size()); }
    /// Empty beyond the ends.
    const QStringList& operator[](int row) const;
    const Heading& headingOf(const QString& text) const;

    bool isBlank(int row) const;
    bool isLone(int row) const { return filledCells((*this)[row]) == 1; }
    int figuresIn(int row) const;
    /// The number of roles that a row names; none if it holds figures, or names no quantity.
    int rolesIn(int row) const;
    /// True where the text names a quantity whose figures stand beside it.
    bool isLabel(const QString& text) const;
    /// True for "Antenna gain | 2 dBi".
    bool isLabelled(int row) const;
    /// The first row from `row` on that is not blank, or size().
    int nextFilled(int row) const;
    /// The row as a sentence.
    QString textOf(int row) const;

private:
    const Table& table_;
    std::vector<QStringList> rows_;
    mutable std::map<QString, Heading> headings_;
};

} // namespace sarex
