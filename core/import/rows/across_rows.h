#pragma once

#include "core/import/rows/record.h"

/// What only several rows together show.
namespace sarex {

/// The rows of a MIMO mode's antennas become one, with their sum. Other antennas become radios of their own.
void joinAntennaRows(std::vector<Record>& records, ImportLog& log);

/// The highest gain and duty cycle that any of its rows implies holds for a radio or mode, as does its highest SAR.
void spreadWorstFigures(std::vector<Record>& records, ImportLog& log);

/// A table without distances or gains takes the worst of those that stand with it.
void borrowAmongTables(std::vector<std::vector<Record>>& tables, ImportLog& log);

} // namespace sarex
