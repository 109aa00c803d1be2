#pragma once

#include "core/assessment/assessment.h"
#include "core/wording/formula.h"

#include <QHash>
#include <QStringList>

namespace sarex {

/// A clause as a letter states it.
struct Statement {
    QString scope; ///< the frequencies and distances that it covers
    Formula formula;
    QStringList notes;
};

/// What a statement must agree with.
struct StatementContext {
    const Project& project;
    Population population;
    Use use;
    QString power; ///< says what P is, as far as the inputs make that true; without a full stop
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
    /// One line that tells it from the others.
    virtual QString summary() const = 0;
    /// What passing is called where no one clause decides it: for a group, or for the device.
    virtual Pass pass() const = 0;
    /// What a device does that passes by its power density, to follow its subject.
    virtual QString compliancePhrase() const = 0;
    virtual QString citation(const Project& project, const Assessment& results) const = 0;

    virtual QString clauseName(const Clause& clause, Edition edition) const;
    /// Short enough for a table whose letter has named the regulation.
    virtual QString clauseLabel(const Clause& clause, Edition edition) const = 0;
    /// As a sentence cites it.
    virtual QString clauseReference(const Clause& clause, Edition edition) const = 0;
    virtual Statement statementOf(const Clause& clause, const StatementContext& context) const = 0;
    /// From P to the comparison with the limit, for a row that has figures.
    virtual std::vector<Step> stepsOf(const Row& row, const Project& project) const = 0;
    virtual QString whyNotCovered(const Emission& emission) const = 0;

    /// How the gain of several chains is worked out, with its source.
    virtual QString directionalGainRule() const = 0;
    /// Says which rules govern a wireless charger instead.
    virtual QString wirelessPowerAdvice() const = 0;

    /// How the term of a row that passes was reached.
    virtual QString basisOfTerm(const Row& row) const = 0;
    /// The paragraphs on how the groups of these results are judged.
    virtual QStringList simultaneousRule(const Assessment& results) const = 0;

    /// The paragraph on how radios that take turns are judged.
    virtual QString turnsRule(const Project& project) const = 0;

    virtual SheetDefinitions sheetDefinitions() const = 0;
};

const RegulationWording& wordingOf(RuleSet rules);

/// The words for Rounding::Prescribed, from the rule set that prescribes it.
namespace prescribed_rounding {

QString name();
QString tip();
/// Takes the reported figure, the unrounded one and the rounded one.
QString reportedMismatch();
/// Takes the unrounded figure, the rounded one and the limit.
QString decides();

} // namespace prescribed_rounding
} // namespace sarex
