#include "core/letter/group_tables.h"

#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>

namespace sarex {
namespace {

constexpr const char* smallestSharesRule =
    "A radio that passes several tests may count with the smallest of their ratios. Its line then names that test.";

/// With a `sarLimit`, a member that has a SAR counts with that, and shows no ratio.
block::Table memberTable(const Composer& out, const QString& place, QString verdict, const std::vector<Member>& members,
                         WattsPerKg sarLimit) {
    using enum block::Table::Kind;
    const Project& project = out.project;
    const int decimals = decimalsOfSum(members, sarLimit);
    verdict.front() = verdict.front().toLower();
    block::Table table{{Words, Words, Words, Figures, Figures},
                       place + ": " + verdict,
                       {"Radio", "Worst channel", "Basis", "SAR (W/kg)", "Ratio"}};
    for (const Member& member : members) {
        const Term& term = member.term;
        const Address at = member.row < 0 || term.basis == TermBasis::Reported || out.results.rows[member.row].evaluated
                               ? Address{}
                               : out.results.rows[member.row].at;
        const QString channel =
            at.radio < 0 ? QString() : (modeName(project, at) + ", " + textOf(channelAt(project, at).frequency));
        const bool bySar = term.sar && sarLimit > WattsPerKg(0);
        table.rows.push_back(
            {.cells = {radioName(project, member.radio), channel.startsWith(u',') ? channel.mid(2) : channel,
                       basisOf(member, out.results), term.sar ? fixed(term.sar->value(), decimals) : QString(),
                       term.hasRatio() && !bySar ? fixed(term.ratio, decimals) : QString()},
             .failing = term.basis == TermBasis::None});
    }
    return withoutEmptyColumns(std::move(table));
}

void addGroup(Composer& out, const GroupResult& result) {
    block::Table table =
        memberTable(out, placeOf(out.project, {.position = result.position, .group = result.group}),
                    verdictText(result, out.results), result.members,
                    result.position < 0
                        ? WattsPerKg()
                        : regulationOf(out.results.rules).sarLimit(out.project.positions[result.position].exposure));
    table.leadsIn = result.ruling.test != GroupTest::None;
    out.add(std::move(table));
    out.add(block::Calculation{groupSteps(out.project, out.results.rules, result)});
    const auto isOverAlone = [](const Member& member) {
        return member.term.basis == TermBasis::Reported && member.term.ratio > 1;
    };
    if (std::ranges::any_of(result.members, isOverAlone))
        out.paragraph("A reported SAR is over the limit by itself, so no test of the group can pass.");
    if (result.fault != InputFault::None)
        out.paragraph(reasonOf(result.fault));
}

void addTurns(Composer& out, const TurnsResult& turns) {
    const QString position = out.severalPositions() ? ", " + positionName(out.project, turns.position) : QString();
    block::Table table = memberTable(
        out,
        "Within one averaging time" +
            (turns.unit == Id::None ? "" : ", " + unitName(out.project, indexOf(out.project.units, turns.unit))) +
            position,
        verdictText(turns, out.results.rules), turns.members, {});
    table.leadsIn = true;
    out.add(std::move(table));
    out.add(block::Calculation{{turnsStep(turns)}});
}

} // namespace

void addSimultaneous(Composer& out) {
    if (!out.results.groups.empty()) {
        out.section("Simultaneous transmission");
        for (const QString& paragraph : out.wording().simultaneousRule(out.results))
            out.leadIn(paragraph);
        if (out.results.anyMember([](const Member& member) { return member.term.basis == TermBasis::Evaluated; }))
            out.leadIn("A radio that another report evaluates counts with that report's ratio to the limit.");
        if (std::ranges::count(out.results.groups, Shares::Smallest, &GroupResult::shares) > 0)
            out.leadIn(smallestSharesRule);
    }
    std::map<int, const GroupResult*> worst;
    const auto weight = [](const GroupResult& result) { return std::pair(result.ruling.verdict, result.ruling.ratio); };
    for (const GroupResult& result : out.results.groups)
        if (const GroupResult*& known = worst[result.group]; !known || weight(result) > weight(*known))
            known = &result;
    // A reported SAR or a spacing is an input, and is printed wherever it counts.
    const auto showsInputs = [](const GroupResult& result) {
        return !result.ruling.pairs.empty() || std::ranges::any_of(result.members, [](const Member& member) {
            return member.term.basis == TermBasis::Reported;
        });
    };
    block::Table others{
        .columns = {block::Table::Words, block::Table::Figures, block::Table::Figures, block::Table::Figures},
        .header = {"Other positions", "Sum of SAR (W/kg)", "Ratio to the limit", "Verdict"}};
    for (const GroupResult& result : out.results.groups) {
        if (!out.project.letter.worstCasesOnly || worst[result.group] == &result || showsInputs(result))
            addGroup(out, result);
        else
            others.rows.push_back({.cells = {placeOf(out.project, {.position = result.position, .group = result.group}),
                                             result.ruling.sarSum ? fixed(result.ruling.sarSum->value(), 3) : QString(),
                                             groupFigure(result), verdictText(result, out.results)},
                                   .failing = result.ruling.verdict != Verdict::Excluded});
    }
    if (!others.rows.empty())
        out.add(withoutEmptyColumns(std::move(others)));
    if (!out.results.turns.empty()) {
        out.section("Radios that take turns");
        out.paragraph(out.wording().turnsRule());
        if (std::ranges::count(out.results.turns, Shares::Smallest, &TurnsResult::shares) > 0)
            out.paragraph(smallestSharesRule +
                          QString(" One that passes at a duty cycle of 100 % need not claim its own."));
    }
    for (const TurnsResult& turns : out.results.turns)
        addTurns(out, turns);
}

} // namespace sarex
