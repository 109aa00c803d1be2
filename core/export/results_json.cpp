#include "core/export/results_json.h"

#include "core/assessment/confirmations.h"
#include "core/assessment/headroom.h"
#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/files/json_writer.h"
#include "core/review/markets.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

/// Each only where it is used.
void writeScope(JsonWriter& json, const Project& project, const Row& row) {
    if (const int unit = indexOf(project.units, project.radios[row.at.radio].unit); unit >= 0)
        json.text("product_unit", project.units[unit].name);
    if (const Evaluation* evaluation = evaluationOf(project, row)) {
        json.text("evaluated_in", evaluation->report);
        json.number("evaluated_ratio", evaluation->ratio);
        json.number("reported_sar_w_kg", placementAt(project, row.at).reportedSar);
    }
    if (const Antennas antennas = antennasAt(project, row.at); !antennas.options.empty())
        json.array("antenna_options", JsonWriter::OneLine, antennas.options, [&](const AntennaOption& option) {
            json.object({}, JsonWriter::OneLine, [&] {
                json.text("name", option.name);
                json.text("type", option.type);
                json.number("gain_dbi", option.gain.value());
            });
        });
}

void writeRow(JsonWriter& json, const Project& project, const Row& row) {
    const Channel& channel = channelAt(project, row.at);
    const Position& position = project.positions[row.at.position];
    const Ruling& ruling = row.ruling;
    const auto ifRuled = [&](double figure) { return ruling.hasFigures() ? std::optional(figure) : std::nullopt; };
    json.text("radio", project.radios[row.at.radio].name);
    json.text("mode", modeAt(project, row.at).name);
    json.text("channel", channel.number);
    json.text("position", position.name);
    json.text("exposure", keyOf(position.exposure));
    json.number("frequency_mhz", channel.frequency);
    json.number("distance_mm", placementAt(project, row.at).distance);
    json.number("power_mw", row.power ? std::optional(row.power->averaged) : std::nullopt);
    json.text("clause", ruling.clauseKey());
    json.number("value", ifRuled(ruling.value));
    json.number("rounded_value", ruling.roundedValue);
    json.number("limit", ifRuled(ruling.limit));
    json.text("unit", keyOf(ruling.unit()));
    json.text("verdict", keyOf(ruling.verdict));
    if (!ruling.hasFigures() || row.fault != InputFault::None)
        json.text("reason", reasonOf(row).toStdString());
    const Headroom headroom = headroomOf(row, row.rules, project.rounding);
    json.number("max_tune_up_dbm", headroom.maxTuneUp);
    json.number("min_distance_mm", headroom.minDistance);
    json.number("max_duty_percent", headroom.maxDuty);
    json.number("margin_db", headroom.margin);
    json.number("chains", antennasAt(project, row.at).chainCount());
    json.number("duty_percent", row.power ? std::optional(row.power->duty) : std::nullopt);
    json.number("gain_dbi", row.ruledOn() ? std::optional(row.emission.gain) : std::nullopt);
    json.flag("gain_assumed", row.lacksGain());
    json.number("eirp_mw", row.ruledOn() ? std::optional(row.emission.eirp()) : std::nullopt);
    json.number("ratio", ifRuled(ruling.shareOfLimit()));
    json.number("safe_distance_mm", safeDistanceOf(row, project.rounding));
    json.number("max_gain_dbi", highestGainOf(row, project).gain);
    writeScope(json, project, row);
}

void writeMember(JsonWriter& json, const Project& project, const Member& member) {
    json.object({}, JsonWriter::OneLine, [&] {
        json.text("radio", project.radios[member.radio].name);
        json.number("sar_w_kg", member.term.sar);
        json.number("ratio", member.term.hasRatio() ? std::optional(member.term.ratio) : std::nullopt);
    });
}

