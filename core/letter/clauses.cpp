#include "core/letter/clauses.h"

#include "core/wording/names.h"

namespace sarex {

namespace {

ClauseStatement statementIn(const Composer& out, const Clause& clause) {
    return out.wording().statementOf(clause, {out.project, out.results, definitionOfPower(out)});
}

std::vector<WorkingTable> workingsOfListed(const Composer& out) {
    if (out.listed.isEverything())
        return out.wording().workingsOf(out.results.rows);
    std::vector<Row> rows;
    std::ranges::copy_if(out.results.rows, std::back_inserter(rows), [&](const Row& row) { return out.lists(row); });
    return out.wording().workingsOf(rows);
}

void addWorkingTable(Composer& out, const WorkingTable& working) {
    block::Table table{std::vector(working.header.size(), block::Table::Figures), working.title, working.header};
    for (const QStringList& cells : working.rows)
        table.rows.push_back({.cells = cells, .failing = cells.back() == u"No"});
    out.add(std::move(table));
}

} // namespace

RowsByClause rowsByClause(const Composer& out, const RowRange& range) {
    RowsByClause byClause;
    for (const int index : out.listedRows(range))
        byClause[out.results.rows[index].ruling.clause].push_back(index);
    return byClause;
}

bool lacksTolerance(const Project& project, const Row& row) {
    const std::optional<DeclaredPower>& declared = modeAt(project, row.at).powerOf(channelAt(project, row.at));
    return row.power && (!declared || declared->lacksTolerance());
}

QString definitionOfPower(const Composer& out) {
    const bool someLack = out.anyRow([&](const Row& row) { return lacksTolerance(out.project, row); });
    const bool someHave = out.anyRow([&](const Row& row) { return row.power && !lacksTolerance(out.project, row); });
    const bool chains =
        out.anyMode([](const Radio& radio, const Mode& mode) { return radio.antennasOf(mode).chainCount() > 1; });
    return QString("P is the channel's %1time-averaged conducted power%2%3")
        .arg(someLack ? "" : "maximum ", chains ? ", of all chains together" : "",
             !someLack  ? ", with tune-up tolerance"
             : someHave ? ", including a tune-up tolerance where the tables give one"
                        : ", for which no tune-up tolerance is stated");
}

void stateClause(Composer& out, const Clause& clause) {
    const ClauseStatement statement = statementIn(out, clause);
    out.leadIn(QString("The test of %1 applies %2:").arg(out.clauseName(clause), statement.scope));
    out.add(block::Calculation{{{{}, statement.formula}}});
    for (const QString& note : statement.notes)
        if (out.isFirstMention(note))
            out.bullet(note);
    if (!statement.limitsInWords.isEmpty() && !out.style().isFormal)
        out.bullet(statement.limitsInWords);
}

void addLimitTables(Composer& out) {
    std::vector<WorkingTable> tables;
    for (const auto& [clause, rows] : rowsByClause(out, out.results.rangeOf({})))
        if (const auto limits = clause ? statementIn(out, *clause).limits : std::nullopt;
            limits && out.isFirstMention(limits->title))
            tables.push_back(*limits);
    const std::vector<WorkingTable> own = workingsOfListed(out);
    tables.insert(tables.end(), own.begin(), own.end());
    if (!tables.empty())
        out.section("Limits");
    for (const WorkingTable& table : tables)
        addWorkingTable(out, table);
}

void addWorkingTables(Composer& out) {
    const std::vector<WorkingTable> tables = workingsOfListed(out);
    if (!tables.empty())
        out.section("Limits applied");
    for (const WorkingTable& table : tables)
        addWorkingTable(out, table);
}

void stateClausesUsed(Composer& out) {
    RowsByClause used = rowsByClause(out, out.results.rangeOf({}));
    used.erase(nullptr);
    if (used.empty())
        out.paragraph("No channel of the device is complete and within the range of a clause.");
    for (const auto& [clause, rows] : used)
        stateClause(out, *clause);
}

} // namespace sarex
