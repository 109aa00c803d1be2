#include "core/letter/compose.h"

#include "core/letter/attachment.h"
#include "core/letter/conclusion.h"
#include "core/letter/formal_report.h"
#include "core/letter/layouts.h"
#include "core/letter/titles.h"
#include "core/review/markets.h"
#include "core/wording/names.h"

#include <deque>

namespace sarex {
namespace {

void composeSingle(Letter& letter, const MarketResults& market, const ChannelSelection& listed) {
    Composer out(market, listed, letter);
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
    addUnits(letter);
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

void composeCombined(Letter& letter, const std::vector<MarketResults>& markets, const ChannelSelection& listed) {
    using enum block::Table::Kind;
    std::deque<Composer> parts;
    block::Table summary{.columns = {Figures, Words, Words, Words}, .header = {"Part", "Market", "Rule", "Result"}};
    Facts outcome;
    for (const MarketResults& market : markets) {
        const Composer& out = parts.emplace_back(market, listed, letter, QChar(u'A' + static_cast<int>(parts.size())));
        const QString name = marketAndRegulator(out);
        summary.rows.push_back({.cells = {out.part(), name, out.citation(), headlineOf(out)},
                                .failing = !isCleared(market.results.verdict)});
        outcome.emplace_back(name, out.citation() + "\n" + headlineOf(out));
        letter.rule += (letter.rule.isEmpty() ? "" : "\n") + name + ": " + out.citation();
        letter.result += (letter.result.isEmpty() ? "" : "\n") + name + ": " + headlineOf(out);
    }
    // For what belongs to no one market.
    Composer common(markets.front(), listed, letter);
    if (letter.style().isFormal) {
        addReportFront(common, outcome);
        addParts(letter, parts);
        common.add(block::Heading{"For all markets", block::Heading::Part});
        addReportBack(common);
        return;
    }
    addTitle(letter, inItsCase(letter.style(), "RF Exposure Evaluation"));
    addFacts(letter, identificationOf(letter.inputs));
    addUnits(letter);
    common.add(block::Heading{"Summary of results", block::Heading::Part});
    common.add(summary);
    addParts(letter, parts);
    common.add(block::Heading{"For all markets", block::Heading::Part});
    addNotes(common);
    addRevisions(common);
    common.paragraph("The signatures cover all parts of this document. Each conclusion holds for its own market only.");
    addSignatures(letter);
}

Letter letterListing(const ChannelSelection& listed, const std::vector<MarketResults>& markets, QDate date) {
    const Outcome outcome = outcomeOf(markets);
    Letter letter{
        .inputs = attachmentOf(markets, listed), .date = date, .verdict = outcome.verdict, .draft = outcome.isDraft()};
    letter.inputs.identification.date = date.toString(Qt::ISODate).toStdString();
    if (markets.size() == 1)
        composeSingle(letter, markets.front(), listed);
    else
        composeCombined(letter, markets, listed);
    return letter;
}

/// A reader works the results again from the listed channels, and verification sets the pages again from them.
bool followsFromItsAttachment(const Letter& letter) {
    const Letter again = composeLetter(letter.inputs, letter.date);
    return again.verdict == letter.verdict && again.draft == letter.draft && wordsOf(again) == wordsOf(letter);
}

} // namespace

Letter composeLetter(const Project& project, QDate today) {
    const InEnglish english;
    const QDate stated = QDate::fromString(fromUtf8(project.identification.date), Qt::ISODate);
    const std::vector<MarketResults> markets = assessMarkets(project);
    for (ChannelSelection listed(markets);; listed.widen())
        if (Letter letter = letterListing(listed, markets, stated.isValid() ? stated : today);
            listed.isEverything() || followsFromItsAttachment(letter))
            return letter;
}

} // namespace sarex