void writeGroup(JsonWriter& json, const Project& project, const Assessment& results, const GroupResult& result) {
    const auto nameOfMember = [&](int index) { return project.radios[result.members[index].radio].name; };
    json.text("name", project.groups[result.group].name);
    json.text("position", result.position < 0 ? "" : project.positions[result.position].name);
    json.number("sum_w_kg", result.ruling.sarSum);
    json.number("ratio", result.ruling.ratio);
    json.text("verdict", keyOf(result.ruling.verdict));
    json.text("test", keyOf(result.ruling.test));
    json.number("safe_distance_mm", safeDistanceOf(result, project, results));
    json.array("members", JsonWriter::OneLine, result.members,
               [&](const Member& member) { writeMember(json, project, member); });
    json.array("pairs", JsonWriter::OneLine, result.ruling.pairs, [&](const PairTest& pair) {
        json.object({}, JsonWriter::OneLine, [&] {
            json.text("first", nameOfMember(pair.first));
            json.text("second", nameOfMember(pair.second));
            json.number("spacing_mm", pair.spacing);
            json.text("between", pair.betweenPeaks ? "peaks" : "antennas");
            json.number("separation_ratio", pair.ratio);
            json.flag("passes", pair.passes);
        });
    });
}

void writeTurns(JsonWriter& json, const Project& project, const TurnsResult& turns) {
    json.text("position", project.positions[turns.position].name);
    json.number("ratio", turns.sum);
    json.text("verdict", keyOf(turns.verdict));
    json.array("members", JsonWriter::OneLine, turns.members,
               [&](const Member& member) { writeMember(json, project, member); });
}

void writeFinding(JsonWriter& json, const Project& project, const Assessment& results, const Finding& finding) {
    json.text("code", finding.code);
    json.text("severity", keyOf(finding.severity));
    json.text("radio", finding.at.radio < 0 ? "" : project.radios[finding.at.radio].name);
    json.text("place", placeOf(project, finding.at).toStdString());
    json.text("message", messageOf(finding, project, results).toStdString());
    json.text("rules", keyOf(results.rules));
    if (finding.code != code::ruleUnconfirmed)
        return;
    json.array("figures", JsonWriter::OneLine, unconfirmed(project, results.rules, results.recalled),
               [&](const CitedFigure* figure) {
                   json.object({}, JsonWriter::OneLine, [&] {
                       json.text("clause", figure->citation);
                       json.text("meaning", figure->meaning);
                       json.number("value", figure->number);
                       json.text("unit", figure->unit);
                   });
               });
}

template <class Items, class Write>
void writeList(JsonWriter& json, std::string_view key, const Items& items, Write write) {
    json.array(key, JsonWriter::Lines, items,
               [&](const auto& item) { json.object({}, JsonWriter::OneLine, [&] { write(item); }); });
}

void writeMarket(JsonWriter& json, const MarketResults& market, const Outcome& outcome) {
    const Project& project = market.project;
    const Assessment& results = market.results;
    json.text("rules", keyOf(results.rules));
    json.text("rounding", keyOf(project.rounding));
    json.text("population", keyOf(results.population));
    json.text("use", keyOf(results.use));
    json.text("verdict", keyOf(outcome.verdict));
    json.flag("passes", outcome.passes());
    writeList(json, "rows", results.rows, [&](const Row& row) { writeRow(json, project, row); });
    writeList(json, "groups", results.groups,
              [&](const GroupResult& group) { writeGroup(json, project, results, group); });
    writeList(json, "taking_turns", results.turns, [&](const TurnsResult& turns) { writeTurns(json, project, turns); });
}

} // namespace

QByteArray resultsJson(const std::vector<MarketResults>& markets) {
    const InEnglish english;
    JsonWriter json;
    json.object({}, JsonWriter::Lines, [&] {
        writeMarket(json, markets.front(), outcomeOf(markets));
        writeList(json, "findings", findingsOf(markets), [&](const MarketFinding& each) {
            writeFinding(json, each.market->project, each.market->results, *each.finding);
        });
        json.array("markets", JsonWriter::Lines, markets, [&](const MarketResults& market) {
            json.object({}, JsonWriter::Lines, [&] {
                json.text("market", keyOf(marketOf(market.results.rules)));
                writeMarket(json, market, outcomeOf(market.results));
            });
        });
    });
    return json.finished();
}

} // namespace sarex
