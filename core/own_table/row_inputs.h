#pragma once

#include "core/device/project.h"

#include <QStringList>

namespace sarex {

/// What the column "Simultaneous transmission" may hold, between semicolons.
namespace statement {
inline constexpr const char* never = "never";
inline constexpr const char* alone = "alone";
inline constexpr const char* modesTakeTurns = "modes take turns";
inline constexpr const char* separatePeriods = "separate periods";
} // namespace statement

/// What the column "Scope statements" may hold. The last four keep a project incomplete that was so when it was
/// exported.
namespace scope_statement {
inline constexpr const char* transfersNoPower = "transfers no power";
inline constexpr const char* notImplanted = "not implanted";
inline constexpr const char* mayBeImplant = "may be an implant";
inline constexpr const char* mayBeCharger = "may be a charger";
inline constexpr const char* reportMissing = "report number missing";
inline constexpr const char* unitMissing = "unit missing";
} // namespace scope_statement

/// From a row's radio to another.
struct ListedSpacing {
    std::string other;
    Millimetres distance;
    bool betweenPeaks = false;
};

/// All that a flat table says of one channel in one position. Nothing is left to be inherited.
struct RowInputs {
    std::string radio;
    std::map<std::string_view, std::string> radioTexts; ///< by their keys
    std::string mode;
    std::string number;
    std::vector<Megahertz> frequencies; ///< two for a band
    std::optional<DeclaredPower> power;
    std::optional<Level> measured;
    Antennas antennas;
    std::optional<RadiatedCap> cap;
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
    std::vector<Confirmation> confirmations;
    QString leftOutMark; ///< where channels are left out: "yes", or the digest of the rows while they can stand for all
    std::string unit;
    std::string evaluatedIn;
    std::optional<double> evaluatedRatio;
    QStringList scope;

    /// False for a row that only names a position, a group or a market in which nothing is assessed.
    bool hasRadio() const {
        return !radio.empty() || !mode.empty() || !number.empty() || !frequencies.empty() || power || measured ||
               placement.distance;
    }
};

/// The same for all spellings that are taken for one name.
QString foldedName(const QString& name);

/// Several names in one cell stand between semicolons; one that holds a semicolon is quoted.
QString joinNames(const QStringList& names);
QStringList splitNames(const QString& text);

} // namespace sarex
