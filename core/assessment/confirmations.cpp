#include "core/assessment/confirmations.h"

#include "core/device/limits.h"

#include <array>
#include <charconv>

namespace sarex {
namespace {

const Confirmation* findConfirmation(const Project& project, RuleSet rules, const std::string& key) {
    const auto found = std::ranges::find_if(project.confirmations, [&](const Confirmation& each) {
        return each.rules == rules && std::ranges::count(each.figures, key) > 0;
    });
    return found == project.confirmations.end() ? nullptr : &*found;
}

} // namespace

CitedFigures recalledFiguresOf(const Assessment& results) {
    const Regulation& regulation = regulationOf(results.rules);
    RecalledFigures used;
    for (const Row& row : results.rows)
        if (row.ruling.hasFigures())
            regulation.noteFigures(row.emission, row.ruling, used);
    for (const GroupResult& group : results.groups)
        for (const Member& member : group.members)
            if (group.ruling.ratio)
                regulation.noteFiguresOfSum(results.rows[member.row].emission, member.ruling, member.term, group.ruling,
                                            used);
    CitedFigures figures = used.empty() ? CitedFigures() : regulation.constants();
    std::erase_if(figures, [&](const CitedFigure* figure) { return !used.contains(figure); });
    return figures;
}

CitedFigures allRecalledFiguresOf(RuleSet rules) {
    CitedFigures figures = regulationOf(rules).constants();
    std::erase_if(figures, [](const CitedFigure* figure) { return figure->evidence != Evidence::Recalled; });
    return figures;
}

std::string confirmationKeyOf(const CitedFigure& figure) {
    std::array<char, 32> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), figure.number).ptr;
    std::string key(figure.citation);
    key.append(": ").append(figure.meaning).append(" = ").append(digits.data(), end);
    return figure.unit.empty() ? key : key.append(" ").append(figure.unit);
}

const Confirmation* confirmationOf(const Project& project, RuleSet rules, const CitedFigure& figure) {
    return findConfirmation(project, rules, confirmationKeyOf(figure));
}

CitedFigures unconfirmed(const Project& project, RuleSet rules, CitedFigures figures) {
    std::erase_if(figures,
                  [&](const CitedFigure* figure) { return confirmationOf(project, rules, *figure) != nullptr; });
    return figures;
}

std::vector<Confirmation> confirmationsUsed(const Project& project, const Assessment& results) {
    std::vector<Confirmation> used;
    for (const Confirmation& confirmation : project.confirmations) {
        Confirmation part{confirmation.rules, confirmation.who, confirmation.date};
        for (const CitedFigure* figure : results.recalled)
            if (confirmationOf(project, results.rules, *figure) == &confirmation)
                part.figures.push_back(confirmationKeyOf(*figure));
        if (!part.figures.empty())
            used.push_back(std::move(part));
    }
    return used;
}

void addConfirmation(Project& project, Confirmation confirmation) {
    std::erase_if(confirmation.figures, [&](const std::string& key) {
        return findConfirmation(project, confirmation.rules, key) != nullptr;
    });
    if (confirmation.figures.empty())
        return;
    // Only confirmations that have lapsed can fill the list.
    if (std::ssize(project.confirmations) >= limits::confirmations)
        project.confirmations.erase(project.confirmations.begin());
    project.confirmations.push_back(std::move(confirmation));
}

void confirm(Project& project, RuleSet rules, const CitedFigures& figures, const std::string& who,
             const std::string& date) {
    Confirmation confirmation{rules, who, date};
    for (const CitedFigure* figure : figures)
        confirmation.figures.push_back(confirmationKeyOf(*figure));
    addConfirmation(project, std::move(confirmation));
}

} // namespace sarex
