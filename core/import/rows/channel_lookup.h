#pragma once

#include "core/import/rows/record.h"

namespace sarex {

/// The edges of a band that a cell names instead of a frequency, such as "LTE B13" or "5 GHz". Empty for anything else.
std::vector<Megahertz> edgesOfBandName(const QString& cell);

/// Gives frequencies to rows that have only a channel number or a band's name. A number that could stand for two
/// makes its column a question. `context` names the radio of rows that name none.
void lookUpFrequencies(std::vector<Record>& records, const Listing& listing, std::vector<Column>& columns,
                       const std::string& context, ImportLog& log);

} // namespace sarex
