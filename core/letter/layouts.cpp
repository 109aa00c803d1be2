#include "core/letter/layouts.h"

#include "core/assessment/markets.h"
#include "core/letter/bodies.h"
#include "core/letter/conclusion.h"
#include "core/letter/front_and_back.h"
#include "core/letter/printed_inputs.h"
#include "core/letter/titles.h"
#include "core/wording/names.h"

#include <deque>

namespace sarex {
namespace {

/// An item without a name keeps the number that it has in the whole project.
Project withNames(Project project) {
    const Project numbered = project;
    for (int r = 0; r < numbered.radios.size(); ++r) {
        project.radios.edit(r).name = radioName(numbered, r).toStdString();
        for (int m = 0; m < numbered.radios[r].modes.size(); ++m)
            project.radios.edit(r).modes.edit(m).name = modeName(numbered, {r, m}).toStdString();
    }
    for (int g = 0; g < numbered.groups.size(); ++g)
        project.groups.edit(g).name = groupName(numbered, g).toStdString();
    return project;
}

MarketResults partFor(RuleSet rules, const Project& inputs) {
    const bool limited = inputs.anyMode([](const Radio&, const Mode& mode) { return !mode.markets.empty(); });
    MarketResults part{usedInMarket(withOnly(rules, limited ? withNames(inputs) : inputs))};
    part.results = assess(part.project);
    return part;
}

void composeSingle(Letter& letter, const MarketResults& market) {
    Composer out(market.project, market.results, letter);
    addTitle(letter, titleOf(out));
    addFacts(letter, identificationOf(letter.inputs) + outcomeOf(out));
    addBody(out);
    addNotesAndRevisions(out);
    addConclusion(out);
}

void composeCombined(Letter& letter, const std::vector<MarketResults>& markets) {
    std::deque<Composer> parts;
    block::Table summary{
        .columns = {block::Table::Figures, block::Table::Words, block::Table::Words, block::Table::Words},
        .header = {"Part", "Market", "Rule", "Result"}};
    for (const MarketResults& market : markets) {
        const QString part(QChar(u'A' + static_cast<int>(parts.size())));
        const Composer& out = parts.emplace_back(market.project, market.results, letter, part);
        summary.rows.push_back({{part, marketAndRegulator(out), out.citation(), headlineOf(out)}});
    }
    addTitle(letter,
             letter.inputs.letter.layout == Layout::Document ? "RF EXPOSURE EVALUATION" : "RF Exposure Evaluation");
    addFacts(letter, identificationOf(letter.inputs));
    letter.blocks.emplace_back(block::Heading{"Summary of results", block::Heading::Part});
    letter.blocks.emplace_back(summary);
    for (std::size_t p = 0; p < parts.size(); ++p) {
        Composer& out = parts[p];
        out.add(
            block::Heading{"Part " + summary.rows[p].cells[0] + ": " + marketAndRegulator(out), block::Heading::Part});
        addFacts(letter, outcomeOf(out).first(2));
        addBody(out);
        addConclusion(out);
    }
    Composer closing(letter.inputs, markets.front().results, letter);
    closing.add(block::Heading{"Approval", block::Heading::Part});
    addNotesAndRevisions(closing);
    closing.paragraph(
        "The signatures cover all parts of this document. Each conclusion holds for its own market only.");
}

} // namespace

Letter composeLetter(const Project& project, QDate today) {
    const InEnglish english;
    Letter letter{.inputs = printedInputs(project),
                  .date = QDate::fromString(fromUtf8(project.identification.date), Qt::ISODate)};
    letter.date = letter.date.isValid() ? letter.date : today;
    letter.inputs.identification.date = letter.date.toString(Qt::ISODate).toStdString();
    std::vector<MarketResults> markets;
    for (const RuleSet rules : letter.inputs.chosenRules())
        markets.push_back(partFor(rules, letter.inputs));
    letter.verdict = worstVerdictOf(markets);
    letter.draft = anyErrors(markets) || letter.verdict == Verdict::Incomplete;
    if (markets.size() == 1)
        composeSingle(letter, markets.front());
    else
        composeCombined(letter, markets);
    addSignatures(letter);
    return letter;
}

} // namespace sarex
