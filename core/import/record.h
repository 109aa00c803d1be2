#pragma once

#include "core/device/project.h"
#include "core/import/columns.h"

#include <array>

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

/// One row of a table, read.
struct Record {
    std::string radio;
    std::string mode;
    std::string number;
    std::vector<Megahertz> frequencies; ///< two for a band
    std::optional<DeclaredPower> power;
    std::optional<Level> measured;
    Antennas antennas;
    std::optional<RadiatedCap> cap;
    std::optional<Dbi> impliedGain; ///< where there is none, but a radiated power beside the conducted one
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
    QStringList statements;
    bool radioUnnamed = false; ///< the table does not say which radio the row belongs to
};

/// What an import has to say. Long lists are cut short, with a line that says so.
struct ImportLog {
    QStringList notices;
    QStringList errors;

    void notice(const QString& text) { add(notices, text); }
    void error(const QString& text) { add(errors, text); }
    bool full() const { return errors.size() > mostLines; }

private:
    static constexpr int mostLines = 50;
    static void add(QStringList& list, const QString& text);
};

std::vector<Record> readRecords(const Listing& listing, const std::vector<Column>& columns, ImportLog& log);

/// The same for all spellings that are taken for one name.
QString foldedName(const QString& name);

/// Several names in one cell stand between semicolons; one that holds a semicolon is quoted.
QString joinNames(const QStringList& names);

} // namespace sarex
