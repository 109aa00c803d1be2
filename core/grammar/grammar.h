#pragma once

#include "core/device/project.h"
#include "core/grammar/scanner.h"

#include <vector>

/// The one grammar of quantities, for typing and for import. Each function throws Failure with the reason for
/// anything that is unreadable, ambiguous or out of range.
namespace sarex {

/// What a cell's surroundings say about it.
struct Reading {
    Unit unit = Unit::None; ///< of a number that has none of its own
    DecimalMark mark = DecimalMark::Unknown;
};

/// Empty, or one of the ways to write that: "/", "--", "N/A".
bool isNothing(const QString& text);
/// True for "5", "-2±1" and "2.48 GHz"; false for "802.11b" and "5GHz WLAN".
bool looksLikeQuantity(const QString& text);

/// One frequency, or the two edges of a band.
std::vector<Megahertz> parseFrequencies(const QString& text, Reading reading);
Millimetres parseDistance(const QString& text, Reading reading);
Millimetres parseSpacing(const QString& text, Reading reading);
Metres parseRange(const QString& text, Reading reading);
Dbi parseGain(const QString& text, Reading reading);
/// One gain, or several between semicolons.
std::vector<Dbi> parseGains(const QString& text, Reading reading);
/// "Whip: 3; Panel (patch): 5.8 dBi". A name may be left out.
std::vector<AntennaOption> parseAntennaOptions(const QString& text, Reading reading);
int parseChains(const QString& text, Reading reading);
PowerPer parsePowerPer(const QString& text, Reading reading);
bool parseCorrelated(const QString& text, Reading reading);
Decibels parseCableLoss(const QString& text, Reading reading);
/// An EIRP unless the text says ERP.
RadiatedCap parseCap(const QString& text, Reading reading);
Decibels parseTolerance(const QString& text, Reading reading);
Duration parseTime(const QString& text, Reading reading);
DutyCycle parseDuty(const QString& text, Reading reading);
OnTime dutyOf(Duration on, Duration period);
WattsPerKg parseSar(const QString& text, Reading reading);
/// A result over its limit: "0.42" or "42 %".
double parseRatio(const QString& text, Reading reading);
ReportedValue parseReported(const QString& text, Reading reading);

/// "us; ca", or the markets' or their regulators' names. None for "all".
std::vector<Market> parseMarkets(const QString& text, Reading reading);

Level parseLevel(const QString& text, Reading reading);

struct WrittenPower {
    DeclaredPower power;
    /// Half a unit of the last digit: how far the level, in its own unit, may be from the one that was rounded to it.
    double slack = 0;
};

/// True where a's level plus the step is b's, as far as their digits tell.
bool sameLevel(const WrittenPower& a, const WrittenPower& b, Decibels step);

/// `form` holds unless the text says otherwise. `range` is that of a field strength which names none.
WrittenPower parsePower(const QString& text, Reading reading, PowerForm form = PowerForm::TuneUp,
                        std::optional<Metres> range = {});

} // namespace sarex
