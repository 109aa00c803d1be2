#pragma once

#include "core/letter/composer.h"

namespace sarex {

enum class TableStyle {
    OfRadio, ///< under a heading that names the radio and its gain
    OfDevice,
    OfModes, ///< a row stands for its mode, and gives the highest power measured on any of its channels
    Wide,    ///< with the duty factor and the averaged power in both units
};

/// A table of these rows with its notes. A column that says nothing about them is left out.
void addChannelTable(Composer& out, std::vector<int> rows, TableStyle style, bool markWorst);

/// The gain of a radio whose antennas all have the same one in every mode.
std::optional<Dbi> sharedGain(const Radio& radio);

/// The worst row of the range in each position.
std::vector<int> worstPerPosition(const Assessment& results, const RowRange& range);
std::vector<int> worstOfEachMode(const Assessment& results);

/// The marks of the notes that derive a row's duty cycle and give the basis of its distance; empty without any.
QString dutyNote(Composer& out, const Row& row);
QString distanceNote(Composer& out, const Row& row);

} // namespace sarex
