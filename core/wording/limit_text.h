#pragma once

#include "core/rules/banded_limit.h"
#include "core/wording/formula.h"

#include <QStringList>

/// A rule's figures as a letter prints them and a workbook calculates with them.
namespace sarex {

/// Without its unit.
QString stated(const CitedFigure& figure, int leastDecimals = 0);
/// "1500 MHz" or "6 GHz".
QString inWords(Megahertz frequency);
/// "from 100 MHz to 6 GHz".
QString fromTo(Megahertz low, Megahertz high);

// `factor` follows each figure, such as " R²".

/// "180 / f²".
QString limitText(const LimitBand& band, const QString& factor = {});
/// For each band, its frequencies in MHz and its limit.
std::vector<QStringList> tableRowsOf(const BandedLimit& limit, const QString& factor = {});
/// For each band, its limit and then how far that holds: "180/f²" and "to 30 MHz".
std::vector<std::pair<QString, QString>> phrasesOf(const BandedLimit& limit, const QString& factor = {});
/// "100 up to 1.34 MHz, 180/f² to 30 MHz and 0.2 above".
QString inWords(const BandedLimit& limit, const QString& factor = {});

/// With the frequency filled in.
Formula workingOf(const BandedLimit& limit, Megahertz frequency, const QString& factor = {});

/// In terms of {f}.
QString sheetFormulaOf(const BandedLimit& limit);

} // namespace sarex
