#include "core/letter/clauses.h"

namespace sarex {

RowsByClause rowsByClause(const Assessment& results, const RowRange& range) {
    RowsByClause byClause;
    for (int index = range.first; index < range.first + range.count; ++index)
        byClause[results.rows[index].ruling.clause].push_back(index);
    return byClause;
}

void stateClause(Composer& out, const Clause& clause) {
    const Statement statement = out.wording().statementOf(
        clause, {out.project, out.results.population, out.results.use,
                 "P is the channel's maximum time-averaged conducted power, with tune-up tolerance"});
    out.leadIn(QString("The test of %1 applies %2:").arg(out.clauseName(clause), statement.scope));
    out.add(block::Calculation{{{{}, statement.formula}}});
    for (const QString& note : statement.notes)
        out.bullet(note);
}

void stateClausesUsed(Composer& out) {
    RowsByClause used = rowsByClause(out.results, out.results.rangeOf({}));
    used.erase(nullptr);
    if (used.empty())
        out.paragraph("No channel of the device is complete and within the range of a clause.");
    for (const auto& [clause, rows] : used)
        stateClause(out, *clause);
}

} // namespace sarex
