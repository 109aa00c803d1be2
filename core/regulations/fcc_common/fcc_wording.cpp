#include "core/regulations/fcc_common/fcc_wording.h"

#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_mpe/clauses.h"
#include "core/regulations/fcc_mpe/wording.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::fcc {

QString FccWording::clauseLabel(const Clause& clause, Edition edition) const {
    return clauseName(clause, edition).remove("1.1307(b)(3)");
}

QString FccWording::clauseReference(const Clause& clause, Edition edition) const {
    return (clause.pass == Pass::Exclusion ? "section " : "47 CFR ") + clauseName(clause, edition);
}

Statement FccWording::statementOf(const Clause& clause, const StatementContext& context) const {
    if (&clause == &oneMilliwattClause)
        return {"at any separation distance", "P ≤ 1 mW", {context.power + "."}};
    return &clause == &mpe::clause ? mpe::statement(context) : ownStatement(clause, context);
}

std::vector<Step> FccWording::stepsOf(const Row& row, const Project& project) const {
    if (row.ruling.clause == &oneMilliwattClause)
        return {comparisonStep(row.ruling)};
    return row.ruling.clause == &mpe::clause ? mpe::steps(row) : ownSteps(row, project);
}

QString FccWording::whyNotCovered(const Emission& emission) const {
    if (emission.distance < mpe::mobileDistance())
        return Tr::tr("The SAR test exclusion ends at 6 GHz. Within 200 mm, power density must be evaluated.");
    return mpe::whyNotCovered(emission.frequency);
}

QString FccWording::basisOfTerm(const Row& row) const {
    if (row.ruling.clause != &mpe::clause)
        return ownBasis(row);
    const Comparison test = comparisonOf(row.ruling);
    return Tr::tr("MPE: %1 / %2 mW/cm²").arg(test.value, test.limit);
}

SheetDefinitions FccWording::sheetDefinitions() const {
    SheetDefinitions all = mpe::sheetDefinitions();
    all.insert(ownDefinitions());
    return all;
}

} // namespace sarex::fcc
