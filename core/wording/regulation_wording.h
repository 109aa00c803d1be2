#pragma once

#include "core/wording/formula.h"
#include "core/wording/message.h"

#include <QHash>
#include <QStringList>

namespace sarex {

/// A table of a rule set's own: its limits, or how it reached them.
struct WorkingTable {
    QString title;
    QStringList header;
    std::vector<QStringList> rows;
};

/// A clause as a letter states it.
struct ClauseStatement {
    QString scope; ///< the frequencies and distances that it covers
    Formula formula;
    QStringList notes;
    std::optional<WorkingTable> limits; ///< for the formal report
    QString limitsInWords;              ///< for the letters that have no room for that table
};

/// What a statement must agree with.
struct StatementContext {
    const Project& project;
    const Assessment& results;
    QString power; ///< says what P is, as far as the inputs make that true; without a full stop
};

/// A regulator's own words, as letters print them.
struct Terms {
    QString regulator;
    QString title;
    bool titledByLayout =
        false;          ///< a portable device's letter is titled for the SAR exclusion, as its layout words that
    QString exemption;  ///< what an exempt device does, to follow its subject
    QString compliance; ///< the same for one that passes by its power density
    QString densityLimit;
    QString body;
    QString extremity;
    QString extremityUse;   ///< follows "this holds only for"
    QString extremityLimit; ///< a note on such a limit
    QString general;
    QString occupational;
    QString requirements;   ///< follows "To meet"
    QString manualInFrench; ///< where the manual's sentence is due in it too; takes the distance in cm
    QString replacedBy;     ///< for a rule set that is no longer in force
};

/// A number or name under which a regulator lists a product.
struct Identifier {
    const char* key;     ///< in files, and the name of its field in Word templates: never renamed
    const char* printed; ///< before it in a letter
    const char* label;   ///< in the window, to be translated
    /// Null where any text will do, and also none.
    bool (*isWellFormed)(std::string_view) = nullptr;
    const Message* missing = nullptr;
    const Message* malformed = nullptr;
};

/// Spreadsheet formulas by name. core/export/sheet_formulas.h says which names it needs and offers.
using SheetDefinitions = QHash<QString, QString>;

/// What the rest of Sarex may ask of the words of any rule set. What only letters print is not translated.
class RegulationWording {
public:
    virtual ~RegulationWording() = default;

    virtual QString name() const = 0;
    /// A few letters, for a legend.
    virtual QString shortName() const = 0;
    virtual QString marketName() const = 0;
    virtual const Terms& terms() const = 0;
    /// For one of its Regulation::options().
    virtual QString optionName(const RuleOption& option) const { return option.column; }
    virtual std::vector<Identifier> identifiers() const { return {}; }
    /// One line that tells it from the others.
    virtual QString summary() const = 0;
    /// What passing is called where no one clause decides it: for a group, or for the device.
    virtual Pass pass() const = 0;
    /// True where its exemptions test ERP, and not EIRP.
    virtual bool testsErp() const { return false; }
    /// "Excluded", "Exempt" or "Complies".
    virtual QString nameOf(Pass pass) const;
    /// The verdict on a power density over its limit.
    virtual QString nameOfExcess() const;
    virtual QString citation(const Project& project, const Assessment& results) const = 0;

    virtual QString clauseName(const Clause& clause, Edition edition) const;
    /// Short enough for a table whose letter has named the regulation.
    virtual QString clauseLabel(const Clause& clause, Edition edition) const { return clauseName(clause, edition); }
    /// As a sentence cites it.
    virtual QString clauseReference(const Clause& clause, Edition edition) const = 0;
    virtual ClauseStatement statementOf(const Clause& clause, const StatementContext& context) const = 0;
    /// From P to the comparison with the limit, for a row that has figures.
    virtual std::vector<Step> stepsOf(const Row& row, const Project& project) const = 0;
    virtual std::vector<WorkingTable> workingsOf(std::span<const Row>) const { return {}; }
    virtual QString whyNotCovered(const Emission& emission) const = 0;

    /// How the gain of several chains is worked out, with its source.
    virtual QString directionalGainRule() const;
    /// Says which rules govern a wireless charger instead.
    virtual QString wirelessPowerAdvice() const;

    /// How the term of a row that passes was reached.
    virtual QString basisOfTerm(const Row& row) const;
    /// The paragraphs on how the groups of these results are judged.
    virtual QStringList simultaneousRule(const Assessment& results) const = 0;

    /// The paragraph on how radios that take turns are judged.
    virtual QString turnsRule() const;

    virtual SheetDefinitions sheetDefinitions(const Project& project) const = 0;

    /// Adds its own findings on a row.
    virtual void reviewRow(const Row&, int, Findings&) const {}
    virtual void reviewDevice(const Project&, const Assessment&, Findings&) const {}
};

const RegulationWording& wordingOf(RuleSet rules);

/// Each once, in the order of the rule sets.
std::vector<Identifier> identifiersOf(const std::vector<RuleSet>& rules);

/// The words for Rounding::Prescribed, from the rule set that prescribes it.
namespace prescribed_rounding {

QString name();
QString tip();
/// Takes the reported figure, the unrounded one and the rounded one.
QString reportedMismatch();

} // namespace prescribed_rounding
} // namespace sarex
