#pragma once

#include "core/wording/regulation_wording.h"

namespace sarex::fcc {

/// Words the MPE and 1 mW tests, and leaves a rule set's own clauses to it.
class FccWording : public RegulationWording {
public:
    QString marketName() const final;
    const Terms& terms() const final;
    std::vector<Identifier> identifiers() const final;
    void reviewDevice(const Project& project, const Assessment& results, Findings& findings) const final;
    bool testsErp() const final { return true; }
    QString nameOf(Pass pass) const final;
    QString nameOfExcess() const final;
    QString clauseLabel(const Clause& clause, Edition edition) const final;
    QString clauseReference(const Clause& clause, Edition edition) const final;
    ClauseStatement statementOf(const Clause& clause, const StatementContext& context) const final;
    std::vector<Step> stepsOf(const Row& row, const Project& project) const final;
    QString whyNotCovered(const Emission& emission) const final;
    QString directionalGainRule() const final;
    QString wirelessPowerAdvice() const final;
    QString basisOfTerm(const Row& row) const final;
    QStringList simultaneousRule(const Assessment& results) const final;
    QString turnsRule() const final;
    SheetDefinitions sheetDefinitions(const Project& project) const final;

private:
    virtual ClauseStatement ownStatement(const Clause& clause, const StatementContext& context) const = 0;
    virtual std::vector<Step> ownSteps(const Row& row, const Project& project) const = 0;
    /// By default, the row's value over its limit.
    virtual QString ownBasis(const Row& row) const { return RegulationWording::basisOfTerm(row); }
    /// For the groups that are judged by a sum of ratios.
    virtual QStringList ownSumRule(const Assessment& results) const = 0;
    virtual SheetDefinitions ownDefinitions() const = 0;
};

} // namespace sarex::fcc
