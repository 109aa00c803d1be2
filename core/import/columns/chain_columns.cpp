#include "core/import/columns/evidence.h"

namespace sarex {
namespace {

Role answerableRole(Role role) {
    return role == Role::SomePower ? Role::TuneUp : role;
}

/// Columns that differ only in a word that Sarex does not know, and are of like power, may be chains.
bool mayBeUnnamedChains(const ColumnEvidence& table, int a, int b) {
    constexpr double alike = 4;
    const Heading& first = table.heading(a);
    const Heading& second = table.heading(b);
    const bool namesCase =
        first.saysAny({Idea::Technology, Idea::Rate, Idea::Condition, Idea::Channel, Idea::Siso, Idea::Band});
    const bool differInUnknownWord =
        static_cast<const Ideas&>(first) == second && first.unknownWords != second.unknownWords;
    const bool arePolarizations =
        std::set{first.words.right(2), second.words.right(2)} == std::set<QString>{" h", " v"} &&
        !isRadiated(table[a].role);
    return (differInUnknownWord || arePolarizations) && !namesCase && table[a].unit == table[b].unit &&
           table[a].chain.isEmpty() && table.excess(a, b).value_or(99) < alike &&
           table.excess(b, a).value_or(99) < alike;
}

/// "Ant 1 + Ant 2" may be headed in any way, but shows itself as the sum.
bool isSumOfChains(const ColumnEvidence& table, int column, const std::vector<int>& chains) {
    bool compared = false;
    for (int row = 0; row < std::ssize(table.levels(column)); ++row) {
        std::map<QString, Milliwatts> each;
        for (const int c : chains)
            if (const auto& level = table.levels(c)[row])
                each.try_emplace(table[c].chain, toMilliwatts(Dbm(level->decibels)));
        const auto& total = table.levels(column)[row];
        if (!total || each.size() < 2)
            continue;
        Milliwatts sum(0);
        for (const auto& entry : each)
            sum = sum + entry.second;
        if (std::abs(toDbm(sum).value() - total->decibels) > total->slack + 0.06)
            return false;
        compared = true;
    }
    return compared;
}

void askForChains(ColumnEvidence& table, int c, const QString& text, std::initializer_list<int> counts) {
    std::vector<Answer> choices;
    for (const int count : counts)
        choices.push_back({answerableRole(table[c].role), table[c].unit, count});
    table[c].ask(text.arg(table.name(c)), choices);
}

} // namespace

void settleChains(ColumnEvidence& table) {
    const std::vector<int> powers = table.powers();
    for (int c = 0; c < table.size(); ++c) {
        const Heading& heading = table.heading(c);
        table[c].total = isPower(table[c].role) && heading.chain.isEmpty() && table[c].chains == 0 &&
                         (heading.says(Idea::Total) || (heading.says(Idea::Mimo) && !heading.says(Idea::PerChain)));
        if (!heading.says(Idea::Siso) && table[c].chains == 0 &&
            (isPower(table[c].role) || table[c].role == Role::Gain))
            table[c].chain = heading.chain;
    }
    const std::vector<int> chains =
        table.where([&](int c) { return isPower(table[c].role) && !table[c].chain.isEmpty(); });
    for (const int c : powers)
        table[c].total = table[c].total || (table[c].chain.isEmpty() && isSumOfChains(table, c, chains));
    const bool hasTotal = std::ranges::any_of(powers, [&](int c) { return table[c].total; });
    const bool countIsKnown = table.has(Role::Chains) || chains.size() > 1 || hasTotal;
    const bool noteSaysPerChain =
        std::ranges::any_of(table.with(Role::PowerPer), [&](int c) { return table.source(c) == Source::Note; });
    for (const int c : powers) {
        const bool isPerChain = table.heading(c).says(Idea::PerChain) || (noteSaysPerChain && c == powers.front());
        const auto siblings =
            std::ranges::count_if(powers, [&](int other) { return mayBeUnnamedChains(table, c, other); });
        if (isPerChain && !countIsKnown)
            askForChains(table, c, Tr::tr("Column “%1” is the power of one chain. How many transmit together?"),
                         {2, 3, 4, 1});
        else if (siblings > 0 && siblings < 8 && !hasTotal)
            askForChains(table, c, Tr::tr("Column “%1” may be one of several chains that transmit together."),
                         {static_cast<int>(siblings) + 1, 1});
    }
}

} // namespace sarex
