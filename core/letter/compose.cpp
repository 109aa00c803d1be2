#include "core/letter/compose.h"

#include "core/letter/conclusion.h"
#include "core/letter/formal_report.h"
#include "core/letter/layouts.h"
#include "core/letter/printed_inputs.h"
#include "core/letter/titles.h"
#include "core/review/markets.h"
#include "core/wording/names.h"

#include <deque>

namespace sarex {
namespace {

void composeSingle(Letter& letter, const MarketResults& market) {
    Composer out(market.project, market.results, letter);
    letter.rule = out.citation();
    letter.result = headlineOf(out);
    if (letter.style().isFormal) {
        addReportFront(out, resultFactsOf(out));
        addBody(out);
        addConclusion(out);
        addReportBack(out);
        return;
    }
    addTitle(letter, titleOf(out));
    addFacts(letter, identificationOf(letter.inputs) + resultFactsOf(out));
    addBody(out);
    addNotes(out);
    addRevisions(out);
    addConclusion(out);
    addSignatures(letter);
}

void addParts(Letter& letter, std::deque<Composer>& parts) {
    for (Composer& out : parts) {
        if (letter.style().isFormal && &out != &parts.front())
            out.add(block::PageBreak{});
        out.add(block::Heading{"Part " + out.part() + ": " + marketAndRegulator(out), block::Heading::Part});
        addFacts(letter, resultFactsOf(out).first(2));
        std::get<block::Table>(letter.blocks.back()).leadsIn = true;
        addBody(out);
        addConclusion(out);
    }
}

void composeCombined(Letter& letter, const std::vector<MarketResults>& markets) {
    using enum block::Table::Kind;
    std::deque<Composer> parts;
    block::Table summary{.columns = {Figures, Words, Words, Words}, .header = {"Part", "Market", "Rule", "Result"}};
    Facts outcome;
    for (const MarketResults& market : markets) {
        const Composer& out =
            parts.emplace_back(market.project, market.results, letter, QChar(u'A' + static_cast<int>(parts.size())));
        const QString name = marketAndRegulator(out);
        summary.rows.push_back({.cells = {out.part(), name, out.citation(), headlineOf(out)},
                                .failing = market.results.verdict != Verdict::Excluded});
        outcome.emplace_back(name, out.citation() + "\n" + headlineOf(out));
        letter.rule += (letter.rule.isEmpty() ? "" : "\n") + name + ": " + out.citation();
        letter.result += (letter.result.isEmpty() ? "" : "\n") + name + ": " + headlineOf(out);
    }
    // For what belongs to no one market.
    Composer common(letter.inputs, markets.front().results, letter);
    if (letter.style().isFormal) {
        addReportFront(common, outcome);
        addParts(letter, parts);
        common.add(block::Heading{"For all markets", block::Heading::Part});
        addReportBack(common);
        return;
    }
    addTitle(letter, inItsCase(letter.style(), "RF Exposure Evaluation"));
    addFacts(letter, identificationOf(letter.inputs));
    common.add(block::Heading{"Summary of results", block::Heading::Part});
    common.add(summary);
    addParts(letter, parts);
    common.add(block::Heading{"For all markets", block::Heading::Part});
    addNotes(common);
    addRevisions(common);
    common.paragraph("The signatures cover all parts of this document. Each conclusion holds for its own market only.");
    addSignatures(letter);
}

} // namespace

Letter composeLetter(const Project& project, QDate today) {
    const InEnglish english;
    Letter letter{.inputs = printedInputs(project),
                  .date = QDate::fromString(fromUtf8(project.identification.date), Qt::ISODate)};
    letter.date = letter.date.isValid() ? letter.date : today;
    letter.inputs.identification.date = letter.date.toString(Qt::ISODate).toStdString();
    const std::vector<MarketResults> markets = assessMarkets(letter.inputs);
    const Outcome outcome = outcomeOf(markets);
    letter.verdict = outcome.verdict;
    letter.draft = outcome.isDraft();
    if (markets.size() == 1)
        composeSingle(letter, markets.front());
    else
        composeCombined(letter, markets);
    return letter;
}

} // namespace sarex
