#include "core/letter/group_tables.h"

#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

QString sarFigure(const Term& term) {
    if (!term.sar)
        return "–";
    return term.basis == TermBasis::Reported ? asEntered(term.sar->value(), 3) : fixed(term.sar->value(), 3);
}

block::Table memberTable(const Composer& out, const QString& place, QString verdict,
                         const std::vector<Member>& members) {
    using enum block::Table::Kind;
    const Project& project = out.project;
    verdict.front() = verdict.front().toLower();
    block::Table table{
        {Words, Words, Words, Figures}, place + ": " + verdict, {"Radio", "Worst channel", "Basis", "Ratio"}};
    const bool anySar = std::ranges::any_of(members, [](const Member& member) { return member.term.sar.has_value(); });
    if (anySar) {
        table.columns.push_back(Figures);
        table.header.insert(3, "SAR (W/kg)");
    }
    for (const Member& member : members) {
        const Address at = member.row < 0 ? Address{} : out.results.rows[member.row].at;
        const QString channel =
            at.radio < 0 ? QString()
                         : (modeName(project, at) + " " + textOf(channelAt(project, at).frequency)).trimmed();
        QStringList cells{radioName(project, member.radio),
                          channel.isEmpty() || member.term.basis == TermBasis::Reported ? "–" : channel,
                          basisOf(member, out.results), member.term.hasRatio() ? fixed(member.term.ratio, 3) : "–"};
        if (anySar)
            cells.insert(3, sarFigure(member.term));
        table.rows.push_back({cells});
    }
    return table;
}

void addGroup(Composer& out, const GroupResult& result) {
    block::Table table = memberTable(out, placeOf(out.project, {.position = result.position, .group = result.group}),
                                     verdictText(result, out.results, out.project.rules), result.members);
    table.leadsIn = result.ruling.test != GroupTest::None;
    out.add(std::move(table));
    out.add(block::Calculation{groupSteps(out.project, result)});
    if (result.gap != Gap::None)
        out.paragraph(reasonOf(result.gap));
}

void addTurns(Composer& out, const TurnsResult& turns) {
    const QString position = out.severalPositions() ? ", " + positionName(out.project, turns.position) : QString();
    block::Table table =
        memberTable(out, "Within one averaging time" + position, verdictText(turns, out.project.rules), turns.members);
    table.leadsIn = true;
    out.add(std::move(table));
    out.add(block::Calculation{{turnsStep(turns)}});
}

} // namespace

void addSimultaneous(Composer& out) {
    if (!out.results.groups.empty()) {
        out.section("Simultaneous transmission");
        for (const QString& paragraph : out.wording().simultaneousRule(out.results))
            out.paragraph(paragraph);
    }
    for (const GroupResult& result : out.results.groups)
        addGroup(out, result);
    if (!out.results.turns.empty()) {
        out.section("Radios that take turns");
        out.paragraph(out.wording().turnsRule());
    }
    for (const TurnsResult& turns : out.results.turns)
        addTurns(out, turns);
}

} // namespace sarex
