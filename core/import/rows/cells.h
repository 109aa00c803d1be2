#pragma once

#include "core/grammar/grammar.h"
#include "core/tables/delimited.h"

/// What labs put in one cell, beyond the grammar of a single quantity. Each throws Failure as the grammar does.
namespace sarex {

/// The first unit that the cell names.
Unit unitIn(const QString& cell);

/// One power, or the same in two units. `headerUnits` are those of a header such as "dBm/mW".
std::vector<WrittenPower> powersIn(const QString& written, Reading reading, const std::vector<Unit>& headerUnits,
                                   PowerForm form, std::optional<Metres> range);
/// How far the power may be from the one that was rounded to it.
Decibels slackOf(const WrittenPower& written);

/// "5/3.16" under "dBi/numeric" is "5 dBi/3.16 linear".
QString withHeaderUnits(const QString& cell, const std::vector<Unit>& headerUnits);

/// One, or one for each chain. Of "1.995 (3 dBi)" and "2/3" it is the highest.
std::vector<Dbi> gainsIn(const QString& cell, Reading reading);
/// Of several, the nearest.
Millimetres distanceIn(const QString& cell, Reading reading);
/// One, a band's edges or a list, in rising order. The channel number of "149/5745" is left out.
std::vector<Megahertz> frequenciesIn(const QString& cell, Reading reading);
/// In dB, or in per cent of the power.
Decibels toleranceIn(const QString& cell, Reading reading);
/// A correction in dB, of either sign.
Decibels stepIn(const QString& cell, Reading reading);
/// 2 for "2", "2x2 MIMO" and "2TX"; 1 for "SISO".
std::optional<int> chainsNamedBy(const QString& text);

} // namespace sarex
