#pragma once

#include "core/device/project.h"
#include "core/import/columns/columns.h"

namespace sarex {

/// What the column "Simultaneous transmission" may hold, between semicolons.
namespace statement {
inline constexpr const char* never = "never";
inline constexpr const char* alone = "alone";
inline constexpr const char* modesTakeTurns = "modes take turns";
inline constexpr const char* separatePeriods = "separate periods";
} // namespace statement

/// From a row's radio to another.
struct ListedSpacing {
    std::string other;
    Millimetres distance;
    bool betweenPeaks = false;
};

/// One row of a table in one position, read.
struct Record {
    int row = 0; ///< of the listing
    std::string radio;
    std::string mode;
    std::string antenna;
    std::string number;
    std::vector<Megahertz> frequencies; ///< two for a band
    std::optional<DeclaredPower> power;
    std::optional<Level> measured;
    Antennas antennas;
    std::optional<RadiatedCap> cap;
    std::optional<Dbi> impliedGain;     ///< where there is none, but a radiated power beside the conducted one
    std::optional<Percent> impliedDuty; ///< where there is none, but a time-averaged power beside the burst's
    std::optional<DutyCycle> duty;
    std::string dutyBasis;
    std::string position;
    Exposure exposure = Exposure::Body;
    Placement placement;
    QStringList groups;
    std::vector<ListedSpacing> spacings;
    std::optional<ReportedValue> reported;
    std::optional<RuleSet> rules;
    std::optional<Rounding> rounding;
    std::optional<Population> population;
    std::vector<Market> markets;
    QStringList options; ///< the keys of those that are on
    QStringList statements;
    bool radioUnnamed = false; ///< the table does not say which radio the row belongs to
};

std::vector<Record> readRecords(const Listing& listing, const std::vector<Column>& columns, ImportLog& log);

/// The same for all spellings that are taken for one name.
QString foldedName(const QString& name);

/// Several names in one cell stand between semicolons; one that holds a semicolon is quoted.
QString joinNames(const QStringList& names);

} // namespace sarex
